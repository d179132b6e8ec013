"""What the XCES reader keeps of the input, byte for byte, as the `origin` of each entity."""

from collections import Counter

from msgspec.structs import replace

from spejdpy.core.model import Form, Mark, Origin
from spejdpy.formats.corpora.losses import count_markup
from spejdpy.formats.corpora.origin import SentenceOrigin
from spejdpy.formats.corpora.xces.patterns import ID_ATTRIBUTE


class Markup(Origin):
    """A <tok>, <syntok> or <group> as it was read, without the entities inside it.

    Attributes:
        form: The form that it was read as.
        raw: For a token, `lead + start + body + end`.
        lead: The space and comments before the start tag.
        start: The start tag.
        body: The <orth> and <lex> elements.
        end: The end tag and, in a word or group, what stands between the last child and that.
        id: The id by which groups can name it as their head.
        ns: The mark before a token, if the two were read together.
        line_breaks: How many those two have.
    """

    form: Form
    raw: bytes
    lead: bytes
    start: bytes
    body: bytes
    end: bytes
    id: str = ""
    ns: Mark | None = None
    line_breaks: int = 0

    def without_id(self) -> "Markup":
        start = ID_ATTRIBUTE.sub(b"", self.start)
        return replace(self, id="", start=start, raw=self.lead + start + self.body + self.end)


class SentenceMarkup(SentenceOrigin):
    """The content of a sentence's chunk, its offset in the file, and what follows its last entity."""

    offset: int
    tail: bytes

    def count_losses(self, losses: Counter[str]) -> None:
        count_markup(self.raw, losses)
