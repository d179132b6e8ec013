"""Whether a glossary's capitals mean something. `Hipoteka` may be typed so by habit, but `Piła` is a town."""

from collections import Counter
from collections.abc import Collection
from enum import Enum, auto
from typing import NamedTuple

from msgspec.structs import replace

from spejdpy.language.entries import LONGEST_ACRONYM, MAX_ANALYSES, Capitals, Entry, fold
from spejdpy.language.morphology import COMMON_NOUN, GIVEN_NAME, NAME, ORGANISATION, PLACE, SURNAME, Morphology
from spejdpy.language.term_word import TermWord
from spejdpy.language.words import Words
from spejdpy.lexicon.structure import needs_capitals
from spejdpy.tags.features import Case, Pos, features

_LEAST_CAPITALISED = 0.25
"""If a smaller share of the ordinary terms has capitals, a word that may be a name is taken for one."""
_LEAST_SENTENCE_CASE = 0.3
_LEAST_SENTENCE_CASE_IN_CONTRACT = 0.5
"""The share of the capitalised phrases that must go on in lower case to show a habit."""
_LEAST_IN_CAPITALS = 0.8
_LEAST_ORDINARY = 0.4
"""A glossary is typed in capitals if so many of its terms are, and so many of those are no acronyms."""
_LEAST_NAMES = 0.5
_LEAST_PLACES = 0.7
"""A list of names is one of places if a larger share of the known ones are. Some surnames are places too."""
_LEAST_CONTRACT_WORDS = 0.03
_LONGEST_SHORT_LIST = 50
_LEAST_WORDS_PER_TITLE = 0.2
"""Names are mostly Phrases With Capitals. A list with more lone common words than this for each is no list of names."""
_MOST_EXCEPTIONS = 2
"""So many common words with capitals, in a short list in lower case, were meant to have them."""
_SHORTEST_WORD = 3
_NAME_KINDS = {PLACE, GIVEN_NAME, ORGANISATION}


class Typing(Enum):
    """How one term is typed, and what the dictionary knows of it."""

    LOWER_CASE = auto()
    SENTENCE_CASE = auto()
    TITLE_CASE = auto()
    IN_CAPITALS = auto()
    COMMON_WORD = auto()
    WORD_OR_NAME = auto()
    NAME = auto()
    OTHER = auto()


_NONE: frozenset[Typing] = frozenset()
_SURELY_COMMON = frozenset({Typing.SENTENCE_CASE, Typing.COMMON_WORD})
_ALL_BUT_NAMES = frozenset(Typing) - {Typing.NAME, Typing.IN_CAPITALS, Typing.LOWER_CASE}
_ALL = frozenset(Typing)


class CapitalsDecision(NamedTuple):
    """What was made of a glossary's capitals.

    Attributes:
        habitual: The kinds of term whose capitals are only a habit of typing.
        example: A term that the decision matters to, if there is one.
        names: `PLACE` or `NAME` if the glossary is a list of such. All its terms with a capital are then rigid.
    """

    habitual: frozenset[Typing]
    reason: str
    example: str = ""
    names: str = ""

    def __str__(self) -> str:
        if self.names:
            outcome = f'"{self.example}" keeps its number and its capitals; --case ignore drops that'
        elif self.habitual:
            outcome = f'"{self.example}" is also found in lower case; --case keep requires the capitals'
        else:
            outcome = f'"{self.example}" is found only with its capital; --case ignore drops that'
        return f"{self.reason}, so {outcome}"


def decide_capitals(terms: list[str], words: Words) -> CapitalsDecision:
    """Judge from all the terms of a glossary whether their capitals are only a habit of typing."""
    typed = {term: _typing(term, words) for term in terms}
    counts = Counter(typed.values())
    is_in_capitals = sum(map(str.isupper, typed)) >= _LEAST_IN_CAPITALS * len(typed)
    if is_in_capitals and counts[Typing.IN_CAPITALS] >= _LEAST_ORDINARY * len(typed):
        nouns = (term for term in typed if term.isalpha() and _is_common_noun(term.lower(), words.morphology))
        return CapitalsDecision(_ALL, "the glossary is typed in capitals", next(nouns, ""))
    contract_words = sum(term.istitle() and term.lower() in words.lists.cells.contract_terms for term in typed)
    habitual, reason = _judge(counts, contract_words)
    affected = [term for term, typing in typed.items() if typing is Typing.COMMON_WORD]
    if not habitual and not _has_contract_words(counts, contract_words) and (names := _kind_of_names(typed, words)):
        examples = (term for term in typed if _has_one_capital(term.split()[0]) and _has_common_words(term, words))
        reason = f"the terms with capitals read as names{' of places' * (names == PLACE)}"
        return CapitalsDecision(habitual, reason, next(examples, ""), names)
    if habitual != _SURELY_COMMON:
        affected += [term for term, typing in typed.items() if typing is Typing.WORD_OR_NAME]
    return CapitalsDecision(habitual, reason, next(filter(str.isalpha, affected), ""))


def _has_contract_words(counts: Counter[Typing], contract_words: int) -> bool:
    capitalised = Typing.SENTENCE_CASE, Typing.COMMON_WORD, Typing.TITLE_CASE, Typing.NAME, Typing.WORD_OR_NAME
    return contract_words > _LEAST_CONTRACT_WORDS * sum(counts[typing] for typing in capitalised)


def _has_common_words(term: str, words: Words) -> bool:
    return all(_is_common(word.lower(), words.morphology) for word in term.split())


def _kind_of_names(terms: Collection[str], words: Words) -> str:
    """`PLACE` if most of the terms are places in the dictionary, `NAME` if most are some names, and else empty."""
    kinds = [_kinds_of_name(term, words) for term in terms if term[0].isupper()]
    if not kinds or sum(map(bool, kinds)) < _LEAST_NAMES * len(terms):
        return ""
    places = sum(PLACE in found and GIVEN_NAME not in found for found in kinds)
    return PLACE if places > _LEAST_PLACES * sum(map(bool, kinds)) else NAME


def _kinds_of_name(term: str, words: Words) -> set[str]:
    """The types of name that the dictionary gives the term's first noun: `Piła`, `Nowy Sącz`, `Jan Kowalski`."""
    first, *others = (word for word in words.split(term) if word.is_word)
    if others and not others[-1].is_capitalised:
        return set()
    noun = others[0] if others and first.modifiers and others[0].nouns and others[0].is_capitalised else first
    kinds = noun.kinds(noun.text) - {COMMON_NOUN}
    if not _is_common_noun(noun.text.lower(), words.morphology) and not noun.modifiers:
        return kinds
    # Most common words are somebody's surname, and many a village: "Umowa Ramowa" is no name, "Zielona Góra" is.
    is_all_names = all(word.kinds(word.text) & _NAME_KINDS for word in (first, *others) if word.is_capitalised)
    return kinds & _NAME_KINDS if is_all_names or GIVEN_NAME in kinds else set()


def _judge(counts: Counter[Typing], contract_words: int) -> tuple[frozenset[Typing], str]:
    """The kinds of term whose capitals are a habit, and why."""
    in_sentence_case, in_title_case = counts[Typing.SENTENCE_CASE], counts[Typing.TITLE_CASE]
    names = counts[Typing.NAME] + counts[Typing.WORD_OR_NAME]
    ordinary = in_sentence_case + counts[Typing.COMMON_WORD]
    has_contract_words = _has_contract_words(counts, contract_words)
    least_phrases = _LEAST_SENTENCE_CASE_IN_CONTRACT if has_contract_words else _LEAST_SENTENCE_CASE
    shows_sentence_case = in_sentence_case > least_phrases * (in_sentence_case + in_title_case) and ordinary >= names
    is_mostly_lower = ordinary < _LEAST_CAPITALISED * (ordinary + counts[Typing.LOWER_CASE])
    is_short = counts.total() <= _LONGEST_SHORT_LIST
    if shows_sentence_case and not is_mostly_lower:
        return _ALL_BUT_NAMES, "the glossary is typed in sentence case"
    if shows_sentence_case:
        return _SURELY_COMMON, "part of the glossary is typed in sentence case"
    if names >= _LEAST_NAMES * (names + counts[Typing.COMMON_WORD]):
        return _NONE, "the words with capitals read as names"
    least_words = in_title_case * (1 if is_short else _LEAST_WORDS_PER_TITLE)
    if has_contract_words or counts[Typing.COMMON_WORD] <= least_words:
        return _NONE, "the words with capitals read as defined terms or names"
    if is_short and counts[Typing.COMMON_WORD] <= min(_MOST_EXCEPTIONS, counts[Typing.LOWER_CASE] - 1):
        return _NONE, "other terms are in lower case"
    return _SURELY_COMMON if is_mostly_lower else _ALL_BUT_NAMES, "the words with capitals read as common words"


def _typing(term: str, words: Words) -> Typing:
    morphology = words.morphology
    if term[:1].islower():
        return Typing.LOWER_CASE
    if term.isupper():
        is_ordinary = any(len(word) > _SHORTEST_WORD and _is_common(word.lower(), morphology) for word in term.split())
        return Typing.IN_CAPITALS if is_ordinary else Typing.OTHER
    first, *others = (token for token in words.split(term) if token.is_word)
    if not _has_one_capital(first.text):
        return Typing.OTHER
    if " " not in term:
        return _typing_of_word(first, morphology)
    later = [token.text for token in others if len(token.text) >= _SHORTEST_WORD and not token.is_acronym]
    ordinary = [text for text in later if _is_common(text.lower(), morphology)]
    if any(map(str.istitle, ordinary)):
        return Typing.TITLE_CASE
    is_sentence_case = later and all(map(str.islower, later)) and _is_common(first.text.lower(), morphology)
    return Typing.SENTENCE_CASE if is_sentence_case else Typing.OTHER


def _typing_of_word(word: TermWord, morphology: Morphology) -> Typing:
    if not word.known:
        return Typing.OTHER
    kinds = word.kinds(word.text)
    if _is_common_noun(word.text.lower(), morphology):
        # Most common nouns are somebody's surname too, so that says nothing.
        return Typing.WORD_OR_NAME if kinds & _NAME_KINDS else Typing.COMMON_WORD
    is_name = kinds & _NAME_KINDS or not _is_common(word.text.lower(), morphology)
    return Typing.NAME if is_name else Typing.COMMON_WORD


def _has_one_capital(word: str) -> bool:
    """Whether only its first letter is a capital: `Hipoteka` and `Start-up`, but not `VaR` or `A`."""
    return word[0].isupper() and word[1:].islower()


def _is_common(word: str, morphology: Morphology) -> bool:
    return any(base.islower() for base, _ in morphology.readings(word))


def _is_common_noun(word: str, morphology: Morphology) -> bool:
    readings = ((base, features(tag)) for base, tag in morphology.readings(word))
    return any(
        base.islower() and tag.pos in (Pos.NOUN, Pos.GERUND) and tag.case == Case.NOMINATIVE for base, tag in readings
    )


def analyse_by_decision(term: str, decision: CapitalsDecision, words: Words) -> list[Entry]:
    if name := analyse_as_name(term, decision.names, words):
        return name
    if decision.habitual and _typing(term, words) in decision.habitual:
        return analyse_ignoring_capitals(term, words, is_in_capitals=Typing.IN_CAPITALS in decision.habitual)
    return words.analyse(term)


def analyse_as_name(term: str, names: str, words: Words) -> list[Entry]:
    """The analyses of a term that is a proper name; else none. `names` is that of the glossary's decision.

    In any glossary a street is one, and so is a word that the dictionary has only as a name.
    """
    if street := words.analyse_street(term):
        return [replace(entry, name=PLACE) for entry in street]
    if not term[0].isupper() or term.isupper():
        return []
    if not names and term.isalpha() and not _is_common(term.lower(), words.morphology):
        kinds = {kind for name, kind in words.morphology.whole(term).names if name == term}
        names = NAME if kinds & {PLACE, GIVEN_NAME, SURNAME} and COMMON_NOUN not in kinds else ""
    entries = words.analyse_name(term, names) if names else []
    return [replace(entry, name=names, capitals=Capitals.REQUIRED) for entry in entries]


def without_habitual_capitals(term: str) -> str:
    """How `analyse_ignoring_capitals` will most likely spell the term, judged without the dictionary."""
    if term.isupper():
        return term.lower()
    first, *others = term.split()
    return term[0].lower() + term[1:] if _has_one_capital(first) and not any(map(str.istitle, others)) else term


def analyse_keeping_capitals(term: str, decision: CapitalsDecision, words: Words) -> list[Entry]:
    entries = analyse_as_name(term, decision.names, words) or words.analyse(term)
    return entries if term.islower() else [replace(entry, capitals=Capitals.REQUIRED) for entry in entries]


def analyse_ignoring_capitals(term: str, words: Words, *, is_in_capitals: bool = False) -> list[Entry]:
    """The term's analyses, which a text in lower case matches too. An acronym still needs its capitals."""
    morphology = words.morphology
    if street := words.analyse_street(term):
        return [replace(entry, name=PLACE, capitals=Capitals.IGNORED) for entry in street]
    if is_in_capitals and term.isupper() and any(_is_no_acronym(word, morphology) for word in term.split()):
        return [replace(entry, lemma=term) for entry in words.analyse(term.lower())]
    lowered = term[:1].lower() + term[1:]
    first = words.split(term)[0]
    if not _has_one_capital(first.text):
        return words.analyse(term)
    is_sentence_case = not any(word.istitle() for word in term.split()[1:])
    entries = []
    if is_sentence_case and (not first.known or _typing_of_word(first, morphology) is not Typing.NAME):
        entries += [_respelt(entry, term) for entry in words.analyse(lowered)]
    if not entries or not first.known or first.kinds(first.text):
        entries += words.analyse(term)
    distinct: dict[object, Entry] = {}
    for entry in entries:
        distinct.setdefault(tuple((fold(part.lemma), part.features.number) for part in entry.parts), entry)
    return [
        replace(entry, capitals=Capitals.IGNORED if needs_capitals(entry) else Capitals.USUAL, alternative=position > 0)
        for position, entry in enumerate(list(distinct.values())[:MAX_ANALYSES])
    ]


def _is_no_acronym(word: str, morphology: Morphology) -> bool:
    """Whether a word in capitals is a common noun, or unknown and too long for an acronym."""
    is_long_and_unknown = len(word) > LONGEST_ACRONYM and word.isalpha() and not morphology.readings(word)
    return is_long_and_unknown or _is_common_noun(word.lower(), morphology)


def _respelt(entry: Entry, term: str) -> Entry:
    """An analysis of the term in lower case, with its first capital back."""
    first, *others = entry.parts
    return replace(entry, lemma=term, parts=(replace(first, text=term[0] + first.text[1:]), *others))
