"""From LMF to entries: our own as they were written, listed word forms as they stand, and the rest by analysis."""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache

from msgspec.structs import replace

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.lexicon.analysis.plain import LITERAL, analyse_term
from spejdpy.lexicon.formats.lines import check_size
from spejdpy.lexicon.formats.lmf import writing as own_feats
from spejdpy.lexicon.formats.lmf.nodes import Node, components_of, written_form, written_lemma
from spejdpy.lexicon.formats.lmf.parsing import read_resource
from spejdpy.lexicon.model import FROZEN, BadEntry, Entry, Part, TermLexicon, fold, frozen_parts
from spejdpy.lexicon.structure import head_of
from spejdpy.lexicon.words import Words
from spejdpy.tags.features import CASES, GENDERS, NUMBERS, Features, features
from spejdpy.tags.tagset import TagError

_LONG_NAMES = "singular plural nominative genitive dative accusative instrumental locative vocative feminine neuter"
_VALUES = dict(zip(_LONG_NAMES.split(), (*NUMBERS, *CASES, "f", "n"), strict=True))
_VALUES |= {"masculine": "m1.m2.m3", "n1": "n", "n2": "n", "p1": "m1", "p2": "n", "p3": "n"}
_CLASSES = {"adj": "adj", "adjective": "adj", "depr": "depr"}
_NOT_COLUMNS = ("entrytype", "mwepattern", "writtenform", "lemmapair", "partofspeech", "pos")


def read_lmf(data: bytes, file: str, words: Words, encoding: str | None = None) -> TermLexicon:
    lexicon = TermLexicon()
    lemmas: dict[str, str] = {}
    used: set[str] = set()
    found: list[Entry | Node] = []
    for node in _entry_nodes(read_resource(iter([data]), file, lexicon.warnings.append, encoding), file):
        if name := node.attributes.get("id"):
            lemmas[name] = written_lemma(node)
        used.update(own.attributes.get("entry", "") for own in node.walk() if own.tag == "Component")
        try:
            found.append(_ours(node, file) if own_feats.TAG in node.feats() else node)
        except BadEntry as fault:
            lexicon.skipped.append(fault.at(file, node.line, written_lemma(node)))
    for item in found:
        if isinstance(item, Entry):
            lexicon.entries.append(item)
        # A word that is there for components to point at is not a term.
        elif item.attributes.get("id") not in used or item.all("WordForm") or components_of(item):
            try:
                entries = _foreign(item, lemmas, words)
            except BadEntry as fault:
                lexicon.skipped.append(fault.at(file, item.line, ""))
                continue
            columns = _columns(item)
            lexicon.entries += [replace(entry, file=file, line=item.line, columns=columns) for entry in entries]
            if entries[0].features == LITERAL and not item.all("WordForm"):
                message = f'"{entries[0].lemma}" could not be analysed and is matched literally'
                lexicon.warnings.append(Problem(message, file, item.line))
    return lexicon


def _entry_nodes(parent: Node, file: str) -> Iterator[Node]:
    for node in parent.children:
        if node.tag == "LexicalEntry":
            yield node
        elif node.attributes.get("att") == own_feats.FORMAT and node.attributes.get("val") != own_feats.VERSION:
            message = f"the spejdpy features are in format {node.attributes.get('val')}, not {own_feats.VERSION}"
            raise SpejdError(Problem(message, file, node.line, hint="a newer spejdpy may read them"))
        else:
            yield from _entry_nodes(node, file)


@lru_cache(maxsize=5_000)
def _tag(written: str) -> Features:
    fields = written.split(":")
    if len(fields) > len(Features._fields):
        raise BadEntry(f'bad tag "{written}": it has too many fields')
    try:
        for value in fields[1:] if written else ():
            features(fields[0] if value in ("", "_") or value[0] == "$" else f"{fields[0]}:{value}")
        features(fields[0] or "subst")
    except TagError as error:
        raise BadEntry(f'bad tag "{written}": {error}') from None
    return Features(*fields) if written else FROZEN


def _ours(node: Node, file: str) -> Entry:
    parts = []
    for own in map(Node.feats, components_of(node)):
        flags = own.get(own_feats.FLAGS, "").split()
        text, lemma, tag = own.get("writtenform", "").strip(), own.get("lemma", ""), _tag(own.get(own_feats.TAG, ""))
        if not text or (tag.pos and not lemma):
            raise BadEntry("a component lacks its writtenform or its lemma")
        parts.append(Part(text, lemma, tag, *(flag in flags for flag in own_feats.PART_FLAGS)))
    own, pairs, lemma = node.feats(), node.pairs(), written_lemma(node)
    if not parts or not lemma or not own[own_feats.TAG]:
        raise BadEntry("the entry lacks its lemma, its tag or its components")
    check_size(" ".join(part.text for part in parts))
    columns = tuple((att.removeprefix(own_feats.COLUMN), val) for att, val in pairs if att.startswith(own_feats.COLUMN))
    repairs = tuple(val for att, val in pairs if att == own_feats.REPAIR)
    entry = Entry(
        lemma, _tag(own[own_feats.TAG]), tuple(parts), file, node.line, own.get(own_feats.VARIANT, ""), columns
    )
    flags = own.get(own_feats.FLAGS, "").split()
    return replace(entry, repairs=repairs, **{flag: flag in flags for flag in own_feats.ENTRY_FLAGS})


def _foreign(node: Node, lemmas: dict[str, str], words: Words) -> list[Entry]:
    components = components_of(node)
    texts = [written_form(own) or lemmas.get(own.attributes.get("entry", ""), "") for own in components]
    lemma = written_lemma(node) or (" ".join(texts) if all(texts) else "")
    if not any(map(str.isalnum, lemma)):
        raise BadEntry("the entry has no written form")
    check_size(lemma)
    if node.all("WordForm"):
        return list(_listed(node, lemma))
    entries = analyse_term(lemma, words)
    heads = {fold(text) for text, own in zip(texts, components, strict=True) if own.feats().get("function") == "head"}
    fitting = [own for own in entries if (at := head_of(own)) is not None and fold(own.parts[at].text) in heads]
    return [replace(entry, alternative=bool(at)) for at, entry in enumerate(fitting or entries)]


def _listed(node: Node, lemma: str) -> Iterator[Entry]:
    """An entry for each spelling, with every number, case and gender that it is listed in."""
    forms: dict[str, list[list[str]]] = defaultdict(list, {lemma: []})
    for form in node.all("WordForm"):
        pairs = (*form.pairs(), *node.pairs())
        written = [val for att, val in pairs if att.lower().endswith(("number", "case", "gender"))]
        values = [one for val in written for one in _VALUES.get(val, val).split(".")]
        for text in filter(None, map(written_form, (form, *form.all("FormRepresentation")))):
            check_size(text)
            forms[text].append(values)
    pos = _CLASSES.get(node.feats().get("partOfSpeech", ""), "subst")
    for text, readings in forms.items():
        fields = (
            ".".join(value for value in domain if any(value in reading for reading in readings)) or "_"
            for domain in (NUMBERS, CASES, GENDERS)
        )
        yield Entry(lemma, Features(pos, *fields)._replace(degree="pos" * (pos == "adj")), tuple(frozen_parts(text)))


def _columns(node: Node) -> tuple[tuple[str, str], ...]:
    pairs = [pair for own in (node, *node.all("Sense")) for pair in own.pairs() if pair[0].lower() not in _NOT_COLUMNS]
    for link in (own.feats() for own in node.walk() if own.tag == "MonolingualExternalRef"):
        name = link.get("externalSystem", "reference").removeprefix("PNEG ").removesuffix(" list")
        pairs.append((name, link.get("externalReference", "")))
    return tuple((name, "; ".join(dict.fromkeys(val for att, val in pairs if att == name))) for name in dict(pairs))
