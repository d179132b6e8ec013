"""How often `check` is right. Usage: python -m bench.check_accuracy UNITS.jsonl...

Each file has its glossary beside it, as CSV. A unit has an `id`, a `source`, a `target`, and `labels` for the English
cells of some rows: `wrong` calls for a finding, `kept` and `not-term` for none, and any other is not scored.
"""

import json
import re
import sys
import warnings
from collections import Counter
from pathlib import Path

import spejdpy


def outcomes(path):
    """Each label, with whether its term has a finding."""
    flagged = {(finding.unit, finding.source_term.lower()) for finding in spejdpy.check(path, path.with_suffix(".csv"))}
    for unit in map(json.loads, path.read_text("utf-8").splitlines()):
        for cell, label in unit["labels"].items():
            terms = [term.strip().removeprefix("to ") for term in re.split(r"[,;/]|\(.*?\)", cell.lower())]
            yield label, any((unit["id"], term) in flagged for term in terms)


def main():
    warnings.simplefilter("ignore")
    counts = Counter(outcome for path in sys.argv[1:] for outcome in outcomes(Path(path)))
    caught, false_alarms = counts["wrong", True], counts["kept", True] + counts["not-term", True]
    print(f"precision {caught / (caught + false_alarms):.1%}, recall {caught / (caught + counts['wrong', False]):.1%}")


if __name__ == "__main__":
    main()
