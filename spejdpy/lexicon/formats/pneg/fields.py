"""One `ATTRIBUTE:value` field, checked and repaired (section 1)."""

from functools import lru_cache
from typing import NamedTuple

from spejdpy.lexicon.formats.lines import tidy

TYPES = (
    *("numberword", "position", "name_infix", "initial", "title", "given_name", "surname", "city", "country"),
    *("region", "mountains", "river", "continent", "second", "minute", "hour", "dofm", "dofw", "month_num", "month"),
    *("year", "year_short", "committee", "company", "institution", "university", "country_deriv"),
)
_JOINED = {
    "number": ("singular", "plural"),
    "case": ("nom", "gen", "dat", "acc", "ins", "loc", "voc"),
    "gender": ("masc1", "masc2", "masc3", "fem", "neutrum1", "neutrum2", "plnum1", "plnum2", "plnum3"),
}
_CLOSED = {
    "type": {prefix + name: name for name in TYPES for prefix in ("gaz_", "")},
    "deriv_type": {"reladj": "reladj", "persderiv": "persderiv"},
    "register": {"depr": "depr"},
    "letter_case": {name: name for name in ("allupper", "first-upper")},
    "infl_source": {name.lower(): name for name in ("Morfeusz", "Morfeusz_Multiflex", "Multiflex_Morfeusz", "Recznie")},
}
_LEMMAS = ("lemma", "country", "city", "full_form", "derived_from")
_NAMES = {"g" + name.replace("_", ""): name for name in (*_JOINED, *_CLOSED, *_LEMMAS, "subtype", "source", "num_base")}
_SOURCES = {
    "ksng": "KSNG",
    "wikipedia": "Wikipedia",
    "wikislownik": "Wikisłownik",
    "worldgazetteer": "World Gazetteer",
    "kubaw": "Nazwiska - Futrega",
    "oldgaz1": "unknown",
    "oldgaz2": "unknown",
}
_ERRORS = {
    ("case", "acc_dac_gen_ins_loc_nom_voc"): "acc_dat_gen_ins_loc_nom_voc",
    ("case", "acc_gen_dat_loc_ins_nom_voc"): "acc_dat_gen_ins_loc_nom_voc",
    ("case", "nom_voc_"): "nom_voc",
    ("number", "singula"): "singular",
    ("infl_source", "mporfeusz"): "Morfeusz",
}
_SEPARATORS = str.maketrans("", "", " _-")


class GazetteerField(NamedTuple):
    """Without a `value` the field is not used. `note` is what the user must hear about it."""

    name: str
    value: str
    note: str = ""


def plain(text: str) -> str:
    return " ".join(tidy(text).split())


@lru_cache(maxsize=10_000)
def read_field(text: str) -> GazetteerField:
    """
    >>> read_field(" g_Number:singula ")
    Field(name='number', value='singular', note='g_Number: "singula" is repaired to "singular"')
    """
    written, _, value = map(str.strip, plain(text).partition(":"))
    if not (written and value):
        return GazetteerField(
            "", "", f'"{plain(text)}" is not ATTRIBUTE:value; it is ignored' if written or value else ""
        )
    name = _NAMES.get(written.lower().translate(_SEPARATORS))
    if name is None:
        return GazetteerField(written.upper(), value, f'unknown attribute "{written}"; it is kept')
    repaired = (
        plain(value.replace("_", " ")) if name in _LEMMAS else _ERRORS.get((name, value.lower().replace(" ", "")))
    )
    if repaired not in (None, value):
        return GazetteerField(name, repaired or "", f'{written}: "{value}" is repaired to "{repaired}"')
    if name in _JOINED:
        given = value.lower().split("_")
        unknown = "_".join(own for own in given if own not in _JOINED[name])
        known = "_".join(own for own in given if own in _JOINED[name])
        note = f'{written}: unknown value "{unknown or value}"; it is ignored'
        return GazetteerField(name, known, note if known != value.lower() else "")
    if name in _CLOSED:
        found = _CLOSED[name].get(value.lower())
        return GazetteerField(name, found or value, "" if found else f'{written}: unknown value "{value}"')
    return GazetteerField(
        name, _SOURCES.get(value.lower().translate(_SEPARATORS), value) if name == "source" else value
    )
