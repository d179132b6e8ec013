"""Checks of an LMF file: the DTD, ids, references and PANACEA's mandatory metadata."""

import re
from collections import Counter

from spejdpy.commands.lint.finding import Finding, from_problem
from spejdpy.core.errors import Problem, did_you_mean
from spejdpy.lexicon.formats.lmf.metadata import OF_LEXICON, OF_RESOURCE
from spejdpy.lexicon.formats.lmf.nodes import COMMENT, INSTRUCTION, TEXT, Node
from spejdpy.lexicon.formats.lmf.parsing import read_resource
from spejdpy.lexicon.formats.lmf.schema import MODELS

_NAME = re.compile(r"(?:[^\W\d]|:)[\w:.\u00b7\u0300-\u036f-]*")
_VALUES = {name: re.escape(value) for name, value in OF_RESOURCE.items()}
_VALUES |= {"size": r"\d+(?:\.\d+)?", "lingualityType": "(?:mono|bi|multi)lingual"}


def lmf_findings(data: bytes, file: str, encoding: str | None = None) -> list[Finding]:
    mended: list[Problem] = []
    root = read_resource(iter([data]), file, mended.append, encoding)
    checker = _Checker(file)
    if root.tag != "LexicalResource":
        checker.report(root.line, "lmf-dtd", "the root must be <LexicalResource>")
    checker.element(root)
    for line, name in checker.references:
        if name not in checker.ids:
            checker.report(line, "lmf-reference", f'no element has the id "{name}"')
    return [*(from_problem(problem, "lmf-syntax") for problem in mended), *checker.findings]


class _Checker:
    def __init__(self, file: str) -> None:
        self._file = file
        self._global: dict[str, str] = {}
        self.findings: list[Finding] = []
        self.ids: dict[str, int] = {}
        self.references: list[tuple[int, str]] = []

    def report(self, line: int, code: str, message: str, suggestion: str = "") -> None:
        self.findings.append(Finding(self._file, line, code, message, suggestion))

    def element(self, node: Node) -> None:
        self._attributes(node)
        model = MODELS.get(node.tag)
        order, reached = list(model.children) if model else [], 0
        counts, own = Counter[str](), dict[str, str]()
        for child in (child for child in node.children if child.tag not in (COMMENT, INSTRUCTION)):
            if child.tag == TEXT:
                self.report(node.line, "lmf-dtd", f"<{node.tag}> cannot hold text")
                continue
            counts[child.tag] += 1
            if child.tag == "feat":
                own[child.attributes.get("att", "")] = child.attributes.get("val", "")
            if child.tag not in MODELS:
                self.report(child.line, "lmf-dtd", f"<{child.tag}> is not in LMF 16", did_you_mean(child.tag, order))
            elif child.tag in order:
                if order.index(child.tag) < reached:
                    self.report(child.line, "lmf-dtd", f"<{child.tag}> must come before <{order[reached]}>")
                reached = max(reached, order.index(child.tag))
            elif model:
                self.report(child.line, "lmf-dtd", f"<{child.tag}> cannot be in <{node.tag}>")
            self.element(child)
        for tag, mark in model.children.items() if model else ():
            if (mark in ("!", "+") and not counts[tag]) or (mark in ("!", "?") and counts[tag] > 1):
                self.report(
                    node.line, "lmf-dtd", f"<{node.tag}> has {'more than one' if counts[tag] else 'no'} <{tag}>"
                )
        if node.tag == "GlobalInformation":
            self._global = own
            self._metadata(node, own, OF_RESOURCE)
        elif node.tag == "Lexicon":
            self._metadata(node, self._global | own, OF_LEXICON)

    def _attributes(self, node: Node) -> None:
        if (name := node.attributes.get("id")) is not None:
            if name in self.ids:
                self.report(node.line, "lmf-id", f'the id "{name}" is already used on line {self.ids[name]}')
            self.ids.setdefault(name, node.line)
        if node.tag not in MODELS:
            return
        allowed = MODELS[node.tag].attributes
        for name in (name for name, mark in allowed.items() if "!" in mark and name not in node.attributes):
            self.report(node.line, "lmf-dtd", f"<{node.tag}> lacks the attribute {name}")
        for name, value in node.attributes.items():
            if name not in allowed:
                self.report(node.line, "lmf-dtd", f"<{node.tag}> has no attribute {name}", did_you_mean(name, allowed))
            elif name == "dtdVersion" and value != "16":
                self.report(node.line, "lmf-dtd", f'dtdVersion is "{value}", not "16"')
            elif name == "id" or ">" in allowed[name]:
                names = value.split() if ">>" in allowed[name] else [value.strip()]
                if not names or not all(map(_NAME.fullmatch, names)):
                    self.report(node.line, "lmf-dtd", f'{name}="{value}" is not a valid id')
                elif name != "id":
                    self.references += [(node.line, target) for target in names]

    def _metadata(self, node: Node, given: dict[str, str], mandatory: dict[str, str]) -> None:
        if missing := [name for name in mandatory if not given.get(name)]:
            self.report(node.line, "lmf-metadata", f"<{node.tag}> lacks the mandatory {', '.join(missing)}")
        for name in mandatory:
            if given.get(name) and not re.fullmatch(_VALUES.get(name, "(?s).+"), given[name]):
                self.report(node.line, "lmf-metadata", f'"{given[name]}" is not a value that {name} can have')
