"""Finding a glossary's Polish names. The rules decide, but they run only where a name's words are present."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain

from spejdpy.checking.hits import PolishHit, PolishSentence
from spejdpy.checking.termbase import PolishName, TermConcept
from spejdpy.core.memo import Memo
from spejdpy.core.model import Token
from spejdpy.core.passages import passage_of
from spejdpy.core.terms import Term
from spejdpy.formats.extract import PARAGRAPH_BREAK
from spejdpy.pipeline.pipeline import Pipeline
from spejdpy.polish.words.verbs import aspect_key
from spejdpy.tags.features import Pos
from spejdpy.text.addresses import ADDRESS
from spejdpy.text.normalising import composed
from spejdpy.text.notes import SUPERSCRIPTS
from spejdpy.text.reader import RawSentence

_WORD = re.compile(rf"[^\W_{SUPERSCRIPTS}]+")
_WORD_OR_MARK = re.compile(rf"[^\W_{SUPERSCRIPTS}]+|[^\w\s\x1a]")
_HIDES_WORDS = re.compile(r"[\xad\u200b-\u200f\u2060\ufeff\u0300-\u036fﬀ-ﬄ]|\w[-‐][\s,]")
"""Where this is found, only the tokeniser can tell the words."""
_HIDDEN = frozenset({"(hidden)"})
_NO_KEYS = frozenset[str]()
_SHORTEST_CONTENT_WORD = 3
_WORDS_AMID_A_PHRASE = 5


class PolishNames:
    def __init__(self, concepts: list[TermConcept], pipeline: Pipeline) -> None:
        self.pipeline = pipeline
        self._by_label: dict[tuple[str, str], list[PolishName]] = {}
        for name in (name for concept in concepts for name in concept.names):
            self._by_label.setdefault((name.lemma, name.variant), []).append(name)
        self.keys: Memo[str, frozenset[str]] = Memo(self._keys)
        self.word_keys: Memo[PolishName, list[frozenset[str]]] = Memo(self._word_keys)
        self._with_aspects: Memo[str, frozenset[str]] = Memo(self._aspect_keys)
        self._partners: Memo[PolishName, list[frozenset[str]]] = Memo(self._in_other_aspect)
        self._spaced: Memo[str, str] = Memo(lambda run: _spaced(_without_addresses(run)))
        self._spellings: Memo[PolishName, list[str]] = Memo(_spellings)

    def _keys(self, word: str) -> frozenset[str]:
        """A word in lower case, and its lemmas."""
        return frozenset(map(str.lower, (word, *self._bases(word))))

    def _bases(self, word: str) -> list[str]:
        """Of a word such as `zrobiłbym`, those of its first segment."""
        morphology = self.pipeline.language.morphology
        if bases := morphology.bases(word):
            return bases
        return [base for segment in morphology.segments(word) if segment.start == 0 for base, _ in segment.readings]

    def _aspect_keys(self, word: str) -> frozenset[str]:
        readings = (
            reading for segment in self.pipeline.language.morphology.segments(word) for reading in segment.readings
        )
        return self.keys[word].union(filter(None, (aspect_key(base, tag) for base, tag in readings)))

    def _in_other_aspect(self, name: PolishName) -> list[frozenset[str]]:
        """The keys of a name that starts with a verb, with that verb's partner in its place; else none."""
        readings = self.pipeline.language.morphology.readings(name.text.split()[0])
        partners = {
            aspect_key(base, tag, of_partner=True)
            for base, tag in readings
            if tag.startswith((Pos.INFINITIVE, Pos.IMPERATIVE))
        }
        return [frozenset(partners), *self.word_keys[name][1:]] if any(partners) else []

    def _word_keys(self, name: PolishName) -> list[frozenset[str]]:
        """For each content word of the name, the keys of which a text's word must have one."""
        words = _WORD.findall(name.text)
        forms = (_WORD.findall(text.lower()) for text in (*(text for text, _ in name.forms), *name.other_forms))
        alike = [form for form in forms if len(form) == len(words)]
        keys = [self.keys[word].union(form[index] for form in alike) for index, word in enumerate(words)]
        content = [key for key, word in zip(keys, words, strict=True) if len(word) >= _SHORTEST_CONTENT_WORD]
        return content or keys

    def keys_in(self, text: str) -> list[frozenset[str]]:
        return [self.keys[word] for word in _WORD.findall(_without_addresses(text))]

    def has_any(self, text: str, names: list[PolishName]) -> bool:
        """Whether the text has one of the names in any form, even inside a longer term."""
        text = composed(text)
        spaced = f" {' '.join(map(self._spaced.__getitem__, text.replace(PARAGRAPH_BREAK, ' ¶ ').split()))} "
        for name in names:
            if any(map(spaced.__contains__, self._spellings[name])):
                return True
        words = self.keys_in(text)
        present = set[str]().union(*words)
        possible = [name for name in names if not any(map(present.isdisjoint, self.word_keys[name]))]
        for name in possible:
            # A verb has too many places for rules, and where the source has the term its words are enough.
            if (name.is_phrase or name.is_verbal or _WORD.fullmatch(name.text)) and _stand_near(
                self.word_keys[name], words
            ):
                return True
        for partner in filter(None, map(self._partners.__getitem__, names)):
            if _stand_near(partner, [self._with_aspects[word] for word in _WORD.findall(text)]):
                return True
        if not possible and not _HIDES_WORDS.search(text):
            return False
        sentences = self.pipeline.sentences_of([text], on_long_run=lambda _: None)
        found = (name for raw in sentences for hit in self.hits(raw) for name in hit.names)
        return any(self._is_same(name, wanted) for name in found for wanted in names)

    def _is_same(self, name: PolishName, other: PolishName) -> bool:
        """A glossary may list one term in both numbers, and a hit is then given to only one of the two."""
        ours, theirs = self.word_keys[name], self.word_keys[other]
        return len(ours) == len(theirs) and not any(map(frozenset.isdisjoint, ours, theirs))

    def hits(self, raw: RawSentence) -> list[PolishHit]:
        sentence = self.pipeline.analysed(raw)
        assert sentence.place, "raw text has its places"
        forms = [item.form for item in sentence.items if type(item) is Token]
        spans = sentence.place.spans
        tokens = [(form, raw.start + start, raw.start + end) for form, (start, end) in zip(forms, spans, strict=True)]
        terms = passage_of(self.pipeline.text_chain.run(sentence), "", 0).terms
        found = ((term, self._named(term)) for term in terms)
        return [PolishHit(term, names, PolishSentence(raw, tokens)) for term, names in found if names]

    def _named(self, term: Term) -> list[PolishName]:
        return self._by_label.get((term.lemma, term.variant)) or self._by_label.get((term.lemma, ""), [])


class Watchlist:
    """Some names, and a quick test of whether a text may have one."""

    def __init__(self, polish: PolishNames, names: Iterable[PolishName]) -> None:
        self._polish = polish
        self._by_key: dict[str, list[list[frozenset[str]]]] = {}
        self._keys_of_run: Memo[str, frozenset[str]] = Memo(self._wanted_keys)
        self._wanted: set[str] = set()
        self._takes_any_text = polish.pipeline.options.fix_spelling
        all_keys = [polish.word_keys[name] or [_NO_KEYS] for name in names]
        first_keys = {keys: min(keys, default="") for words in all_keys for keys in words}
        sharing = Counter(first_keys[keys] for words in all_keys for keys in words)
        for words in all_keys:
            # A name is filed under its rarest word. Short words are common in texts, if not in glossaries.
            first, *others = sorted(words, key=lambda keys: (sharing[first_keys[keys]], -len(first_keys[keys])))
            self._takes_any_text |= not first
            self._wanted.update(first, *others)
            for key in first:
                self._by_key.setdefault(key, []).append(others)

    def _wanted_keys(self, run: str) -> frozenset[str]:
        if _HIDES_WORDS.search(run + " "):
            return _HIDDEN
        return frozenset(self._wanted.intersection(chain.from_iterable(self._polish.keys_in(run)))) or _NO_KEYS

    def may_be_in(self, text: str) -> bool:
        if not self._by_key:
            return False
        present = set[str]().union(*map(self._keys_of_run.__getitem__, text.split()))
        if self._takes_any_text or present >= _HIDDEN:
            return True
        for key in present:
            for others in self._by_key.get(key, ()):
                if not any(map(present.isdisjoint, others)):
                    return True
        return False


def outermost(hits: list[PolishHit]) -> Iterator[PolishHit]:
    return (hit for hit in hits if not any(map(hit.is_inside, hits)))


def _spellings(name: PolishName) -> list[str]:
    texts = dict.fromkeys((name.text, *(text for text, _ in name.forms), *name.other_forms))
    return [f" {_spaced(text.rstrip('.:…'))} " for text in texts]


def _spaced(text: str) -> str:
    """Its words and marks in lower case, with a space between each two."""
    return " ".join(_WORD_OR_MARK.findall(text.lower()))


def _without_addresses(text: str) -> str:
    return ADDRESS.sub("\ufffc", text) if "/" in text or "@" in text or "www." in text else text


def _stand_near(wanted: list[frozenset[str]], words: list[frozenset[str]]) -> bool:
    width = len(wanted) + _WORDS_AMID_A_PHRASE
    windows = (set[str]().union(*words[start : start + width]) for start in range(len(words)))
    return any(not any(map(window.isdisjoint, wanted)) for window in windows)
