"""The words with which dictionaries comment on a term, as expressions made of a language's lists."""

import re
from functools import cache

from spejdpy.language.lists import WordLists, one_of, one_word_of
from spejdpy.language.words import Words
from spejdpy.lexicon.cells.fragment import Fragment
from spejdpy.tags.features import Number

GRAMMATICAL_ENDING = re.compile(r"-[^\W\d_]{1,6}(?:[,/] ?-[^\W\d_]{1,6})*")
"""An ending that a dictionary shows after a word: `wosk, -u`."""


class CellLabels:
    """Recognises the labels and the separators in the cells of one language.

    Attributes:
        note_opener: How a remark starts that names no synonym.
        only_words: A cell that has no mark, label or disjunction, and so is one term.
        firm_separator: What always separates two synonyms.
        weak_separator: What does so unless it belongs to a term.
        item_separator: What separates the items in a bracket.
        before_gloss: The dash or colon before an explanation.
    """

    def __init__(self, lists: WordLists) -> None:
        cells, lower_case = lists.cells, lists.writing.lower_case
        self._genders = cells.gender_labels
        disjunction, gender = one_word_of(lists.classes.disjunctions), one_word_of(cells.gender_labels)
        firm_labels = [*lists.classes.disjunctions, *cells.firm_synonym_labels]
        self._usage = re.compile(one_of(cells.usage_labels), re.IGNORECASE)
        self._gender = re.compile(rf"(?<=\w) (?P<label>{gender})\.?(?= |$)")
        self._synonym = re.compile(
            rf"(?:{one_of([*firm_labels, *cells.synonym_labels])}(?::\s*|\s+(?!{one_of(cells.remark_openers)}))"
            rf"|{one_of(cells.abbreviated_synonym_labels)}\.:?\s*|=\s*)+(?=\S)",
            re.IGNORECASE,
        )
        self.note_opener = re.compile(one_of(cells.note_openers), re.IGNORECASE)
        self.only_words = re.compile(rf"(?!.* (?:{disjunction}|{gender})\b)[^\W\d_]++(?:[ -][^\W_]++)*+")
        self.firm_separator = re.compile(
            rf"\s*[;|]\s*|\s+{one_of(firm_labels)}:\s*|(?<=\w{{3}}) = (?=[{lower_case}]{{3}})"
        )
        # A comma inside "1,2-dichloroetan" or "N,N-dimetyloamina" is none.
        self.weak_separator = re.compile(
            rf"\s*,\s+|(?<=[^\W\d]{{2}}|\0\0),(?=[^\W\d]{{2}})|\s+/\s*|/\s+|\s+{disjunction}\s+"
        )
        self.item_separator = re.compile(rf"\s*[,;]\s*|\s+(?={disjunction}:)")
        after_no_label = "".join(f"(?<!{label})" for label in firm_labels)
        self.before_gloss = re.compile(rf"(?: [-–—]|{after_no_label}:) (?=[{lower_case}]\S* \S)")

    def is_usage_label(self, text: str) -> bool:
        """Whether the text is a label of style, grammar or field, such as `potoczne` or `med.`."""
        return bool(self._usage.fullmatch(text) or self._usage.fullmatch(text + "."))

    def without_synonym_label(self, text: str) -> str:
        """The text without the words that announce a synonym: `albo: blokada` gives `blokada`."""
        label = self._synonym.match(text)
        return text[label.end() :] if label else text

    def split_off_gender(self, text: str, words: Words) -> tuple[str, str]:
        """The text without a label of gender or number that fits the noun before it, and that label: `wosk m`."""
        found = self._gender.search(text)
        head = Fragment(text[: found.start()], words).head if found else None
        if not found or not head:
            return text, ""
        value, tag = self._genders[found["label"]], head.features
        fits = value == tag.number if tag.number == Number.PLURAL else tag.gender.startswith(value)
        return (text[: found.start()] + text[found.end() :], found["label"]) if fits else (text, "")


@cache
def labels_of(lists: WordLists) -> CellLabels:
    return CellLabels(lists)
