"""Dividing a stretch into tokens and finding their readings.

A stretch is what a dictionary may know as one word: letters and digits with single marks between them, or one mark.
A web or e-mail address is one stretch and one token.
"""

import re
from collections.abc import Sequence

from spejdpy.core.memo import Memo
from spejdpy.core.model import Form, Reading
from spejdpy.language.interface import Language
from spejdpy.language.morphology import Segment
from spejdpy.tags.features import UNKNOWN_TAG, Pos
from spejdpy.tags.mapping import map_tag
from spejdpy.tags.tagset import Tagset
from spejdpy.tags.tagset_file import built_in
from spejdpy.text.addresses import ADDRESS
from spejdpy.text.hyphens import HANGING, line_end_hyphen

_STRETCH = re.compile(r"[^\W_]+(?:(?:[-.'’]|(?<=\d),(?=\d))[^\W_]+)*\.?|\.\.\.|.", re.DOTALL)
_ADDRESS_OR_STRETCH = re.compile(f"{ADDRESS.pattern}|{_STRETCH.pattern}", re.DOTALL)
_PLAIN_STRETCH = re.compile(r"[^\W_]+\.?")
"""If the dictionary knows all the segments of such a stretch, they are its tokens."""
_LETTERS_OR_MARK = re.compile(r"[^\W_]+|.")
_OTHER_APOSTROPHE = str.maketrans("'’", "’'")


def words_of_forms(forms: list[Form]) -> tuple[frozenset[str], bool]:
    """Their orths and bases in lower case, and whether there is just one form."""
    return frozenset(word.lower() for form in forms for word in (form.orth, *dict(form.readings))), len(forms) == 1


class StretchSplitter:
    """Divides stretches without a dictionary. Words get no readings, and marks are tagged `interp`.

    `forms[stretch]` has the form of each token. Together they spell the stretch. `words[stretch]` has at least
    their `words_of_forms`, and is often quicker.
    """

    def __init__(self, tagset: Tagset) -> None:
        self._keeps_tags = tagset is built_in("morfeusz2")
        self._mapped_tags: Memo[str, str] = Memo(lambda tag: map_tag(tag, tagset))
        self.forms: Memo[str, list[Form]] = Memo(self._divide)
        self.words: Memo[str, tuple[frozenset[str], bool]] = Memo(self._words)

    def _words(self, stretch: str) -> tuple[frozenset[str], bool]:
        return words_of_forms(self.forms[stretch])

    def stretches(self, run: str) -> list[str]:
        return _STRETCH.findall(run)

    def line_end_hyphen(self, run: str, start: int, end: int) -> str:
        """How to spell the hyphen and line break from `start` to `end`. Without a dictionary the lines stay apart."""
        return HANGING

    def _divide(self, stretch: str) -> list[Form]:
        return [self._form(piece, ()) for piece in _LETTERS_OR_MARK.findall(stretch)]

    def _form(self, orth: str, readings: Sequence[Reading]) -> Form:
        """A form with these readings of the dictionary's, each once and in our tagset."""
        if not readings and not orth[0].isalnum():
            readings = [(orth, Pos.PUNCTUATION)]
        if not self._keeps_tags:
            tags = self._mapped_tags
            readings = [(base, tags[tag]) for base, tag in readings if tags[tag]]
        return Form(orth, tuple(dict.fromkeys(readings)))


class StretchAnalyser(StretchSplitter):
    """Divides stretches as the dictionary does, and guesses the readings of the words that it lacks."""

    def __init__(self, tagset: Tagset, language: Language) -> None:
        super().__init__(tagset)
        self._language = language
        self._morphology = language.morphology
        self._word_or_mark = re.compile(rf"[^\W_]+(?:['’]{language.lists.writing.ending}\b)?|.")

    def stretches(self, run: str) -> list[str]:
        return (_STRETCH if run.isalpha() else _ADDRESS_OR_STRETCH).findall(run)

    def line_end_hyphen(self, run: str, start: int, end: int) -> str:
        return line_end_hyphen(self._language, run, start, end)

    def _words(self, stretch: str) -> tuple[frozenset[str], bool]:
        if stretch.isalpha() and (bases := self._morphology.bases(stretch)):
            return frozenset(map(str.lower, (stretch, *bases))), True
        if _PLAIN_STRETCH.fullmatch(stretch) and (words := self._morphology.orths_and_bases(stretch)):
            return frozenset(map(str.lower, words)), False
        return super()._words(stretch)

    def _divide(self, stretch: str) -> list[Form]:
        if not stretch.isalpha() and ADDRESS.fullmatch(stretch):
            return [self._form(stretch, [(stretch, UNKNOWN_TAG)])]
        return self._as_known_word(stretch) or self._as_guessed_word(stretch) or self._as_segments(stretch)

    def _as_known_word(self, stretch: str) -> list[Form]:
        readings = self._morphology.token_readings(stretch) if stretch.isalpha() else ()
        return [self._form(stretch, readings)] if readings else []

    def _as_guessed_word(self, stretch: str) -> list[Form]:
        """A word with a mark before its ending, such as `FAM-u` or `Lamfalussy'ego`."""
        if stretch.isalnum() or self._morphology.readings(stretch):
            return []
        guessed = self._morphology.guess(stretch)
        if not guessed:
            return []
        return [self._form(stretch, [*self._with_other_apostrophe(stretch), (stretch, UNKNOWN_TAG), *guessed])]

    def _as_segments(self, stretch: str) -> list[Form]:
        segments = self._morphology.split(stretch)
        if "".join(segment.orth for segment in segments) != stretch:
            return [self._form(stretch, [(stretch, UNKNOWN_TAG)])]
        forms: list[Form] = []
        for segment in segments:
            forms += self._segment_forms(segment, near_hyphen="-" in stretch)
        return forms

    def _segment_forms(self, segment: Segment, *, near_hyphen: bool) -> list[Form]:
        orth = segment.orth
        # Beside a hyphen the dictionary offers only the readings that its compounds allow.
        alone = self._morphology.readings(orth) if near_hyphen else ()
        readings = (*segment.readings, *alone) or self._with_other_apostrophe(orth)
        if readings:
            return [self._form(orth, readings)]
        pieces = self._smaller_pieces(orth)
        if len(pieces) > 1:
            return [form for piece in pieces for form in self.forms[piece]]
        if orth[0].isalnum():
            return [self._form(orth, [(orth, UNKNOWN_TAG), *self._morphology.guess(orth)])]
        return [self._form(orth, ())]

    def _smaller_pieces(self, unknown: str) -> list[str]:
        """The words and marks of a segment that the dictionary left whole for lack of a part: `rynku.Potem`."""
        if len(unknown) > 1 and unknown.endswith("."):
            return [unknown.removesuffix("."), "."]
        return self._word_or_mark.findall(unknown)

    def _with_other_apostrophe(self, word: str) -> tuple[Reading, ...]:
        """The readings that the dictionary has for the word with ’ in the place of ', or the other way round."""
        respelled = word.translate(_OTHER_APOSTROPHE)
        return self._morphology.readings(respelled) if respelled != word and len(word) > 1 else ()


def stretch_splitter(tagset: Tagset, language: Language | None) -> StretchSplitter:
    """A splitter that analyses words too if it is given a `language`."""
    return StretchAnalyser(tagset, language) if language else StretchSplitter(tagset)
