"""Merging the inflected forms of one phrase."""

from collections import Counter
from dataclasses import dataclass, field
from functools import lru_cache

from spejdpy.commands.discover.base_forms import Words, nominatives, with_capitals
from spejdpy.commands.discover.counting import Counts, Occurrence, Sightings, Stretch
from spejdpy.morphology.loading import load_morphology
from spejdpy.phrases.readings import NOUN, analyses, classes
from spejdpy.tags.features import Features

NEARLY_ALWAYS = 0.9
OFTEN = 5


@dataclass(eq=False)
class MergedPhrase:
    """`key` is its nominative in lower case, singular if it has one. The commonest member comes first."""

    key: Words
    reading: tuple[str, Features]
    count: int = 0
    members: list[tuple[Stretch, Sightings]] = field(default_factory=list)

    @property
    def occurrences(self) -> list[Occurrence]:
        return [own for _, seen in self.members for own in seen.occurrences]

    @property
    def contexts(self) -> int:
        """Its occurrences, with those in copied text counted once."""
        return len({own.context for own in self.occurrences})

    def base_form(self) -> str:
        numbers: Counter[str] = Counter()
        for _, seen in self.members:
            for head, count in seen.heads.items():
                numbers["".join(sorted({own.number for _, own in analyses(head)}))] += count
        words = self.key
        # Forms that can be either number are no evidence, but most of them are genitive singulars.
        if numbers["pl"] >= max(NEARLY_ALWAYS * (numbers["pl"] + numbers["sg"]), self.count / 4):
            shape, seen = self.members[0]
            plurals = nominatives(shape, seen, "pl")
            words = next((plural for plural, own in plurals.items() if self.reading in own), words)
        return with_capitals(words, [seen for _, seen in self.members])

    def forms(self) -> list[str]:
        return list(dict.fromkeys(with_capitals(shape.words, [seen]) for shape, seen in self.members))


def merged(counts: Counts, min_count: int) -> dict[Stretch, MergedPhrase]:
    """An ambiguous form goes to the base form that explains the most occurrences."""
    options = {shape: nominatives(shape, counts.shapes[shape], "sg") for shape in _promising(counts, min_count)}
    support: Counter[Words] = Counter()
    vocabulary: Counter[str] = Counter()
    for shape, seen in counts.shapes.items():
        for key in options.get(shape, ()):
            support[key] += seen.count
        for word in shape.words:
            vocabulary[word] += seen.count
    lexemes = _lexemes(counts)
    phrases: dict[Words, MergedPhrase] = {}
    found = {}
    for shape in sorted(options, key=lambda shape: -counts.shapes[shape].count):
        seen, choices = counts.shapes[shape], []
        for key, readings in options[shape].items():
            for base, own in readings:
                same_case = base[:1].isupper() == seen.forms[shape.head].orth[:1].isupper()
                evidence = support[key], lexemes[base, own.gender], own.case == "nom", same_case, own.number == "sg"
                choices.append(((*evidence, not _is_rare_personal(base, own)), key, (base, own)))
        if choices:
            _, key, reading = max(choices, key=lambda choice: choice[0])
            key = _with_frozen_surnames(key, shape, seen, vocabulary)
            phrase = found[shape] = phrases.setdefault(key, MergedPhrase(key, reading))
            phrase.count += seen.count
            phrase.members.append((shape, seen))
    return found


def _promising(counts: Counts, min_count: int) -> list[Stretch]:
    """Inflecting is slow, and most shapes are too rare even with all that look like them."""
    outlines = {
        shape: tuple(
            "" if at == shape.head else word[:2] if at < shape.agreeing else word for at, word in enumerate(shape.words)
        )
        for shape in counts.shapes
    }
    totals: Counter[Words] = Counter()
    for shape, outline in outlines.items():
        totals[outline] += counts.shapes[shape].count
    return [shape for shape, outline in outlines.items() if totals[outline] >= min_count]


def _lexemes(counts: Counts) -> Counter[tuple[str, str]]:
    """How often each noun, as a base and a gender, is the only reading of a word."""
    found: Counter[tuple[str, str]] = Counter()
    for shape, seen in counts.shapes.items():
        for head, count in seen.heads.items() if len(shape.words) == 1 else ():
            if len(nouns := {(base, own.gender) for base, own in analyses(head)}) == 1:
                found[nouns.pop()] += count
    return found


@lru_cache(maxsize=50_000)
def _is_rare_personal(base: str, own: Features) -> bool:
    """Many things have a personal homonym in -owie: "powodowie", "metrowie"."""
    return own.gender == "m1" and any(form.text.endswith("owie") for form in load_morphology().paradigm(base))


def _with_frozen_surnames(key: Words, shape: Stretch, seen: Sightings, vocabulary: Counter[str]) -> Words:
    """A frequent name whose supposed nominative never occurs does not inflect."""
    return tuple(
        word
        if shape.head < at < shape.agreeing
        and classes(seen.forms[at]) <= NOUN
        and vocabulary[word] >= OFTEN
        and not vocabulary[key[at]]
        else key[at]
        for at, word in enumerate(shape.words)
    )
