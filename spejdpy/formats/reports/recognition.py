"""Telling our own reports from a user's documents."""

import re

from spejdpy.files.sample import Sample

_STARTS = (
    r'<!doctype html>\s+<html lang="en">\s+<head>\s+<meta charset=.*\s+<meta http-equiv=.*\s+<meta .*\s+<title>Term',
    r'\{"doc": .*, "(?:sentence": \d+, "start": \d+, "end|code": "[a-z-]+", "term)": ',
    r"doc,sentence,start,end,text,lemma,",
    r"doc,line,column,.*,code,",
    r"text  +lemma  +tags  +position\b",
    r"no terms found\s*\Z",
    r"lemma\tcount\tdocuments\tforms\b",
    r"source term\tterm\tkept\t",
    r'\{"spejdpy baseline": ',
    r".+:\d+:\d+: (?:missing-translation|forbidden-term|inconsistent-term): ",
    r"lemma\tfile\tline\b",
    r"base form\tscore\tfrequency\tforms seen",
)


def is_own_report(sample: Sample) -> bool:
    return any(re.match(start, sample.text) for start in _STARTS)
