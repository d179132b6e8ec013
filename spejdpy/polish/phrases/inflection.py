"""Every form of an entry."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice, product

from msgspec.structs import replace

from spejdpy.core.errors import Problem
from spejdpy.language.casing import with_capitals_of
from spejdpy.language.entries import (
    COUNTED_CASE,
    LITERAL,
    OBJECT_CASE,
    Entry,
    Part,
    fold,
    join_texts,
    pieces,
)
from spejdpy.language.inflection import Inflector, TermForm
from spejdpy.language.words import Words
from spejdpy.lexicon.structure import head_of, noun_phrases
from spejdpy.polish.phrases.analysis.splitting import WordSplitter
from spejdpy.polish.phrases.conjugation import has_passive, verb_forms
from spejdpy.polish.phrases.form_checks import doubts_about
from spejdpy.polish.words.numerals import DIRECT_CASES, numeral_forms
from spejdpy.tags.features import (
    ANY,
    CASES,
    GENDERS,
    NUMBERS,
    UNKNOWN_TAG,
    Features,
    allows,
    constants,
    features,
    is_variable,
)

MAX_FORMS = 1_000
DEEPEST = 20
_DOMAINS: dict[str, tuple[str, ...]] = {
    "number": NUMBERS,
    "case": CASES,
    "gender": GENDERS,
    "degree": ("pos", "com", "sup"),
}


class PolishInflector(Inflector):
    """Generates the forms of entries. Nested terms take theirs, variants included, from `entries`."""

    def __init__(self, entries: Iterable[Entry], words: Words, splitter: WordSplitter) -> None:
        self._words = words
        self._splitter = splitter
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
        yield from super().problems(entry)
        for part in entry.parts:
            if part.lemma and not part.nested and not self._words.inflection(part).is_known:
                outcome = "is inflected by analogy" if self._words.inflection(part).generated else "cannot be inflected"
                yield entry.problem(f'"{part.lemma}" in "{entry.lemma}" is not in the dictionary and {outcome}')
        yield from map(entry.problem, doubts_about(entry, self._splitter))
        if not self.forms(entry):
            yield entry.problem(f'"{entry.text}" has no forms: its words lack the features that it asks for')

    def _generate(self, entry: Entry, depth: int) -> Iterator[TermForm]:
        if entry.features == LITERAL:
            yield TermForm(entry.text, Features(UNKNOWN_TAG))
            return
        entry = self._in_one_gender(entry)
        if entry.is_verbal:
            yield from self._conjugated(entry, depth)
            return
        # A free feature of the whole term is a variable that no part shares.
        unshared = {name: f"${name}!" for name in _DOMAINS if getattr(entry.features, name) == ANY}
        whole = entry.features._replace(**unshared)
        for bound in _bindings(whole, entry.parts):
            for written, counted_case in self._numerals(entry, bound):
                texts = self._texts(entry, bound | {COUNTED_CASE: counted_case}, written, depth)
                yield from (TermForm(text, _bind(whole, bound)) for text in texts)

    def _texts(self, entry: Entry, bound: dict[str, str], written: dict[int, list[str]], depth: int) -> Iterator[str]:
        """The entry with these values for its variables. The parts at the positions in `written` are given."""
        choices = [
            written[position] if position in written else self._choices(part, _bind(part.features, bound), depth)
            for position, part in enumerate(entry.parts)
        ]
        glue = [part.glued for part in entry.parts]
        return (join_texts(zip(texts, glue, strict=True)) for texts in product(*choices))

    def _in_one_gender(self, entry: Entry) -> Entry:
        """The entry with one gender for each noun, which its modifiers share whatever the lexicon says of them."""
        parts = list(entry.parts)
        for phrase in noun_phrases(entry, self._words.lists.classes):
            noun = next((parts[position] for position in phrase if parts[position].is_noun), None)
            forms = self._words.inflection(noun).generated if noun and not noun.nested else []
            for position in phrase if forms else ():
                if not is_variable(parts[position].features.gender) or not is_variable(entry.features.gender):
                    tag = parts[position].features._replace(gender=forms[0][1].gender)
                    parts[position] = replace(parts[position], features=tag)
        return replace(entry, parts=tuple(parts))

    def _numerals(self, entry: Entry, bound: dict[str, str]) -> Iterator[tuple[dict[int, list[str]], str]]:
        """Each form of the entry's numeral by its position, with the case that it gives its noun."""
        case = bound.get(entry.features.case, "")
        numerals = [
            (position, part)
            for position, part in enumerate(entry.parts)
            if part.features.pos == "num" and part.inflects and constants(part.features.gender)
        ]
        if len(numerals) != 1:
            yield {}, "gen" if case in DIRECT_CASES else case
            return
        [(position, part)] = numerals
        is_counting = any(other.features.case == COUNTED_CASE for other in entry.parts)
        gender = constants(part.features.gender)[0]
        for text, counts in numeral_forms(part.lemma, part.text, case, gender, self._words.morphology):
            # "dwaj świadkowie" and "dwóch świadków" are two terms, alike in all other cases.
            if case not in ("nom", "voc") or counts == is_counting:
                yield {position: [with_capitals_of(part.text, text)]}, "gen" if counts else case

    def _conjugated(self, entry: Entry, depth: int) -> Iterator[TermForm]:
        """The entry in each form of its verb. A second verb takes the same form."""
        verbs = {position: part for position, part in enumerate(entry.parts) if part.is_verb and not part.nested}
        tables = {position: list(verb_forms(part, self._splitter.morphology)) for position, part in verbs.items()}
        head = head_of(entry)
        is_passive_too = has_passive(entry, self._words)
        for form in tables.get(head, ()) if head is not None else ():
            if form.tag.startswith("ppas") and not is_passive_too:
                continue
            written = {
                position: [
                    with_capitals_of(verbs[position].text, other.text)
                    for other in table
                    if other == form or (position != head and other.tag == form.tag)
                ]
                for position, table in tables.items()
            }
            for bound in _bindings(Features(""), entry.parts):
                texts = self._texts(entry, bound | {OBJECT_CASE: form.object_case}, written, depth)
                yield from (TermForm(text, features(form.tag), form.tag) for text in texts)

    def _choices(self, part: Part, wanted: Features, depth: int) -> list[str]:
        """The ways to write a part with these features."""
        if not part.features.pos:
            return [part.text]
        if not part.nested:
            return [with_capitals_of(part.text, text) for text in self._words.written_as(part, wanted)]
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
        self._variants[pieces(part.lemma)] = self._words.analyse(part.lemma)[:1]
        return self._variants[pieces(part.lemma)]


def _bindings(whole: Features, parts: Iterable[Part]) -> Iterator[dict[str, str]]:
    """Each way to give values to an entry's variables, but for the cases that a numeral or a verb decides."""
    # An adjective whose gender is a variable that the whole term lacks takes the term's gender.
    domains = {**_DOMAINS, "gender": constants(whole.gender) or GENDERS}
    variables = {}
    for tag in (whole, *(part.features for part in parts)):
        for name, domain in domains.items():
            if is_variable(getattr(tag, name)) and getattr(tag, name) not in (COUNTED_CASE, OBJECT_CASE):
                variables[getattr(tag, name)] = domain
    return (dict(zip(variables, values, strict=True)) for values in product(*variables.values()))


def _bind(tag: Features, values: dict[str, str]) -> Features:
    return Features(*(values.get(value, value) for value in tag))
