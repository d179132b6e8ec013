"""Merging the inflected forms of one phrase."""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from spejdpy.polish.discovery.base_forms import BaseForms
from spejdpy.polish.discovery.capitals import with_capitals
from spejdpy.polish.discovery.counting import Counts, Occurrence, Sightings, Stretch, Wording
from spejdpy.polish.words.readings import NOUN, ParsedReading, classes, parsed_readings

_PLURAL_SHARE = 0.25
"""A phrase that is never clearly singular is given in the plural if this part of its occurrences clearly is."""
_FREQUENT_NAME = 5
_STABLE_LETTERS = 2
"""How many letters at the start of a modifier are taken to be the same in all its forms."""


class PhraseForm(NamedTuple):
    """One inflected form of a merged phrase."""

    stretch: Stretch
    sightings: Sightings


@dataclass(eq=False)
class MergedPhrase:
    """A phrase with all its inflected forms."""

    key: Wording
    """Its nominative, in the singular if it has one."""
    head_reading: ParsedReading
    count: int = 0
    members: list[PhraseForm] = field(default_factory=list)
    """The commonest comes first."""

    @property
    def commonest(self) -> PhraseForm:
        return self.members[0]

    @property
    def occurrences(self) -> list[Occurrence]:
        return [occurrence for member in self.members for occurrence in member.sightings.occurrences]

    @property
    def contexts(self) -> int:
        """The number of its occurrences, with those in copied text counted once."""
        return len({occurrence.context for occurrence in self.occurrences})

    def base_form(self, base_forms: BaseForms) -> str:
        """The phrase as a glossary would list it: in the singular if the text has one, and with its usual capitals."""
        words = self._plural(base_forms) if self._is_only_plural() else self.key
        return with_capitals(words, [member.sightings for member in self.members])

    def forms(self) -> list[str]:
        """Its distinct inflected forms, each with its usual capitals."""
        return list(dict.fromkeys(with_capitals(stretch.words, [sightings]) for stretch, sightings in self.members))

    def _is_only_plural(self) -> bool:
        singulars = plurals = 0
        for member in self.members:
            for head, count in member.sightings.heads.items():
                numbers = {tag.number for _, tag in parsed_readings(head) if tag.number}
                if numbers == {"sg"}:
                    singulars += count
                elif numbers == {"pl"}:
                    plurals += count
        # Forms that can be either number are no evidence, but most of them are genitive singulars.
        return not singulars and plurals >= _PLURAL_SHARE * self.count

    def _plural(self, base_forms: BaseForms) -> Wording:
        stretch, sightings = self.commonest
        for plural, readings in base_forms.of(stretch, sightings, "pl").items():
            if self.head_reading in readings:
                return plural
        return self.key


def merged(counts: Counts, min_count: int, base_forms: BaseForms) -> dict[Stretch, MergedPhrase]:
    """The phrase of each stretch. An ambiguous one goes to the base form that explains the most occurrences."""
    sightings_of = counts.stretches
    promising = _promising(counts, min_count)
    options = {stretch: base_forms.of(stretch, sightings_of[stretch], "sg") for stretch in promising}
    chooser = _KeyChooser(counts, options, base_forms)
    by_key: dict[Wording, MergedPhrase] = {}
    by_stretch = {}
    for stretch in sorted(options, key=lambda stretch: -sightings_of[stretch].count):
        if not options[stretch]:
            continue
        member = PhraseForm(stretch, sightings_of[stretch])
        key, head_reading = chooser.choose(member)
        phrase = by_stretch[stretch] = by_key.setdefault(key, MergedPhrase(key, head_reading))
        phrase.count += member.sightings.count
        phrase.members.append(member)
    return by_stretch


def _promising(counts: Counts, min_count: int) -> list[Stretch]:
    """The stretches that are frequent enough together with all that look like them. Inflecting the others is slow."""
    outlines = {stretch: _outline(stretch) for stretch in counts.stretches}
    totals: Counter[Wording] = Counter()
    for stretch, outline in outlines.items():
        totals[outline] += counts.stretches[stretch].count
    return [stretch for stretch, outline in outlines.items() if totals[outline] >= min_count]


def _outline(stretch: Stretch) -> Wording:
    """What inflection leaves of a stretch: nothing of its head, the start of each modifier, and all other words."""
    inflecting = [word[:_STABLE_LETTERS] for word in stretch.words[: stretch.agreeing]]
    inflecting[stretch.head] = ""
    return (*inflecting, *stretch.words[stretch.agreeing :])


class _KeyChooser:
    """Chooses among the possible base forms of a stretch, by what the whole text shows."""

    def __init__(
        self, counts: Counts, options: dict[Stretch, dict[Wording, list[ParsedReading]]], base_forms: BaseForms
    ) -> None:
        self._options = options
        self._base_forms = base_forms
        self._noun_counts = _count_unambiguous_nouns(counts)
        self._explained: Counter[Wording] = Counter()
        self._word_counts: Counter[str] = Counter()
        for stretch, sightings in counts.stretches.items():
            count = sightings.count
            for key in options.get(stretch, ()):
                self._explained[key] += count
            for word in stretch.words:
                self._word_counts[word] += count

    def choose(self, form: PhraseForm) -> tuple[Wording, ParsedReading]:
        """The best base form of a stretch, and the reading of the head that gives it."""
        head = form.sightings.forms[form.stretch.head]
        merits = {
            (key, reading): self._merits(key, reading, head.orth)
            for key, readings in self._options[form.stretch].items()
            for reading in readings
        }
        key, reading = max(merits, key=merits.__getitem__)
        return self._with_frozen_surnames(key, form), reading

    def _merits(self, key: Wording, reading: ParsedReading, head_orth: str) -> tuple[int, ...]:
        """What speaks for a choice, the weightiest first."""
        base, tag = reading
        return (
            self._explained[key],
            self._noun_counts[base, tag.gender],
            tag.case == "nom",
            base[:1].isupper() == head_orth[:1].isupper(),
            tag.number == "sg",
            not self._base_forms.is_rare_personal(reading),
        )

    def _with_frozen_surnames(self, key: Wording, form: PhraseForm) -> Wording:
        """The base form, with a frequent name after the head left as it is if its supposed nominative never occurs."""
        stretch, sightings = form
        words = list(key)
        for index in range(stretch.head + 1, stretch.agreeing):
            written = stretch.words[index]
            never_inflects = self._word_counts[written] >= _FREQUENT_NAME and not self._word_counts[key[index]]
            if never_inflects and classes(sightings.forms[index]) <= NOUN:
                words[index] = written
        return tuple(words)


def _count_unambiguous_nouns(counts: Counts) -> Counter[tuple[str, str]]:
    """How often each noun, as a base and a gender, is the only reading of a word."""
    noun_counts: Counter[tuple[str, str]] = Counter()
    for stretch, sightings in counts.stretches.items():
        if len(stretch.words) > 1:
            continue
        for head, count in sightings.heads.items():
            nouns = {(base, tag.gender) for base, tag in parsed_readings(head)}
            if len(nouns) == 1:
                noun_counts[nouns.pop()] += count
    return noun_counts
