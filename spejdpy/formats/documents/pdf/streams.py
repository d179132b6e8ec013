"""Looking for streams that expand absurdly, which the PDF library would unpack until the memory ran out."""

import base64
import re
import zlib
from contextlib import suppress

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import EXPANSION, PDF_STREAM_BYTES

_STREAM_START = re.compile(rb"(?<!end)stream\r?\n")
_IMAGE = re.compile(rb"/Subtype\s*/Image")
_DICTIONARY_BYTES = 2000
_MOST_FILTERS = 4


def check_streams(data: bytes, file: str) -> None:
    """Refuse a file whose streams unpack to too much. Pictures are never unpacked, so they are not counted."""
    allowance = PDF_STREAM_BYTES + len(data) * EXPANSION // 4
    end = 0
    while found := _STREAM_START.search(data, end):
        dictionary = data[max(end, found.start() - _DICTIONARY_BYTES) : found.start()].rpartition(b" obj")[2]
        end = data.find(b"endstream", found.end())
        end = len(data) if end < 0 else end
        if _IMAGE.search(dictionary) or b"/EmbeddedFile" in dictionary:
            continue
        size = _unpacked_size(data[found.end() : end])
        allowance -= size
        if size > PDF_STREAM_BYTES or allowance < 0:
            raise SpejdError(Problem(f"the content of its pages unpacks to over {PDF_STREAM_BYTES >> 20} MB", file))


def _unpacked_size(stream: bytes) -> int:
    with suppress(zlib.error, ValueError):
        if stream.rstrip().endswith(b"~>"):
            stream = base64.a85decode(stream.rstrip().removeprefix(b"<~")[:-2])
        for _ in range(_MOST_FILTERS):
            stream = zlib.decompressobj().decompress(stream, PDF_STREAM_BYTES + 1)
            if len(stream) > PDF_STREAM_BYTES:
                break
    return len(stream)
