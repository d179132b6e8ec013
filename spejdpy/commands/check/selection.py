"""Passing over the files of a repository that are not Polish documents."""

from pathlib import Path

from spejdpy.batch.inputs import Input
from spejdpy.checking.languages import is_other_language
from spejdpy.commands.check.texts import CheckedFile
from spejdpy.files.sample import suffix_of
from spejdpy.formats.documents.signs import TABLE_SUFFIXES
from spejdpy.formats.documents.translations.polish_side import polish_side_sample
from spejdpy.formats.documents.translations.tables import WORKBOOK
from spejdpy.formats.registry import DEFAULT_INPUT, INPUTS
from spejdpy.language.morphology import Morphology

NO_DOCUMENT, OTHER_LANGUAGE, LEFT_OUT = "not a document", "in another language", "left out by the settings"
_TEXT_SUFFIXES = ("", ".txt", ".text", ".rst", ".adoc", ".asciidoc", ".tex", ".wiki", ".org", *TABLE_SUFFIXES)
_FORMATS_OF_CODE = (DEFAULT_INPUT, INPUTS["html"], INPUTS["jsonl"])
_UNREAD_DOCUMENTS = (".doc", ".docx", ".odt", ".pdf", ".rtf", *WORKBOOK.suffixes)


def is_document(given: Input, *, is_named: bool) -> bool:
    """Whether to open it. A text file that `is_named` by the user is read whatever its name."""
    if given.is_format_given or given.fault or not Path(given.path).is_file():
        return True
    suffix = suffix_of(given.path)
    if given.format is None:
        # A broken or unreadable document is an error, as it may hold anything.
        return suffix in _UNREAD_DOCUMENTS or any(suffix in row.suffixes for row in INPUTS.values())
    # A program's page templates are HTML by their content, and its data JSON.
    is_known = suffix in (*_TEXT_SUFFIXES, *given.format.suffixes) and suffix != ".json"
    return is_named or is_known or given.format not in _FORMATS_OF_CODE


def is_in_other_language(file: CheckedFile, morphology: Morphology) -> bool:
    """Whether its words are not Polish, and it does not say that they are."""
    if file.catalogue:
        return is_other_language(polish_side_sample(file.catalogue), morphology)
    return is_other_language("\n".join(text.extract.searched() for text in file.texts), morphology)
