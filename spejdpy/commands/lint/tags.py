"""Tags, lemmas and graph names that do not fit the words of their own line."""

from collections.abc import Iterator

from msgspec.structs import replace

from spejdpy.commands.lint.finding import Finding, about
from spejdpy.commands.lint.notations import Line, ToposlawLine
from spejdpy.lexicon.formats.repair import Repair
from spejdpy.lexicon.model import Entry, Part
from spejdpy.lexicon.structure import head_of, noun_phrases
from spejdpy.lexicon.words import Words
from spejdpy.tags.features import NOUNS, allows, constants


def tag_findings(entry: Entry, line: Line, words: Words) -> Iterator[Finding]:
    """One fault a word: the later checks mostly see the results of the earlier ones."""
    repairs = [repair for repair in line.repairs(entry, words) if not _is_doublet(repair)]
    if isinstance(line, ToposlawLine):
        repairs = [*_against_graph(line, words), *repairs]
    seen = set()
    for code, message, part, right in (*repairs, *_frozen_head(entry, words), *_disagreements(entry, words)):
        if part.text not in seen:
            seen.add(part.text)
            corrected = right or (_retagged(part, words) if code == "wrong-tag" else None)
            regraph = code in ("graph-mismatch", "frozen-head")
            suggestion = line.corrected(entry, [part], corrected, regraph=regraph) if corrected else ""
            yield about(entry, code, message, suggestion, safe=code == "fixed-case")


def _is_doublet(repair: Repair) -> bool:
    """A verb may have two infinitives, of which the dictionary lists one: "sprząc", "sprzęgnąć"."""
    lemma, other = repair.part.lemma, repair.corrected.lemma if repair.corrected else ""
    return repair.code == "wrong-lemma" and lemma.endswith("c") and other.endswith("nąć") and lemma[:3] == other[:3]


def _retagged(part: Part, words: Words) -> Part | None:
    tag = part.features
    found = [own for own in words.readings_as(part, part.text) if allows(tag.gender, own.gender)]
    best = min(found, key=lambda own: (own.case != tag.case, own.case != "gen"), default=None)
    if best is None or part.inflects:
        return None
    return replace(part, features=tag._replace(number=best.number, case=best.case))


def _against_graph(line: ToposlawLine, words: Words) -> Iterator[Repair]:
    """What the graph inflects must be annotated as a nominative, and what agrees with that must inflect."""
    marked = line.marked()
    has_head = any(inflects and part.is_noun for part, inflects in marked)
    for part, inflects in marked:
        tag = part.features
        if inflects == allows(tag.case, "nom"):
            continue
        if not inflects:
            if not has_head or (part.is_modifier and len(marked) == 2):
                message = f'"{part.text}" is a nominative that should inflect, but the graph freezes it'
                yield Repair("graph-mismatch", message, part, replace(part, features=tag._replace(case="$c")))
        elif found := [own for own in words.readings_as(part, part.text) if own.case == "nom"]:
            right = replace(part, features=tag._replace(number=found[0].number, case="nom"))
            yield Repair("wrong-tag", f'"{part.text}" inflects, so it is nom, not {tag.case}', part, right)
        elif tag.case == "voc":
            yield Repair("wrong-tag", f'"{part.text}" inflects, so it must be nom, not voc', part)
        else:
            yield Repair("graph-mismatch", f'the graph inflects "{part.text}", which is {tag.case}', part, part)


def _frozen_head(entry: Entry, words: Words) -> Iterator[Repair]:
    inflecting = [part for part in entry.parts if part.inflects]
    if entry.features.pos not in NOUNS or not inflecting or not all(part.is_modifier for part in inflecting):
        return
    tag = inflecting[0].features
    for part in entry.parts:
        for base, own in [] if part.inflects else words.analyses(part.text):
            if own.pos in NOUNS and own.case == "nom" and allows(tag.number, own.number) and own.gender == tag.gender:
                right = replace(part, lemma=base, features=own._replace(number=tag.number, case=tag.case))
                yield Repair("frozen-head", f'"{inflecting[0].text}" inflects, but "{part.text}" does not', part, right)
                return


def _disagreements(entry: Entry, words: Words) -> Iterator[Repair]:
    at = head_of(entry)
    if at is None or not entry.parts[at].is_noun:
        return
    head, nouns = entry.parts[at], sum(part.inflects and part.is_noun for part in entry.parts)
    tag = head.features
    number = (constants(tag.number) or ["sg"])[0]
    stray = {at for phrase in noun_phrases(entry) if all(entry.parts[at].is_modifier for at in phrase) for at in phrase}
    for position, part in enumerate(entry.parts):
        if position in stray and nouns == 1 and part.features.pos not in ("num", "numcol"):
            right = replace(part, features=part.features._replace(number=tag.number, gender=tag.gender))
            fits = any(own.agreement == (number, "nom", tag.gender) for own in words.readings_as(part, part.text))
            # Coordinated singulars may share a plural noun: "rynki krajowy i zagraniczny".
            if fits or len(stray) == 1:
                message = f'"{part.text}" ({part.features}) cannot agree with "{head.text}" ({tag})'
                yield Repair("no-agreement", message, part, right if fits else None)
        elif position == at + 1 and part.inflects and part.is_noun and not allows(part.features.number, number):
            for base, own in words.analyses(part.text):
                if own[:4] == ("adj", number, "nom", tag.gender):
                    right = replace(part, lemma=base, features=own._replace(number=tag.number, case=tag.case))
                    message = f'"{part.text}" is the adjective "{base}" here, not a form of "{part.lemma}"'
                    yield Repair("wrong-lemma", message, part, right)
