"""The forms of a verb in a term, and the case that each gives its object."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from spejdpy.language.entries import OBJECT_CASE, Entry, Part
from spejdpy.language.words import Words
from spejdpy.polish.words.analogy import guess_conjugation
from spejdpy.polish.words.analyser import PolishMorphology
from spejdpy.tags.features import VERB_FORMS, features
from spejdpy.tags.packing import expand_tag

_UNUSED = re.compile(r"praet(?!.*:(pri|sec|ter)).*|(praet|cond):sg:n:(pri|sec).*")
"""Past stems that await an ending (`mogł`), and the neuter first and second persons (`mogłom`)."""


class VerbForm(NamedTuple):
    """One form of a verb, with Morfeusz's tag."""

    text: str
    tag: str

    @property
    def object_case(self) -> str:
        """The case that it gives its object: `ogłosił upadłość`, but `ogłoszenie upadłości` ."""
        tag = features(self.tag)
        return "gen" if tag.pos == "ger" or tag.negation == "neg" else "acc"


def verb_forms(verb: Part, morphology: PolishMorphology) -> Iterator[VerbForm]:
    """Every whole word that the dictionary files under the verb, the infinitive first; or else those by analogy."""
    listed = [form for form in morphology.conjugation(verb.lemma.lower()) if features(form.tag).pos in VERB_FORMS]
    forms = listed or guess_conjugation(verb.lemma, morphology.conjugation)
    for text, packed in sorted(forms, key=lambda form: VERB_FORMS.index(features(form.tag).pos)):
        yield from (VerbForm(text, tag) for tag in expand_tag(packed) if not _UNUSED.fullmatch(tag))


def has_object(entry: Entry) -> bool:
    return any(part.features.case == OBJECT_CASE for part in entry.parts)


def has_passive(entry: Entry, words: Words) -> bool:
    """Whether the passive participle can take the verb's place: `wprowadzony w błąd`, but not `zalogowany się`."""
    following = [part for part in entry.parts if not part.is_verb and not part.is_mark][:1]
    opens_phrase = any(tag.pos in ("prep", "conj") for part in following for _, tag in words.analyses(part.text))
    return not has_object(entry) and (not following or opens_phrase)
