"""One term a line, CSV and TSV, and telling them apart."""

import re
from collections.abc import Iterator
from itertools import islice

from spejdpy.lexicon.formats.glossary.columns import PLAUSIBLE, polishness
from spejdpy.lexicon.formats.glossary.headers import TITLE_ROWS, known_names
from spejdpy.lexicon.formats.glossary.rows import Record, clean
from spejdpy.lexicon.words import Words

SEPARATORS = "\t;|,"
SAMPLE_ROWS = 200
_DECLARED = re.compile(r'\A\s*"?sep=([^\w\n"])"?[\t;|, ]*$', re.IGNORECASE | re.MULTILINE)


def read_records(text: str, words: Words) -> list[Record]:
    text = re.sub(r"\r\n?", "\n", text)
    if declared := _DECLARED.match(text):
        return list(_records("\n" * declared[0].count("\n") + text[declared.end() :], declared[1]))
    evidence = {separator: _evidence(text, separator, words) for separator in SEPARATORS if separator in text}
    if any(evidence.values()):
        return list(_records(text, max(evidence, key=evidence.__getitem__)))
    unpadded = "\n".join(line.rstrip(SEPARATORS + " ") for line in text.split("\n"))
    return list(_records(unpadded, "\n"))


def _records(text: str, separator: str) -> Iterator[Record]:
    """Unlike the csv module, this keeps the quotes of `"Solidarność" rolników` and survives an unclosed one."""
    mark = re.escape(separator)
    cell = re.compile(rf'(?:[ \xa0]*+"((?:[^"]++|"")*+)"[ \xa0]*|([^{mark}\n]*))([{mark}\n]|\Z)')
    # In a table, `#` may head a column of numbers and `#12` may be one.
    comment = re.compile(r"[ \xa0]*#" + ("" if separator == "\n" else rf"(?!\d*{mark})") + r".*\n?")
    position, line = 0, 1
    while position < len(text):
        start, cells = position, []
        if skipped := comment.match(text, position):
            position = skipped.end()
        else:
            for found in cell.finditer(text, position):
                cells.append(clean(found[2] if found[1] is None else found[1].replace('""', '"')))
                position = found.end()
                if found[3] in "\n":
                    break
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield Record(line, cells)
        line += text.count("\n", start, position)


def _evidence(text: str, separator: str, words: Words) -> float:
    """How well the separator makes a table of the text; 0 if it is only punctuation inside terms."""
    sample = list(islice(_records(text, separator), SAMPLE_ROWS))
    split = [record for record in sample if len(record.cells) > 1]
    if not split:
        return 0
    share = len(split) / len(sample)
    if split[0] in sample[:TITLE_ROWS] and (known := known_names(split[0])) and (known > 1 or share >= 0.5):
        return share + known
    if separator == "\t":
        return share
    if share <= 0.5:
        return 0
    # Punctuation has a space after it and Polish on both sides, or stands in a number: `1,2-dichloroetan`.
    tight = len(re.findall(rf"(?<!\d)[{separator}]\S|[{separator}][^\s\d]", text[:100_000]))
    if separator != "," or tight >= len(split) / 2:
        return share
    sides = [polishness([record.cell(at) for record in split], words) for at in (0, 1)]
    return share / 2 if max(sides) - min(sides) > PLAUSIBLE else 0
