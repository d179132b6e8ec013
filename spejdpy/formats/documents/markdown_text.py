"""The running text of Markdown."""

import re

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import MARKDOWN_BYTES, MARKDOWN_LINES
from spejdpy.formats.base import Source
from spejdpy.formats.documents.extracted import whole_text
from spejdpy.formats.documents.html_inline import InlineText
from spejdpy.formats.documents.html_text import add_html
from spejdpy.formats.documents.inline import with_masked_placeholders
from spejdpy.formats.documents.markdown_parser import DEEPEST, FOOTNOTE_MARK, MarkdownParser, is_too_deep
from spejdpy.formats.extract import Extract, PieceRole
from spejdpy.formats.layout import ExtractLayout
from spejdpy.text.reader import LONG_RUN, long_run_problem

_FOOTNOTE_MARK_OR_LABEL = re.compile(f"{FOOTNOTE_MARK}:?")


def read(source: Source, encoding: str | None) -> ExtractLayout:
    given = whole_text(source, encoding, most=MARKDOWN_BYTES)
    extract = Extract()
    parser = MarkdownParser(given, InlineText(extract))
    if len(parser.lines.starts) > MARKDOWN_LINES:
        message = f"Markdown of over {MARKDOWN_LINES:,} lines is not read"
        raise SpejdError(Problem(message, source.name, hint="divide it into several files, or use --from text"))

    def passed_over(run: re.Match[str]) -> str:
        source.on_fault(long_run_problem(run[0], source.name, parser.lines.line_at(run.start())))
        return ""

    for token in parser.block_tokens(LONG_RUN.sub(passed_over, given)):
        if token.type == "inline":
            parser.add_inline(token.content)
            extract.end_paragraph(parser.position)
        elif token.type == "html_block":
            markup, start = parser.html_of(token)
            add_html(extract, markup, start)
            extract.end_paragraph(start + len(markup))
        elif token.map and is_too_deep(token):
            message = f"this is nested over {DEEPEST} levels deep, and is not read"
            source.on_fault(Problem(message, source.name, token.map[0] + 1))
    extract = extract.rewritten(_FOOTNOTE_MARK_OR_LABEL, lambda mark: (mark[0], PieceRole.GAP))
    return ExtractLayout(given, with_masked_placeholders(extract), has_lines=True)
