"""The stored results. `python -m bench.report` puts them into docs/reference/performance.md and its plot."""

import json
import os
import platform
import re
from pathlib import Path

from bench.data import BUILD, ROOT
from bench.measures import MAIN_JOBS, MEASURES, OTHER_JOBS, PARTS, SCALING, Result
from spejdpy.core.compiled import BUILD_NAME

RESULTS = BUILD / "results.json"
PEERS = {"searches": "Aho–Corasick search", "copies": "lxml copy"}
LARGE_CORPUS, CORES = 3_660, 32
"""1.5 billion words as a multiple of the corpus, and the cores that the estimate for them assumes."""


def stored_rows():
    """The stored rows by their measures' names, without those of measures that are gone."""
    rows = json.loads(RESULTS.read_bytes()) if RESULTS.exists() else []
    return {row["measure"]: row for row in rows if row["measure"] in MEASURES}


def load():
    """The stored results in the order of `MEASURES`, and the machines that measured them."""
    rows = stored_rows()
    results = {name: Result(**rows[name]["result"]) for name in MEASURES if name in rows}
    return results, "; ".join(sorted({row["machine"] for row in rows.values()}))


def store(name, result):
    rows = stored_rows() | {name: {"measure": name, "result": result._asdict(), "machine": machine()}}
    RESULTS.write_text(json.dumps(list(rows.values()), indent=1))


def machine():
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    return (
        f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores, "
        f"{platform.system()}, {platform.python_implementation()} {platform.python_version()}, {BUILD_NAME}"
    )


def is_within_bounds(name, result):
    return MEASURES[name].is_within_bounds(result.value, result.megabytes)


def figure(value, unit=""):
    if value is None:
        return ""
    return f"{value:,.{0 if value >= 100 or unit in ('MB', 'ms') else 2}f} {unit}".strip()


def seconds(value):
    return f"{value:.{2 if value < 1 else 1 if value < 10 else 0}f} s"


def listed(*texts):
    return ", ".join(filter(None, texts))


def cells_with_bounds(name, result):
    measure = MEASURES[name]
    bounds = listed(figure(measure.bound), figure(measure.memory_bound, "MB"))
    times = " against ".join(seconds(time) for time in (result.seconds, result.peer_seconds) if time)
    return (
        measure.title,
        listed(figure(result.value, measure.unit), figure(result.megabytes, "MB")),
        bounds and f"{'at least' if measure.more_is_better else 'at most'} {bounds}",
        bounds and ("within" if is_within_bounds(name, result) else "PAST ITS BOUND"),
        figure(measure.goal),
        listed(times, result.detail),
    )


def table_with_bounds(results):
    """The table for whoever runs the benchmarks."""
    header = ("Measure", "Result", "Bound", "Verdict", "Goal", "Detail")
    return markdown_table(header, [cells_with_bounds(name, result) for name, result in results.items()])


def markdown_table(header, lines):
    return "".join(f"| {' | '.join(line)} |\n" for line in [header, ["---"] * len(header), *lines])


def main_jobs(results):
    lines = []
    for name, measure in MAIN_JOBS.items():
        result = results[name]
        peer = f"{PEERS[measure.unit]}, {seconds(result.peer_seconds)}"
        lines.append((measure.title, seconds(result.seconds), peer, figure(result.megabytes, "MB")))
    return markdown_table(("Job", "Time", "Peer", "Memory"), lines)


def other_jobs(results):
    lines = []
    for name, measure in OTHER_JOBS.items():
        result = results[name]
        time, memory = seconds(result.seconds).removesuffix(" s"), figure(result.megabytes, "MB").removesuffix(" MB")
        lines.append((measure.title, time, figure(result.value, measure.unit), memory))
    return markdown_table(("Job", "Seconds", "Relative", "MB"), lines)


def scaling(results):
    lines = [(measure.title, figure(results[name].value, measure.unit)) for name, measure in SCALING.items()]
    return markdown_table(("Change", "Effect"), lines)


def parts(results):
    read, cascade, write, tokenise, parse = (figure(results[name].value, "ms") for name in PARTS)
    return (
        f"On a tenth of the corpus, reading takes {read}, SEJFEK's cascade {cascade}, writing {write} and tokenising\n"
        f"{tokenise}. Parsing `polish.sr` takes {parse}.\n"
    )


def other_programs(results):
    matcher, interpreter = (figure(results[name].value) for name in ("spacy_matcher", "interpreter"))
    return (
        f"With SEJFEK, start-up aside, spaCy's Matcher reads {matcher} tokens a second, and\n"
        f"[the tests' interpreter](../../tests/support/reference.py) {interpreter}.\n"
    )


def large_corpus(results):
    """The times for 1.5 billion words, if each core is as useful as each of two was on the tenfold corpus."""
    speed_up = CORES * results["jobs_tenfold"].value / 2
    lines = []
    for name, title in (("xces", "SEJFEK, XCES"), ("raw_text", "SEJFEK, raw text"), ("polish", "`polish.sr`, XCES")):
        minutes = results[name].seconds * LARGE_CORPUS / 60
        lines.append((title, f"{minutes / 60:.1f} hours", f"{minutes / speed_up:.0f} minutes"))
    return markdown_table(("Job", "One core", f"{CORES} cores"), lines)


def filled(page, results, machines):
    """The page with new text between each `<!--name-->` and the next `<!--end-->`."""
    blocks = {
        "main-jobs": f"{main_jobs(results)}\nThey were measured on {machines}.\n",
        "results": "\n".join(block(results) for block in (other_jobs, scaling, other_programs, parts)),
        "large-corpus": large_corpus(results),
    }
    for name, block in blocks.items():
        start = page.index(marker := f"<!--{name}-->\n") + len(marker)
        page = page[:start] + block + page[page.index("<!--end-->", start) :]
    return page


def plot(sizes, curves, path):
    from matplotlib.figure import Figure

    drawing = Figure(figsize=(5.5, 3), layout="constrained")
    axes = drawing.subplots()
    for label, times in curves.items():
        axes.semilogx(sizes, times, "o-", label=label)
    axes.set_xticks(sizes, [f"{size:,}" for size in sizes])
    axes.set(xlabel="entries in the grammar", ylabel="seconds for the corpus", ylim=(0, axes.get_ylim()[1] * 1.1))
    axes.legend(frameon=False, loc="lower right")
    drawing.savefig(path, dpi=90)


def publish(folder):
    results, machines = load()
    if missing := [name for name in MEASURES if name not in results]:
        raise SystemExit(f"{RESULTS} lacks {', '.join(missing)}; run make bench first")
    page = folder / "performance.md"
    page.write_text(filled(page.read_text("utf-8"), results, machines), "utf-8")
    plot(**results["entries_annotate"].plot, path=folder / "scaling.png")


if __name__ == "__main__":
    publish(ROOT / "docs" / "reference")
