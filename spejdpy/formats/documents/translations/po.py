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
        (?P<strings>(?:"(?:[^"\\\r\n]|\\[^\r\n])*+"[ \t]*+)*+)(?P<comment>\#[^\r\n]*+)?
      | (?P<malformed>[^\r\n]++)
    )(?:\r\n|\r|\n|\Z)""",
    re.VERBOSE,
)
_STRING = re.compile(r'"((?:[^"\\]|\\.)*+)"')
_ESCAPE = re.compile(r"(?P<bytes>(?:\\[0-3]?[0-7]{1,2}|\\x[\da-fA-F]{2})++)|\\.")
_ESCAPED = {"n": "\n", "t": "\t", "r": "\r", "a": " ", "b": " ", "f": " ", "v": " "}
_LANGUAGE = re.compile(r"^(?:X-)?(Source-)?Language: *(\S+)", re.MULTILINE | re.IGNORECASE)


@dataclass
class PoEntry:
    """An entry of a PO file, which may be the file's header.

    Attributes:
        line: That of its `msgid`, or else its first.
        comments: The comment lines above it, with their `#`.
        strings: Its strings by their keywords, such as `msgstr[0]`.
        fault: Why it cannot be used, if it is malformed.
    """

    line: int
    is_obsolete: bool
    comments: list[str]
    strings: dict[str, Extract] = field(default_factory=dict)
    fault: Problem | None = None

    def forms(self, keyword: str) -> list[Extract]:
        """The string of `msgid`, `msgstr` or `msgctxt`, or all its plural forms."""
        return [string for written, string in self.strings.items() if written.startswith(keyword)]

    def comments_marked(self, mark: str) -> list[str]:
        """The comments of one kind: `#` is the translator's, `#.` the programmer's, and `#,` has flags."""
        split = (comment.split(maxsplit=1) for comment in self.comments)
        return [words[1] for words in split if len(words) == 2 and words[0] == mark]

    @property
    def is_header(self) -> bool:
        source = self.strings.get("msgid")
        return bool(source and not source.size and self.forms("msgstr")) and "msgctxt" not in self.strings

    def languages(self) -> tuple[str, str]:
        """The codes of the source and the target that a header names. Either may be empty."""
        named = {bool(is_source): code for is_source, code in _LANGUAGE.findall(self.forms("msgstr")[0].shown())}
        return named.get(True, ""), named.get(False, "")


def read(source: Source, encoding: str | None) -> Catalogue:
    given = whole_text(source, encoding, DECLARED_CHARSET)
    source_language = target_language = ""
    units, faults, number = [], [], 0
    for entry in read_entries(given, source.name):
        if entry.is_header:
            source_language, target_language = entry.languages()
            continue
        number += 1
        if entry.fault:
            faults.append(entry.fault)
        else:
            sides = Side(source_language, entry.forms("msgid")), Side(target_language, entry.forms("msgstr"))
            units.append(Unit(str(number), *sides, entry.is_obsolete))
    if faults and not units:
        raise SpejdError(faults[0])
    for fault in faults:
        source.on_fault(fault)
    return Catalogue(given, units)


def read_entries(given: str, file: str) -> Iterator[PoEntry]:
    """All the entries of a file's text, the malformed and the obsolete ones too."""
    entry, string, first_line = None, Extract(), 0
    comments: list[str] = []
    for number, line in enumerate(_LINE.finditer(given), 1):
        keyword = line["keyword"] or ""
        if malformed := line["malformed"]:
            keyword = malformed.split()[0] if malformed.startswith("msg") else ""
        elif not keyword and not line["strings"]:
            if line["comment"]:
                comments.append(line["comment"])
            continue
        if not entry or _starts_entry(keyword, entry):
            if entry:
                yield _checked(entry, file, first_line)
            entry, first_line = PoEntry(number, bool(line["obsolete"]), comments), number
            comments = []
        if malformed or keyword in entry.strings:
            message = "malformed PO: expected msgid, msgstr or msgctxt and a text in quotation marks"
            entry.fault = entry.fault or Problem(message, file, number, excerpt=line[0])
        if keyword:
            string = entry.strings[keyword] = Extract()
        if keyword == "msgid":
            entry.line = number
        if not malformed:
            for quoted in _STRING.finditer(given, *line.span("strings")):
                _add_string(string, given, *quoted.span(1))
    if entry:
        yield _checked(entry, file, first_line)


def _checked(entry: PoEntry, file: str, first_line: int) -> PoEntry:
    is_usual = "msgid" in entry.strings and "msgstr" in entry.strings
    if not (entry.fault or is_usual or (entry.forms("msgid") and entry.forms("msgstr"))):
        entry.fault = Problem("malformed PO: an entry is a msgid and then its msgstr", file, first_line)
    return entry


def _starts_entry(keyword: str, entry: PoEntry) -> bool:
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
