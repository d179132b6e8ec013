"""LMF entries that another tool wrote. Listed word forms are taken as they stand, and other terms are analysed."""

from collections import defaultdict
from collections.abc import Iterator

from msgspec.structs import replace

from spejdpy.core.errors import Problem
from spejdpy.language.entries import LITERAL, Entry, fold, frozen_parts
from spejdpy.language.words import Words
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.formats.lines import check_size
from spejdpy.lexicon.formats.lmf.nodes import Node, components_of, written_form, written_lemma
from spejdpy.lexicon.formats.packing import packed_tag
from spejdpy.lexicon.model import BadEntry, TermLexicon
from spejdpy.lexicon.structure import head_of

_OUR_VALUES = {
    "singular": "sg",
    "plural": "pl",
    "nominative": "nom",
    "genitive": "gen",
    "dative": "dat",
    "accusative": "acc",
    "instrumental": "inst",
    "locative": "loc",
    "vocative": "voc",
    "masculine": "m1.m2.m3",
    "feminine": "f",
    "neuter": "n",
    "n1": "n",
    "n2": "n",
    "p1": "m1",
    "p2": "n",
    "p3": "n",
}
_OUR_POS = {"adj": "adj", "adjective": "adj", "depr": "depr"}
"""Any other part of speech is taken for a noun."""
_NOT_COLUMNS = ("entrytype", "mwepattern", "writtenform", "lemmapair", "partofspeech", "pos")


def read_foreign_entry(node: Node, lemmas_by_id: dict[str, str], source: LexiconFile) -> TermLexicon:
    """What one LexicalEntry gives: its entries and perhaps a warning, or the reason why it is skipped."""
    try:
        entries = _entries(node, lemmas_by_id, source.words)
    except BadEntry as fault:
        return TermLexicon(skipped=[fault.at(source.name, node.line, "")])
    columns = _columns(node)
    lexicon = TermLexicon([replace(entry, file=source.name, line=node.line, columns=columns) for entry in entries])
    if entries[0].features == LITERAL and not node.children_named("WordForm"):
        message = f'"{entries[0].lemma}" could not be analysed and is matched literally'
        lexicon.warnings.append(Problem(message, source.name, node.line))
    return lexicon


def _entries(node: Node, lemmas_by_id: dict[str, str], words: Words) -> list[Entry]:
    texts = []
    heads = set()
    for component in components_of(node):
        text = written_form(component) or lemmas_by_id.get(component.attributes.get("entry", ""), "")
        texts.append(text)
        if component.feat_values().get("function") == "head":
            heads.add(fold(text))
    lemma = written_lemma(node)
    if not lemma and all(texts):
        lemma = " ".join(texts)
    if not any(map(str.isalnum, lemma)):
        raise BadEntry("the entry has no written form")
    check_size(lemma)
    if node.children_named("WordForm"):
        return list(_listed_forms(node, lemma))
    analyses = words.analyse(lemma)
    chosen = [entry for entry in analyses if _is_headed_by(entry, heads)] or analyses
    return [replace(entry, alternative=rank > 0) for rank, entry in enumerate(chosen)]


def _is_headed_by(entry: Entry, folded_words: set[str]) -> bool:
    head = head_of(entry)
    return head is not None and fold(entry.parts[head].text) in folded_words


def _listed_forms(node: Node, lemma: str) -> Iterator[Entry]:
    """An entry for the lemma and each other spelling, with every number, case and gender that it is listed in."""
    values_by_text: dict[str, set[str]] = {lemma: set()}
    of_all_forms = _agreement_values(node)
    for form in node.children_named("WordForm"):
        values = _agreement_values(form) | of_all_forms
        for holder in (form, *form.children_named("FormRepresentation")):
            if text := written_form(holder):
                check_size(text)
                values_by_text.setdefault(text, set()).update(values)
    pos = _OUR_POS.get(node.feat_values().get("partOfSpeech", ""), "subst")
    for text, values in values_by_text.items():
        yield Entry(lemma, packed_tag(pos, values), tuple(frozen_parts(text)))


def _agreement_values(node: Node) -> set[str]:
    """The numbers, cases and genders that a node's features give, under names such as `grammaticalNumber`."""
    values: set[str] = set()
    for att, val in node.feat_pairs():
        if att.lower().endswith(("number", "case", "gender")):
            values.update(_OUR_VALUES.get(val, val).split("."))
    return values


def _columns(node: Node) -> tuple[tuple[str, str], ...]:
    """The features of the entry and its senses, and its external references. Repeated ones are joined."""
    values_by_name: defaultdict[str, list[str]] = defaultdict(list)
    for holder in (node, *node.children_named("Sense")):
        for att, val in holder.feat_pairs():
            if att.lower() not in _NOT_COLUMNS:
                values_by_name[att].append(val)
    for inner in node.walk():
        if inner.tag == "MonolingualExternalRef":
            reference = inner.feat_values()
            # The converted gazetteer's "PNEG type list" becomes the column "type" again.
            name = reference.get("externalSystem", "reference").removeprefix("PNEG ").removesuffix(" list")
            values_by_name[name].append(reference.get("externalReference", ""))
    return tuple((name, "; ".join(dict.fromkeys(values))) for name, values in values_by_name.items())
