"""The spaCy component.

spaCy imports this module for every pipeline, whether or not it has the component. So importing it changes nothing in
spaCy but the list of factories, and the engine is imported only on use.
"""

from collections.abc import Iterable
from dataclasses import asdict
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

from spacy.language import Language
from spacy.tokens import Doc, Span, SpanGroup

from spejdpy.core.errors import warn_about
from spejdpy.core.terms import Candidate, Term

if TYPE_CHECKING:
    from spejdpy.pipeline.pipeline import Pipeline
    from spejdpy.pipeline.saving import SavedRules

DEFAULT_KEY = "terms"
FILE = "grammars.json"
# Of a span, `Doc.to_json` keeps only the label and the kb_id. So the kb_id says that the span is ours, and its group.
_KB_ID_PREFIX = "spejdpy:"


def _facts_key(span: Span) -> str:
    # spaCy's own storage for extensions goes by position alone, which nested terms can share.
    return f"{span.start_char}:{span.end_char}:{span.label_}"


def _term(span: Span) -> Term | None:
    key = span.kb_id_.removeprefix(_KB_ID_PREFIX) if span.kb_id_.startswith(_KB_ID_PREFIX) else DEFAULT_KEY
    facts = span.doc.spans[key].attrs.get(_facts_key(span)) if key in span.doc.spans else None
    if not facts:
        return None
    # Saving turns tuples into lists.
    parts = tuple(map(tuple, facts.get("parts", ())))
    candidates = tuple(Candidate(**candidate) for candidate in facts.get("candidates", ()))
    tuples = {"tags": tuple(facts["tags"]), "match": tuple(facts.get("match", ())), "parts": parts}
    return Term(**{**facts, **tuples, "candidates": candidates})


def _lemma(span: Span) -> str:
    return span.label_ if span.kb_id_.startswith(_KB_ID_PREFIX) else span.id_


def _add_extensions() -> None:
    for name, getter in (("term", _term), ("lemma", _lemma)):
        if not Span.has_extension(name):
            Span.set_extension(name, getter=getter)


class TermFinder:
    """Puts the terms of each `Doc` into one of its span groups.

    It reads its files at first use, because spaCy constructs a saved component before it restores it.
    """

    def __init__(self, paths: list[str], spans_key: str = DEFAULT_KEY, **options: Any) -> None:
        self._paths = [str(Path(path).absolute()) for path in paths]
        self._spans_key = spans_key
        self._options = options
        self._saved: SavedRules | None = None
        _add_extensions()

    @cached_property
    def _pipeline(self) -> "Pipeline":
        from spejdpy.pipeline.options import Options
        from spejdpy.pipeline.pipeline import build_pipeline
        from spejdpy.pipeline.sources import default_lexicon, read_rule_files

        if self._saved:
            return build_pipeline(self._saved.files(), self._saved.options(self._options))
        pipeline = build_pipeline(read_rule_files(self._paths or [default_lexicon()]), Options.of(**self._options))
        warn_about(pipeline.rules.problems, stacklevel=2)
        return pipeline

    def __call__(self, doc: Doc) -> Doc:
        group = SpanGroup(doc, name=self._spans_key)
        kb_id = _KB_ID_PREFIX + self._spans_key
        for term in self._pipeline.find(doc.text):
            # The two tokenisers differ, so a term may start or end inside a spaCy token.
            span = doc.char_span(term.start, term.end, term.lemma, kb_id, alignment_mode="expand", span_id=term.lemma)
            if span is not None:
                group.append(span)
                group.attrs.setdefault(_facts_key(span), asdict(term))
        doc.spans[self._spans_key] = group
        return doc

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        from spejdpy.pipeline.saving import SavedRules

        return (self._saved or SavedRules.of(self._pipeline)).to_bytes()

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> Self:
        from spejdpy.pipeline.saving import SavedRules

        self._saved = SavedRules.from_bytes(data, FILE)
        vars(self).pop("_pipeline", None)
        return self

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        Path(path).mkdir(parents=True, exist_ok=True)
        Path(path, FILE).write_bytes(self.to_bytes())

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> Self:
        from spejdpy.files.streams import read_bytes

        return self.from_bytes(read_bytes(str(Path(path, FILE))))

    def __reduce__(self) -> tuple[Any, ...]:
        """A spawned worker gets the component as it is saved, since its files may be gone."""
        return _restored, (self.to_bytes(), self._spans_key, self._options)


def _restored(data: bytes, spans_key: str = DEFAULT_KEY, options: dict[str, Any] | None = None) -> TermFinder:
    return TermFinder([], spans_key, **options or {}).from_bytes(data)


@Language.factory("spejdpy", assigns=["doc.spans"], default_config={"lexicon": None, "column": None, "encoding": None})
def make_term_finder(
    nlp: Language,
    name: str,
    lexicon: str | list[str] | None,
    column: str | int | None,
    encoding: str | None,
    spans_key: str = DEFAULT_KEY,
    tagset: str | None = None,
    min_words: int = 1,
    variants: bool = True,
    swap: bool = False,
    free_number: bool = False,
    dictionary: str | list[str] | None = None,
    preprocess: bool = False,
    skip_step: str | list[str] | None = None,
    fix_spelling: bool = False,
    group_lemmas: bool = False,
    keep_homographs: bool = False,
    flexible: bool = False,
    trace: bool = False,
    ignore_disamb: bool = False,
    verbatim: bool = False,
    case: str | None = None,
) -> TermFinder:
    """Make the component. spaCy checks a config against this signature, so each option of `load` is spelt out."""
    return TermFinder(
        _as_list(lexicon),
        spans_key,
        column=column,
        encoding=encoding,
        tagset=tagset,
        min_words=min_words,
        variants=variants,
        swap=swap,
        free_number=free_number,
        dictionary=[str(Path(path).absolute()) for path in _as_list(dictionary)],
        preprocess=preprocess,
        skip_step=skip_step,
        fix_spelling=fix_spelling,
        group_lemmas=group_lemmas,
        keep_homographs=keep_homographs,
        flexible=flexible,
        trace=trace,
        ignore_disamb=ignore_disamb,
        verbatim=verbatim,
        case=case,
    )


def _as_list(paths: str | list[str] | None) -> list[str]:
    return [paths] if isinstance(paths, str) else paths or []
