"""What a column's header, a key or another label in a file says, for glossaries and translations alike.

A file's labels need not be in the language of its terms, so the `headers.toml` of every language is read.
"""

import re
from collections import defaultdict
from collections.abc import Sequence
from enum import Enum, auto
from functools import cached_property, lru_cache
from pathlib import Path

_NAME_CHARACTERS = 100
_REMEMBERED_NAMES = 1000
_CODE = re.compile(r"(?=\S*\d)[\w:/#.-]{4,}")
_LANGUAGE_LIST = "language_"
_LANGUAGE_CODE = re.compile(r"(?!(?:id|lp|nr|no|pl)\b)[a-z]{2}(?:[-_][a-z0-9]{2,8})*", re.IGNORECASE)
_LANGUAGE_HEADER = r"(?i)(?:<before_language>[\W_]+)?(?P<language>.+?)(?:[\W_]+term)?\W*"


class ColumnRole(Enum):
    """What a column holds, going by its header."""

    STATUS = auto()
    FORBIDDEN = auto()
    VARIANTS = auto()
    EXCEPTIONS = auto()
    CASE = auto()
    CONCEPT = auto()
    OTHER = auto()
    """Anything else that is surely not the terms, such as definitions or a foreign language."""
    PREFERRED = auto()
    POLISH = auto()
    TERM = auto()
    UNKNOWN = auto()

    @property
    def rules_out_terms(self) -> bool:
        return self in _ROLE_BY_WHOLE_NAME or self is ColumnRole.OTHER


# In these patterns, `<name>` stands for any word of the list of that name.
_QUALIFIERS = r"(?:\W*(?:<polish>|<qualifier>|\d++))*\W*"
_ROLE_BY_WHOLE_NAME = {
    ColumnRole.STATUS: f"{_QUALIFIERS}<status>{_QUALIFIERS}",
    ColumnRole.FORBIDDEN: f"{_QUALIFIERS}<forbidden>{_QUALIFIERS}",
    ColumnRole.VARIANTS: r"(?:<polish>\w*\W*)?(?:<variants>|<maybe_variants>)(?:\W*(?:pl|\d+)\W*)?",
    ColumnRole.EXCEPTIONS: "<exceptions>",
    ColumnRole.CASE: "<case>",
    ColumnRole.CONCEPT: "<concept>",
}
_ROLE_BY_WORD = {
    ColumnRole.OTHER: "<id>|<other>|<foreign>|<status>|<forbidden>|<variants>|<case>|<concept>",
    ColumnRole.PREFERRED: "<preferred>",
    ColumnRole.POLISH: "<polish>",
    ColumnRole.TERM: "<term>|<maybe_term>",
}
"""The first that fits decides: `definicja PL` holds no terms, and `termin PL` is a surer sign than `termin`."""
_ANY_WORD = "|".join([*_ROLE_BY_WORD.values(), "<source>|<target>|<neutral>|<exceptions>"])
_KNOWN_NAME = f"(?:<prefix> )?(?:(?:{_ANY_WORD})(?: |$)){{1,4}}"


class HeaderVocabulary:
    """Tells what headers mean, by the word lists in some TOML files. These are read when first needed."""

    def __init__(self, *files: Path) -> None:
        self._files = files
        self._patterns: dict[str, re.Pattern[str]] = {}
        self.role_of = lru_cache(_REMEMBERED_NAMES)(self._role_of)

    @cached_property
    def _words(self) -> dict[str, list[str]]:
        import tomllib

        words: dict[str, list[str]] = defaultdict(list)
        for file in self._files:
            lists = tomllib.loads(file.read_text("utf-8"))
            lists |= {_LANGUAGE_LIST + code: names for code, names in lists.pop("languages", {}).items()}
            for name, listed in lists.items():
                words[name] += listed
        return words

    def pattern(self, template: str) -> re.Pattern[str]:
        """The expression in which each `<name>` of the template stands for any word of the list of that name."""
        if template not in self._patterns:
            filled = re.sub(
                r"(?<!\?P)<(\w+)>", lambda name: f"(?:{'|'.join(self._words[name[1]]) or '(?!)'})", template
            )
            self._patterns[template] = re.compile(filled)
        return self._patterns[template]

    def _is(self, template: str, name: str) -> bool:
        return len(name) <= _NAME_CHARACTERS and bool(self.pattern(template).fullmatch(name.lower()))

    def has(self, list_name: str, text: str) -> bool:
        """Whether the text, in any letter case, is a word of the list of this name."""
        return self._is(f"<{list_name}>", text)

    def _role_of(self, name: str) -> ColumnRole:
        for role, template in _ROLE_BY_WHOLE_NAME.items():
            if self._is(template, name):
                return role
        words = _bare_words(name)
        for role, template in _ROLE_BY_WORD.items():
            if self.pattern(rf"\b(?:{template})\b").search(words):
                return role
        return ColumnRole.UNKNOWN

    def is_known_name(self, cell: str) -> bool:
        """Whether the cell reads as a column's name. A name may be numbered (`termin 2`), but `PL-001` is an id."""
        return self._is(_KNOWN_NAME, _bare_words(cell)) and not re.search(r"\S\d", cell)

    def names_terms(self, cell: str) -> bool:
        """Whether the cell is a name that only a column of terms has, such as `termin` or `pl`."""
        return self._is("(?:(?:<preferred>|<polish>|<term>)(?: |$)){1,3}", _bare_words(cell))

    def names_language(self, cell: str) -> bool:
        return self._is("(?:<polish>|<foreign>)(?: [a-z]{2})?", _bare_words(cell))

    def names_polish(self, cell: str) -> bool:
        """Whether the cell is only a name or a code of Polish, such as `po polsku` or `pl-PL`."""
        return self._is("(?:<neutral> )?<polish>(?![a-z])[^ ]*", cell)

    def names_source(self, cell: str) -> bool:
        """Whether the cell starts with a name for the texts that were translated."""
        return self._is(r"(?s)<source>\b.*", cell)

    def names_target(self, cell: str) -> bool:
        """Whether the cell starts with a name for the translations."""
        return self._is(r"(?s)<target>\b.*", cell)

    def without_side(self, cell: str) -> str:
        """What the name of a source or a target says besides, which may be its language.

        >>> HEADERS.without_side("Source (en-GB)")
        'en-GB'
        """
        return self.pattern(r"(?i)(?:<source>|<target>)\b").sub("", cell).strip(" ()[]:")

    def language_of(self, header: str) -> str:
        """The code of the foreign language whose terms a column holds; empty for any other column.

        >>> [HEADERS.language_of(name) for name in ("English", "termin (de)", "en-GB", "definition (en)")]
        ['en', 'de', 'en-GB', '']
        """
        found = self.pattern(_LANGUAGE_HEADER).fullmatch(header)
        name = found["language"] if found else ""
        if _LANGUAGE_CODE.fullmatch(name):
            return name
        lists = [key for key in self._words if key.startswith(_LANGUAGE_LIST)]
        return next((key.removeprefix(_LANGUAGE_LIST) for key in lists if self.has(key, name)), "")

    def names_counterpart(self, name: str) -> bool:
        """Whether a column may hold a glossary's terms in another language, which its name does not tell."""
        return self._is(r"column \d+|term|(?:<source>|<target>|foreign)(?:[ _]?(?:term|text))?", name)

    def names_id(self, cell: str) -> bool:
        return self._is("<id>|<key>", cell.removesuffix("."))

    def is_identifier(self, name: str, cell: str) -> bool:
        """Whether a cell is an id, going by its column's name or by its look. A row's number is none."""
        return self.has("identifier", name) or (bool(_CODE.fullmatch(cell)) and not self.names_id(name))

    def forbids(self, text: str) -> bool:
        """Whether the text is a word that forbids a term. The same words serve as a header and as a status."""
        return self._is("<forbidden>", text)

    def translate_each_other(self, cells: Sequence[str]) -> bool:
        """Whether the cells are one column name in two languages, which makes them an entry: `name;nazwa`."""
        if len(cells) != 2:
            return False
        left, right = map(_bare_words, cells)
        return self._is("<pairs>", f"{left}={right}") or self._is("<pairs>", f"{right}={left}")


def _bare_words(name: str) -> str:
    """The name's words in lower case, without digits and punctuation.

    >>> _bare_words("**doNotUse_2**")
    'do not use'
    """
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", name[:_NAME_CHARACTERS])
    return " ".join(re.findall(r"[^\W\d_]+", spaced.lower()))


_PACKAGE = Path(__file__).parents[1]
ENGLISH_HEADERS = _PACKAGE / "language/data/en/headers.toml"
HEADERS = HeaderVocabulary(ENGLISH_HEADERS, *sorted(_PACKAGE.glob("*/data/headers.toml")))
