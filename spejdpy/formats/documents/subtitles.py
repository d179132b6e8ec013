"""Subtitles in SRT and WebVTT. A sentence runs on from one cue into the next."""

import html
import re
from collections.abc import Iterator

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.terms import Location
from spejdpy.formats.base import Source
from spejdpy.formats.documents.extracted import whole_text
from spejdpy.formats.documents.inline import ENTITY
from spejdpy.formats.extract import Extract, Rewriting
from spejdpy.formats.layout import ExtractLayout

_LINE = re.compile(r"([^\r\n]*+)(?:\r\n|\r|\n|\Z)")
_TIMING = re.compile(r"\s*[\d:.,]{5,}+ *-{1,2}> *[\d:.,]{5,}")
_NO_CUE = re.compile(r"(?:WEBVTT|NOTE|STYLE|REGION)\b")
_MARKUP = re.compile(
    rf"<rt>[^<]*+|</?(?:[biusv]|c|font|ruby|rt|lang)\b[^<>\n]*+>|<\d[\d:.]++>|\{{\\[^{{}}\n]*+\}}|\\[Nh]|{ENTITY}",
    re.IGNORECASE,
)
_SPEAKER = re.compile(r"\s*(?:[-–—]|<v[ .])")


def read(source: Source, encoding: str | None) -> ExtractLayout:
    given = whole_text(source, encoding)
    layout = ExtractLayout(given, Extract(), has_lines=True)
    number, label = 0, ""
    for line, following in _with_following(_cue_lines(given)):
        if _TIMING.match(line[1]):
            number += 1
            layout.mark(Location(unit=label or str(number)))
            label = ""
        elif following and _TIMING.match(following[1]) and (line[1].strip().isdecimal() or _starts_block(line)):
            label = line[1].strip()
        else:
            _add_line(layout.extract, line)
    if not number and layout.extract.size:
        hint = "a cue has a line like 00:00:01,000 --> 00:00:02,000; --from text reads any text"
        raise SpejdError(Problem("these subtitles have no cue", source.name, 1, hint=hint))
    return layout


def _cue_lines(given: str) -> Iterator[re.Match[str]]:
    """The lines that are not empty, but for those of WebVTT's header, comments and styles."""
    is_vtt, is_left_out = given.startswith("WEBVTT"), False
    for line in _LINE.finditer(given):
        if not line[1].strip() or _TIMING.match(line[1]):
            is_left_out = False
        elif is_vtt and _NO_CUE.match(line[1]) and _starts_block(line):
            is_left_out = True
        if line[1].strip() and not is_left_out:
            yield line


def _with_following(lines: Iterator[re.Match[str]]) -> Iterator[tuple[re.Match[str], re.Match[str] | None]]:
    line = next(lines, None)
    while line:
        following = next(lines, None)
        yield line, following if following and following.start() == line.end() else None
        line = following


def _starts_block(line: re.Match[str]) -> bool:
    before = line.string[max(0, line.start() - len("\r\n\r\n")) : line.start()]
    return not before or before.replace("\r\n", "\n").endswith(("\n\n", "\r\r"))


def _add_line(extract: Extract, line: re.Match[str]) -> None:
    if _SPEAKER.match(line[1]) and extract.ending(1) in ".!?…":
        extract.end_paragraph(line.start())
    elif extract.size:
        extract.put("\n", line.start(), line.start())
    extract.add(Extract.of(line[1], line.start()).rewritten(_MARKUP, _plain))


def _plain(markup: re.Match[str]) -> Rewriting:
    return html.unescape(markup[0]) if markup[0].startswith("&") else " " if markup[0].startswith("\\") else ""
