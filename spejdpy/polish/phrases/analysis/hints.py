"""Letting what is known from outside a phrase, such as a tagger's choice, weigh on its words' senses."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace as with_fields
from math import log2

from msgspec.structs import replace

from spejdpy.language.entries import Part
from spejdpy.polish.phrases.analysis.agreement import bit_of, same_case, same_number
from spejdpy.polish.phrases.analysis.senses import Sense, lexeme_of, sense_in
from spejdpy.polish.phrases.analysis.splitting import WordSplitter
from spejdpy.polish.phrases.analysis.word import PolishWord
from spejdpy.polish.phrases.analysis.word_lists import weights
from spejdpy.tags.features import MODIFIERS, NOUNS, Features


def with_readings(word: PolishWord, readings: Sequence[tuple[str, Features]]) -> PolishWord:
    """The word with its senses favoured as far as they are like these readings. They can still be overruled."""
    if word.known:
        return _with_senses(word, [_favoured(sense, readings) for sense in word.senses])
    # A tagger that gives an unknown word as its own lemma has only guessed, and worse than we do.
    informed = [(lemma, tag) for lemma, tag in readings if lemma.lower() != word.text.lower()]
    if not informed:
        return word
    senses = list(word.senses)
    for lemma, tag in informed:
        if bit_of(tag) and tag.pos in NOUNS + MODIFIERS and not any(_has(sense, lemma, tag) for sense in senses):
            senses.append(sense_in(lemma, [tag], weights.TAGGERS_GUESS))
    return _with_senses(word, [_favoured(sense, informed) for sense in senses])


def word_with_only(text: str, readings: Sequence[tuple[str, Features]], splitter: WordSplitter) -> PolishWord:
    """A word of running text that can have only these readings, since its context has ruled the others out."""
    [word] = splitter.words_of([Part(text)])
    senses = [sense for sense in word.senses if not sense.mask]
    for given in senses_with(readings):
        # Taggers differ on aspect, so only the class and the gender must be the same.
        alike = [sense for sense in word.senses if sense.lemma == given.lemma and sense.tag[:4] == given.tag[:4]]
        senses += [replace(sense, mask=sense.mask & given.mask) for sense in alike if sense.mask & given.mask] or [
            given
        ]
    return _with_senses(word, senses)


def senses_with(readings: Iterable[tuple[str, Features]]) -> list[Sense]:
    """Those of the readings that have a case, as senses that are all equally likely."""
    by_lexeme: dict[tuple[str, Features], list[Features]] = defaultdict(list)
    for lemma, tag in readings:
        if bit_of(tag):
            by_lexeme[lemma, lexeme_of(tag)].append(tag)
    return [replace(sense_in(lemma, tags, 0), is_guessed=False) for (lemma, _), tags in by_lexeme.items()]


def _has(sense: Sense, lemma: str, tag: Features) -> bool:
    return sense.lemma.lower() == lemma.lower() and bool(sense.mask & bit_of(tag))


def _favoured(sense: Sense, readings: Sequence[tuple[str, Features]]) -> Sense:
    mask = sum({bit_of(tag) for _, tag in readings})
    likeness = max(
        ((lemma.lower() == sense.lemma.lower()) + (lexeme_of(tag)[:4] == sense.tag[:4]) for lemma, tag in readings),
        default=0,
    )
    bonus = sense.bonus + weights.PER_TAGGERS_VALUE * (likeness - 2) / 2
    return replace(sense, bonus=bonus, favoured=(same_number(mask), same_case(mask)) if mask else ())


def with_counts(word: PolishWord, lemma_counts: Mapping[str, int]) -> PolishWord:
    """The word with the senses favoured whose lemmas are common in some domain."""
    gains = [weights.PER_DOUBLING_OF_COUNT * log2(1 + lemma_counts.get(sense.lemma, 0)) for sense in word.senses]
    if len(set(gains)) < 2:
        return word
    pairs = zip(word.senses, gains, strict=True)
    return _with_senses(word, [replace(sense, bonus=sense.bonus + gain - max(gains)) for sense, gain in pairs])


def _with_senses(word: PolishWord, senses: list[Sense]) -> PolishWord:
    return with_fields(word, find_senses=senses.copy)
