"""Gold documents, and reading them from JSON Lines and annotated corpora."""

import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple, TypeAlias

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.joining import place_of
from spejdpy.core.model import Entity, Sentence, Token, leaves
from spejdpy.core.terms import terms_of
from spejdpy.formats.documents.jsonl import json_records

Span: TypeAlias = tuple[int, int]
_TERM_CHANNELS = re.compile(r"term(?:_\d+)?")
_WORD = re.compile(r"\w[\w\xad\u0300-\u036f]*|\S")


class GoldDocument(NamedTuple):
    """`words` are what B/I/O tags stand on. A tokenised corpus also gives its `sentence`, with no annotation left."""

    text: str
    words: Sequence[Span]
    terms: frozenset[Span]
    file: str = ""
    line: int = 0
    tolerated: frozenset[Span] = frozenset()
    sentence: Sentence | None = None
    word_lines: Sequence[int] = ()


def words_of(text: str, terms: Iterable[Span]) -> list[Span]:
    """Words and marks, cut where a term starts or ends inside one. No matching method has a say in them."""
    cuts = sorted({0, len(text), *(edge for term in terms for edge in term)})
    return [word.span() for start, end in pairwise(cuts) for word in _WORD.finditer(text, start, end)]


def json_gold(blocks: Iterable[str], file: str) -> Iterator[GoldDocument]:
    for line, record in json_records(blocks, file):
        text = record["text"]
        try:
            terms = _spans(record.get("terms"), "terms", text)
            tolerated = _spans(record.get("tolerated") or [], "tolerated", text)
        except ValueError as error:
            hint = '"terms" is like [{"start": 0, "end": 14}], or []; offsets count code points from 0, end excluded'
            raise SpejdError(Problem(str(error), file, line, excerpt=text, hint=hint)) from None
        yield GoldDocument(text, words_of(text, terms), terms, file, line, tolerated)


def _spans(items: Any, key: str, text: str) -> frozenset[Span]:
    if not isinstance(items, list):
        raise ValueError(f'gold needs a list under "{key}"')
    spans = set()
    for number, item in enumerate(items, 1):
        edges = [item.get("start"), item.get("end")] if isinstance(item, dict) else item
        name = f'item {number} of "{key}"'
        # Data frames write 8 as 8.0.
        if not isinstance(edges, list) or [type(e) in (int, float) and e % 1 == 0 for e in edges] != [True, True]:
            raise ValueError(f"{name} needs a start and an end that are whole numbers")
        start, end = map(int, edges)
        if not 0 <= start < end <= len(text):
            raise ValueError(f"{name} is {start}-{end}, which is no span of a text of {len(text):,} characters")
        found = text[start:end]
        if found != found.strip():
            raise ValueError(f"{name} is {json.dumps(found[:60], ensure_ascii=False)}, with a space at its edge")
        if isinstance(item, dict) and item.get("text", found) != found:
            raise ValueError(f'{name} is {json.dumps(found[:60], ensure_ascii=False)}, which differs from its "text"')
        spans.add((start, end))
    return frozenset(spans)


def cut_words(document: GoldDocument) -> Iterator[Problem]:
    """Offsets that count bytes, or were taken before the text changed, seldom fall between words."""
    text = document.text
    for start, end in sorted(document.terms):
        if any(edge and edge < len(text) and _WORD.fullmatch(text, edge - 1, edge + 1) for edge in (start, end)):
            message = f"the gold term at {start}-{end} starts or ends inside a word"
            yield Problem(message, document.file, document.line, excerpt=text[start:end])


def sentence_gold(sentence: Sentence, file: str) -> GoldDocument:
    """Its syntactic words are the gold. Deleted readings come back, since the deletions would give the gold away."""
    place = place_of(sentence)
    terms = frozenset((term.start, term.end) for term in terms_of(sentence, place, 0) if not term.group)
    bare: list[Entity] = [
        Token(leaf.form.with_all_live()) if isinstance(leaf, Token) else leaf for leaf in leaves(sentence.items)
    ]
    return GoldDocument(place.text, place.spans, terms, file, sentence.line, sentence=Sentence(bare))


def channel_gold(sentences: Iterable[Sentence], file: str, channel: re.Pattern[str] | None) -> Iterator[GoldDocument]:
    """The annotations of the CCL channels whose whole name matches, each from its first token to its last."""
    from spejdpy.formats.corpora.ccl.reader import CclSentence

    wanted, seen = channel or _TERM_CHANNELS, Counter[str]()
    for sentence in sentences:
        assert isinstance(sentence.origin, CclSentence), "only CCL has channels"
        document, channels = sentence_gold(sentence, file), sentence.origin.annotations
        seen.update({name: len(own) for name, own in channels.items()})
        marked = [tokens for name, own in channels.items() if wanted.fullmatch(name) for tokens in own.values()]
        yield document._replace(terms=frozenset((document.words[at[0]][0], document.words[at[-1]][1]) for at in marked))
    if not any(map(wanted.fullmatch, seen)):
        listed = ", ".join(f"{name} ({number:,})" for name, number in sorted(seen.items()))
        hint = f"choose with --channel among: {listed}" if seen else "the file has no channels"
        raise SpejdError(Problem(f'no channel matches "{wanted.pattern}"', file, hint=hint))
