"""The user dictionary: a table of accepted or rejected lemmas and of manual forms, and an analyser that knows it."""

import csv
import io
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from spejdpy.core.errors import Problem, SpejdError, did_you_mean
from spejdpy.core.model import Reading
from spejdpy.files.decoding import decode
from spejdpy.files.sheet import Sheet, unprotect
from spejdpy.files.streams import display_name, read_bytes, write_whole
from spejdpy.morphology.analyser import Morphology, Segment, WordForm
from spejdpy.morphology.description import polish
from spejdpy.tags.features import features
from spejdpy.tags.packing import expand_tag
from spejdpy.tags.tagset import TagError
from spejdpy.tags.tagset_file import built_in

VERSION = 1
COLUMNS = ("lemma", "class", "accept", "form", "tag")
_ANSWERS = dict.fromkeys(("yes", "y", "tak", "t"), True) | dict.fromkeys(("no", "n", "nie"), False)
_HEADER = re.compile(r'(?:^|(?<=[\r\n]))(?:[^#\r\n]*?([\t;,]))?[^\S\t\r\n]*"?lemma"?[^\S\t\r\n]*([\t;,]?)', re.I)


class UserWord(NamedTuple):
    """A decision or a manual form. A rejection without a `kind`, which is a class, covers every class."""

    lemma: str
    kind: str
    accepted: bool
    forms: tuple[WordForm, ...] = ()


class DictionaryTable:
    """A dictionary file as rows of cells, so that saving keeps the user's own columns and comments."""

    def __init__(self, data: bytes = b"", name: str = "") -> None:
        self.name = name
        text = decode(data, name).strip("\x1a")
        text = text if text.strip() else f"# spejdpy dictionary {VERSION}\n" + "\t".join(COLUMNS)
        if (version := re.match(r"\W*spejdpy dictionary (\d+)", text)) and version[1] != str(VERSION):
            message = f"this dictionary has format {version[1]}, and this spejdpy reads format {VERSION}"
            raise SpejdError(Problem(message, name, 1, hint="upgrade spejdpy"))
        found = _HEADER.search(text)
        reader = csv.reader(io.StringIO(text, newline=""), delimiter=(found and (found[1] or found[2])) or "\t")
        self.rows: list[list[str]] = []
        self._lines: list[int] = []
        try:
            for row in reader:
                self.rows.append([unprotect(cell) for cell in row])
                self._lines.append(reader.line_num)
        except csv.Error as error:
            raise SpejdError(Problem(str(error), name, reader.line_num)) from None
        for index, row in enumerate(self.rows):
            self._top, self._names = index, [cell.strip().lower() for cell in row]
            if {"lemma", "class", "accept"} <= set(self._names) or {"lemma", "form", "tag"} <= set(self._names):
                return
        hint = f"name the columns in a row: {', '.join(COLUMNS)}"
        raise SpejdError(Problem("this is not a user dictionary: it has no header", name, 1, hint=hint))

    @classmethod
    def read(cls, path: str, *, missing_ok: bool = False) -> "DictionaryTable":
        return cls(b"" if missing_ok and not Path(path).exists() else read_bytes(path), display_name(path))

    def _records(self) -> Iterator[tuple[int, list[str]]]:
        for index, row in enumerate(self.rows[self._top + 1 :], self._top + 1):
            cells = dict(zip(self._names, row, strict=False))
            values = [unicodedata.normalize("NFC", cells.get(name, "").strip()) for name in COLUMNS]
            if any(values) and not row[0].lstrip().startswith("#") and values[:2] != ["lemma", "class"]:
                yield index, values

    def entries(self) -> list[UserWord]:
        """Of two decisions on the same lemma and class, the later holds."""
        entries: dict[object, UserWord] = {}
        problems = []
        for index, values in self._records():
            try:
                if entry := _entry(*values):
                    entries[entry if values[3] else entry[:2]] = entry
            except ValueError as error:
                message, hint = (*error.args, "")[:2]
                problems.append(Problem(message, self.name, self._lines[index], 0, "\t".join(self.rows[index]), hint))
        if problems:
            raise SpejdError(*problems)
        return list(entries.values())

    def listed(self) -> set[tuple[str, str]]:
        """Lemmas and classes, decided or not."""
        return {(values[0], values[1]) for _, values in self._records()}

    def add(self, cells: dict[str, str]) -> None:
        added = [name for name in cells if name not in self._names]
        self._names += added
        self.rows[self._top] += added
        self.rows.append([cells.get(name, "") for name in self._names])
        self._lines.append(len(self.rows))

    def decide(self, lemma: str, kind: str, answer: str) -> None:
        """An empty answer takes a decision back. A row that awaits one is filled in."""
        own = [index for index, values in self._records() if values[:2] == [lemma, kind] and not values[3]]
        if not own or "accept" not in self._names:
            self.add({"lemma": lemma, "class": kind, "accept": answer})
            return
        for index in own:
            self.rows[index] += [""] * (len(self._names) - len(self.rows[index]))
            self.rows[index][self._names.index("accept")] = answer

    def save(self, path: str) -> None:
        with write_whole(path) as stream:
            sheet = Sheet(stream, "\t", "\n")
            sheet.write("\ufeff")  # Or Excel misreads the Polish letters.
            for row in self.rows:
                sheet.row(row)


def _entry(lemma: str, kind: str, answer: str, form: str, tag: str) -> UserWord | None:
    if len(lemma.split()) != 1 or len(form.split()) > 1:
        raise ValueError("a lemma or a form must be one word", "terms of several words belong in a glossary")
    if answer and answer.lower() not in _ANSWERS:
        raise ValueError(f'"{answer}" is not a decision', "write yes or no, or leave it empty")
    accepted = _ANSWERS.get(answer.lower())
    if form or tag:
        if not (form and tag):
            raise ValueError("a manual form needs both a form and a tag")
        try:
            for own in expand_tag(tag):
                built_in("morfeusz2").tags[own]
        except TagError as error:
            raise ValueError(f'bad tag "{tag}": {error}', error.hint) from None
        if tag.startswith(("subst", "adj:")) and not all(features(tag).agreement):
            raise ValueError(f'bad tag "{tag}": it needs a number, a case and a gender')
        return None if accepted is False else UserWord(lemma, "", True, (WordForm(form, tag),))
    if accepted is None:
        return None
    if (kind or accepted) and kind not in polish().classes:
        raise ValueError(f'"{kind}" is not an inflection class', did_you_mean(kind, polish().classes))
    forms = paradigm(lemma, kind) if accepted else ()
    if accepted and not forms:
        raise ValueError(f'"{lemma}" cannot be a lemma of the class {kind}')
    return UserWord(lemma, kind, accepted, forms)


def paradigm(lemma: str, kind: str) -> tuple[WordForm, ...]:
    return tuple(WordForm(*form) for form in polish().inflect(lemma, kind))


class ExtendedMorphology(Morphology):
    """Morfeusz and the user's words. A form in lower case is also known with capitals."""

    def __init__(self, base: Morphology, entries: Iterable[UserWord]) -> None:
        super().__init__()
        self._base = base
        self._forms: dict[str, list[WordForm]] = defaultdict(list)
        self._readings: dict[str, list[Reading]] = defaultdict(list)
        for entry in entries:
            for form in entry.forms:
                self._forms[entry.lemma].append(form)
                self._readings[form.text] += ((entry.lemma, tag) for tag in expand_tag(form.tag))

    def _own(self, text: str) -> list[Reading]:
        spellings = (text, text.lower(), text[:1] + text[1:].lower())
        return [reading for spelling in spellings for reading in self._readings.get(spelling, ())]

    def _analyse(self, text: str) -> tuple[Segment, ...]:
        segments = self._base.segments(text)
        if self._own(text) and all(segment.orth != text for segment in segments):
            segments += (Segment(0, max(segment.end for segment in segments), text, (), ()),)
        return tuple(own._replace(readings=_joined(own.readings, self._own(own.orth))) for own in segments)

    def is_user_lemma(self, lemma: str) -> bool:
        return self.paradigm(lemma) != self._base.paradigm(lemma)

    def _generate(self, lemma: str) -> tuple[WordForm, ...]:
        return tuple(dict.fromkeys((*self._base.paradigm(lemma), *self._forms.get(lemma, ()))))


def _joined(first: Sequence[Reading], second: Sequence[Reading]) -> tuple[Reading, ...]:
    return tuple(dict.fromkeys((*first, *second)))
