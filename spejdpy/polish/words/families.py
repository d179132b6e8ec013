"""A word's relatives: a verb's partners in the other aspect, and the words that are made from its stem."""

import re
from collections.abc import Iterable, Iterator
from itertools import permutations
from typing import TypeAlias

from spejdpy.core.memo import Memo
from spejdpy.language.morphology import Morphology
from spejdpy.polish.data import table
from spejdpy.tags.features import Pos, pos_of

_ASPECT, _FAMILY = table("families")["aspect"], table("families")["family"]
_VOWELS = table("endings")["vowels"]
_PERFECTIVE, _IMPERFECTIVE = "perf", "imperf"
_VERB = "verb"
NEGATION: str = _FAMILY["negation"]
Changes: TypeAlias = Iterable[tuple[str, ...]]
_ALL_PREFIXES = sorted(
    {*" ".join(_ASPECT["listed"].values()).split(), *_ASPECT["native_prefixes"]}.union(*_ASPECT["prefixes"])
)


class Families:
    """Gives only the lemmas that the dictionary has."""

    def __init__(self, morphology: Morphology) -> None:
        self._morphology = morphology
        self._tags: Memo[str, list[str]] = Memo(self._tags_as_lemma)
        self._partners: Memo[str, set[str]] = Memo(self._nearest_partners)

    def _tags_as_lemma(self, word: str) -> list[str]:
        if word not in self._morphology.bases(word):
            return []
        return [tag for base, tag in self._morphology.readings(word) if base == word]

    def _is(self, word: str, pos: str) -> bool:
        return any(pos_of(tag) == (Pos.INFINITIVE if pos == _VERB else pos) for tag in self._tags[word])

    def _has_aspect(self, verb: str, aspect: str) -> bool:
        return any(pos_of(tag) == Pos.INFINITIVE and aspect in re.split("[:.]", tag) for tag in self._tags[verb])

    def in_both_aspects(self, verb: str) -> set[str]:
        """The verb, its partners, and theirs: `utworzyć` has `tworzyć`, and through it `stworzyć`."""
        partners = self._partners[verb]
        return {verb}.union(partners, *map(self._partners.__getitem__, partners))

    def _nearest_partners(self, verb: str) -> set[str]:
        irregular = {other for pair in _ASPECT["irregular"].items() if verb in pair for other in pair}
        bare = {verb.removeprefix(prefix) for prefix in _ALL_PREFIXES} - {verb}
        unprefixed = {other for other in bare if verb in self._prefixed(other)}
        return irregular | unprefixed | self._prefixed(verb) | self._imperfectives(verb) | self._perfectives(verb)

    def _imperfectives(self, verb: str) -> set[str]:
        """Those with the prefix that the verb has."""
        if not self._has_aspect(verb, _PERFECTIVE):
            return set()
        endings = ((own, other) for own, *others in _ASPECT["endings"] for other in others)
        made = _changed(verb, endings, _ASPECT["vowels"].items(), _ASPECT["prefix_vowels"].items())
        return {other for other in made if self._has_aspect(other, _IMPERFECTIVE)}

    def _perfectives(self, verb: str) -> set[str]:
        if not self._has_aspect(verb, _IMPERFECTIVE):
            return set()
        endings = ((other, own) for own, *others in _ASPECT["endings"] for other in others)
        vowels, prefixes = ([pair[::-1] for pair in _ASPECT[name].items()] for name in ("vowels", "prefix_vowels"))
        return {other for other in _changed(verb, endings, vowels, prefixes) if self._has_aspect(other, _PERFECTIVE)}

    def _prefixed(self, verb: str) -> set[str]:
        """The perfective verbs in which a prefix adds nothing to the meaning."""
        if verb in _ASPECT["listed"]:
            return {prefix + verb for prefix in _ASPECT["listed"][verb].split()}
        is_borrowed = verb.endswith(_ASPECT["borrowed_ending"])
        if (self._tags[verb] or not is_borrowed) and (
            not self._has_aspect(verb, _IMPERFECTIVE) or self._perfectives(verb)
        ):
            return set()
        if not is_borrowed:
            made = (prefix + verb for prefix in _ASPECT["native_prefixes"])
            return {other for other in made if self._has_aspect(other, _PERFECTIVE) and not self._imperfectives(other)}
        for group in _ASPECT["prefixes"]:
            if found := {prefix + verb for prefix in group if self._has_aspect(prefix + verb, _PERFECTIVE)}:
                return found
        # The dictionary has none, so none can be another verb.
        return {prefix + verb for group in _ASPECT["prefixes"] for prefix in group} if self._tags[verb] else set()

    def family(self, lemma: str) -> set[str]:
        """The lemma and its relatives. Those of a noun include no other noun, which would name another thing."""
        relatives = {lemma}
        for pos, suffixes in _FAMILY["taken"].items():
            if self._is(lemma, pos):
                members = self.in_both_aspects(lemma) if pos == _VERB else {lemma}
                stems = {stem for member in members for stem in _stems(member, suffixes)}
                relatives |= members | self._made_from(stems, pos)
        if self._is(lemma, Pos.ADJECTIVE) and self._is(NEGATION + lemma, Pos.ADJECTIVE):
            relatives.add(NEGATION + lemma)
        return relatives.difference(_FAMILY["estranged"]) | {lemma}

    def _made_from(self, stems: set[str], source: str) -> set[str]:
        made = self._with_suffixes(stems, "adj", Pos.ADJECTIVE) | self._with_suffixes(stems, "adv", Pos.ADVERB)
        if source != Pos.NOUN:
            made |= self._with_suffixes(stems, "action", Pos.NOUN)
        if source == _VERB:
            return made | self._with_suffixes(stems, "doer", Pos.NOUN)
        # The verb of an adjective may exist only with a prefix: dostępny, udostępnić.
        prefixed = {prefix + stem for prefix in _ASPECT["native_prefixes"] for stem in stems if source == Pos.ADJECTIVE}
        verbs = self._with_suffixes(stems, _VERB, _VERB) or self._with_suffixes(prefixed, _VERB, _VERB)
        return made.union(*map(self.in_both_aspects, verbs))

    def _with_suffixes(self, stems: set[str], kind: str, pos: str) -> set[str]:
        return {stem + suffix for stem in stems for suffix in _FAMILY["added"][kind] if self._is(stem + suffix, pos)}


def _changed(verb: str, endings: Changes, vowels: Changes, prefixes: Changes) -> Iterator[str]:
    """The verb with another ending, and perhaps with another vowel before that or in its prefix."""
    for own, other in endings:
        if verb.endswith(own):
            stem = verb.removesuffix(own)
            for changed in {stem, *_with_last_vowel(stem, vowels)}:
                yield changed + other
                yield from (new + changed.removeprefix(old) + other for old, new in prefixes if changed.startswith(old))


def _with_last_vowel(stem: str, changes: Changes) -> Iterator[str]:
    start = stem.rstrip("".join(set(stem) - set(_VOWELS)))
    yield from (start.removesuffix(old) + new + stem[len(start) :] for old, new in changes if start.endswith(old))


def _stems(lemma: str, suffixes: list[str]) -> set[str]:
    """Each way in which the lemma's stem may stand in a relative."""
    bare = {lemma.removesuffix(suffix) for suffix in suffixes if lemma.endswith(suffix)}
    stems = {stem for stem in bare if len(stem) >= _FAMILY["shortest_stem"]}
    stems |= {
        stem.removesuffix(own) + other
        for stem in stems
        for group in _FAMILY["stem_ends"]
        for own, other in permutations(group, 2)
        if stem.endswith(own)
    }
    changes = [change for group in _FAMILY["stem_vowels"] for change in permutations(group, 2)]
    return stems.union(*(_with_last_vowel(stem, changes) for stem in stems))
