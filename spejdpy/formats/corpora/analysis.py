"""Readings for the tokens of a corpus that gives none, or only part of one."""

from collections.abc import Collection

from spejdpy.core.memo import Memo
from spejdpy.core.model import Form, Reading
from spejdpy.language.interface import Language
from spejdpy.tags.features import UNKNOWN_TAG
from spejdpy.tags.tagset import Tagset
from spejdpy.text.stretches import stretch_splitter


class TokenAnalyser:
    """`forms[orth]` has all the readings of one token. Without a `language`, only marks get any."""

    def __init__(self, language: Language | None, tagset: Tagset) -> None:
        self._stretches = stretch_splitter(tagset, language)
        self.forms: Memo[str, Form] = Memo(self._form)

    def _form(self, orth: str) -> Form:
        forms = self._stretches.forms[orth] if orth else []
        if len(forms) == 1:
            return forms[0]
        # The corpus has one token where the dictionary has several.
        if len(forms) > 1 and all(form.orth == "." for form in forms[1:]):
            return Form(orth, forms[0].readings)
        return Form(orth, ((orth, UNKNOWN_TAG),))

    def completed(self, orth: str, lemma: str, tag: str, hints: Collection[Collection[str]]) -> list[Reading]:
        """The readings that best fit what a tagger said. Each hint has values of which a tag should have one.

        The `lemma` and the whole `tag` are kept if they are given.
        """
        readings = list(self.forms[orth].readings) or [(orth, UNKNOWN_TAG)]
        readings = [reading for reading in readings if reading[0].lower() == lemma.lower()] or readings
        for values in (*([value] for value in tag.split(":")), *hints):
            readings = [reading for reading in readings if set(values) & set(reading[1].split(":"))] or readings
        return list(dict.fromkeys((lemma or base, tag or found) for base, found in readings))
