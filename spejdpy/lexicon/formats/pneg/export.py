"""Lexemes and their relations as LMF (sections 2.4 and 2.5, appendix A)."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import IO, NamedTuple

from spejdpy.core.errors import Problem, SpejdError, counted
from spejdpy.lexicon.formats.lmf import resource_header
from spejdpy.lexicon.formats.lmf.nodes import Node, feat, write_resource
from spejdpy.lexicon.formats.pneg.lexemes import Lexeme, agree, by_completeness, read_lexemes
from spejdpy.lexicon.formats.pneg.records import GazetteerReading, Log

_DERIVATIONS = {"reladj": "relativeAdjective", "persderiv": "relativePersonName"}


class Sense(NamedTuple):
    id: str
    complete: bool
    lexeme: Lexeme


def convert_gazetteer(
    blocks: Iterable[str],
    file: str,
    stream: IO[bytes],
    *,
    metadata: str | None = None,
    report: Callable[[Problem], None],
) -> str:
    """Write decoded text as LMF, and return a summary. `metadata` is the path of the curator's TOML file."""
    log = Log(file, report, report)
    senses = list(_identified(read_lexemes(blocks, log)))
    if not senses:
        raise SpejdError(Problem("the gazetteer has no entries", file))
    header, writer = resource_header(metadata, size=len(senses)), _Writer(senses, log)
    parts = {
        name: [own for own in senses if own.complete == (name == "complete")] for name in ("complete", "incomplete")
    }
    lexicons = [Node("Lexicon", {}, writer.lexicon(name, own)) for name, own in parts.items() if own]
    write_resource(stream, Node("LexicalResource", {"dtdVersion": "16"}, [*header, *lexicons]))
    forms = sum(len(readings) for sense in senses for readings in sense.lexeme.forms.values())
    summary = f"{counted(len(senses), 'lexeme')} ({len(parts['incomplete']):,} incomplete), {counted(forms, 'form')}"
    left_out = ", ".join(counted(number, kind) for kind, number in sorted(log.left_out.items()))
    return f"{summary}; left out: {left_out}" if left_out else summary


def _identified(lexemes: Iterable[Lexeme]) -> Iterator[Sense]:
    used: Counter[str] = Counter()
    # The plain noun is numbered before its depreciative.
    for lexeme in sorted(lexemes, key=lambda lexeme: (lexeme.lemma, lexeme.pos == "depr")):
        letters = unicodedata.normalize("NFD", lexeme.lemma.replace("ł", "l").replace("Ł", "L"))
        stem = re.sub("[^A-Za-z0-9]", "", letters)
        stem = stem if stem[:1].isalpha() else "_" + stem  # An XML id cannot start with a digit.
        for complete, part in by_completeness(lexeme):
            used[stem] += 1
            yield Sense(f"{stem}-{used[stem]}", complete, part)


@lru_cache(maxsize=1_000)
def _grammar(reading: GazetteerReading) -> tuple[Node, ...]:
    return tuple(feat(name, value) for name, value in zip(GazetteerReading._fields, reading, strict=True) if value)


class _Writer:
    def __init__(self, senses: list[Sense], log: Log) -> None:
        self._log = log
        self._senses: dict[str, list[Sense]] = defaultdict(list)
        for sense in senses:
            self._senses[sense.lexeme.lemma].append(sense)

    def lexicon(self, name: str, senses: list[Sense]) -> Iterator[Node]:
        yield from (feat("languageID", "pol"), feat("label", f"grammatically {name} entries"))
        for sense in senses:
            yield Node("LexicalEntry", {}, list(self._entry(sense)))

    def _entry(self, sense: Sense) -> Iterator[Node]:
        lexeme, first = sense.lexeme, sense.lexeme.first
        yield feat("partOfSpeech", lexeme.pos)
        yield from (feat("originalSource", source) for source in first.about.sources)
        yield Node("Lemma", {}, [feat("writtenForm", lexeme.lemma)])
        others = {}
        for text, readings in lexeme.forms.items():
            for reading, record in readings.items():
                feats = [feat("writtenForm", text), *_grammar(reading)]
                if record.about.sources != first.about.sources:
                    others[record.about.sources] = record.line
                    feats += [feat("originalSource", source) for source in record.about.sources]
                yield Node("WordForm", {}, feats)
        for line in others.values():
            self._log.warn(line, f'"{lexeme.lemma}" has other sources on line {first.line}; this form keeps its own')
        yield Node("Sense", {"id": sense.id}, list(self._meaning(lexeme)))

    def _meaning(self, lexeme: Lexeme) -> Iterator[Node]:
        facts = dict(sorted(lexeme.facts))
        relations: list[tuple[Sense, str]] = []

        def relate(label: str, lemma: str | None, kind: str, fits: Callable[[Lexeme], bool]) -> Sense | None:
            if lemma is None:
                return None
            found = [own for own in self._senses.get(lemma, ()) if own.lexeme is not lexeme and fits(own.lexeme)]
            if not found:
                self._log.warn(lexeme.first.line, f'there is no {kind} "{lemma}"; no {label} relation is written')
                return None
            relations.append((max(found, key=lambda own: (agree(own.lexeme.facts, lexeme.facts), own.complete)), label))
            return relations[-1][0]

        def of_type(kind: str) -> Callable[[Lexeme], bool]:
            return lambda other: ("type", kind) in other.facts

        # What a relation implies is not repeated, as in appendix A.
        if full := relate("acronym", facts.get("full_form"), "entry", lambda other: True):
            facts = dict(fact for fact in facts.items() if fact not in full.lexeme.facts and fact[0] != "full_form")
        for kind in ("country", "city"):
            if relate("meronym", facts.get(kind), kind, of_type(kind)):
                del facts[kind]
        label = _DERIVATIONS.get(facts.get("deriv_type", ""))
        if label and relate(label, facts.get("derived_from"), "country", of_type("country")):
            del facts["deriv_type"], facts["derived_from"]
            facts = dict(fact for fact in facts.items() if fact != ("type", "country_deriv"))
        if lexeme.pos == "depr":
            facts.pop("register", None)
            relate("depreciativeVariant", lexeme.lemma, "masculine noun", lambda other: _is_neutral(other, lexeme))
        types = [(name, facts.pop(name)) for name in ("type", "subtype") if name in facts]
        yield from (feat(name, value) for name, value in facts.items())
        yield from (Node("SenseRelation", {"targets": own.id}, [feat("label", name)]) for own, name in relations)
        for name, value in types:
            reference = [feat("externalSystem", f"PNEG {name} list"), feat("externalReference", value)]
            yield Node("MonolingualExternalRef", {}, reference)


def _is_neutral(noun: Lexeme, depreciative: Lexeme) -> bool:
    return noun.pos == "subst" and "m1" in (noun.genders or {"m1"}) and agree(noun.facts, depreciative.facts)
