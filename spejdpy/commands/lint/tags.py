"""Tags, lemmas and graph names that do not fit the words of their line."""

from collections.abc import Iterator

from msgspec.structs import replace

from spejdpy.commands.lint.finding import Finding, entry_finding
from spejdpy.commands.lint.notations import ToposlawLine, WrittenLine
from spejdpy.language.entries import Entry, Part
from spejdpy.language.words import Words
from spejdpy.lexicon.formats.repair.checks import Repair
from spejdpy.lexicon.structure import head_of, noun_phrases
from spejdpy.polish.words.verbs import are_doublets
from spejdpy.tags.features import NOUNS, Case, Number, Pos, allows, constants

_CODES_THAT_CHANGE_THE_GRAPH = ("graph-mismatch", "frozen-head")
_SAFE_CODES = ("fixed-case",)
_NUMERALS = (Pos.NUMERAL, Pos.COLLECTIVE_NUMERAL)


def tag_findings(entry: Entry, line: WrittenLine, words: Words) -> Iterator[Finding]:
    """At most one fault a word, because the later checks mostly see the results of the earlier ones."""
    repairs = [
        *_against_graph(line, words),
        *(repair for repair in line.repairs(entry, words) if not _is_doublet(repair)),
        *_frozen_head(entry, words),
        *_disagreements(entry, words),
    ]
    reported = set()
    for repair in repairs:
        if repair.part.text not in reported:
            reported.add(repair.part.text)
            suggestion = _corrected_line(repair, entry, line, words)
            yield entry_finding(entry, repair.code, repair.message, suggestion, safe=repair.code in _SAFE_CODES)


def _corrected_line(repair: Repair, entry: Entry, line: WrittenLine, words: Words) -> str:
    corrected = repair.corrected
    if corrected is None and repair.code == "wrong-tag":
        corrected = _retagged(repair.part, words)
    if corrected is None:
        return ""
    return line.corrected(entry, [repair.part], corrected, regraph=repair.code in _CODES_THAT_CHANGE_THE_GRAPH)


def _is_doublet(repair: Repair) -> bool:
    """Whether the "wrong" lemma is only a verb's other infinitive."""
    corrected = repair.corrected if repair.code == "wrong-lemma" else None
    return corrected is not None and are_doublets(repair.part.lemma, corrected.lemma)


def _retagged(part: Part, words: Words) -> Part | None:
    """A part in a fixed case with the number and case of its text: for choice its written case, then the genitive."""
    tag = part.features
    readings = [reading for reading in words.readings_as(part, part.text) if allows(tag.gender, reading.gender)]
    if part.inflects or not readings:
        return None
    best = min(readings, key=lambda reading: (reading.case != tag.case, reading.case != Case.GENITIVE))
    return replace(part, features=tag._replace(number=best.number, case=best.case))


def _against_graph(line: WrittenLine, words: Words) -> Iterator[Repair]:
    """Annotations that the graph's name contradicts: it must inflect the nominatives, and nothing else."""
    if not isinstance(line, ToposlawLine):
        return
    marked = list(line.marked_parts())
    has_head = any(inflects and part.is_noun for part, inflects in marked)
    is_pair = len(marked) == 2
    for part, inflects in marked:
        is_nominative = allows(part.features.case, Case.NOMINATIVE)
        if inflects and not is_nominative:
            yield _inflected_oblique(part, words)
        elif is_nominative and not inflects and (not has_head or (is_pair and part.is_modifier)):
            message = f'"{part.text}" is a nominative that should inflect, but the graph freezes it'
            yield Repair("graph-mismatch", message, part, replace(part, features=part.features._replace(case="$c")))


def _inflected_oblique(part: Part, words: Words) -> Repair:
    """The fault in a part that the graph inflects, though it is not annotated as a nominative."""
    tag = part.features
    for reading in words.readings_as(part, part.text):
        if reading.case == Case.NOMINATIVE:
            corrected = replace(part, features=tag._replace(number=reading.number, case=Case.NOMINATIVE))
            return Repair("wrong-tag", f'"{part.text}" inflects, so it is nom, not {tag.case}', part, corrected)
    if tag.case == Case.VOCATIVE:
        return Repair("wrong-tag", f'"{part.text}" inflects, so it must be nom, not voc', part)
    return Repair("graph-mismatch", f'the graph inflects "{part.text}", which is {tag.case}', part, part)


def _frozen_head(entry: Entry, words: Words) -> Iterator[Repair]:
    """The noun that should inflect, in a term where only its modifiers do."""
    inflecting = [part for part in entry.parts if part.inflects]
    if entry.features.pos not in NOUNS or not inflecting or not all(part.is_modifier for part in inflecting):
        return
    modifier = inflecting[0]
    tag = modifier.features
    for part in entry.parts:
        if part.inflects:
            continue
        for lemma, reading in words.analyses(part.text):
            agrees = (
                reading.case == Case.NOMINATIVE and allows(tag.number, reading.number) and reading.gender == tag.gender
            )
            if reading.pos in NOUNS and agrees:
                corrected = replace(part, lemma=lemma, features=reading._replace(number=tag.number, case=tag.case))
                yield Repair("frozen-head", f'"{modifier.text}" inflects, but "{part.text}" does not', part, corrected)
                return


def _disagreements(entry: Entry, words: Words) -> Iterator[Repair]:
    """Inflecting parts whose tags cannot agree with the head noun."""
    head_position = head_of(entry)
    if head_position is None or not entry.parts[head_position].is_noun:
        return
    head = entry.parts[head_position]
    has_one_noun = sum(part.inflects and part.is_noun for part in entry.parts) == 1
    strays = _modifiers_without_noun(entry, words)
    for position, part in enumerate(entry.parts):
        if position in strays and has_one_noun and part.features.pos not in _NUMERALS:
            yield from _stray_modifier(part, head, words, is_only_stray=len(strays) == 1)
        elif position == head_position + 1 and part.inflects and part.is_noun:
            yield from _adjective_taken_for_noun(part, head, words)


def _modifiers_without_noun(entry: Entry, words: Words) -> set[int]:
    positions: set[int] = set()
    for phrase in noun_phrases(entry, words.lists.classes):
        if all(entry.parts[position].is_modifier for position in phrase):
            positions.update(phrase)
    return positions


def _base_agreement(head: Part) -> tuple[str, str, str]:
    """The number, case and gender of a head in the term's base form."""
    numbers = constants(head.features.number) or (Number.SINGULAR,)
    return numbers[0], Case.NOMINATIVE, head.features.gender


def _stray_modifier(part: Part, head: Part, words: Words, *, is_only_stray: bool) -> Iterator[Repair]:
    message = f'"{part.text}" ({part.features}) cannot agree with "{head.text}" ({head.features})'
    if any(reading.agreement == _base_agreement(head) for reading in words.readings_as(part, part.text)):
        agreeing = part.features._replace(number=head.features.number, gender=head.features.gender)
        yield Repair("no-agreement", message, part, replace(part, features=agreeing))
    # Several may be coordinated singulars that share a plural noun: "rynki krajowy i zagraniczny".
    elif is_only_stray:
        yield Repair("no-agreement", message, part)


def _adjective_taken_for_noun(part: Part, head: Part, words: Words) -> Iterator[Repair]:
    """A noun in another number than the head's, which is really its adjective: "Bank Gdański"."""
    agreement = _base_agreement(head)
    number, _, _ = agreement
    if allows(part.features.number, number):
        return
    for lemma, reading in words.analyses(part.text):
        if reading.pos == Pos.ADJECTIVE and reading.agreement == agreement:
            tag = reading._replace(number=head.features.number, case=head.features.case)
            message = f'"{part.text}" is the adjective "{lemma}" here, not a form of "{part.lemma}"'
            yield Repair("wrong-lemma", message, part, replace(part, lemma=lemma, features=tag))
