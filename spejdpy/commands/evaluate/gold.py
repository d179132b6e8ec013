"""Gold documents, and reading them from JSON Lines and annotated corpora."""

import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.joining import place_of
from spejdpy.core.model import Entity, Sentence, Token, leaves
from spejdpy.core.terms import terms_of
from spejdpy.formats.documents.jsonl import json_records

Span: TypeAlias = tuple[int, int]
"""A start and an end in a document's text."""

_TERM_CHANNELS = re.compile(r"term(?:_\d+)?")
_WORD = re.compile(r"\w[\w\xad\u0300-\u036f]*|\S")
_LONGEST_QUOTATION = 60


class GoldDocument(NamedTuple):
    """A text with the terms that should be found in it.

    Attributes:
        text: What the spans are counted in.
        words: What B/I/O tags stand on.
        terms: The gold, at every depth.
        file: For messages.
        line: Where the document starts in its file.
        tolerated: Hits that count as neither right nor wrong.
        sentence: For a tokenised corpus, its tokens with no annotation left.
        word_lines: For gold in columns, the line of each word.
    """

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
    cuts = sorted({0, len(text)}.union(*terms))
    return [word.span() for start, end in pairwise(cuts) for word in _WORD.finditer(text, start, end)]


def json_gold(blocks: Iterable[str], file: str) -> Iterator[GoldDocument]:
    """A document for each line, which has its "text", its "terms" and perhaps "tolerated" hits."""
    for line, record in json_records(blocks, file):
        text = record["text"]
        try:
            terms = _spans(record.get("terms"), "terms", text)
            tolerated = _spans(record.get("tolerated") or [], "tolerated", text)
        except ValueError as error:
            hint = '"terms" is like [{"start": 0, "end": 14}], or []; offsets count code points from 0, end excluded'
            raise SpejdError(Problem(str(error), file, line, excerpt=text, hint=hint)) from None
        yield GoldDocument(text, words_of(text, terms), terms, file, line, tolerated=tolerated)


def _spans(items: object, key: str, text: str) -> frozenset[Span]:
    if not isinstance(items, list):
        raise ValueError(f'gold needs a list under "{key}"')
    return frozenset(_span(item, f'item {number} of "{key}"', text) for number, item in enumerate(items, 1))


def _span(item: object, name: str, text: str) -> Span:
    """The span in `{"start": 0, "end": 14}` or `[0, 14]`. Raises `ValueError`, which calls the item `name`."""
    edges = [item.get("start"), item.get("end")] if isinstance(item, dict) else item
    if not isinstance(edges, list) or len(edges) != 2 or not all(map(_is_whole_number, edges)):
        raise ValueError(f"{name} needs a start and an end that are whole numbers")
    start, end = map(int, edges)
    if not 0 <= start < end <= len(text):
        raise ValueError(f"{name} is {start}-{end}, which is no span of a text of {len(text):,} characters")
    surface = text[start:end]
    if surface != surface.strip():
        raise ValueError(f"{name} is {_quoted(surface)}, with a space at its edge")
    if isinstance(item, dict) and item.get("text", surface) != surface:
        raise ValueError(f'{name} is {_quoted(surface)}, which differs from its "text"')
    return start, end


def _is_whole_number(value: object) -> bool:
    # Data frames write 8 as 8.0. `isinstance` would let `true` pass.
    return type(value) is int or (type(value) is float and value.is_integer())


def _quoted(text: str) -> str:
    return json.dumps(text[:_LONGEST_QUOTATION], ensure_ascii=False)


def cut_words(document: GoldDocument) -> Iterator[Problem]:
    """A warning for each term that starts or ends inside a word.

    Offsets that count bytes, or were taken before the text changed, seldom fall between words.
    """
    text = document.text
    for start, end in sorted(document.terms):
        if _is_inside_word(text, start) or _is_inside_word(text, end):
            message = f"the gold term at {start}-{end} starts or ends inside a word"
            yield Problem(message, document.file, document.line, excerpt=text[start:end])


def _is_inside_word(text: str, offset: int) -> bool:
    return 0 < offset < len(text) and bool(_WORD.fullmatch(text, offset - 1, offset + 1))


def sentence_gold(sentence: Sentence, file: str) -> GoldDocument:
    """A corpus's sentence, whose syntactic words are the gold."""
    place = place_of(sentence)
    terms = frozenset((term.start, term.end) for term in terms_of(sentence, place) if not term.group)
    # Deleted readings come back, since the deletions would give the gold away.
    unannotated: list[Entity] = [
        Token(leaf.form.with_all_live()) if isinstance(leaf, Token) else leaf for leaf in leaves(sentence.items)
    ]
    return GoldDocument(place.text, place.spans, terms, file, sentence.line, sentence=Sentence(unannotated))


def channel_gold(sentences: Iterable[Sentence], file: str, channel: re.Pattern[str] | None) -> Iterator[GoldDocument]:
    """The sentences of CCL. The gold is the annotations of the channels whose whole name matches."""
    from spejdpy.formats.corpora.ccl.reader import CclSentence

    wanted = channel or _TERM_CHANNELS
    annotation_counts = Counter[str]()
    for sentence in sentences:
        assert isinstance(sentence.origin, CclSentence), "only CCL has channels"
        document = sentence_gold(sentence, file)
        terms: set[Span] = set()
        for name, annotations in sentence.origin.channels.items():
            annotation_counts[name] += len(annotations)
            if wanted.fullmatch(name):
                terms.update(_extent(document.words, positions) for positions in annotations.values())
        yield document._replace(terms=frozenset(terms))
    if not any(map(wanted.fullmatch, annotation_counts)):
        listed = ", ".join(f"{name} ({count:,})" for name, count in sorted(annotation_counts.items()))
        hint = f"choose with --channel among: {listed}" if listed else "the file has no channels"
        raise SpejdError(Problem(f'no channel matches "{wanted.pattern}"', file, hint=hint))


def _extent(words: Sequence[Span], positions: list[int]) -> Span:
    """From the first of these words to the last, with any that stand between them."""
    start, _ = words[positions[0]]
    _, end = words[positions[-1]]
    return start, end
