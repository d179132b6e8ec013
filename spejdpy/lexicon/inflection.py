"""Every form of an entry."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice, product
from typing import NamedTuple

from spejdpy.core.errors import Problem
from spejdpy.lexicon.analysis.plain import LITERAL, analyse_term
from spejdpy.lexicon.model import PIECE, Entry, Part, fold, join_texts, pieces
from spejdpy.lexicon.words import Words
from spejdpy.morphology.casing import copy_case
from spejdpy.tags.features import ANY, CASES, GENDERS, NUMBERS, UNKNOWN_TAG, Features, allows, constants, is_variable

MAX_FORMS = 1_000
DEEPEST = 20
_DOMAINS: dict[str, tuple[str, ...]] = {
    "number": NUMBERS,
    "case": CASES,
    "gender": GENDERS,
    "degree": ("pos", "com", "sup"),
}


class TermForm(NamedTuple):
    """A form of a whole term."""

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
    """Generates the forms of entries. Nested terms take theirs, variants included, from `entries`."""

    def __init__(self, entries: Iterable[Entry], words: Words) -> None:
        self._words = words
        self._variants: dict[tuple[str, ...], list[Entry]] = defaultdict(list)
        self._forms: dict[Entry, list[TermForm]] = {}
        for entry in entries:
            if not entry.alternative:
                self._variants[pieces(entry.lemma)].append(entry)

    def forms(self, entry: Entry, depth: int = 0) -> list[TermForm]:
        if entry not in self._forms:
            self._forms[entry] = []  # A cycle finds no forms.
            if depth <= DEEPEST:
                self._forms[entry] = list(dict.fromkeys(islice(self._generate(entry, depth), MAX_FORMS)))
        return self._forms[entry]

    def problems(self, entry: Entry) -> Iterator[Problem]:
        """What a user should know before trusting the entry's forms."""
        yield from map(entry.problem, entry.repairs)
        for part in entry.parts:
            if part.lemma and not part.nested and not self._words.inflection(part).is_known:
                outcome = "is inflected by analogy" if self._words.inflection(part).generated else "cannot be inflected"
                yield entry.problem(f'"{part.lemma}" in "{entry.lemma}" is not in the dictionary and {outcome}')
        if not self.forms(entry):
            yield entry.problem(f'"{entry.text}" has no forms: its words lack the features that it asks for')

    def _generate(self, entry: Entry, depth: int) -> Iterator[TermForm]:
        if entry.features == LITERAL:
            yield TermForm(entry.text, Features(UNKNOWN_TAG))
            return
        # A free feature of the whole term is a variable that no part shares.
        unshared = {name: f"${name}!" for name in _DOMAINS if getattr(entry.features, name) == ANY}
        whole = entry.features._replace(**unshared)
        variables = _variables(whole, entry.parts)
        glue = [part.glued for part in entry.parts]
        for values in product(*variables.values()):
            bound = dict(zip(variables, values, strict=True))
            choices = [self._choices(part, _bind(part.features, bound), depth) for part in entry.parts]
            for texts in product(*choices):
                yield TermForm(join_texts(zip(texts, glue, strict=True)), _bind(whole, bound))

    def _choices(self, part: Part, wanted: Features, depth: int) -> list[str]:
        """The ways to write a part with these features."""
        if not part.features.pos:
            return [part.text]
        if not part.nested:
            return [with_capitals_of(part.text, text) for text in _word_forms(part, wanted, self._words)]
        # With its case fixed, the form in the lemma is right whatever the nested entry allows.
        is_fixed = not part.inflects and fold(part.text) != fold(part.lemma)
        texts = [part.text] if is_fixed else []
        for entry in self._variants.get(pieces(part.lemma)) or self._analysed(part):
            for form in self.forms(entry, depth + 1):
                if allows(wanted.number, form.tag.number) and allows(wanted.case, form.tag.case):
                    texts.append(form.text if entry.variant else with_capitals_of(part.text, form.text))
        return list(dict.fromkeys(texts))

    def _analysed(self, part: Part) -> list[Entry]:
        """An entry for a nested term that the lexicon lacks."""
        self._variants[pieces(part.lemma)] = analyse_term(part.lemma, self._words)[:1]
        return self._variants[pieces(part.lemma)]


def _variables(whole: Features, parts: Iterable[Part]) -> dict[str, tuple[str, ...]]:
    """Each variable of an entry, with the values that it can take."""
    # An adjective whose gender is a variable that the whole term lacks takes the term's gender.
    domains = {**_DOMAINS, "gender": constants(whole.gender) or GENDERS}
    variables = {}
    for tag in (whole, *(part.features for part in parts)):
        for name, domain in domains.items():
            if is_variable(getattr(tag, name)):
                variables[getattr(tag, name)] = domain
    return variables


def _bind(tag: Features, values: dict[str, str]) -> Features:
    return Features(*(values.get(value, value) for value in tag))
