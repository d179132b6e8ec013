"""Reconciling a pattern with its lemma, which shows how the term is really written."""

from msgspec.structs import replace

from spejdpy.language.casing import copy_case
from spejdpy.language.entries import Entry, Part, frozen_parts, join_parts
from spejdpy.language.words import Words
from spejdpy.lexicon.formats.repair.alignment import align
from spejdpy.lexicon.formats.repair.checks import Repair, checked_case, checked_word, fits_base_form
from spejdpy.tags.features import Number, allows, constants, is_variable

_NO_SPACE_BEFORE = frozenset(".,-'’”)")
_NO_SPACE_AFTER = frozenset("-'’„(")


def reconcile(entry: Entry, words: Words) -> Entry:
    """The entry with split words rejoined, the lemma's spacing, and tags that fit the lemma's words.

    An entry that does not spell its lemma is a variant of it, and is taken as written.
    """
    return _reconciled(entry, words, repairs=[])


def repairs_of(entry: Entry, words: Words) -> list[Repair]:
    """The faults that `reconcile` finds."""
    repairs: list[Repair] = []
    _reconciled(entry, words, repairs)
    return repairs


def _reconciled(entry: Entry, words: Words, repairs: list[Repair]) -> Entry:
    parts = [plain for part in entry.parts for plain in _frozen_if_constant(part, entry)]
    aligned = align(parts, frozen_parts(entry.lemma), words)
    if aligned is None:
        return _as_variant(entry, parts, words)
    has_head = any(part.inflects and part.is_noun for part in aligned)
    checked: list[Part] = []
    for part in aligned:
        part = checked_case(part, entry, words, repairs, has_head=has_head)
        checked += checked_word(part, words, repairs)
    return replace(entry, parts=tuple(checked), repairs=tuple(repair.message for repair in repairs))


def _frozen_if_constant(part: Part, entry: Entry) -> list[Part]:
    """The part itself, or just its text if it is a number or a word of a class that does not inflect."""
    inflectable = part.features.case or any(map(is_variable, part.features)) or (part.is_verb and entry.is_verbal)
    if part.nested or not part.lemma or (inflectable and not part.lemma.isdigit()):
        return [part]
    return frozen_parts(part.text, glued=part.glued)


def _as_variant(entry: Entry, parts: list[Part], words: Words) -> Entry:
    """The entry as a variant. No lemma shows how it is written, so its words and spacing are worked out."""
    cited = [replace(part, text=_citation_form(part, entry, words)) for part in parts]
    checked = [fixed for part in _closed_up(cited) for fixed in checked_word(part, words, repairs=[])]
    return replace(entry, parts=tuple(checked), variant=entry.variant or join_parts(checked))


def _citation_form(part: Part, entry: Entry, words: Words) -> str:
    """How a part of a variant reads in the base form."""
    if not part.lemma or part.nested or part.is_verb:
        return part.text
    wanted = part.features
    gender = wanted.gender if constants(wanted.gender) else entry.features.gender
    forms = words.inflection(part).forms
    fitting = [(text, tag) for text, tag in forms if fits_base_form(wanted, tag) and allows(gender, tag.gender)]
    # A variant is named in the singular, though `$n` also fits `celowe`.
    preferred = [text for text, tag in fitting if tag.number != Number.PLURAL] or [text for text, _ in fitting]
    text = preferred[0] if preferred else part.text
    # Only the first letter is copied: the plural of PIT is PIT-y.
    initial = part.lemma[0]
    return copy_case(initial, text) if initial.isupper() else text


def _closed_up(parts: list[Part]) -> list[Part]:
    """The parts spaced as in real text, for a pattern that spaces out its punctuation."""
    closed = []
    previous = ""
    for part in parts:
        if previous and (part.text in _NO_SPACE_BEFORE or previous in _NO_SPACE_AFTER):
            part = replace(part, glued=True)
        closed.append(part)
        previous = part.text
    return closed
