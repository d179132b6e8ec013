"""The data categories of TBX-Basic, and how our own files hold the columns that it has no category for."""

import re

from spejdpy.lexicon.concepts import ADMITTED, FORBIDDEN, PREFERRED

STATUS_VALUES = {
    PREFERRED: "preferredTerm-admn-sts",
    ADMITTED: "admittedTerm-admn-sts",
    FORBIDDEN: "deprecatedTerm-admn-sts",
}
SUPERSEDED = "supersededTerm-admn-sts"
TERM_NOTES = {
    "partOfSpeech": ("noun", "verb", "adjective", "adverb", "properNoun", "other"),
    "termType": ("fullForm", "acronym", "abbreviation", "shortForm", "variant", "phrase"),
    "grammaticalGender": ("masculine", "feminine", "neuter", "other"),
    "administrativeStatus": (*STATUS_VALUES.values(), SUPERSEDED),
    "geographicalUsage": None,
}
"""The values that each `termNote` may have, or None if it takes any text."""
OF_TERM = {"context": "descrip", "source": "admin", "customerSubset": "admin", "projectSubset": "admin"}
"""The other categories of a term, each with its element."""
OF_CONCEPT = ("subjectField", "definition")

SIGNATURE = "spejdpy, TBX format 2"
"""In the header of our files. Format 1 says only `spejdpy`, and reads as any other TBX does."""
DERIVED_PARTS_OF_SPEECH = "The parts of speech were worked out by spejdpy."
_NAMED_NOTE = re.compile(r"(?P<name>(?:\\.|[^:\\])+): (?P<text>.*)")


def named_note(name: str, text: str) -> str:
    """The text of a `note` that holds a column.

    >>> column_in(named_note("a:b", "c: d")), named_note("note", "dawniej"), column_in("dawniej")
    (('a:b', 'c: d'), 'dawniej', ('note', 'dawniej'))
    """
    if name == "note" and not _NAMED_NOTE.fullmatch(text):
        return text
    return re.sub(r"[:\\]", r"\\\g<0>", name) + f": {text}"


def column_in(note: str) -> tuple[str, str]:
    named = _NAMED_NOTE.fullmatch(note)
    return (re.sub(r"\\(.)", r"\1", named["name"]), named["text"]) if named else ("note", note)
