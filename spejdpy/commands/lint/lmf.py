"""Checks of an LMF file: the DTD, ids, references and PANACEA's mandatory metadata."""

import re
from collections import Counter
from collections.abc import Iterable

from spejdpy.commands.lint.finding import Finding, from_problem
from spejdpy.core.errors import Problem, did_you_mean
from spejdpy.lexicon.formats.lmf.metadata import MANDATORY_OF_LEXICON, MANDATORY_OF_RESOURCE
from spejdpy.lexicon.formats.lmf.nodes import TEXT, Node
from spejdpy.lexicon.formats.lmf.parsing import read_resource
from spejdpy.lexicon.formats.lmf.schema import MODELS, ContentModel

_XML_ID = re.compile(r"(?:[^\W\d]|:)[\w:.\u00b7\u0300-\u036f-]*")
_METADATA_PATTERNS = {
    **{name: re.escape(value) for name, value in MANDATORY_OF_RESOURCE.items()},
    "size": r"\d+(?:\.\d+)?",
    "lingualityType": "(?:mono|bi|multi)lingual",
}
"""The values that a mandatory feature can have, where they are limited."""


def lmf_findings(data: bytes, file: str, encoding: str | None = None) -> list[Finding]:
    """The slips in the XML that had to be mended, and then the faults in what it says."""
    slips: list[Problem] = []
    check = _LmfCheck(file)
    check.document(read_resource(iter([data]), file, slips.append, encoding))
    return [*(from_problem(slip, "lmf-syntax") for slip in slips), *check.findings]


class _LmfCheck:
    """One pass over a document. It looks at each element's children only once, because they may be a stream."""

    def __init__(self, file: str) -> None:
        self._file = file
        self._global_feats: dict[str, str] = {}
        self._lines_by_id: dict[str, int] = {}
        self._references: list[tuple[int, str]] = []
        """The line and the id of each reference."""
        self.findings: list[Finding] = []

    def document(self, root: Node) -> None:
        if root.tag != "LexicalResource":
            self._report_dtd(root, "the root must be <LexicalResource>")
        self._element(root)
        for line, target in self._references:
            if target not in self._lines_by_id:
                self._report(line, "lmf-reference", f'no element has the id "{target}"')

    def _report(self, line: int, code: str, message: str, suggestion: str = "") -> None:
        self.findings.append(Finding(self._file, line, code, message, suggestion))

    def _report_dtd(self, node: Node, message: str, suggestion: str = "") -> None:
        self._report(node.line, "lmf-dtd", message, suggestion)

    def _element(self, node: Node) -> None:
        model = MODELS.get(node.tag)
        self._note_id(node)
        if model:
            self._attributes(node, model)
        child_tags = []
        feats = {}
        furthest = 0
        for child in node.children:
            if child.tag == TEXT:
                self._report_dtd(node, f"<{node.tag}> cannot hold text")
            elif child.is_element:
                child_tags.append(child.tag)
                if child.tag == "feat":
                    feats[child.att] = child.val
                furthest = self._place(child, node, furthest)
                self._element(child)
        if model and model.children:
            self._child_counts(node, model, Counter(child_tags))
        if node.tag == "GlobalInformation":
            self._global_feats = feats
            self._metadata(node, feats, MANDATORY_OF_RESOURCE)
        elif node.tag == "Lexicon":
            self._metadata(node, self._global_feats | feats, MANDATORY_OF_LEXICON)

    def _place(self, child: Node, parent: Node, furthest: int) -> int:
        """Check that the child may stand where it does.

        `furthest` is how far its earlier siblings have got in the DTD's order; the new value is returned.
        """
        order = list(MODELS[parent.tag].children) if parent.tag in MODELS else []
        if child.tag not in MODELS:
            self._report_dtd(child, f"<{child.tag}> is not in LMF 16", did_you_mean(child.tag, order))
        elif child.tag in order:
            position = order.index(child.tag)
            if position >= furthest:
                return position
            self._report_dtd(child, f"<{child.tag}> must come before <{order[furthest]}>")
        elif parent.tag in MODELS:
            self._report_dtd(child, f"<{child.tag}> cannot be in <{parent.tag}>")
        return furthest

    def _child_counts(self, node: Node, model: ContentModel, counts: Counter[str]) -> None:
        for tag in model.children:
            if tag not in counts:
                if model.needs_child(tag):
                    self._report_dtd(node, f"<{node.tag}> has no <{tag}>")
            elif counts[tag] > 1 and model.allows_only_one(tag):
                self._report_dtd(node, f"<{node.tag}> has more than one <{tag}>")

    def _note_id(self, node: Node) -> None:
        name = node.attributes.get("id")
        if name is None:
            return
        if name in self._lines_by_id:
            self._report(node.line, "lmf-id", f'the id "{name}" is already used on line {self._lines_by_id[name]}')
        else:
            self._lines_by_id[name] = node.line

    def _attributes(self, node: Node, model: ContentModel) -> None:
        for name in model.attributes:
            if name not in node.attributes and model.needs_attribute(name):
                self._report_dtd(node, f"<{node.tag}> lacks the attribute {name}")
        for name, value in node.attributes.items():
            if name not in model.attributes:
                self._report_dtd(node, f"<{node.tag}> has no attribute {name}", did_you_mean(name, model.attributes))
            elif name == "dtdVersion" and value != "16":
                self._report_dtd(node, f'dtdVersion is "{value}", not "16"')
            elif name == "id" or model.is_reference(name):
                self._id_or_reference(node, name, model)

    def _id_or_reference(self, node: Node, attribute: str, model: ContentModel) -> None:
        value = node.attributes[attribute]
        ids = value.split() if model.is_list_of_references(attribute) else [value.strip()]
        if not ids or not all(map(_XML_ID.fullmatch, ids)):
            self._report_dtd(node, f'{attribute}="{value}" is not a valid id')
        elif model.is_reference(attribute):
            self._references += [(node.line, target) for target in ids]

    def _metadata(self, node: Node, feats: dict[str, str], mandatory: Iterable[str]) -> None:
        values = {name: feats.get(name, "") for name in mandatory}
        if missing := [name for name, value in values.items() if not value]:
            self._report(node.line, "lmf-metadata", f"<{node.tag}> lacks the mandatory {', '.join(missing)}")
        for name, value in values.items():
            if value and name in _METADATA_PATTERNS and not re.fullmatch(_METADATA_PATTERNS[name], value):
                self._report(node.line, "lmf-metadata", f'"{value}" is not a value that {name} can have')
