"""The words with which dictionaries comment on a term."""

import re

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
