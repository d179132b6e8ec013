"""Telling apart the encodings in which Polish text is saved."""

import codecs
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain

from spejdpy.core.errors import Problem, SpejdError, problem_at
from spejdpy.files.streams import BLOCK, display_name, read_bytes

BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
POLISH_LETTERS = "ąćęłńóśźżĄĆĘŁŃÓŚŹŻ"
NAME_THE_ENCODING = "save the file as UTF-8, or name its encoding with --encoding"
_UTF8_POLISH = re.compile(b"|".join(letter.encode() for letter in POLISH_LETTERS + "„”–"))
_WINDOWS_ONLY_BYTE = re.compile(rb"[\x80-\x9f]")
_SAMPLE = 1 << 20
_UTF16_SAMPLE = 4096
_MOST_ZEROS_PER_HIGH_ZERO = 1.2
_EXCERPT_BYTES = 200
_DECLARATION_BYTES = 8192


def read_text(path: str, encoding: str | None = None) -> str:
    return decode(read_bytes(path), display_name(path), encoding)


def decode(data: bytes, file: str, encoding: str | None = None) -> str:
    """The text without its byte-order mark, line ends untouched."""
    return "".join(decode_blocks([data], file, encoding))


def decode_blocks(blocks: Iterable[bytes], file: str, encoding: str | None = None) -> Iterator[str]:
    """Decode a stream. The first block that is not plain ASCII decides the encoding."""
    decoder, name, line = None, "", 1
    for number, block in enumerate(chain(blocks, [b""])):
        if decoder is None and not _is_plain_ascii(block, encoding):
            name = marked_encoding(block) or _named_encoding(block, encoding) or detect_encoding(block, file, line)
            decoder = codecs.getincrementaldecoder(name)()
        try:
            text = decoder.decode(block, final=not block) if decoder else block.decode()
        except UnicodeDecodeError as error:
            raise _undecodable(error, file, name, line) from None
        if "\0" in text:
            message = "this is not a text file: it has a NUL character"
            raise SpejdError(Problem(message, file, line + text.count("\n", 0, text.index("\0"))))
        line += text.count("\n")
        yield text if number else text.removeprefix("\ufeff")


def _is_plain_ascii(block: bytes, encoding: str | None) -> bool:
    return block.isascii() and b"\0" not in block and not (encoding or "").startswith("utf-16")


def _named_encoding(data: bytes, encoding: str | None) -> str | None:
    """The encoding that the user named, as it applies to this file."""
    if encoding == "utf-16":
        return unmarked_utf16(data) or "utf-16-le"
    # One --encoding serves all the files of a run, and text in a code page is never valid UTF-8 by chance.
    is_code_page = encoding and not encoding.startswith("utf")
    if is_code_page and _UTF8_POLISH.search(data) and _first_bad_byte(data) is None:
        return "utf-8"
    return encoding


def _first_bad_byte(data: bytes) -> int | None:
    """Where the data stops being UTF-8. A full block may end in the middle of a character."""
    try:
        codecs.utf_8_decode(data, "strict", len(data) != BLOCK)
    except UnicodeDecodeError as error:
        return error.start
    return None


def marked_encoding(data: bytes) -> str | None:
    """The encoding that a byte-order mark names, if there is one."""
    return next((name for mark, name in BYTE_ORDER_MARKS if data.startswith(mark)), None)


def declared_encoding(data: bytes, declaration: re.Pattern[bytes]) -> str | None:
    """The encoding that the pattern's group finds near the start, if there is such an encoding."""
    found = declaration.search(data, 0, _DECLARATION_BYTES)
    try:
        return codecs.lookup(found[1].decode()).name if found else None
    except LookupError:
        return None


def declared_code_page(data: bytes, declaration: re.Pattern[bytes]) -> str | None:
    """The declared encoding, if it is a code page. A claim of Unicode is left to detection."""
    name = declared_encoding(data, declaration)
    return name if name and name.startswith(("cp", "iso8859", "mac")) else None


def unmarked_utf16(data: bytes) -> str | None:
    """The kind of UTF-16 that the data is in, if any. Latin text has a zero in most high bytes, and in few others."""
    sample = data[:_UTF16_SAMPLE]
    for name, high_bytes in (("utf-16-le", sample[1::2]), ("utf-16-be", sample[::2])):
        zeros = high_bytes.count(0)
        if zeros > len(high_bytes) / 2 and sample.count(0) < zeros * _MOST_ZEROS_PER_HIGH_ZERO:
            return name
    return None


def detect_encoding(data: bytes, file: str, first_line: int = 1) -> str:
    """UTF-16, UTF-8, Windows-1250 or ISO-8859-2. General detectors confuse the last two in short files."""
    if wide := unmarked_utf16(data):
        return wide
    first_bad = _first_bad_byte(data)
    if first_bad is None or len(_UTF8_POLISH.findall(data[:_SAMPLE])) > 1:
        return "utf-8"  # If it is damaged or mixed, decoding it names the place.
    start = max(0, first_bad - 1)
    sample = data[start : start + _SAMPLE]
    windows, iso = sample.decode("cp1250", "replace"), sample.decode("iso8859-2")
    if windows == iso or _WINDOWS_ONLY_BYTE.search(sample):
        return "cp1250"
    lead = _polish_letters_in_words(windows) - _polish_letters_in_words(iso)
    if lead:
        return "cp1250" if lead > 0 else "iso8859-2"
    differing = next(index for index in range(len(sample)) if windows[index] != iso[index])
    message = f'the encoding is ambiguous: "{windows[differing]}" in Windows-1250 is "{iso[differing]}" in ISO-8859-2'
    line = first_line + data.count(b"\n", 0, start + differing)
    raise SpejdError(Problem(message, file, line, hint=NAME_THE_ENCODING))


def _polish_letters_in_words(text: str) -> int:
    return len(re.findall(rf"(?<=[^\W\d])[{POLISH_LETTERS}]|[{POLISH_LETTERS}](?=[^\W\d])", text))


def _undecodable(error: UnicodeDecodeError, file: str, encoding: str, first_line: int) -> SpejdError:
    data, offset = error.object, error.start
    before = data[:offset].decode(encoding, "replace")
    text = before + data[offset : offset + _EXCERPT_BYTES].decode(encoding, "replace")
    problem = problem_at(f"byte 0x{data[offset]:02X} is not valid {encoding.upper()}", file, text, len(before))
    return SpejdError(replace(problem, line=problem.line + first_line - 1, hint=NAME_THE_ENCODING))


def rough_text(start: bytes) -> str:
    """The start of a file, decoded well enough to recognise its format by the ASCII in it."""
    text = start.decode(marked_encoding(start) or unmarked_utf16(start) or "latin-1", "replace")
    return text.removeprefix("\ufeff").replace("\r", "\n")
