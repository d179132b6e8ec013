"""Writing readings as XML, with the marks that say which are chosen and which deleted."""

from spejdpy.core.model import Form, Reading
from spejdpy.files.xml import attributes, escape
from spejdpy.formats.base import WriteOptions


def cause_attributes(form: Form, index: int) -> dict[str, str]:
    """In a traced run, the attributes that name the rule which deleted a reading."""
    if form.causes:
        for cause in reversed(form.deletions()):
            if cause.reading == index:
                return {"rule": cause.rule, "line": str(cause.line)}
    return {}


def needs_deletion_mark(before: Form, after: Form, index: int, *, keeps_choice: bool) -> bool:
    """Whether a reading must be marked as deleted in markup that was read as `before` and is to read as `after`.

    One that was merely not chosen needs the mark too once no chosen one is left, or a later run would see it.
    """
    if after.is_live(index):
        return False
    is_added = index >= len(before.readings)
    return before.is_live(index) or is_added or (keeps_choice and not after.live)


def lex_element(reading: Reading, marks: str = "") -> str:
    """A reading as XCES and CCL have it."""
    base, tag = reading
    return f"<lex{marks}><base>{escape(base)}</base><ctag>{escape(tag)}</ctag></lex>"


def lex_elements(form: Form, changed: bool, options: WriteOptions) -> list[str]:
    """The readings of a token from another format. `changed` says whether a rule has acted on its sentence."""
    live_marks, deleted_marks = _live_marks(form, options), _deleted_marks(form, changed, options)
    elements = []
    for index, reading in enumerate(form.readings):
        if form.is_live(index):
            elements.append(lex_element(reading, live_marks))
        elif not options.discard_deleted:
            elements.append(lex_element(reading, deleted_marks + attributes(cause_attributes(form, index))))
    return elements


def _live_marks(form: Form, options: WriteOptions) -> str:
    is_choice = form.live.bit_count() < len(form.readings) or len(form.readings) == 1
    return ' disamb="1"' if is_choice and not options.ignore_disamb else ""


def _deleted_marks(form: Form, changed: bool, options: WriteOptions) -> str:
    if options.ignore_disamb:
        return ' disamb_sh="0"'
    # Where no rule has acted, a reading that is not live is merely not chosen.
    return ' disamb="0"' if changed or not form.live else ""
