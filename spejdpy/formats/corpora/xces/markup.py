"""What the XCES reader keeps of the input, byte for byte, as the `origin` of each entity."""

from msgspec import Struct

from spejdpy.core.model import Form, Mark


class Markup(Struct, eq=False, gc=False):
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


class SentenceMarkup(Struct, gc=False):
    """The content of a sentence's chunk, its place in the file, and what follows its last entity."""

    content: bytes
    offset: int
    line: int
    tail: bytes
