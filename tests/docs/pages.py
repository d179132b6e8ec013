"""The manual's pages, and the code blocks in them."""

import re
from pathlib import Path
from typing import NamedTuple

from tests.support.helpers import ROOT

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]
TUTORIAL = DOCS / "write-grammars" / "tutorial.md"
FENCED_BLOCK = re.compile(r"^```(\w*) ?([^\n]*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


class CodeBlock(NamedTuple):
    """A fenced block. `note` is what follows the language, such as `file=my.sr` or `not-run`."""

    language: str
    note: str
    body: str

    @property
    def is_file(self):
        return self.note.startswith(("file=", "append="))

    def save(self):
        """Write or extend the file that the note names, in the working folder."""
        verb, _, name = self.note.partition("=")
        with Path(name).open("w" if verb == "file" else "a", encoding="utf-8") as stream:
            stream.write(self.body)


def code_blocks(page):
    return [CodeBlock(*parts) for parts in FENCED_BLOCK.findall(page.read_text("utf-8"))]


def page_id(page):
    return page.relative_to(ROOT).as_posix()
