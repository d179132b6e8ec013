"""The reports by name. Each is imported only when it is asked for."""

from importlib import import_module

from spejdpy.formats.reports.base import Report

REPORTS = {
    "jsonl": ("jsonl", "JsonLinesReport"),
    "csv": ("spreadsheet", "CsvReport"),
    "html": ("html", "HtmlReport"),
    "table": ("table", "TableReport"),
    "frequency": ("frequency", "FrequencyReport"),
}


def report_class(name: str) -> type[Report]:
    module, attribute = REPORTS[name]
    found: type[Report] = getattr(import_module(f"spejdpy.formats.reports.{module}"), attribute)
    return found
