"""The names and codes of languages, as the headers of tables give them."""

import re

LANGUAGE_CODE = r"(?!(?:id|lp|nr|no|pl)\b)[a-z]{2}(?:[-_][a-z0-9]{2,8})*"
_LANGUAGE_NAMES = {
    "en": "english|angielsk(?:i|u)|eng|ang",
    "de": "german|deutsch|niemieck(?:i|u)|niem",
    "fr": "french|français|francusk(?:i|u)",
    "es": "spanish|español|hiszpańsk(?:i|u)",
    "it": "italian|włosk(?:i|u)",
    "ru": "russian|rosyjsk(?:i|u)",
    "uk": "ukrainian|ukraińsk(?:i|u)",
}
_LANGUAGE_HEADER = re.compile(r"(?:(?:term|termin|język|po)[\W_]+)?(?P<language>.+?)(?:[\W_]+term)?\W*", re.IGNORECASE)


def language_of(header: str) -> str:
    """The code of the foreign language whose terms a column holds; empty for any other column.

    >>> language_of("English"), language_of("termin (de)"), language_of("en-GB"), language_of("definition (en)")
    ('en', 'de', 'en-GB', '')
    """
    found = _LANGUAGE_HEADER.fullmatch(header)
    name = found["language"] if found else ""
    if re.fullmatch(LANGUAGE_CODE, name, re.IGNORECASE):
        return name
    return next((code for code, names in _LANGUAGE_NAMES.items() if re.fullmatch(names, name, re.IGNORECASE)), "")
