"""What HTML's inline elements do to the text in them, in a page and in Markdown alike."""

from collections import Counter

from spejdpy.formats.extract import Extract, PieceRole
from spejdpy.text.notes import is_note_mark

BLOCKS = frozenset(
    """address article aside blockquote body button caption center dd details dialog div dl dt fieldset figcaption
    figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr label legend li main menu nav noscript ol optgroup option
    p pre section select summary table tbody td textarea tfoot th thead title tr ul""".split()  # noqa: SIM905
)
CODE = frozenset({"code", "kbd", "samp", "tt", "var"})
UNREAD = frozenset({"script", "style", "template", "rt", "rp", "del", "xml", "annotation"})
_RUBY_TEXT = ("rt", "rp")
_ENDED_BY_PARENT = (*_RUBY_TEXT, "del")


class InlineText:
    """Adds text to an `extract` as the open elements say: as prose, as code, as a superscript, or not at all.

    Code gets the `code_role`.
    """

    def __init__(self, extract: Extract, code_role: PieceRole = PieceRole.CODE) -> None:
        self.extract = extract
        self.code_role = code_role
        self.code_depth = 0
        self.unread_tag = self.raised_tag = ""
        self._open_in_unread: Counter[str] = Counter()
        self._raised: list[tuple[str, int, int]] = []

    def start_tag(self, tag: str, classes: str = "") -> bool:
        """Take note of a start tag. Returns whether it stands in text that is read."""
        if self.unread_tag and not (tag in _RUBY_TEXT and self.unread_tag in _RUBY_TEXT):
            self._open_in_unread[tag] += 1
        elif tag in UNREAD:
            self.unread_tag = tag
            self._open_in_unread.clear()
        elif tag in CODE:
            self.code_depth += 1
        elif tag == "sup" or (tag == "a" and "footnote" in classes):
            self.raised_tag = self.raised_tag or tag
        return not self.unread_tag

    def end_tag(self, tag: str) -> bool:
        """Take note of an end tag. Returns whether the text after it is read."""
        if self.unread_tag:
            ends_parent = self.unread_tag in _ENDED_BY_PARENT and (tag in BLOCKS or tag == "ruby")
            if self._open_in_unread[tag]:
                self._open_in_unread[tag] -= 1
            elif tag == self.unread_tag or ends_parent:
                self.unread_tag = ""
        elif tag in CODE:
            self.code_depth = max(0, self.code_depth - 1)
        elif tag == self.raised_tag:
            self.end_superscript()
        return not self.unread_tag

    def add(self, text: str, start: int, end: int) -> None:
        """Add text that stands for the file's from `start` to `end`."""
        if self.code_depth:
            self.put(text, start, end, self.code_role)
        elif self.raised_tag and not self.unread_tag:
            self._raised.append((text, start, end))
        else:
            self.put(text, start, end)

    def put(self, text: str, start: int, end: int, role: PieceRole = PieceRole.TEXT) -> None:
        """Add text whose role does not depend on the open elements."""
        if self._raised:
            self._put_raised()
        if not self.unread_tag:
            self.extract.put(text, start, end, role)

    def end_superscript(self) -> None:
        self.raised_tag = ""
        if self._raised:
            self._put_raised()

    def end_paragraph(self, at: int) -> None:
        self.end_superscript()
        self.extract.end_paragraph(at)

    def _put_raised(self) -> None:
        """Add the pending superscript. It is judged whole, since a mark's brackets may have elements of their own."""
        whole = "".join(text for text, _, _ in self._raised)
        if is_note_mark(whole, self.extract.ending(3)):
            self._raised = [(whole, self._raised[0][1], self._raised[-1][2])]
        for piece in self._raised:
            self.extract.put_raised(*piece)
        self._raised = []
