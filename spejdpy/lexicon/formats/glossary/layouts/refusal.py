"""Files of well-known kinds that cannot be read as glossaries."""

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.kinds import kind_of
from spejdpy.files.sample import Sample
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.model import TermLexicon


def read(source: LexiconFile) -> TermLexicon:
    message = f"this is {kind_of(Sample(source.data))}, which cannot be read as a glossary"
    hint = "save the terms as DOCX, XLSX, CSV, or text with one term a line"
    raise SpejdError(Problem(message, source.name, hint=hint))
