"""Gettext's PO files. They are parsed here because no library tells where in the file a string stands."""

import codecs
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.formats.base import Source
from spejdpy.formats.documents.extracted import whole_text
from spejdpy.formats.documents.translations.units import Catalogue, Side, Unit
from spejdpy.formats.extract import Extract

DECLARED_CHARSET = re.compile(rb"Content-Type:[^\n]*charset=([\w-]+)")
_LINE = re.compile(
    r"""[ \t]*+(?:
        (?P<obsolete>\#~[ \t]*+)?(?P<keyword>msgctxt|msgid_plural|msgid|msgstr(?:\[\d++\])?)?[ \t]*+
        (?P<strings>(?:"(?:[^"\\\r\n]|\\[^\r\n])*+"[ \t]*+)*+)(?:\#[^\r\n]*+)?
      | (?P<malformed>[^\r\n]++)
    )(?:\r\n|\r|\n|\Z)""",
    re.VERBOSE,
)
_STRING = re.compile(r'"((?:[^"\\]|\\.)*+)"')
_ESCAPE = re.compile(r"(?P<bytes>(?:\\[0-3]?[0-7]{1,2}|\\x[\da-fA-F]{2})++)|\\.")
_ESCAPED = {"n": "\n", "t": "\t", "r": "\r", "a": " ", "b": " ", "f": " ", "v": " "}
_LANGUAGE = re.compile(r"^(?:X-)?(Source-)?Language: *(\S+)", re.MULTILINE | re.IGNORECASE)


@dataclass
class _Entry:
    """The strings of an entry so far, by their keywords."""

    line: int
    is_obsolete: bool
    strings: dict[str, Extract] = field(default_factory=dict)
    fault: Problem | None = None

    def forms(self, keyword: str) -> list[Extract]:
        return [string for written, string in self.strings.items() if written.startswith(keyword)]


def read(source: Source, encoding: str | None) -> Catalogue:
    given = whole_text(source, encoding, DECLARED_CHARSET)
    languages: dict[bool, str] = {}
    units, faults, number = [], [], 0
    for entry in _entries(given, source.name):
        sources, targets = entry.forms("msgid"), entry.forms("msgstr")
        if sources and targets and not sources[0].size and "msgctxt" not in entry.strings:
            languages = {bool(is_source): code for is_source, code in _LANGUAGE.findall(targets[0].shown())}
            continue
        number += 1
        if entry.fault or not (sources and targets):
            faults.append(
                entry.fault or Problem("malformed PO: an entry is a msgid and then its msgstr", source.name, entry.line)
            )
        else:
            sides = Side(languages.get(True, ""), sources), Side(languages.get(False, ""), targets)
            units.append(Unit(str(number), *sides, entry.is_obsolete))
    if faults and not units:
        raise SpejdError(faults[0])
    for fault in faults:
        source.on_fault(fault)
    return Catalogue(given, units)


def _entries(given: str, file: str) -> Iterator[_Entry]:
    entry, string = None, Extract()
    for number, line in enumerate(_LINE.finditer(given), 1):
        keyword = line["keyword"] or ""
        if malformed := line["malformed"]:
            keyword = malformed.split()[0] if malformed.startswith("msg") else ""
        elif not keyword and not line["strings"]:
            continue
        if not entry or _starts_entry(keyword, entry):
            if entry:
                yield entry
            entry = _Entry(number, bool(line["obsolete"]))
        if malformed or keyword in entry.strings:
            message = "malformed PO: expected msgid, msgstr or msgctxt and a text in quotation marks"
            entry.fault = entry.fault or Problem(message, file, number, excerpt=line[0])
        if keyword:
            string = entry.strings[keyword] = Extract()
        if not malformed:
            for quoted in _STRING.finditer(given, *line.span("strings")):
                _add_string(string, given, *quoted.span(1))
    if entry:
        yield entry


def _starts_entry(keyword: str, entry: _Entry) -> bool:
    return keyword == "msgctxt" or (keyword == "msgid" and list(entry.strings) != ["msgctxt"])


def _add_string(string: Extract, given: str, start: int, end: int) -> None:
    for escape in _ESCAPE.finditer(given, start, end):
        string.keep(given[start : escape.start()], start)
        if escape["bytes"]:
            spelling = codecs.decode(escape[0], "unicode_escape").encode("latin-1").decode(errors="replace")
        else:
            spelling = _ESCAPED.get(escape[0][1], escape[0][1])
        string.put(spelling, *escape.span())
        start = escape.end()
    string.keep(given[start:end], start)
