"""Checking strings that are in no file."""

import threading
import warnings

from spejdpy.commands.check.checker import CheckOptions, TermChecker
from spejdpy.commands.check.texts import CheckedFile
from spejdpy.core.findings import TermFinding
from spejdpy.pipeline.pipeline import Pipeline

_LOCK = threading.RLock()
"""One for all checkers, as they share the analyser and its caches."""


class StringChecker:
    def __init__(self, pipeline: Pipeline, options: CheckOptions) -> None:
        self._pipeline = pipeline
        self._options = options
        with _LOCK:
            self._checker = TermChecker(pipeline, options, warnings.warn)

    def __reduce__(self) -> tuple[type["StringChecker"], tuple[object, ...]]:
        return StringChecker, (self._pipeline, self._options)

    def check(self, text: str, source: str, language: str) -> list[TermFinding]:
        file = CheckedFile.of_strings(text, source, language)
        with _LOCK:
            noted = self._checker.check(file, lambda problem: warnings.warn(str(problem), stacklevel=2))
        return [one.finding for one in noted]
