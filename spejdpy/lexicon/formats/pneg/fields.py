"""One `ATTRIBUTE:value` field, checked and repaired (section 1)."""

from functools import lru_cache
from typing import NamedTuple

from spejdpy.lexicon.characters import tidy

_TYPES = (
    *("numberword", "position", "name_infix", "initial", "title", "given_name", "surname", "city", "country"),
    *("region", "mountains", "river", "continent", "second", "minute", "hour", "dofm", "dofw", "month_num", "month"),
    *("year", "year_short", "committee", "company", "institution", "university", "country_deriv"),
)
_MULTIPLE_CHOICE = {
    "number": ("singular", "plural"),
    "case": ("nom", "gen", "dat", "acc", "ins", "loc", "voc"),
    "gender": ("masc1", "masc2", "masc3", "fem", "neutrum1", "neutrum2", "plnum1", "plnum2", "plnum3"),
}
"""The attributes that may have several of their values, joined by `_`."""
_SINGLE_CHOICE = {
    "type": {prefix + name: name for name in _TYPES for prefix in ("gaz_", "")},
    "deriv_type": {"reladj": "reladj", "persderiv": "persderiv"},
    "register": {"depr": "depr"},
    "letter_case": {name: name for name in ("allupper", "first-upper")},
    "infl_source": {name.lower(): name for name in ("Morfeusz", "Morfeusz_Multiflex", "Multiflex_Morfeusz", "Recznie")},
}
"""The attributes with one value from a list, and the standard spelling of each value."""
_LEMMA_VALUED = ("lemma", "country", "city", "full_form", "derived_from")
_FREE_TEXT = ("subtype", "source", "num_base")
_ATTRIBUTE_NAMES = {
    "g" + name.replace("_", ""): name for name in (*_MULTIPLE_CHOICE, *_SINGLE_CHOICE, *_LEMMA_VALUED, *_FREE_TEXT)
}
_SOURCES = {
    "ksng": "KSNG",
    "wikipedia": "Wikipedia",
    "wikislownik": "Wikisłownik",
    "worldgazetteer": "World Gazetteer",
    "kubaw": "Nazwiska - Futrega",
    "oldgaz1": "unknown",
    "oldgaz2": "unknown",
}
_KNOWN_TYPOS = {
    ("case", "acc_dac_gen_ins_loc_nom_voc"): "acc_dat_gen_ins_loc_nom_voc",
    ("case", "acc_gen_dat_loc_ins_nom_voc"): "acc_dat_gen_ins_loc_nom_voc",
    ("case", "nom_voc_"): "nom_voc",
    ("number", "singula"): "singular",
    ("infl_source", "mporfeusz"): "Morfeusz",
}
_WITHOUT_SEPARATORS = str.maketrans("", "", " _-")
_FIELDS_REMEMBERED = 10_000


class GazetteerField(NamedTuple):
    """An attribute and its value, without which the field is not used. `note` is what the user must hear about it."""

    name: str
    value: str
    note: str = ""


def plain(text: str) -> str:
    """The text tidied, with single spaces."""
    return " ".join(tidy(text).split())


@lru_cache(maxsize=_FIELDS_REMEMBERED)
def read_field(text: str) -> GazetteerField:
    """A field under our name for its attribute, with its value in the standard spelling.

    >>> read_field(" g_Number:singula ")
    GazetteerField(name='number', value='singular', note='g_Number: "singula" is repaired to "singular"')
    """
    attribute, _, value = map(str.strip, plain(text).partition(":"))
    if not attribute and not value:
        return GazetteerField("", "")
    if not attribute or not value:
        return GazetteerField("", "", f'"{plain(text)}" is not ATTRIBUTE:value; it is ignored')
    name = _ATTRIBUTE_NAMES.get(_lookup_key(attribute))
    if name is None:
        return GazetteerField(attribute.upper(), value, f'unknown attribute "{attribute}"; it is kept')
    repaired = _repaired(name, value)
    if repaired != value:
        return GazetteerField(name, repaired, f'{attribute}: "{value}" is repaired to "{repaired}"')
    if name in _MULTIPLE_CHOICE:
        return _multiple_choice(name, value, attribute)
    if name in _SINGLE_CHOICE:
        return _single_choice(name, value, attribute)
    if name == "source":
        return GazetteerField(name, _SOURCES.get(_lookup_key(value), value))
    return GazetteerField(name, value)


def _lookup_key(text: str) -> str:
    return text.lower().translate(_WITHOUT_SEPARATORS)


def _repaired(name: str, value: str) -> str:
    if name in _LEMMA_VALUED:
        return plain(value.replace("_", " "))
    return _KNOWN_TYPOS.get((name, value.lower().replace(" ", "")), value)


def _multiple_choice(name: str, value: str, attribute: str) -> GazetteerField:
    choices = value.lower().split("_")
    known = "_".join(choice for choice in choices if choice in _MULTIPLE_CHOICE[name])
    if known == value.lower():
        return GazetteerField(name, known)
    unknown = "_".join(choice for choice in choices if choice not in _MULTIPLE_CHOICE[name])
    return GazetteerField(name, known, f'{attribute}: unknown value "{unknown or value}"; it is ignored')


def _single_choice(name: str, value: str, attribute: str) -> GazetteerField:
    if standard := _SINGLE_CHOICE[name].get(value.lower()):
        return GazetteerField(name, standard)
    return GazetteerField(name, value, f'{attribute}: unknown value "{value}"')
