"""The findings as text, JSON Lines, CSV or a page, and the share of terms that were kept."""

from collections.abc import Callable
from importlib.resources import files
from typing import BinaryIO

from spejdpy.commands.check.results import CheckResults, Noted, TermScore
from spejdpy.core.printable import printable_name, without_controls
from spejdpy.files.sheet import Sheet
from spejdpy.formats.reports.jsonl import json_line

FIELDS: tuple[str, ...] = (
    "doc",
    "line",
    "column",
    "page",
    "unit",
    "start",
    "end",
    "text",
    "code",
    "term",
    "source_term",
    "suggestion",
)
FIELDS += ("message", "source", "target", "used", "note", "counts")
SUMMARY_FIELDS = ("source term", "term", "kept", "total", "share")


def write_text(results: CheckResults, stream: BinaryIO) -> None:
    """Editors and CI logs know `file:line:column`. A file without lines has its page or unit in the message."""
    for noted in results.noted:
        finding = noted.finding
        where = "" if finding.line else f"page {finding.page}" if finding.page else finding.unit
        place = f"{printable_name(noted.file)}:{finding.line or 1}:{finding.column or 1}"
        message = " ".join(f"{finding.message} ({where})".removesuffix(" ()").split())
        stream.write(without_controls(f"{place}: {finding.code}: {message}\n").encode(errors="backslashreplace"))


def write_json_lines(results: CheckResults, stream: BinaryIO) -> None:
    for noted in results.noted:
        values = ((name, getattr(noted.finding, name)) for name in FIELDS)
        stream.write(json_line({name: value for name, value in values if _is_set(name, value)}))


def _is_set(name: str, value: object) -> bool:
    return bool(value) or (value == 0 and name in ("doc", "start"))


def write_csv(results: CheckResults, stream: BinaryIO) -> None:
    sheet = Sheet(stream, ",", "\r\n")
    sheet.write("\ufeff")  # Without it Excel assumes the local code page.
    names = FIELDS[:-1]  # The message has the counts.
    sheet.row(names)
    for noted in results.noted:
        sheet.row(value if _is_set(name, value := getattr(noted.finding, name)) else "" for name in names)


def write_page(results: CheckResults, stream: BinaryIO) -> None:
    from spejdpy.formats.reports.html import asset, page_environment

    groups: dict[str, list[Noted]] = {}
    for noted in results.noted:
        groups.setdefault(noted.finding.term, []).append(noted)
    own = files(__package__)
    page = (
        page_environment()
        .from_string(own.joinpath("findings.html").read_text("utf-8"))
        .generate(
            style=asset("colours.css") + own.joinpath("findings.css").read_text("utf-8"),
            groups=sorted(groups.items(), key=lambda group: (-len(group[1]), group[0].casefold())),
            results=results,
            overall=results.overall(),
            share=share,
        )
    )
    stream.writelines(without_controls(piece).encode(errors="backslashreplace") for piece in page)


def write_summary(results: CheckResults, stream: BinaryIO) -> None:
    """A row for all the terms, and one for each."""
    sheet = Sheet(stream, "\t", "\n")
    sheet.row(SUMMARY_FIELDS)
    for score in (results.overall()._replace(source_term="(all)"), *results.scores()):
        sheet.row((*score, share(score)))


def share(score: TermScore) -> str:
    return f"{score.kept / score.total:.1%}" if score.total else ""


WRITERS: dict[str, Callable[[CheckResults, BinaryIO], None]] = {
    "text": write_text,
    "jsonl": write_json_lines,
    "csv": write_csv,
    "html": write_page,
}
