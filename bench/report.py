"""The stored results. `python -m bench.report` puts them into docs/reference/performance.md and its plot."""

import json
import os
import platform
import re
from pathlib import Path

from bench.data import BUILD, ROOT
from spejdpy.core.compiled import BUILD_NAME

RESULTS = BUILD / "results.json"
START, END = "<!-- results -->", "<!-- end of results -->"


def load():
    return sorted(json.loads(RESULTS.read_bytes()), key=lambda row: row["order"]) if RESULTS.exists() else []


def merge(row):
    rows = {old["measure"]: old for old in load()} | {row["measure"]: row | {"machine": machine()}}
    RESULTS.write_text(json.dumps(list(rows.values()), indent=1))


def machine():
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    return (
        f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores, "
        f"{platform.system()}, {platform.python_implementation()} {platform.python_version()}, {BUILD_NAME}"
    )


def verdict(row):
    if "most" not in row and "least" not in row:
        return ""
    return "met" if row.get("least", 0) <= row["value"] <= row.get("most", row["value"]) else "missed"


def result_text(row):
    decimals = 0 if row["value"] >= 100 else 2
    return f"{row['value']:,.{decimals}f} {row['unit']}"


def cells(row):
    target = "".join(f"at {bound} {row[bound]}" for bound in ("most", "least") if bound in row)
    return row["measure"], result_text(row), target, verdict(row), row["detail"]


def table_with_targets(rows):
    """The table for whoever runs the benchmarks."""
    return markdown_table(("Measure", "Result", "Target", "Verdict", "Detail"), map(cells, rows)) + machines_line(rows)


def table_for_manual(rows):
    lines = [(row["measure"], result_text(row), row["detail"]) for row in rows]
    return markdown_table(("Measure", "Result", "Detail"), lines) + machines_line(rows)


def markdown_table(header, lines):
    return "".join(f"| {' | '.join(line)} |\n" for line in [header, ["---"] * len(header), *lines])


def machines_line(rows):
    machines = "; ".join(sorted({row["machine"] for row in rows}))
    return f"\nMeasured on: {machines}.\n"


def plot(row, path):
    from matplotlib.figure import Figure

    figure = Figure(figsize=(5.5, 3), layout="constrained")
    axes = figure.subplots()
    for label, seconds in row["curves"].items():
        axes.semilogx(row["sizes"], seconds, "o-", label=label)
    axes.set_xticks(row["sizes"], [f"{size:,}" for size in row["sizes"]])
    axes.set(xlabel="entries in the grammar", ylabel="seconds for the corpus", ylim=(0, axes.get_ylim()[1] * 1.1))
    axes.legend(frameon=False, loc="lower right")
    figure.savefig(path, dpi=90)


def publish(folder):
    if not (rows := load()):
        raise SystemExit(f"no results in {RESULTS}; run make bench first")
    page = folder / "performance.md"
    text = page.read_text("utf-8")
    before, after = text[: text.index(START)], text[text.index(END) :]
    page.write_text(f"{before}{START}\n{table_for_manual(rows)}{after}", "utf-8")
    for row in rows:
        if "curves" in row:
            plot(row, folder / "scaling.png")


if __name__ == "__main__":
    publish(ROOT / "docs" / "reference")
