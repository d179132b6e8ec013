"""Text to analysed tokens with exact offsets. Each distinct run of non-space characters is analysed once."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import accumulate

from spejdpy.core.limits import TOKEN_CHARACTERS
from spejdpy.core.memo import Memo
from spejdpy.core.model import NS, Entity, Form, Reading, Token
from spejdpy.morphology.analyser import Morphology
from spejdpy.morphology.guesser import Guesser
from spejdpy.tags.mapping import map_tag
from spejdpy.tags.tagset import Tagset
from spejdpy.tags.tagset_file import built_in

INVISIBLE = "\xad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\ufe0f"
_RUN = re.compile(r"\S+(?:(?<=[^\W\d_]-)[ \t]*+(?>\r\n|\r|\n)[ \t]*+(?=[a-ząćęłńóśźż])\S+|(?<=\xad)\s*\n[ \t]*\S+)?")
_UNBROKEN_RUN = re.compile(r"\S+")
# What Morfeusz may know as one word: letters and digits with single marks between them.
_STRETCH = re.compile(r"[^\W_]+(?:(?:[-.'’]|(?<=\d),(?=\d))[^\W_]+)*\.?|\.\.\.|.", re.DOTALL)
_WORD_OR_MARK = re.compile(r"[^\W_]+(?:['’][a-ząęó]{1,4}\b)?|.")
_PLAIN = re.compile("[!-~À-ž§„”–]+")
_LOOKALIKES = str.maketrans({"‐": "-", "‑": "-", "ʼ": "’", "ﬁ": "fi", "ﬂ": "fl", "ﬀ": "ff"})


class TokenTooLong(Exception):
    def __init__(self, offset: int) -> None:
        self.offset = offset


class Tokeniser:
    """Without a `morphology`, words get no readings and marks are tagged `interp`."""

    def __init__(self, morphology: Morphology | None, tagset: Tagset) -> None:
        self._morphology = morphology
        self._tags: Memo[str, str] = Memo(lambda tag: map_tag(tag, tagset))
        self._keeps_tags = tagset is built_in("morfeusz2")
        self._runs: Memo[str, list[tuple[Form, int, int]]] = Memo(lambda run: list(self._run(run)))
        self._stretches: Memo[str, list[Form]] = Memo(lambda text: list(self._stretch(text)))

    @cached_property
    def _guesser(self) -> Guesser:
        assert self._morphology, "only analysed words are guessed"
        return Guesser(self._morphology)

    def tokenise(self, text: str) -> tuple[list[Entity], list[tuple[int, int]]]:
        """A sentence's entities, and the span of each token among them."""
        items: list[Entity] = []
        spans: list[tuple[int, int]] = []
        known = self._runs.get
        for run in (_RUN if "-" in text or "\xad" in text else _UNBROKEN_RUN).finditer(text):
            offset = run.start()
            tokens = known(run[0])
            if tokens is None:
                if len(run[0]) > TOKEN_CHARACTERS:
                    raise TokenTooLong(offset)
                tokens = self._runs[run[0]]
            previous_end = -1
            for form, start, end in tokens:
                if start == previous_end:
                    items.append(NS)
                items.append(Token(form))
                spans.append((offset + start, offset + end))
                previous_end = end
        return items, spans

    def _run(self, run: str) -> Iterator[tuple[Form, int, int]]:
        text, starts = (
            (run, range(len(run) + 1)) if _PLAIN.fullmatch(run) else _normalised(run, self._is_broken_word(run))
        )
        position = 0
        for found in _STRETCH.finditer(text):
            for form in self._stretches[found[0]]:
                end = position + len(form.orth)
                if form.orth != " ":
                    yield form, starts[position], starts[end]
                position = end

    def _is_broken_word(self, run: str) -> bool:
        """Whether a hyphen at the end of a line divides one word, and not the parts of `biało-czerwony`."""
        broken = re.search(r"(\w+)-\s+(\w+)", run) if self._morphology and "-" in run else None
        if not broken or not self._morphology:
            return False
        compound = broken[1].endswith("o") and all(map(self._morphology.readings, broken.groups()))
        return not compound and bool(self._morphology.readings(broken[1] + broken[2]))

    def _stretch(self, text: str) -> Iterator[Form]:
        if not self._morphology:
            yield from (self._form(piece, []) for piece in _WORD_OR_MARK.findall(text))
            return
        if text.isalpha() and (readings := self._morphology.readings(text)):
            yield self._form(text, [*readings, *self._other_readings(text)])
            return
        if guessed := (not text.isalnum() and not self._morphology.readings(text) and self._guesser.guess(text)):
            yield self._form(text, [*self._known(text), (text, "ign"), *guessed])
            return
        segments = self._morphology.split(text)
        if "".join(segment.orth for segment in segments) != text:
            yield self._form(text, [(text, "ign")])
            return
        for segment in segments:
            orth = segment.orth
            # Beside a hyphen Morfeusz offers only the readings that its own compounds allow.
            alone = self._morphology.readings(orth) if "-" in text else ()
            if readings := (*segment.readings, *alone) or self._known(orth):
                yield self._form(orth, list(readings))
            elif len(pieces := self._smaller_pieces(orth)) > 1:
                yield from (form for piece in pieces for form in self._stretches[piece])
            else:
                yield self._form(orth, [(orth, "ign"), *self._guesser.guess(orth)] if orth[0].isalnum() else [])

    @staticmethod
    def _smaller_pieces(unknown: str) -> list[str]:
        """Morfeusz leaves `Euro-LIBOR` or `rynku.Potem` whole if it lacks one part or the way they are joined."""
        return [unknown[:-1], "."] if len(unknown) > 1 and unknown.endswith(".") else _WORD_OR_MARK.findall(unknown)

    def _known(self, word: str) -> tuple[Reading, ...]:
        """The dictionary may have the word with the other apostrophe."""
        assert self._morphology
        other = word.translate(str.maketrans("'’", "’'"))
        return self._morphology.readings(other) if other != word and len(word) > 1 else ()

    def _other_readings(self, word: str) -> Iterator[Reading]:
        """`miałem` is a noun whole and a verb with an ending. One token keeps both, so that neither is lost."""
        assert self._morphology
        for segment in self._morphology.segments(word):
            if segment.start == 0 and segment.orth != word:
                yield from (reading for reading in segment.readings if reading[1].startswith(("praet", "winien")))

    def _form(self, orth: str, readings: list[Reading]) -> Form:
        if not readings and not orth[0].isalnum():
            readings = [(orth, "interp")]
        if self._keeps_tags:
            return Form(orth, tuple(dict.fromkeys(readings)))
        tags = self._tags
        return Form(orth, tuple({(base, tags[tag]): None for base, tag in readings if tags[tag]}))


def _normalised(run: str, rejoin: bool) -> tuple[str, Sequence[int]]:
    """The run as the dictionary would spell it, and where each of its characters starts in the run."""
    dropped = r"-\s+|" if rejoin else ""
    units = re.findall(rf"(?:{dropped}\xad\s+)|\s+|.[\u0300-\u036f]*", run, re.DOTALL)
    text, starts = [], []
    for unit, start in zip(units, accumulate(map(len, units), initial=0), strict=False):
        plain = unicodedata.normalize("NFC", unit).translate(_LOOKALIKES)
        if unit[0] in INVISIBLE or (unit[0] == "-" and unit[1:].isspace()):
            plain = ""
        elif unit.isspace() or unicodedata.category(unit[0]) in ("Cc", "Cs"):
            plain = " "
        text.append(plain)
        starts += [start] * len(plain)
    return "".join(text), [*starts, len(run)]
