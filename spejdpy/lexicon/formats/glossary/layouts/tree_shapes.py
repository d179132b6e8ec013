"""Finding the entries in the lists and objects of a JSON or YAML file."""

from collections import Counter
from collections.abc import Iterator, Sequence
from enum import Enum, auto
from statistics import fmean
from typing import TypeAlias

from spejdpy.core.errors import Problem
from spejdpy.formats.headers import HEADERS, ColumnRole
from spejdpy.lexicon.formats.glossary.columns import mean_known_share
from spejdpy.lexicon.formats.glossary.glosses import term_before_gloss
from spejdpy.lexicon.formats.glossary.layouts.merged_cells import check_cell_count
from spejdpy.lexicon.formats.glossary.layouts.tree import TreeList, TreeNode, TreeObject, TreeText
from spejdpy.lexicon.formats.glossary.markup import words_of
from spejdpy.lexicon.formats.glossary.pairs import Pair, TermTable, pair_table, table_with_header
from spejdpy.lexicon.formats.glossary.rows import Table, TableRecord, clean, drop_trailing_blanks
from spejdpy.lexicon.formats.glossary.tables import read_tables
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.model import TermLexicon

_MOST_SYNONYMS = 3
"""Lists that are longer than this on average are groups of terms."""
_SYNONYM_WORDS = 4
_ENTRIES_TO_OTHER_KEYS = 2
_POLISH_SHARE = 0.7

_Fields: TypeAlias = list[tuple[TreeText, TreeNode]]


class _ListMeaning(Enum):
    """How a list of texts relates to its key."""

    GROUP = auto()
    SYNONYMS = auto()
    OTHER_SIDE = auto()
    """Its translations or its definitions."""


def read_tree(root: TreeNode, source: LexiconFile) -> TermLexicon:
    """The entries of a file's values."""
    finder = _EntryFinder(source)
    if isinstance(root, TreeObject) and not _is_one_entry(root):
        finder.add_object(root.fields, group="")
    else:
        finder.add_list(root.items if isinstance(root, TreeList) else [root], group="")
    return read_tables(finder.tables(), source, finder.warnings)


class _EntryFinder:
    """Walks the values and sorts the entries by their shape: lone terms, rows, pairs and records."""

    def __init__(self, source: LexiconFile) -> None:
        self.warnings: list[Problem] = []
        self._source = source
        self._terms: list[TreeText] = []
        self._rows: list[TableRecord] = []
        self._pairs: list[Pair] = []
        self._records: list[tuple[int, dict[str, str]]] = []

    def tables(self) -> list[Table | TermTable]:
        """A table for each shape that was found."""
        self._number_if_on_one_line()
        tables: list[Table | TermTable] = []
        pairs = self._pairs + [Pair(term.line, term.text, None) for term in self._terms]
        if self._pairs:
            tables.append(pair_table(sorted(pairs, key=lambda pair: pair.line), self._source.words, is_equation=True))
        elif self._terms:
            tables.append(table_with_header(["term"], [(term.line, [term.text]) for term in self._terms]))
        if self._rows:
            tables.append(Table(self._rows))
        if self._records:
            names = list(dict.fromkeys(name for _, cells in self._records for name in cells))
            check_cell_count(len(names) * len(self._records), self._source.name, self._records[0][0])
            rows = [(line, [cells.get(name, "") for name in names]) for line, cells in self._records]
            tables.append(table_with_header(names, rows))
        return tables

    def _number_if_on_one_line(self) -> None:
        """Give the entries their numbers in place of a line that they all share."""
        if len({entry[0] for entry in (*self._terms, *self._rows, *self._pairs, *self._records)}) > 1:
            return
        self._terms = [term._replace(line=number) for number, term in enumerate(self._terms, 1)]
        start = len(self._terms) + 1
        self._rows = [row._replace(line=number) for number, row in enumerate(self._rows, start)]
        start += len(self._rows)
        self._pairs = [pair._replace(line=number) for number, pair in enumerate(self._pairs, start)]
        start += len(self._pairs)
        self._records = [(number, cells) for number, (_, cells) in enumerate(self._records, start)]

    def add_list(self, items: Sequence[TreeNode], group: str) -> None:
        key_counts = _key_counts(items)
        loose_fields: _Fields = []
        for item in items:
            if isinstance(item, TreeText):
                if item.text:
                    self._terms.append(item)
            elif isinstance(item, TreeList):
                self._add_row(item, group)
            elif _has_term(item) or _is_record(item, key_counts):
                self._add_record(item, item.line, {"group": group})
            elif any(_is_wrapper(*field) for field in item.fields):
                self.add_object(item.fields, group)
            else:
                loose_fields += item.fields
        if loose_fields:
            self.add_object(loose_fields, group)

    def _add_row(self, row: TreeList, group: str) -> None:
        if not any(isinstance(item, TreeText) for item in row.items):
            self.add_list(row.items, group)
            return
        cells = list(map(_text_of, row.items))
        drop_trailing_blanks(cells)
        if cells:
            self._rows.append(TableRecord(row.line, cells))

    def add_object(self, fields: _Fields, group: str) -> None:
        """Add an object that is no entry itself: its keys are terms, or names of groups."""
        if len(fields) > 1 and all(
            HEADERS.names_language(key.text) and not isinstance(value, TreeText) for key, value in fields
        ):
            self._add_languages(fields, group)
            return
        is_wrapping = _is_wrapping(fields)
        if is_wrapping:
            group = next((_text_of(value) for key, value in fields if _names_group(key, value)), group)
            fields = self._without_metadata(fields)
        key_counts = _key_counts([value for _, value in fields])
        list_meaning = self._meaning_of_lists(fields)
        for key, value in fields:
            is_wrapper = is_wrapping and _is_wrapper(key, value)
            inner_group = group if is_wrapper else key.text
            if isinstance(value, TreeText):
                self._pairs.append(Pair(key.line, key.text, value.text, group))
            elif isinstance(value, TreeObject) and _is_record(value, key_counts):
                self._add_record(value, key.line, {"key": key.text, "group": group})
            elif isinstance(value, TreeObject):
                self.add_object(value.fields, inner_group)
            elif list_meaning is _ListMeaning.GROUP or is_wrapper or not _is_list_of_texts(value):
                self.add_list(value.items, inner_group)
            elif list_meaning is _ListMeaning.SYNONYMS:
                self._pairs.append(Pair(key.line, f"{key.text}\n{_text_of(value)}".strip(), None, group))
            else:
                self._pairs.append(Pair(key.line, key.text, _text_of(value), group))

    def _without_metadata(self, fields: _Fields) -> _Fields:
        """The fields beside a wrapper, less those that describe the file or the group."""
        kept: _Fields = []
        for key, value in fields:
            if HEADERS.has("metadata_key", key.text) and not _holds_records(value):
                continue
            if isinstance(value, TreeText):
                message = f'"{key.text}" stands beside the list of entries; it is left out'
                self.warnings.append(Problem(message, self._source.name, key.line))
            else:
                kept.append((key, value))
        return kept

    def _add_languages(self, fields: _Fields, group: str) -> None:
        """Add `{"en": …, "pl": …}`, whose values are parallel lists or objects."""
        lists = [value.items for _, value in fields if isinstance(value, TreeList) and _is_list_of_texts(value)]
        if len(lists) == len(fields) and len(set(map(len, lists))) == 1:
            for row in zip(*lists, strict=True):
                cells = {key.text: _text_of(cell) for (key, _), cell in zip(fields, row, strict=True)}
                self._records.append((row[0].line, cells))
            return
        for key, value in fields:
            if HEADERS.role_of(key.text) is ColumnRole.POLISH and isinstance(value, TreeObject):
                self.add_object(value.fields, group)
            elif HEADERS.role_of(key.text) is ColumnRole.POLISH and isinstance(value, TreeList):
                self.add_list(value.items, group)

    def _meaning_of_lists(self, fields: _Fields) -> _ListMeaning:
        """What the object's lists of texts are. If Polish keys are taken for names of groups, the user is told."""
        words = self._source.words
        lists = [
            (key, value)
            for key, value in fields
            if isinstance(value, TreeList) and _is_list_of_texts(value) and not _is_wrapper(key, value)
        ]
        texts = [_text_of(item) for _, value in lists for item in value.items]
        if not texts:
            return _ListMeaning.OTHER_SIDE
        has_polish_keys = mean_known_share([key.text for key, _ in lists], words) >= _POLISH_SHARE
        are_polish = mean_known_share(texts, words) >= _POLISH_SHARE
        are_terms = are_polish and fmean(len(words_of(text)) for text in texts) <= _SYNONYM_WORDS
        are_many = len(lists) == len(fields) and len(texts) > len(lists) * _MOST_SYNONYMS
        are_glossed = sum(term_before_gloss(text, words) is not None for text in texts) > len(texts) / 2
        if not are_glossed and not (are_terms and are_many):
            return _ListMeaning.SYNONYMS if are_terms and has_polish_keys else _ListMeaning.OTHER_SIDE
        if has_polish_keys:
            first_key = lists[0][0]
            message = f'keys such as "{first_key.text}" are taken as names of groups, and not as terms'
            self.warnings.append(Problem(message, self._source.name, first_key.line))
        return _ListMeaning.GROUP

    def _add_record(self, record: TreeObject, line: int, context: dict[str, str]) -> None:
        """Add an object whose keys name columns, and then the entries of the same kind that are nested in it."""
        term_keys = {key.text for key, _ in record.fields if not HEADERS.role_of(key.text).rules_out_terms}
        cells = {name: text for name, text in context.items() if text}
        self._records.append((line, cells))
        for key, value in record.fields:
            is_nested = isinstance(value, TreeList) and not term_keys.isdisjoint(_key_counts(value.items))
            if (
                is_nested
                and isinstance(value, TreeList)
                and not HEADERS.is_known_name(key.text)
                and not _languages(value)
            ):
                self.add_list(value.items, context.get("group", ""))
                continue
            for name, text in _named_cells(clean(key.text), value):
                cells[name] = f"{cells[name]}\n{text}".strip() if name in cells else text


def _is_wrapper(key: TreeText, value: TreeNode) -> bool:
    """Whether the field only holds the entries, as `"terms": […]` does."""
    return not isinstance(value, TreeText) and HEADERS.has("wrapper_key", key.text) and not _languages(value)


def _holds_records(value: TreeNode) -> bool:
    """Whether the value is a list or an object of objects that have a term each."""
    return any(map(HEADERS.names_terms, _key_counts(_children(value))))


def _is_wrapping(fields: _Fields) -> bool:
    """Whether the object holds its entries under a key, and is no dictionary that has `terms` among its words."""
    has_texts = any(isinstance(value, TreeText) for _, value in fields)
    sizes, other_count = [], 0
    for key, value in fields:
        if _is_wrapper(key, value) or (has_texts and _holds_records(value)):
            sizes.append(len(_children(value)))
        elif not HEADERS.has("metadata_key", key.text):
            other_count += 1
    return bool(sizes) and max(sizes) > other_count * _ENTRIES_TO_OTHER_KEYS


def _children(value: TreeNode) -> list[TreeNode]:
    if isinstance(value, TreeText):
        return []
    return value.items if isinstance(value, TreeList) else [child for _, child in value.fields]


def _names_group(key: TreeText, value: TreeNode) -> bool:
    return isinstance(value, TreeText) and HEADERS.has("group_key", key.text)


def _is_list_of_texts(value: TreeList) -> bool:
    return all(isinstance(item, TreeText) for item in value.items)


def _key_counts(nodes: Sequence[TreeNode]) -> Counter[str]:
    """In how many of the objects among the nodes each key stands."""
    objects = (node for node in nodes if isinstance(node, TreeObject))
    return Counter(key for node in objects for key in {key.text for key, _ in node.fields})


def _is_one_entry(node: TreeObject) -> bool:
    """Whether a whole file is one record, as JSON Lines of one line is."""
    if sum(HEADERS.names_terms(key.text) for key, _ in node.fields) != 1 or not _is_record(node, Counter()):
        return False
    return all(HEADERS.is_known_name(key.text) and isinstance(value, TreeText) for key, value in node.fields)


def _has_term(node: TreeObject) -> bool:
    return any(HEADERS.names_terms(key.text) and isinstance(value, TreeText) for key, value in node.fields)


def _is_concept(node: TreeObject) -> bool:
    """Whether the object is one concept with its synonyms, such as `{"terms": […], "definition": …}`."""
    has_synonyms = any(
        HEADERS.names_terms(key.text) and isinstance(value, TreeList) and _is_list_of_texts(value)
        for key, value in node.fields
    )
    columns = (key.text for key, _ in node.fields if not HEADERS.has("metadata_key", key.text))
    return has_synonyms and any(
        HEADERS.is_known_name(name) and HEADERS.role_of(name).rules_out_terms for name in columns
    )


def _is_record(node: TreeObject, sibling_key_counts: Counter[str]) -> bool:
    """Whether the object is one entry: its keys name columns, or its siblings have them too."""
    keys = [key.text for key, _ in node.fields]
    texts = {key.text: value.text for key, value in node.fields if isinstance(value, TreeText)}
    holds_entries = any(
        _is_wrapper(key, value) or (_holds_records(value) and not _languages(value)) for key, value in node.fields
    )
    if holds_entries and not _has_term(node) and not _is_concept(node):
        return False
    if any(HEADERS.role_of(key) is ColumnRole.POLISH and HEADERS.names_terms(key) for key in texts):
        return True
    known_count = sum(map(HEADERS.is_known_name, keys))
    if len(texts) == len(keys) == 1 and not known_count:  # A repeated key in a list of `en: pl` items.
        return False
    shared_count = sum(sibling_key_counts[key] > 1 for key in keys)
    if shared_count * 2 > len(keys) or (shared_count and known_count and shared_count * 2 == len(keys)):
        return True
    is_translated = any(HEADERS.translate_each_other([key, text]) for key, text in texts.items())
    return known_count * 2 > len(keys) and not is_translated


def _languages(value: TreeNode) -> list[tuple[str, _Fields]]:
    """The language and the other fields of each item, for a list like `[{"lang": "pl", "text": …}, …]`."""
    found = []
    for item in value.items if isinstance(value, TreeList) else []:
        fields = item.fields if isinstance(item, TreeObject) else []
        language = next((_text_of(text) for key, text in fields if HEADERS.has("language_key", key.text)), "")
        if not language:
            return []
        found.append((language, [field for field in fields if not HEADERS.has("language_key", field[0].text)]))
    return found if len({language for language, _ in found}) > 1 else []


def _named_cells(name: str, value: TreeNode) -> Iterator[tuple[str, str]]:
    """The columns of a record's field. Those of a nested object are named like `term.pl`."""
    if languages := _languages(value):
        for language, fields in languages:
            for key, inner in fields:
                yield from _named_cells(f"{language}.{clean(key.text)}", inner)
    elif isinstance(value, TreeObject):
        for key, inner in value.fields:
            yield from _named_cells(f"{name}.{clean(key.text)}", inner)
    else:
        yield name, _text_of(value)


def _text_of(value: TreeNode) -> str:
    """The value's texts, one a line."""
    if isinstance(value, TreeText):
        return value.text
    return "\n".join(filter(None, map(_text_of, _children(value))))
