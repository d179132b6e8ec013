"""The words with which dictionaries comment on a term."""

import re

from spejdpy.lexicon.cells.fragment import Fragment
from spejdpy.lexicon.words import Words

_USAGE_LABEL = re.compile(
    r"(?:potoczn|archaiczn|przestarzał|żartobliw|humorystyczn|historyczn|przenośn|żargonow|slangow|nieformaln|formaln"
    r"|książkow|rzadk|dawn|regionaln|ogóln|niezalecan|zalecan|preferowan|błędn|niepoprawn|niepolecan)(?:i?e|o|iej)"
    r"|slang|żargon|eufemizm|skrót|rzeczownik|czasownik|przymiotnik|przysłówek|liczba mnoga|liczba pojedyncza"
    r"|(?:pot|przest|przestarz|dawn|daw|rzad|rzadk|żart|żarg|przen|hist|arch|książk|reg|fach|rz|rzecz|cz|czas|przym"
    r"|m|ż|f|n|nij|lm|lp|l\. ?mn|l\. ?poj|dk|ndk|ang|niem|fr|łac|gr|ros|med|prawn|ekon|fin|techn?|inf|inform|chem|fiz"
    r"|mat|biol|bot|zool|geol|górn|wojsk|bud|mech|elektr)\.",
    re.IGNORECASE,
)
_SYNONYM_LABEL = re.compile(
    r"(?:(?:albo|lub|inaczej|także|też|również|czyli|dawniej|potocznie|rzadziej|synonimy?|w skrócie|skrót|dalej)"
    r"(?::\s*|\s+(?![wz]e? |na ))|(?:syn|tzw|pot|dawn|skr)\.:?\s*|=\s*)+(?=\S)",
    re.IGNORECASE,
)
NOTE_OPENER = re.compile(r"(?:np|zob|por|tj|tzn|m\.in|ang|niem|łac)\.|(?:patrz|zobacz|uwaga|nie)\b[: ]", re.IGNORECASE)
"""How a remark starts that names no synonym."""


GRAMMATICAL_ENDING = re.compile(r"-[^\W\d_]{1,6}(?:[,/] ?-[^\W\d_]{1,6})*")
"""An ending that a dictionary shows after a word: `wosk, -u`."""
_GENDER_LABEL = re.compile(r"(?<=\w) (?P<label>m|f|ż|n|pl|lm|[mfn]pl)\.?(?= |$)")


def split_off_gender(text: str, words: Words) -> tuple[str, str]:
    """The text without a label of gender or number that fits the noun before it, and that label: `wosk m`."""
    found = _GENDER_LABEL.search(text)
    head = Fragment(text[: found.start()], words).head if found else None
    if not found or not head:
        return text, ""
    label, tag = found["label"].replace("ż", "f"), head.features
    fits = label.endswith(("pl", "lm")) if tag.number == "pl" else tag.gender.startswith(label)
    return (text[: found.start()] + text[found.end() :], found["label"]) if fits else (text, "")


def is_usage_label(text: str) -> bool:
    """Whether the text is a label of style, grammar or field, such as `potoczne` or `med.`."""
    return bool(_USAGE_LABEL.fullmatch(text) or _USAGE_LABEL.fullmatch(text + "."))


def without_synonym_label(text: str) -> str:
    """The text without the words that announce a synonym.

    >>> without_synonym_label("albo: blokada"), without_synonym_label("dawniej w Szkocji")
    ('blokada', 'dawniej w Szkocji')
    """
    label = _SYNONYM_LABEL.match(text)
    return text[label.end() :] if label else text
