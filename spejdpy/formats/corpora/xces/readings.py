"""Writing the <orth> and <lex> elements of a token or word: afresh, or by editing those that were read."""

from spejdpy.core.memo import Memo
from spejdpy.core.model import Form, Reading
from spejdpy.files.xml import attributes, escape
from spejdpy.formats.corpora.forms import DISTINCT_TOKENS
from spejdpy.formats.corpora.reading_marks import cause_attributes
from spejdpy.formats.corpora.xces.markup import Markup
from spejdpy.formats.corpora.xces.patterns import ATTRIBUTE, reading_starts

_LEX_END = b"</lex>"


class BodyWriter:
    """Makes each distinct body once.

    Attributes:
        new: The body for a form.
        edited: For a token's or word's markup and a form, its body changed so that it reads as that form.
    """

    def __init__(self, ignore_disamb: bool) -> None:
        self._ignore_disamb = ignore_disamb
        self._deletion_attribute = b"disamb_sh" if ignore_disamb else b"disamb"
        self._start_tags: Memo[tuple[bytes, bool, bool], bytes] = Memo(lambda key: self._marked(*key))
        self._lex_rests: Memo[Reading, bytes] = Memo(_after_start_tag, DISTINCT_TOKENS)
        self.new: Memo[Form, bytes] = Memo(self._new_body, DISTINCT_TOKENS)
        self.edited: Memo[tuple[Markup, Form], bytes] = Memo(lambda key: self._edited_body(*key), DISTINCT_TOKENS)

    def _new_body(self, form: Form) -> bytes:
        lexes = [self._new_lex(form, index, keeps_choice=False) for index in range(len(form.readings))]
        return f"\n<orth>{escape(form.orth)}</orth>".encode() + b"".join(lexes)

    def _new_lex(self, form: Form, index: int, keeps_choice: bool) -> bytes:
        return b"\n" + self._start_tag(b"<lex>", form, index, keeps_choice) + self._lex_rests[form.readings[index]]

    def _edited_body(self, markup: Markup, form: Form) -> bytes:
        before, body = markup.form, markup.body
        if form is before:
            return body
        body, tags = reading_starts(body, len(before.readings))
        # Where the input chose readings, the live ones must stay chosen, or a later run would see others.
        keeps_choice = not self._ignore_disamb and b"disamb" in body and any(_is_chosen(tag[0]) for tag in tags)
        # Once no chosen reading is left, those that were merely not chosen need a mark too.
        marks_all = keeps_choice and not form.live
        flipped = form.live ^ before.live
        parts: list[bytes] = []
        copied = 0
        for index, tag in enumerate(tags):
            if marks_all or flipped >> index & 1:
                parts += body[copied : tag.start()], self._start_tag(tag[0], form, index, keeps_choice)
                copied = tag.end()
        remainder = body[copied:]
        added = [self._new_lex(form, index, keeps_choice) for index in range(len(before.readings), len(form.readings))]
        cut = _end_of_readings(remainder)
        return b"".join([*parts, remainder[:cut], *added, remainder[cut:]])

    def _start_tag(self, old_tag: bytes, form: Form, index: int, keeps_choice: bool) -> bytes:
        """A reading's start tag. In a traced run, that of a deleted one names the rule and its line."""
        tag = self._start_tags[old_tag, form.is_live(index), keeps_choice]
        cause = cause_attributes(form, index)
        if cause and b" rule=" not in tag:
            return tag.removesuffix(b">") + f"{attributes(cause)}>".encode()
        return tag

    def _marked(self, tag: bytes, is_live: bool, keeps_choice: bool) -> bytes:
        """A <lex> start tag, changed to say that the reading is live or deleted."""
        if not is_live:
            mark = b' %b="0"' % self._deletion_attribute
        elif keeps_choice:
            mark = b' disamb="1"'
        else:
            mark = b""
        kept = b""
        for attribute in ATTRIBUTE.finditer(tag):
            name, value = attribute["name"], attribute["value"]
            is_replaced = bool(mark) and name == self._deletion_attribute
            is_contradicted = is_live and name in (b"disamb", b"disamb_sh") and value == b"0"
            if not is_replaced and not is_contradicted:
                kept += attribute[0]
        end_of_attributes = len(tag.removesuffix(b">").rstrip())
        return b"<lex" + kept + mark + tag[end_of_attributes:]


def _after_start_tag(reading: Reading) -> bytes:
    base, tag = reading
    return f"<base>{escape(base)}</base><ctag>{escape(tag)}</ctag></lex>".encode()


def _is_chosen(tag: bytes) -> bool:
    return any(attribute.group("name", "value") == (b"disamb", b"1") for attribute in ATTRIBUTE.finditer(tag))


def _end_of_readings(body: bytes) -> int:
    """Where added readings go: after the others, ahead of any other elements of the token."""
    # In a comment, an end tag would mean nothing.
    if _LEX_END in body and b"<!" not in body:
        return body.rfind(_LEX_END) + len(_LEX_END)
    return len(body.rstrip())
