"""Making glossary files, and reading one as far as its rows, before their cells are interpreted."""

import io
import zipfile
from unittest.mock import patch

from spejdpy.lexicon.formats.glossary import tables
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.formats.registry import read_lexicon
from spejdpy.lexicon.model import TermLexicon
from spejdpy.polish.loading import load_polish


def read_rows(content, name="g", **options):
    """The `TermRow`s that the layout's reader hands on, and its warnings."""
    data = content if isinstance(content, bytes) else content.encode()
    with patch.object(tables, "analyse_rows", return_value=TermLexicon()) as analyse:
        lexicon = read_lexicon(LexiconFile(data, name, load_polish().words(), **options))
    return analyse.call_args.args[0], lexicon.warnings


def terms(content, name="g", **options):
    return [row.term for row in read_rows(content, name, **options)[0]]


def placed(content, name="g", **options):
    """The line, the term and the columns of each row."""
    return [(row.line, row.term, dict(row.columns)) for row in read_rows(content, name, **options)[0]]


def warnings(content, name="g"):
    return [(problem.line, problem.message) for problem in read_rows(content, name)[1]]


def docx(body):
    namespace = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        archive.writestr("word/document.xml", f'<document xmlns="{namespace}"><body>{body}</body></document>')
    return stream.getvalue()


def paragraph(content, style=""):
    return f'<p><pPr><pStyle val="{style}"/><tabs><tab/></tabs></pPr><r><t>{content}</t></r></p>'


def word_cell(*lines, properties=""):
    return f"<tc><tcPr>{properties}</tcPr>{''.join(map(paragraph, lines))}</tc>"
