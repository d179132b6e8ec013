"""Every relative link of the manual leads to a file, and every anchor to a heading."""

import re
from collections import Counter

import pytest

from tests.docs.pages import DOCS, FENCED_BLOCK, PAGES, page_id

LINK_TARGET = re.compile(r"\]\(([^)\s]+)\)")
INLINE_CODE = re.compile(r"`[^`]*`")
HEADING = re.compile(r"^#+ (.*)", re.MULTILINE)


def prose_of(page):
    return FENCED_BLOCK.sub("", page.read_text("utf-8"))


def relative_links(page):
    """The file and the anchor, which may be empty, of each link that is not a URL."""
    for target in LINK_TARGET.findall(INLINE_CODE.sub("", prose_of(page))):
        if "://" not in target:
            path, _, anchor = target.partition("#")
            yield (page.parent / path).resolve() if path else page, anchor


def anchors_of(page):
    """The anchors that GitHub gives to a page's headings. A repeated one gets a number."""
    seen = Counter()
    for heading in HEADING.findall(prose_of(page)):
        anchor = re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")
        yield f"{anchor}-{seen[anchor]}" if seen[anchor] else anchor
        seen[anchor] += 1


@pytest.mark.parametrize("page", PAGES, ids=page_id)
def test_links_resolve(page):
    for path, anchor in relative_links(page):
        assert path.exists()
        assert not anchor or anchor in list(anchors_of(path)), f"{path.name} has no #{anchor}"


def test_the_index_lists_every_page():
    listed = {path for path, _ in relative_links(DOCS / "README.md")}
    assert set(DOCS.glob("*/*.md")) <= listed
