"""The values of a JSON or YAML file, each with its line. Every scalar is text, and a key may be repeated."""

from typing import NamedTuple, TypeAlias

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import GLOSSARY_DEPTH


class TreeText(NamedTuple):
    line: int
    text: str


class TreeList(NamedTuple):
    line: int
    items: list["TreeNode"]


class TreeObject(NamedTuple):
    line: int
    fields: list[tuple[TreeText, "TreeNode"]]


TreeNode: TypeAlias = TreeText | TreeList | TreeObject


def too_deep(file: str, line: int) -> SpejdError:
    return SpejdError(Problem(f"the values are nested over {GLOSSARY_DEPTH} levels deep", file, line))
