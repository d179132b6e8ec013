"""What the XCES reader keeps of the input, byte for byte, as the `origin` of each entity."""

import re
from collections import Counter

from msgspec.structs import replace

from spejdpy.core.model import Form, Mark, Origin
from spejdpy.formats.corpora.losses import count_markup
from spejdpy.formats.corpora.origin import SentenceOrigin

_ID = re.compile(rb"""\s+(?:xml:)?id\s*=\s*(?:"[^"]*"|'[^']*')""")


class Markup(Origin):
    """A <tok>, <syntok> or <group>: `raw` is `lead + start + body + end`, any content left out.

    `lead` is the space and comments before the start tag, `body` the <orth> and <lex> elements, and `form` the
    form as it was read. `ns` is the mark that came before the token, when it was read along with it.
    """

    form: Form
    raw: bytes
    lead: bytes
    start: bytes
    body: bytes
    end: bytes
    id: str = ""
    ns: Mark | None = None

    def without_id(self) -> "Markup":
        start = _ID.sub(b"", self.start)
        return replace(self, id="", start=start, raw=self.lead + start + self.body + self.end)


class SentenceMarkup(SentenceOrigin):
    """The content of a sentence's chunk, its offset in the file, and what follows its last entity."""

    offset: int
    tail: bytes

    def count_losses(self, losses: Counter[str]) -> None:
        count_markup(self.raw, losses)
