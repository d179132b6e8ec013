"""From LMF to entries. Those that spejdpy wrote come back as they were; `foreign` makes the others."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from msgspec.structs import replace

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.language.entries import FROZEN, Entry, Part
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.formats.lines import check_size
from spejdpy.lexicon.formats.lmf.foreign import read_foreign_entry
from spejdpy.lexicon.formats.lmf.nodes import Node, components_of, written_lemma
from spejdpy.lexicon.formats.lmf.parsing import read_resource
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
from spejdpy.lexicon.model import BadEntry, TermLexicon
from spejdpy.tags.features import ANY, ATTRIBUTE_NAMES, Features, features, is_variable
from spejdpy.tags.tagset import TagError

_TAGS_REMEMBERED = 5_000


def read(source: LexiconFile) -> TermLexicon:
    lexicon = TermLexicon()
    root = read_resource(iter([source.data]), source.name, lexicon.warnings.append, source.encoding)
    lemmas_by_id: dict[str, str] = {}
    component_ids: set[str] = set()
    # A foreign entry may point at one further on, so it waits as a node until the whole file has been read.
    entries_and_nodes: list[Entry | Node] = []
    for node in _entry_nodes(root, source.name):
        if entry_id := node.attributes.get("id"):
            lemmas_by_id[entry_id] = written_lemma(node)
        component_ids.update(inner.attributes.get("entry", "") for inner in node.walk() if inner.tag == "Component")
        try:
            entries_and_nodes.append(_restored_entry(node, source.name) if TAG in node.feat_values() else node)
        except BadEntry as fault:
            lexicon.skipped.append(fault.at(source.name, node.line, written_lemma(node)))
    for item in entries_and_nodes:
        if isinstance(item, Entry):
            lexicon.entries.append(item)
        elif not _is_only_a_component(item, component_ids):
            lexicon.extend(read_foreign_entry(item, lemmas_by_id, source))
    return lexicon


def _entry_nodes(parent: Node, file: str) -> Iterator[Node]:
    """Each LexicalEntry below `parent`. A file with our features in an unknown format is refused."""
    for node in parent.children:
        if node.tag == "LexicalEntry":
            yield node
        elif node.att == FORMAT and node.val != VERSION:
            message = f"the spejdpy features are in format {node.attributes.get('val')}, not {VERSION}"
            raise SpejdError(Problem(message, file, node.line, hint="a newer spejdpy may read them"))
        else:
            yield from _entry_nodes(node, file)


def _is_only_a_component(node: Node, component_ids: set[str]) -> bool:
    """Whether the entry is a bare word that is there for components to point at, and so not a term."""
    is_pointed_at = node.attributes.get("id") in component_ids
    return is_pointed_at and not node.children_named("WordForm") and not components_of(node)


def _restored_entry(node: Node, file: str) -> Entry:
    """The entry from which spejdpy wrote this node."""
    parts = tuple(map(_restored_part, components_of(node)))
    pairs = node.feat_pairs()
    values = dict(pairs)
    lemma = written_lemma(node)
    if not parts or not lemma or not values[TAG]:
        raise BadEntry("the entry lacks its lemma, its tag or its components")
    check_size(" ".join(part.text for part in parts))
    entry = Entry(
        lemma,
        _parse_tag(values[TAG]),
        parts,
        file=file,
        line=node.line,
        variant=values.get(VARIANT, ""),
        columns=tuple((att.removeprefix(COLUMN_PREFIX), val) for att, val in pairs if att.startswith(COLUMN_PREFIX)),
        repairs=tuple(val for att, val in pairs if att == REPAIR),
    )
    return replace(entry, **_flags(values, ENTRY_FLAGS))


def _restored_part(component: Node) -> Part:
    values = component.feat_values()
    text = values.get("writtenform", "").strip()
    lemma = values.get("lemma", "")
    tag = _parse_tag(values.get(TAG, ""))
    if not text or (tag.pos and not lemma):
        raise BadEntry("a component lacks its writtenform or its lemma")
    return Part(text, lemma, tag, **_flags(values, PART_FLAGS))


def _flags(values: dict[str, str], flags: Flags) -> dict[str, Any]:
    raised = values.get(FLAGS, "").split()
    return dict(setting for flag, setting in flags.items() if flag in raised)


@lru_cache(maxsize=_TAGS_REMEMBERED)
def _parse_tag(written: str) -> Features:
    """A tag whose fields stand in the order of `Features`. Each value must be one that its class can have."""
    if not written:
        return FROZEN
    pos, *values = written.split(":")
    if len(values) > len(ATTRIBUTE_NAMES):
        raise BadEntry(f'bad tag "{written}": it has too many fields')
    try:
        features(pos)
        for value in values:
            if value not in ("", ANY) and not is_variable(value):
                features(f"{pos}:{value}")
    except TagError as error:
        raise BadEntry(f'bad tag "{written}": {error}') from None
    return Features(pos, *values)
