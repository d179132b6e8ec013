"""The stored results. `python -m bench.report` puts them into docs/performance.md and docs/scaling.png."""

import json
import os
import platform
import re
from pathlib import Path

from bench.data import BUILD, ROOT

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
        f"{platform.system()}, {platform.python_implementation()} {platform.python_version()}"
    )


def verdict(row):
    if "most" not in row and "least" not in row:
        return ""
    return "met" if row.get("least", 0) <= row["value"] <= row.get("most", row["value"]) else "missed"


def cells(row):
    result = f"{row['value']:,.{0 if row['value'] >= 100 else 2}f} {row['unit']}"
    target = "".join(f"at {bound} {row[bound]}" for bound in ("most", "least") if bound in row)
    return row["measure"], result, target, verdict(row), row["detail"]


def table(rows):
    lines = [("Measure", "Result", "Target", "Verdict", "Detail"), ("---",) * 5, *map(cells, rows)]
    machines = "; ".join(sorted({row["machine"] for row in rows}))
    return "".join(f"| {' | '.join(line)} |\n" for line in lines) + f"\nMeasured on: {machines}.\n"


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


def publish(docs):
    if not (rows := load()):
        raise SystemExit(f"no results in {RESULTS}; run make bench first")
    page = docs / "performance.md"
    before, rest = page.read_text("utf-8").split(START)
    page.write_text(f"{before}{START}\n{table(rows)}{END}{rest.split(END)[1]}", "utf-8")
    for row in rows:
        if "curves" in row:
            plot(row, docs / "scaling.png")


if __name__ == "__main__":
    publish(ROOT / "docs")
