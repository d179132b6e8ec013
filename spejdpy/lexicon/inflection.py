"""Every form of an entry."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice, product
from typing import NamedTuple

from spejdpy.core.errors import Problem
from spejdpy.lexicon.analysis.plain import LITERAL, analyse_term
from spejdpy.lexicon.model import PIECE, Entry, Part, fold, pieces
from spejdpy.lexicon.words import Words
from spejdpy.morphology.casing import copy_case
from spejdpy.tags.features import CASES, GENDERS, NUMBERS, Features, allows, constants, is_variable

MAX_FORMS = 1_000
DEEPEST = 20
_DOMAINS = {"number": NUMBERS, "case": CASES, "gender": GENDERS, "degree": ("pos", "com", "sup")}


class TermForm(NamedTuple):
    text: str
    tag: Features


def with_capitals_of(model: str, text: str) -> str:
    """`text` with the capitals of `model`, word by word. A text with other words and marks keeps its own.

    >>> with_capitals_of("Spółka Akcyjna", "spółki akcyjnej"), with_capitals_of("Spółka Akcyjna", "S.A.")
    ('Spółki Akcyjnej', 'S.A.')
    """
    models = PIECE.findall(model)
    if len(models) == len(pieces(text)):
        remaining = iter(models)
        return PIECE.sub(lambda found: copy_case(next(remaining), found[0]), text)
    if len(models) == 1 and model[:1].isupper():
        # The ending follows a mark, as in "FAM-u".
        return copy_case(model[0], text)
    return text


def base_text(part: Part, words: Words) -> str:
    """How an inflecting word reads in the nominative, or in the case that it is fixed in."""
    tag = part.features
    wanted = tag._replace(case=tag.case if constants(tag.case) else "nom")
    forms = _word_forms(part, wanted, words)
    return part.text if not forms or fold(part.text) in map(fold, forms) else with_capitals_of(part.text, forms[0])


def _word_forms(part: Part, wanted: Features, words: Words) -> list[str]:
    forms = words.inflection(part).generated
    fitting = (
        text
        for text, tag in forms
        if allows(wanted.number, tag.number)
        and allows(wanted.case, tag.case)
        and allows(wanted.degree, tag.degree)
        and (part.is_noun or allows(wanted.gender, tag.gender))
    )
    return list(dict.fromkeys(fitting))


class Inflector:
    """Nested terms take their forms, variants included, from `entries`."""

    def __init__(self, entries: Iterable[Entry], words: Words) -> None:
        self._words = words
        self._variants: dict[tuple[str, ...], list[Entry]] = defaultdict(list)
        self._forms: dict[Entry, list[TermForm]] = {}
        for entry in (entry for entry in entries if not entry.alternative):
            self._variants[pieces(entry.lemma)].append(entry)

    def forms(self, entry: Entry, depth: int = 0) -> list[TermForm]:
        if entry not in self._forms:
            self._forms[entry] = []  # A cycle finds no forms.
            if depth <= DEEPEST:
                self._forms[entry] = list(dict.fromkeys(islice(self._generate(entry, depth), MAX_FORMS)))
        return self._forms[entry]

    def problems(self, entry: Entry) -> Iterator[Problem]:
        yield from map(entry.problem, entry.repairs)
        for part in entry.parts:
            if part.lemma and not part.nested and not self._words.inflection(part).is_known:
                outcome = "is inflected by analogy" if self._words.inflection(part).generated else "cannot be inflected"
                yield entry.problem(f'"{part.lemma}" in "{entry.lemma}" is not in the dictionary and {outcome}')
        if not self.forms(entry):
            yield entry.problem(f'"{entry.text}" has no forms: its words lack the features that it asks for')

    def _generate(self, entry: Entry, depth: int) -> Iterator[TermForm]:
        if entry.features == LITERAL:
            yield TermForm(entry.text, Features("ign"))
            return
        whole = entry.features._replace(
            **{name: f"${name}!" for name in _DOMAINS if getattr(entry.features, name) == "_"}
        )
        # An adjective whose gender is a variable that the whole term lacks takes the term's gender.
        variables = {
            getattr(tag, name): (name, domain)
            for tag in (whole, *(part.features for part in entry.parts))
            for name, domain in _DOMAINS.items()
            if is_variable(getattr(tag, name))
        }
        domains = [
            constants(whole.gender) or domain if name == "gender" else domain for name, domain in variables.values()
        ]
        for values in product(*domains):
            bound = dict(zip(variables, values, strict=True))
            choices = [self._choices(part, _bind(part.features, bound), depth) for part in entry.parts]
            for texts in product(*choices):
                spelt = "".join(
                    text if part.glued else " " + text for part, text in zip(entry.parts, texts, strict=True)
                )
                yield TermForm(spelt.lstrip(), _bind(whole, bound))

    def _choices(self, part: Part, wanted: Features, depth: int) -> list[str]:
        if not part.features.pos:
            return [part.text]
        if not part.nested:
            return [with_capitals_of(part.text, text) for text in _word_forms(part, wanted, self._words)]
        inner = self._variants.get(pieces(part.lemma)) or self._analysed(part)
        found = [
            with_capitals_of(part.text, form.text) if not entry.variant else form.text
            for entry in inner
            for form in self.forms(entry, depth + 1)
            if allows(wanted.number, form.tag.number) and allows(wanted.case, form.tag.case)
        ]
        # With its case fixed, the form in the lemma is right whatever the nested entry allows.
        return list(
            dict.fromkeys(found if part.inflects or fold(part.text) == fold(part.lemma) else [part.text, *found])
        )

    def _analysed(self, part: Part) -> list[Entry]:
        self._variants[pieces(part.lemma)] = analyse_term(part.lemma, self._words)[:1]
        return self._variants[pieces(part.lemma)]


def _bind(tag: Features, values: dict[str, str]) -> Features:
    return Features(*(values.get(value, value) for value in tag))
