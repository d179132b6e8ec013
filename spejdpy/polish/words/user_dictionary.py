"""The user dictionary: a table of accepted or rejected lemmas and of manual forms, and an analyser that knows it."""

import csv
import io
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from spejdpy.core.errors import Problem, SpejdError, did_you_mean
from spejdpy.core.model import Reading
from spejdpy.files.decoding import decode
from spejdpy.files.sheet import Sheet, unprotect
from spejdpy.files.streams import display_name, read_bytes, write_whole
from spejdpy.language.morphology import Segment, WordForm
from spejdpy.polish.words.analyser import PolishMorphology
from spejdpy.polish.words.description import polish
from spejdpy.tags.features import features
from spejdpy.tags.packing import expand_tag
from spejdpy.tags.tagset import TagError
from spejdpy.tags.tagset_file import built_in

VERSION = 1
COLUMNS = ("lemma", "class", "accept", "form", "tag")
_SUFFICIENT_COLUMNS = ({"lemma", "class", "accept"}, {"lemma", "form", "tag"})
_ANSWERS = dict.fromkeys(("yes", "y", "tak", "t"), True) | dict.fromkeys(("no", "n", "nie"), False)
_VERSION_LINE = re.compile(r"\W*spejdpy dictionary (\d+)")
# The header's cell "lemma", with the delimiter on either side of it.
_LEMMA_HEADING = re.compile(
    r'(?:^|(?<=[\r\n]))(?:[^#\r\n]*?(?P<before>[\t;,]))?[^\S\t\r\n]*"?lemma"?[^\S\t\r\n]*(?P<after>[\t;,]?)', re.I
)
_DOS_END_OF_FILE = "\x1a"


class UserWord(NamedTuple):
    """A decision on a lemma, or a manual form of one. A rejection without a class covers every class."""

    lemma: str
    class_name: str
    accepted: bool
    forms: tuple[WordForm, ...] = ()


class _DictionaryRow(NamedTuple):
    """The cells of a row that are in `COLUMNS`, in that order."""

    lemma: str
    class_name: str
    answer: str
    form: str
    tag: str


class _BadDictionaryRow(Exception):
    """A fault in a row. The table adds the place."""

    def __init__(self, message: str, hint: str = "") -> None:
        super().__init__(message)
        self.hint = hint


class DictionaryTable:
    """A dictionary file as rows of cells, so that saving keeps the user's columns and comments."""

    def __init__(self, data: bytes = b"", name: str = "") -> None:
        self.name = name
        self.rows: list[list[str]] = []
        self._line_numbers: list[int] = []
        text = decode(data, name).strip(_DOS_END_OF_FILE)
        if not text.strip():
            text = f"# spejdpy dictionary {VERSION}\n" + "\t".join(COLUMNS)
        self._check_version(text)
        self._read_rows(text)
        self._header_index, self._columns = self._find_header()

    @classmethod
    def read(cls, path: str, *, missing_ok: bool = False) -> "DictionaryTable":
        """The table in a file. With `missing_ok`, a file that does not exist is an empty table."""
        data = b"" if missing_ok and not Path(path).exists() else read_bytes(path)
        return cls(data, display_name(path))

    def _check_version(self, text: str) -> None:
        version = _VERSION_LINE.match(text)
        if version and version[1] != str(VERSION):
            message = f"this dictionary has format {version[1]}, and this spejdpy reads format {VERSION}"
            raise SpejdError(Problem(message, self.name, 1, hint="upgrade spejdpy"))

    def _read_rows(self, text: str) -> None:
        reader = csv.reader(io.StringIO(text, newline=""), delimiter=_delimiter(text))
        try:
            for row in reader:
                self.rows.append([unprotect(cell) for cell in row])
                self._line_numbers.append(reader.line_num)
        except csv.Error as error:
            raise SpejdError(Problem(str(error), self.name, reader.line_num)) from None

    def _find_header(self) -> tuple[int, list[str]]:
        """The index of the first row that names the columns, and those names."""
        for index, row in enumerate(self.rows):
            columns = [cell.strip().lower() for cell in row]
            if any(needed.issubset(columns) for needed in _SUFFICIENT_COLUMNS):
                return index, columns
        hint = f"name the columns in a row: {', '.join(COLUMNS)}"
        raise SpejdError(Problem("this is not a user dictionary: it has no header", self.name, 1, hint=hint))

    def _data_rows(self) -> Iterator[tuple[int, _DictionaryRow]]:
        """Each row with its index, except for blank rows, comments and headers."""
        first = self._header_index + 1
        for index, cells in enumerate(self.rows[first:], first):
            by_column = dict(zip(self._columns, cells, strict=False))
            row = _DictionaryRow(*(unicodedata.normalize("NFC", by_column.get(name, "").strip()) for name in COLUMNS))
            is_header = row.lemma == "lemma" and row.class_name == "class"
            if any(row) and not cells[0].lstrip().startswith("#") and not is_header:
                yield index, row

    def entries(self) -> list[UserWord]:
        """The decisions and manual forms. Of two decisions on the same lemma and class, the later holds."""
        words: dict[UserWord | tuple[str, str], UserWord] = {}
        problems = []
        for index, row in self._data_rows():
            try:
                word = _user_word(row)
            except _BadDictionaryRow as error:
                line, excerpt = self._line_numbers[index], "\t".join(self.rows[index])
                problems.append(Problem(str(error), self.name, line, excerpt=excerpt, hint=error.hint))
                continue
            if word:
                key = word if row.form else (word.lemma, word.class_name)
                words[key] = word
        if problems:
            raise SpejdError(*problems)
        return list(words.values())

    def listed(self) -> set[tuple[str, str]]:
        """The lemma and class of every row, decided or not."""
        return {(row.lemma, row.class_name) for _, row in self._data_rows()}

    def add(self, cells: dict[str, str]) -> None:
        """Append a row given by column name, and any column that the table lacks."""
        new_columns = [name for name in cells if name not in self._columns]
        self._columns += new_columns
        self.rows[self._header_index] += new_columns
        self.rows.append([cells.get(name, "") for name in self._columns])
        self._line_numbers.append(len(self.rows))

    def decide(self, lemma: str, class_name: str, answer: str) -> None:
        """Record an answer, in the rows that await it if there are any. An empty one takes a decision back."""
        awaiting = [
            self.rows[index]
            for index, row in self._data_rows()
            if row.lemma == lemma and row.class_name == class_name and not row.form
        ]
        if not awaiting or "accept" not in self._columns:
            self.add({"lemma": lemma, "class": class_name, "accept": answer})
            return
        for cells in awaiting:
            cells.extend("" for _ in self._columns[len(cells) :])
            cells[self._columns.index("accept")] = answer

    def save(self, path: str) -> None:
        """Write the table with tabs and in UTF-8, whatever it was read as."""
        with write_whole(path) as stream:
            sheet = Sheet(stream, "\t", "\n")
            sheet.write("\ufeff")  # Or Excel misreads the Polish letters.
            for row in self.rows:
                sheet.row(row)


def _delimiter(text: str) -> str:
    """The character that parts the cells of the header."""
    heading = _LEMMA_HEADING.search(text)
    if not heading:
        return "\t"
    return heading["before"] or heading["after"] or "\t"


def _user_word(row: _DictionaryRow) -> UserWord | None:
    """What a row says; None if it awaits a decision or rejects a manual form."""
    if len(row.lemma.split()) != 1 or len(row.form.split()) > 1:
        raise _BadDictionaryRow("a lemma or a form must be one word", "terms of several words belong in a glossary")
    if row.answer and row.answer.lower() not in _ANSWERS:
        raise _BadDictionaryRow(f'"{row.answer}" is not a decision', "write yes or no, or leave it empty")
    accepted = _ANSWERS.get(row.answer.lower())
    if row.form or row.tag:
        form = _manual_form(row)
        return None if accepted is False else UserWord(row.lemma, "", accepted=True, forms=(form,))
    if accepted is None:
        return None
    return _decision(row.lemma, row.class_name, accepted)


def _manual_form(row: _DictionaryRow) -> WordForm:
    if not (row.form and row.tag):
        raise _BadDictionaryRow("a manual form needs both a form and a tag")
    try:
        for tag in expand_tag(row.tag):
            built_in("morfeusz2").tags[tag]  # Looking a tag up checks it.
        lacks_agreement = row.tag.startswith(("subst", "adj:")) and not all(features(row.tag).agreement)
    except TagError as error:
        raise _BadDictionaryRow(f'bad tag "{row.tag}": {error}', error.hint) from None
    if lacks_agreement:
        raise _BadDictionaryRow(f'bad tag "{row.tag}": it needs a number, a case and a gender')
    return WordForm(row.form, row.tag)


def _decision(lemma: str, class_name: str, accepted: bool) -> UserWord:
    if (class_name or accepted) and class_name not in polish().classes:
        hint = did_you_mean(class_name, polish().classes)
        raise _BadDictionaryRow(f'"{class_name}" is not an inflection class', hint)
    forms = paradigm(lemma, class_name) if accepted else ()
    if accepted and not forms:
        raise _BadDictionaryRow(f'"{lemma}" cannot be a lemma of the class {class_name}')
    return UserWord(lemma, class_name, accepted, forms)


def paradigm(lemma: str, class_name: str) -> tuple[WordForm, ...]:
    """The forms of a lemma in a class of the built-in description; none if it does not fit the class."""
    return tuple(WordForm(text, tag) for text, tag in polish().inflect(lemma, class_name))


class ExtendedMorphology(PolishMorphology):
    """Morfeusz and the user's words. A form in lower case is also known with capitals."""

    def __init__(self, base: PolishMorphology, words: Iterable[UserWord]) -> None:
        super().__init__()
        self._base = base
        self._forms: dict[str, list[WordForm]] = defaultdict(list)
        self._readings: dict[str, list[Reading]] = defaultdict(list)
        for word in words:
            for form in word.forms:
                self._forms[word.lemma].append(form)
                self._readings[form.text] += ((word.lemma, tag) for tag in expand_tag(form.tag))

    def _user_readings(self, text: str) -> list[Reading]:
        spellings = (text, text.lower(), text[:1] + text[1:].lower())
        return [reading for spelling in spellings for reading in self._readings.get(spelling, ())]

    def _analyse(self, text: str) -> tuple[Segment, ...]:
        segments = self._base.segments(text)
        # Morfeusz may know the user's word only in pieces.
        if self._user_readings(text) and all(segment.orth != text for segment in segments):
            last_node = max(segment.end for segment in segments)
            segments += (Segment(0, last_node, text, (), ()),)
        return tuple(map(self._with_user_readings, segments))

    def _with_user_readings(self, segment: Segment) -> Segment:
        readings = (*segment.readings, *self._user_readings(segment.orth))
        return segment._replace(readings=tuple(dict.fromkeys(readings)))

    def bases(self, word: str) -> list[str]:
        return [] if self._user_readings(word) else self._base.bases(word)

    def orths_and_bases(self, text: str) -> list[str]:
        words = self._base.orths_and_bases(text)
        return [] if any(map(self._user_readings, (text, *words))) else words

    def labels(self, word: str) -> dict[str, str]:
        return self._base.labels(word)

    def is_user_lemma(self, lemma: str) -> bool:
        return self.paradigm(lemma) != self._base.paradigm(lemma)

    def _generate(self, lemma: str) -> tuple[WordForm, ...]:
        return tuple(dict.fromkeys((*self._base.paradigm(lemma), *self._forms.get(lemma, ()))))
