"""A token's readings, from its columns."""

from collections.abc import Callable
from typing import NamedTuple

from spejdpy.core.errors import Problem
from spejdpy.core.model import Form, Reading
from spejdpy.formats.corpora.analysis import TokenAnalyser
from spejdpy.formats.corpora.conllu.misc import EMPTY, parse_readings
from spejdpy.formats.corpora.faults import fault
from spejdpy.formats.corpora.forms import FormTable, bit_mask

_FEATURE_VALUES = {
    "Number=Sing": ("sg",),
    "Number=Plur": ("pl",),
    "Gender=Masc": ("m1", "m2", "m3"),
    "Gender=Fem": ("f",),
    "Gender=Neut": ("n", "n1", "n2"),
    "Case=Ins": ("inst",),
    **{f"Case={case.title()}": (case,) for case in ("nom", "gen", "dat", "acc", "loc", "voc")},
}


class ConlluRow(NamedTuple):
    """The columns of a line."""

    id: str
    form: str
    lemma: str
    upos: str
    xpos: str
    feats: str
    head: str
    deprel: str
    deps: str
    misc: str


class ReadingColumns:
    """Makes the forms of one file. It has the `analyser` fill in what the columns lack, and says so once."""

    def __init__(
        self, forms: FormTable, analyser: TokenAnalyser | None, file: str, warn: Callable[[str], None]
    ) -> None:
        self._forms = forms
        self._analyser = analyser
        self._file = file
        self._warn = warn
        self._has_warned = False

    def form(self, row: ConlluRow, listed_readings: str, line: int) -> Form:
        """The token's form. It starts with the readings of the columns, even if MISC does not list them as live."""
        orth = row.form.strip() or row.form
        shown = self._readings(orth, row, line)
        if not listed_readings:
            return self._forms.form(orth, shown, line)
        live = parse_readings(listed_readings)
        readings = list(dict.fromkeys([*shown, *live]))
        return self._forms.form(orth, readings, line, deleted=bit_mask(reading not in live for reading in readings))

    def _readings(self, orth: str, row: ConlluRow, line: int) -> list[Reading]:
        lemma, xpos = row.lemma.strip(), row.xpos.strip()
        if self._analyser is None:
            if xpos in (EMPTY, ""):
                raise fault(f'"{orth}" has no XPOS', line, "column 5 needs Polish tags such as subst:sg:nom:f")
            return [(lemma, xpos)]
        lemma = "" if lemma == EMPTY and orth != EMPTY else lemma
        tag = xpos if self._is_whole(xpos, row.upos) else ""
        if lemma and tag:
            return [(lemma, tag)]
        if not self._has_warned:
            self._has_warned = True
            lack = "no lemma" if tag else "no full tag in XPOS"
            message = f'"{orth}" has {lack}; Morfeusz analyses this token and all others like it'
            self._warn(str(Problem(message, self._file, line)))
        features = [_FEATURE_VALUES[feature] for feature in row.feats.split("|") if feature in _FEATURE_VALUES]
        return self._analyser.completed(orth, lemma, tag, [(xpos.lower(),), *features])

    def _is_whole(self, xpos: str, upos: str) -> bool:
        """Whether it is meant as a whole tag. Some taggers give only the part of speech, and some in capitals."""
        if ":" in xpos:
            return True
        if xpos in (EMPTY, "", upos):
            return False
        classes = self._forms.tagset.classes
        if xpos not in classes:
            return xpos.lower() not in classes
        return "case" not in classes[xpos] and "number" not in classes[xpos]
