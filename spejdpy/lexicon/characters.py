"""Characters in a lexicon that its reader does not see."""

import re
import unicodedata

_INVISIBLE = re.compile("[\xad\u200b-\u200f\u2060\ufeff]")
_TERMINAL_COLOUR = re.compile(r"\x1b\[[\d;]*m")
_ODD_SPACE = re.compile(r"[^\S\t ]|[\x00-\x08\x0e-\x1f\x7f-\x9f]")


def tidy(text: str) -> str:
    """The text with accents composed, invisible characters gone, and odd spaces plain."""
    if text.isprintable() and unicodedata.is_normalized("NFC", text):
        return text
    visible = _INVISIBLE.sub("", unicodedata.normalize("NFC", text))
    return _ODD_SPACE.sub(" ", _TERMINAL_COLOUR.sub("", visible))
