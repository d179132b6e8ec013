"""The comments `spejdpy: off` and `spejdpy: on`, which excuse all that stands between them."""

import re

_COMMENT = r"(?:<!--|/\*|^[ \t]*(?:#[.,]?|%+|//|\.\.|;|NOTE))\s*spejdpy:\s*(?P<switch>on|off)\b"
_IN_ANY_FORMAT = re.compile(_COMMENT, re.MULTILINE | re.IGNORECASE)
# A comment that is shown as code is only an example.
_IN_MARKDOWN = re.compile(
    rf"^[ \t]*(?P<fence>```|~~~)(?s:.*?)(?:^[ \t]*(?P=fence)|\Z)|`[^`\n]*+`|{_COMMENT}", re.MULTILINE | re.IGNORECASE
)
_NAME = re.compile("spejdpy:", re.IGNORECASE)


def switches(text: str, *, is_markdown: bool) -> list[int]:
    """The offsets at which checking goes off, on again, and so on.

    >>> switches("a <!-- spejdpy: off --> b <!-- spejdpy: off --> `<!-- spejdpy: on -->`", is_markdown=True)
    [2]
    """
    offsets: list[int] = []
    for found in (_IN_MARKDOWN if is_markdown else _IN_ANY_FORMAT).finditer(text) if _NAME.search(text) else ():
        if (found["switch"] or "").lower() == ("on" if len(offsets) % 2 else "off"):
            offsets.append(found.start())
    return offsets
