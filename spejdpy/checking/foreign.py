"""Finding a glossary's terms in another language than Polish, by the lemmas of whole words."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, compress, count
from operator import not_
from typing import NamedTuple

from spejdpy.checking.termbase import TermConcept
from spejdpy.core.memo import Memo
from spejdpy.language.plain import PlainLanguage
from spejdpy.text.addresses import ADDRESS
from spejdpy.text.normalising import composed

# A file's name is one word. A hyphen is as a space, and any other mark ends a term.
_UNSPACED = "\u3040-\u30ff\u3400-\u9fff\u0e00-\u0e7f"
_IN_WORDS = "[\u0300-\u036f\xad]"
_WORD = re.compile(rf"[{_UNSPACED}]|(?:[^\W{_UNSPACED}]|{_IN_WORDS})++(?:\.[a-z\d]++)*+|[^\w\s\x1a‐-]|\n\n")
_ADDRESS_OR_WORD = re.compile(f"{ADDRESS.pattern}|{_WORD.pattern}")
_SUBTAG_SEPARATOR = re.compile("[-_]")


class ForeignTerm(NamedTuple):
    """A term, and all the concepts that it names."""

    text: str
    keys: tuple[str, ...]
    concepts: list[TermConcept]


class ForeignHit(NamedTuple):
    """A term over the words from `first` up to `end`."""

    term: ForeignTerm
    first: int
    end: int


def primary_language(code: str) -> str:
    return _SUBTAG_SEPARATOR.split(code.lower())[0]


class ForeignTerms:
    """The terms of one language. Those whose language the glossary does not name are taken to be in it too."""

    def __init__(self, concepts: Iterable[TermConcept], language: str) -> None:
        self.language = language
        lemmas = PlainLanguage.of(language).morphology
        self.has_lemmas = lemmas.has_lemmas
        self._keys: Memo[str, frozenset[str]] = Memo(lemmas.keys)
        self._keys_of_run: Memo[str, list[frozenset[str]]] = Memo(
            lambda run: [self._keys[composed(word)] for word in _pattern_for(run).findall(run)]
        )
        self._by_text: dict[str, ForeignTerm] = {}
        terms: dict[tuple[str, ...], ForeignTerm] = {}
        for concept in concepts:
            for translation in concept.translations:
                keys = tuple(map(lemmas.key, _WORD.findall(translation.text)))
                if keys and primary_language(translation.language) in ("", language):
                    term = terms.setdefault(keys, ForeignTerm(translation.text, keys, []))
                    self._by_text[translation.text] = term
                    if concept not in term.concepts:
                        term.concepts.append(concept)
        self._by_start: dict[str, dict[str, list[ForeignTerm]]] = {}
        for keys, term in terms.items():
            self._by_start.setdefault(keys[0], {}).setdefault("".join(keys[1:2]), []).append(term)

    def __bool__(self) -> bool:
        return bool(self._by_start)

    def term(self, text: str) -> ForeignTerm | None:
        return self._by_text.get(text)

    def find(self, text: str) -> list[ForeignHit]:
        """Every term in the text, in order, a longer one before those that start with it."""
        word_keys = list(chain.from_iterable(map(self._keys_of_run.__getitem__, text.replace("\n\n", " ¶ ").split())))
        hits: list[ForeignHit] = []
        may_start = map(not_, map(self._by_start.keys().isdisjoint, word_keys))
        for first in compress(count(), may_start):
            for key in word_keys[first]:
                if followers := self._by_start.get(key):
                    hits += self._hits_from(first, followers, word_keys)
        return sorted(hits, key=lambda hit: (hit.first, -hit.end, hit.term.text)) if len(hits) > 1 else hits

    def _hits_from(
        self, first: int, followers: dict[str, list[ForeignTerm]], word_keys: list[frozenset[str]]
    ) -> Iterator[ForeignHit]:
        for second in ("", *word_keys[first + 1]) if first + 1 < len(word_keys) else ("",):
            for term in followers.get(second, ()):
                end = first + len(term.keys)
                if end <= len(word_keys) and all(map(frozenset.__contains__, word_keys[first:end], term.keys)):
                    yield ForeignHit(term, first, end)

    def span(self, text: str, hit: ForeignHit) -> tuple[int, int]:
        words = list(_pattern_for(text).finditer(text))
        return words[hit.first].start(), words[hit.end - 1].end()


def longest(hits: list[ForeignHit]) -> list[ForeignHit]:
    """Without those inside a longer one. Terms over the same words, such as `lock` and `locked`, count as one."""
    kept: list[ForeignHit] = []
    for hit in hits:
        if kept and (kept[-1].first, kept[-1].end) == (hit.first, hit.end):
            term = kept[-1].term
            kept[-1] = hit._replace(term=term._replace(concepts=term.concepts + hit.term.concepts))
        elif not kept or hit.end > kept[-1].end:
            kept.append(hit)
    return kept


def _pattern_for(text: str) -> re.Pattern[str]:
    return _ADDRESS_OR_WORD if "/" in text or "@" in text or "www." in text else _WORD
