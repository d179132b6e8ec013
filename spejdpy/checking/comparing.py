"""Whether a translation has the glossary's equivalent of each term in its source, sentence by sentence."""

from collections import Counter
from collections.abc import Callable, Iterator
from typing import NamedTuple

from spejdpy.checking.foreign_terms import ForeignTerms, primary_language
from spejdpy.checking.polish_terms import outermost
from spejdpy.checking.polish_text import SearchedSentence
from spejdpy.checking.source_words import SourceWord
from spejdpy.checking.substitutes import may_be_implied, word_used_instead
from spejdpy.checking.termbase import PolishName, TermConcept
from spejdpy.core.memo import Memo
from spejdpy.text.reader import RawSentence

USUAL_LANGUAGE = "en"
_SLACK = 20
_MOST_SENTENCES = 100
"""How far into an undivided translation a repeated name is sought."""


class Demand(NamedTuple):
    """A term in a source, and whether the translation `is_met` with one of its `equivalents`.

    Attributes:
        name: The Polish term, whichever side it is on.
        span: The term's place in the source.
        at: Where the sentence that should have it starts in the translation.
        used: The word that stands there instead, if that can be told.
    """

    source_term: str
    name: PolishName
    equivalents: list[str]
    is_met: bool
    span: tuple[int, int] = (0, 0)
    at: int = 0
    used: str = ""


class _Wanted(NamedTuple):
    """A word of the source, the names that translate it, the sentences that should have one, and whether they do."""

    word: SourceWord
    names: list[PolishName]
    sentences: list[SearchedSentence]
    is_kept: bool


class Comparison:
    """`warn` is told, once for each language, if its terms cannot be sought, or only as they are written."""

    def __init__(self, concepts: list[TermConcept], warn: Callable[[str], None]) -> None:
        self._concepts = concepts
        self._warn = warn
        self._named = Counter(primary_language(term.language) for concept in concepts for term in concept.translations)
        usual = max(
            filter(None, self._named),
            key=lambda code: (code == USUAL_LANGUAGE, self._named[code]),
            default=USUAL_LANGUAGE,
        )
        by_language: Memo[str, ForeignTerms] = Memo(self._terms_in_language)
        self.foreign: Memo[str, ForeignTerms] = Memo(lambda code: by_language[primary_language(code) or usual])

    def has_language(self, code: str) -> bool:
        """Whether the glossary has terms in it. Those whose language it does not name are likely to be English."""
        language = primary_language(code)
        return language in self._named or (language == USUAL_LANGUAGE and "" in self._named)

    def _terms_in_language(self, language: str) -> ForeignTerms:
        terms = ForeignTerms(self._concepts, language)
        if not terms:
            self._warn(
                f'the glossary has no terms in "{language}", so translations cannot be checked against it; '
                "head their column with the language's code, or name it with --source-column"
            )
        elif not terms.has_lemmas:
            self._warn(f'there is no lemmatiser for "{language}", so its terms are found only as they are written')
        return terms

    def into_polish(self, source: str, target: list[SearchedSentence], language: str) -> Iterator[Demand]:
        """One demand for each term of the source. It is not met if any of its sentences lacks the equivalent."""
        foreign = self.foreign[language]
        by_term: dict[str, list[_Wanted]] = {}
        for originals, sentences in _paired(foreign.sentences(source), target) if foreign and target else ():
            for wanted in _wanted_in(originals, sentences, foreign):
                by_term.setdefault(wanted.word.hit.meanings[0].text, []).append(wanted)
        for text, places in by_term.items():
            missed = _first_missed(places, target)
            yield _unmet(text, missed) if missed else Demand(text, places[0].names[0], [], is_met=True)

    def from_polish(self, source: list[SearchedSentence], target: str, language: str) -> Iterator[Demand]:
        foreign = self.foreign[language]
        if not foreign:
            return
        demands: dict[str, Demand] = {}
        sentences = foreign.sentences(target)
        is_paired = len(sentences) == len(source)
        present: Memo[int, set[str]] = Memo(
            lambda number: {
                meaning.text
                for raw in (sentences[number : number + 1] if is_paired else sentences)
                for hit in foreign.hits(raw)
                for meaning in hit.meanings
            }
        )
        for number, sentence in enumerate(source):
            allowed = {
                hit.term: [text for name in hit.names for text in foreign.allowed(self._concepts[name.concept])]
                for hit in sentence.hits
            }
            for hit in outermost([hit for hit in sentence.hits if allowed[hit.term]]):
                lemma, equivalents = hit.term.lemma, list(dict.fromkeys(allowed[hit.term]))
                if lemma not in demands or demands[lemma].is_met:
                    is_met = not present[number if is_paired else 0].isdisjoint(equivalents)
                    at = sentences[number].start if is_paired else 0
                    demands[lemma] = Demand(
                        lemma, hit.names[0], equivalents, is_met, (hit.term.start, hit.term.end), at
                    )
        yield from demands.values()

    def concepts_in(self, text: str, language: str) -> set[TermConcept]:
        """Those of which a text in the other language has a term."""
        foreign = self.foreign[language]
        hits = [hit for raw in foreign.sentences(text) for hit in foreign.hits(raw)] if foreign else []
        return {meaning.concept for hit in hits for meaning in hit.meanings}


def _paired(
    source: list[RawSentence], target: list[SearchedSentence]
) -> list[tuple[list[RawSentence], list[SearchedSentence]]]:
    """Each sentence with its translation; or, where the two sides are divided differently, all with all."""
    if len(source) == len(target) and all(map(_are_alike_in_length, source, target)):
        return [([raw], [sentence]) for raw, sentence in zip(source, target, strict=True)]
    return [(source, target)]


def _are_alike_in_length(source: RawSentence, target: SearchedSentence) -> bool:
    shorter, longer = sorted((len(source.text), len(target.raw.text)))
    return longer <= 2 * shorter + _SLACK


def _wanted_in(source: list[RawSentence], target: list[SearchedSentence], foreign: ForeignTerms) -> Iterator[_Wanted]:
    translation = " ".join(sentence.raw.text for sentence in target[:_MOST_SENTENCES])
    is_kept: dict[tuple[PolishName, ...], bool] = {}
    taken = 0
    for word in (SourceWord(hit, raw, translation) for raw in source for hit in foreign.hits(raw)):
        if word.hit.term.end <= taken or not word.stands_alone():
            continue
        taken = word.hit.term.end  # The words of a longer term, or of a fixed expression, are not terms themselves.
        names = [name for meaning in word.hit.meanings for name in meaning.concept.allowed]
        if names and (key := tuple(names)) not in is_kept:
            is_kept[key] = any(sentence.has_any(names) for sentence in target)
        # Only a word that is not translated as the glossary says is worth doubting.
        if names and (is_kept[key] or _is_the_term(word, target, foreign)):
            yield _Wanted(word, names, target, is_kept[key])


def _is_the_term(word: SourceWord, sentences: list[SearchedSentence], foreign: ForeignTerms) -> bool:
    def is_command() -> bool | None:
        return sentences[0].is_command() if len(sentences) == 1 or not word.sentence.start else None

    for meaning in word.hit.meanings:
        stated = {meaning.part_of_speech} - {""}
        if word.may_be(meaning, stated or meaning.concept.parts_of_speech, foreign.usage, is_command):
            return True
    return False


def _first_missed(places: list[_Wanted], target: list[SearchedSentence]) -> _Wanted | None:
    """The first place whose sentence lacks the term. A translator may move it, or avoid repeating it."""
    missed = [place for place in places if not place.is_kept]
    if not missed or len(missed[0].sentences) == len(target):
        return next(iter(missed), None)
    having = sum(sentence.has_any(missed[0].names) for sentence in target)
    if having >= len({place.sentences[0] for place in places}):
        return None
    return next((place for place in missed if not (having and may_be_implied(place.word, place.sentences[0]))), None)


def _unmet(source_term: str, missed: _Wanted) -> Demand:
    word, names, sentences, _ = missed
    equivalents = list({name.text.lower(): name.text for name in reversed(names)}.values())[::-1]
    span, at = (word.hit.term.start, word.hit.term.end), sentences[0].raw.start
    return Demand(source_term, names[0], equivalents, False, span, at, word_used_instead(word, names, sentences))
