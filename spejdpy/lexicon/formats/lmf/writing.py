"""Our entries as PANACEA multi-word entries."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import IO, NamedTuple

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.language.entries import Entry, Part, pieces
from spejdpy.lexicon.formats.frequencies import FREQUENCY_COLUMN, LOG_LIKELIHOOD_COLUMN, Frequencies
from spejdpy.lexicon.formats.interface import LexiconTarget
from spejdpy.lexicon.formats.lmf.metadata import as_feats, full_metadata
from spejdpy.lexicon.formats.lmf.nodes import Node, feat, feats, lemma_node
from spejdpy.lexicon.formats.lmf.printing import write_resource
from spejdpy.lexicon.formats.lmf.private_feats import (
    COLUMN_PREFIX,
    ENTRY_FLAGS,
    FLAGS,
    FORMAT,
    PART_FLAGS,
    REPAIR,
    TAG,
    VARIANT,
    VERSION,
    Flags,
)
from spejdpy.lexicon.model import TermLexicon
from spejdpy.lexicon.structure import head_of

_COUNT = re.compile(r"[0-9]{1,15}")
_DECIMAL = re.compile(r"[0-9]+(?:[.,][0-9]+)?")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def write(lexicon: TermLexicon, target: LexiconTarget) -> Counter[str]:
    extras = target.lmf_extras
    return write_lmf(lexicon, target.stream, metadata=extras.metadata, frequencies=extras.frequencies)


def write_lmf(
    lexicon: TermLexicon, stream: IO[bytes], *, metadata: str | None = None, frequencies: Frequencies | None = None
) -> Counter[str]:
    """Write the entries and the words that they are made of, and count what LMF could not hold."""
    entries = _LexicalEntries(lexicon.entries, frequencies)
    write_document(stream, entries.nodes(), metadata, {"size": entries.count, FORMAT: VERSION})
    losses: Counter[str] = Counter()
    for entry in lexicon.entries:
        if _NOT_IN_XML.search("".join([entry.lemma, entry.text, *chain.from_iterable(entry.columns)])):
            losses["control characters, written as U+FFFD"] += 1
    return losses


def write_document(stream: IO[bytes], content: Iterable[Node], metadata: str | None, facts: dict[str, object]) -> None:
    """Write a resource of one lexicon. `facts` must give its `size`; `metadata` is the path of the curator's file."""
    if not facts["size"]:
        raise SpejdError(Problem("there are no entries, and an LMF lexicon needs one"))
    described = full_metadata(metadata, facts)
    information = Node("GlobalInformation", {}, as_feats(described.resource))
    lexicon = Node("Lexicon", {}, chain(as_feats(described.lexicon), content))
    write_resource(stream, Node("LexicalResource", {"dtdVersion": "16"}, [information, lexicon]))


class _ComponentWord(NamedTuple):
    """A word that gets an entry only so that components can point at it."""

    lemma: str
    pos: str


class _LexicalEntries:
    """The entries of a lexicon with their ids: t1, t2… for the terms, and then w1, w2… for their words."""

    def __init__(self, entries: list[Entry], frequencies: Frequencies | None) -> None:
        self._frequencies = frequencies
        self._terms = {f"t{number}": entry for number, entry in enumerate(entries, 1)}
        self._main_ids: dict[tuple[str, ...], str] = {}
        """By the pieces of a lemma, the first entry that spells it."""
        for term_id, entry in self._terms.items():
            if not entry.variant:
                self._main_ids.setdefault(pieces(entry.lemma), term_id)
        self._word_ids: dict[_ComponentWord, str] = {}
        parts = dict.fromkeys(part for entry in entries for part in entry.parts)
        self._target_ids = {part: self._id_for(part) for part in parts}

    def _id_for(self, part: Part) -> str:
        """The id of the nested term that the part is, or else of its word, which is added if it is new."""
        if part.nested and pieces(part.lemma) in self._main_ids:
            return self._main_ids[pieces(part.lemma)]
        word = _ComponentWord(part.lemma or part.text, _pos(part))
        return self._word_ids.setdefault(word, f"w{len(self._word_ids) + 1}")

    @property
    def count(self) -> int:
        return len(self._terms) + len(self._word_ids)

    def nodes(self) -> Iterator[Node]:
        for term_id, entry in self._terms.items():
            yield Node("LexicalEntry", {"id": term_id}, list(self._term_content(entry)))
        for word, word_id in self._word_ids.items():
            frequency = self._frequency(word.lemma, is_term=False)
            opening = _opening_feats(word.pos, frequency, is_multiword=" " in word.lemma)
            yield Node("LexicalEntry", {"id": word_id}, [*opening, lemma_node(word.lemma)])

    def _frequency(self, lemma: str, *, is_term: bool) -> int | None:
        return self._frequencies.of(lemma, is_term=is_term) if self._frequencies else None

    def _term_content(self, entry: Entry) -> Iterator[Node]:
        frequency = None if entry.variant else self._frequency(entry.lemma, is_term=True)
        columns = {} if entry.variant else {name.lower(): cell.strip() for name, cell in entry.columns}
        if frequency is None and _COUNT.fullmatch(columns.get(FREQUENCY_COLUMN, "")):
            frequency = int(columns[FREQUENCY_COLUMN])
        yield from _opening_feats(entry.features.pos, frequency, is_multiword=len(entry.parts) > 1)
        pattern = "+".join(_pos(part) or "frozen" for part in entry.parts)
        yield from feats([("MWEPattern", pattern), ("writtenform", entry.text), (VARIANT, entry.variant)])
        if _DECIMAL.fullmatch(association := columns.get(LOG_LIKELIHOOD_COLUMN, "")):
            pair = "-".join(part.lemma or part.text for part in (entry.parts[0], entry.parts[-1]))
            yield from feats([("logLikelihood", association.replace(",", ".")), ("lemmaPair", pair)])
        yield from _tag_and_flags(entry, ENTRY_FLAGS)
        yield from (feat(COLUMN_PREFIX + name, cell) for name, cell in entry.columns)
        yield from (feat(REPAIR, repair) for repair in entry.repairs)
        yield lemma_node(entry.lemma)
        head = head_of(entry)
        components = [self._component(part, rank, is_head=rank == head) for rank, part in enumerate(entry.parts)]
        yield Node("ListOfComponents", {}, components)
        if entry.variant and pieces(entry.lemma) in self._main_ids:
            yield Node("RelatedForm", {"targets": self._main_ids[pieces(entry.lemma)]}, [feat("type", "variantOf")])

    def _component(self, part: Part, rank: int, *, is_head: bool) -> Node:
        children = feats([("rank", rank), ("pos", _pos(part)), ("lemma", part.lemma), ("writtenform", part.text)])
        if is_head:
            children.append(feat("function", "head"))
        return Node("Component", {"entry": self._target_ids[part]}, children + _tag_and_flags(part, PART_FLAGS))


def _pos(part: Part) -> str:
    if part.features.pos:
        return part.features.pos
    return "interp" if part.is_mark else ""


def _opening_feats(pos: str, frequency: int | None, *, is_multiword: bool) -> list[Node]:
    entry_type = "Multiword" if is_multiword else "Singleword"
    return feats([("entryType", entry_type), ("partOfSpeech", pos), ("absoluteFrequency", frequency)])


def _tag_and_flags(described: Entry | Part, flags: Flags) -> list[Node]:
    # Empty fields keep their places, because the tag is read back by position.
    tag = ":".join(described.features).rstrip(":")
    raised = " ".join(flag for flag, (field, value) in flags.items() if getattr(described, field) == value)
    return feats([(TAG, tag), (FLAGS, raised)])
