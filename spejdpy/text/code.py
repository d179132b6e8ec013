"""Telling a word of prose from one inside a path, an option, an identifier or a call."""

import re

_REACH = 60
_BEFORE = re.compile(
    r"""(?: [_\\$@#=%]
          | [\w)\]] (?: \. | ::? | -> | [(\[] )  # object.name, call(name
          | (?: ^ | [\s(\["'„=] ) (?: --? | [./:] | </ )  # --option, .hidden, /root
          | (?: [_./\\$@#~] | -- ) [\w-]*+ [/-]  # further on in a path, an option or an anchor
        )\Z""",
    re.VERBOSE,
)
_AFTER = re.compile(
    r"""[_\\=] | \.[a-z\d] | :: | @\w | ->
      | \( (?! [^\W\d_]{1,3} \) )  # a call, but not an ending in brackets
      | / (?! [^\W_] ) | [/-] [\w-]*+ (?: [/\\] | \.[a-z\d] | (?<=_) )
      | [/-] [^\W_]*+ _""",
    re.VERBOSE,
)


def is_in_code(text: str, start: int, end: int) -> bool:
    """Whether the stretch is joined to its neighbours as words are only in code.

    >>> [is_in_code(text, text.find("post"), text.find("post") + 4) for text in ("--post", "post.html", "post/wpis")]
    [True, True, False]
    """
    return bool(_BEFORE.search(text[max(0, start - _REACH) : start]) or _AFTER.match(text, end, end + _REACH))
