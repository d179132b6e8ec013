"""The spaCy component. spaCy imports this module for every pipeline, so the engine is imported only on use."""

import json
import warnings
from collections.abc import Iterable
from dataclasses import asdict
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

from spacy.language import Language
from spacy.tokens import Doc, Span, SpanGroup

from spejdpy.core.errors import Problem, SpejdError, describe
from spejdpy.core.terms import Term

if TYPE_CHECKING:
    from spejdpy.pipeline.loading import Rules
    from spejdpy.pipeline.pipeline import Pipeline

KEY = "terms"
FORMAT = 1
FILE = "grammars.json"


def _key(span: Span) -> str:
    # spaCy's own storage for extensions goes by position alone, which nested terms can share.
    return f"{span.start_char}:{span.end_char}:{span.label_}"


def _term(span: Span) -> Term | None:
    facts = span.doc.spans[KEY].attrs.get(_key(span)) if KEY in span.doc.spans else None
    return Term(**{**facts, "tags": tuple(facts["tags"])}) if facts else None


def _lemma(span: Span) -> str:
    return span.id_


for _name, _getter in (("term", _term), ("lemma", _lemma)):
    if not Span.has_extension(_name):
        Span.set_extension(_name, getter=_getter)


class TermFinder:
    """Reads its files at first use, because spaCy constructs a saved component before it restores it."""

    def __init__(self, paths: list[str], column: str | None = None, encoding: str | None = None) -> None:
        self._paths = [str(Path(path).absolute()) for path in paths]
        self._column, self._encoding = column, encoding
        self._grammars: list[str] | None = None

    @cached_property
    def _annotator(self) -> "Pipeline":
        from spejdpy.core.bundled import DEFAULT_LEXICON, bundled
        from spejdpy.pipeline.loading import load_rules
        from spejdpy.pipeline.pipeline import Pipeline, Settings
        from spejdpy.pipeline.sources import LoadOptions

        if self._grammars is not None:
            return Pipeline(_parsed(self._grammars), Settings())
        paths = self._paths or [str(bundled(DEFAULT_LEXICON))]
        rules = load_rules(paths, LoadOptions(self._encoding, column=self._column))
        if problems := rules.skipped + rules.warnings:
            warnings.warn(describe(problems, most=5), stacklevel=2)
        return Pipeline(rules, Settings())

    def __call__(self, doc: Doc) -> Doc:
        group = SpanGroup(doc, name=KEY)
        for term in self._annotator.find(doc.text):
            # The two tokenisers differ, so a term may start or end inside a spaCy token.
            span = doc.char_span(term.start, term.end, term.lemma, alignment_mode="expand", span_id=term.lemma)
            if span is not None:
                group.append(span)
                group.attrs.setdefault(_key(span), asdict(term))
        doc.spans[KEY] = group
        return doc

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        from spejdpy.grammar.printer import print_grammar

        grammars = self._grammars or [
            print_grammar(stored.rule for stored in program.unpacked()) for program in self._annotator.rules.programs
        ]
        return json.dumps({"format": FORMAT, "grammars": grammars}, ensure_ascii=False).encode(errors="replace")

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> Self:
        try:
            saved = json.loads(data)
        except ValueError:
            saved = None
        match saved:
            case {"format": int(version)} if version != FORMAT:
                message = f"the component was saved in format {version}, and this spejdpy reads format {FORMAT}"
            case {"format": int(), "grammars": [*texts]} if texts and all(isinstance(text, str) for text in texts):
                self._grammars = texts
                vars(self).pop("_annotator", None)
                return self
            case _:
                message = "the saved component is damaged"
        raise SpejdError(Problem(message, FILE, hint="build the pipeline from its lexicon and save it again"))

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        Path(path).mkdir(parents=True, exist_ok=True)
        Path(path, FILE).write_bytes(self.to_bytes())

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> Self:
        from spejdpy.files.streams import read_bytes

        return self.from_bytes(read_bytes(str(Path(path, FILE))))

    def __reduce__(self) -> tuple[Any, ...]:
        """A spawned worker gets the rule text: the analyser cannot be pickled, and the files may be gone."""
        return _restored, (self.to_bytes(),)


def _restored(data: bytes) -> TermFinder:
    return TermFinder([]).from_bytes(data)


def _parsed(grammars: list[str]) -> "Rules":
    from spejdpy.pipeline import cache
    from spejdpy.pipeline.building import build
    from spejdpy.pipeline.loading import Rules, cache_key
    from spejdpy.pipeline.sources import CompiledFile, LoadOptions, RuleFile

    rules = Rules(LoadOptions("utf-8"))
    for number, text in enumerate(grammars, 1):
        files = [RuleFile(f"saved-grammar-{number}.sr", text.encode())]
        key = cache_key(files, rules.options)
        if (built := cache.load(key, CompiledFile)) is None:
            cache.store(key, built := build(files, rules.options, []))
        rules.programs.append(built.program)
        rules.files.append(files)
    return rules


@Language.factory("spejdpy", assigns=["doc.spans"], default_config={"lexicon": None, "column": None, "encoding": None})
def make_term_finder(
    nlp: Language, name: str, lexicon: str | list[str] | None, column: str | None, encoding: str | None
) -> TermFinder:
    return TermFinder([lexicon] if isinstance(lexicon, str) else lexicon or [], column, encoding)
