"""--jobs, --scheduler and --resume give what one process gives, and leave nothing behind."""

import gzip
import json
import os
import signal
import subprocess
import sys
import threading
import time
from pathlib import Path

import pytest

from spejdpy.batch import batch, split_corpus, split_text
from spejdpy.formats.corpora.xces import division
from tests.support.helpers import ECONOMY, ROOT, SAMPLE, write

CORPUS = SAMPLE.read_text("utf-8")
TEXT = SAMPLE.with_suffix(".txt").read_text("utf-8")
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")


def repeated(times):
    start, end = CORPUS.index("<chunk "), CORPUS.index("</chunkList>")
    return CORPUS[:start] + CORPUS[start:end] * times + CORPUS[end:]


def late(old, new):
    """The corpus with a change two thirds of the way in."""
    at = CORPUS.index(old, len(CORPUS) * 2 // 3)
    return CORPUS[:at] + new + CORPUS[at + len(old) :]


@pytest.fixture
def small_parts(monkeypatch):
    monkeypatch.setattr(division, "PART_BYTES", 5_000)
    monkeypatch.setattr(split_text, "CHARACTERS_A_JOB", 300)
    monkeypatch.setattr(batch, "FILES_A_JOB", 1)


INPUTS = {
    "plain.xml": CORPUS,
    "packed.xml.gz": gzip.compress(CORPUS.encode()),
    "latin2.xml": CORPUS.replace("UTF-8", "ISO-8859-2").encode("iso8859-2", "xmlcharrefreplace"),
    "comment.xml": late("<chunk ", "<!--" + "</chunk>\n" * 2_000 + "--><chunk "),
    "namespace.xml": late('<chunk type="p">', '<chunk type="p" xmlns:x="urn:x">'),
    "glued.xml": CORPUS.replace('<chunk type="s">', '<chunk type="s"><ns/>'),
    "no-list.xml": CORPUS.replace("<chunkList>", "").replace("</chunkList>", ""),
    "bad-tag.xml": late("<ctag>subst", "<ctag>sbust"),
    "unclosed.xml": late("</chunk>", ""),
    "cut.xml": CORPUS[: len(CORPUS) * 2 // 3],
    "text.txt": TEXT,
    "lines.jsonl": "".join(json.dumps({"id": n, "text": line}) + "\n" for n, line in enumerate(TEXT.split("\n"))),
    "bad.jsonl": json.dumps({"text": TEXT}) + "\nnonsense\n",
}


@pytest.mark.parametrize("to", ["xces", "jsonl", "html"])
@pytest.mark.parametrize("name", INPUTS)
def test_two_jobs_give_what_one_gives(cli, small_parts, name, to):
    write(name, INPUTS[name])
    results = []
    for jobs in (1, 2):
        outcome = cli("annotate", name, "-g", ECONOMY, "--to", to, "--jobs", jobs, "-o", f"{jobs}.out")
        results.append((outcome, [path.read_bytes() for path in Path().glob(f"*{jobs}.out*")]))
    assert results[0] == results[1]
    assert results[0][0].status == name.startswith(("bad", "unclosed", "cut"))
    assert len(results[0][1]) != name.startswith(("bad", "unclosed", "cut")) or name == "bad.jsonl"


def test_workers_do_the_work_of_a_large_corpus(cli, small_parts, monkeypatch):
    moved = []
    monkeypatch.setattr(split_corpus, "_copy", lambda path, stream: moved.append(path))
    assert cli("annotate", SAMPLE, "-g", ECONOMY, "--jobs", 2, "-o", "out.xml").status == 0
    assert len(moved) > 10


@pytest.fixture
def folder(cli):
    Path("in").mkdir()
    for number in range(6):
        write(f"in/{number}.xml", CORPUS if number != 3 else CORPUS[:5_000])
    return Path("in")


def contents(folder):
    return {path.name: path.read_bytes() for path in Path(folder).iterdir()}


def test_many_files(cli, small_parts, folder):
    outcomes = [cli("annotate", folder, "-g", ECONOMY, "--jobs", jobs, "-o", f"out{jobs}") for jobs in (1, 2)]
    assert outcomes[0] == outcomes[1]
    assert contents("out1") == contents("out2")
    assert sorted(contents("out1")) == ["0.xml", "1.xml", "2.xml", "4.xml", "5.xml"]


def test_resume_redoes_only_what_is_missing_stale_or_damaged(cli, folder):
    command = ("annotate", folder, "-g", ECONOMY, "-o", "out/")
    cli(*command)
    write("in/3.xml", CORPUS)
    write("in/4.xml", repeated(2))
    Path("out/0.xml").unlink()
    write("out/1.xml", "<cesAna>")
    assert "2 of 6 files skipped" in cli(*command, "--resume").stderr
    cli("annotate", folder, "-g", ECONOMY, "-o", "fresh/")
    assert contents("out") == contents("fresh")
    assert "6 of 6 files skipped" in cli(*command, "--resume").stderr
    assert "skipped" not in cli(*command, "--resume", "--ignore-disamb").stderr
    assert "skipped" not in cli(*command, "--resume", "-g", ROOT / "rules" / "phrases.sr").stderr


def is_running(pid):
    status = Path(f"/proc/{pid}/status")
    try:
        return "zombie" not in status.read_text()
    except OSError:
        return False


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not (result := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return result


@on_linux
@pytest.mark.parametrize(
    ("victim", "signal_number", "status"),
    [
        ("group", signal.SIGINT, 130),
        ("parent", signal.SIGTERM, 130),
        ("parent", signal.SIGKILL, -9),
        ("worker", signal.SIGKILL, 1),
    ],
)
def test_a_stopped_run_leaves_no_file_and_no_process(tmp_path, victim, signal_number, status):
    (tmp_path / "out").mkdir()
    command = [
        sys.executable,
        "-m",
        "spejdpy",
        "annotate",
        "-",
        "-g",
        ECONOMY,
        "-j",
        "2",
        "-o",
        tmp_path / "out" / "a.xml",
    ]
    process = subprocess.Popen(
        command,
        stdin=subprocess.PIPE,
        stderr=subprocess.PIPE,
        start_new_session=True,
        env=os.environ | {"TMPDIR": str(tmp_path)},
    )
    corpus = repeated(150).encode()
    process.stdin.write(corpus[: len(corpus) // 2])
    children = Path(f"/proc/{process.pid}/task/{process.pid}/children")
    workers = wait_until(lambda: len(found := children.read_text().split()) == 2 and found)
    os.kill({"group": -process.pid, "parent": process.pid, "worker": int(workers[0])}[victim], signal_number)
    _, messages = process.communicate(corpus[len(corpus) // 2 :], timeout=60)
    assert process.returncode == status
    assert b"Traceback" not in messages
    wait_until(lambda: not any(map(is_running, workers)))
    assert list((tmp_path / "out").iterdir()) == []


@on_linux
@pytest.mark.parametrize("jobs", [1, 2])
def test_a_full_disk_leaves_the_old_output(tmp_path, jobs):
    import resource

    output = write(tmp_path / "a.xml", "old")
    command = [sys.executable, "-m", "spejdpy", "annotate", SAMPLE, "-g", ECONOMY, "-j", str(jobs), "-o", output]
    result = subprocess.run(
        command, capture_output=True, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (9_000, 9_000))
    )
    assert (result.returncode, contents(tmp_path)) == (1, {"a.xml": b"old"})
    assert b"a.xml: cannot write" in result.stderr


def test_a_cluster_survives_a_killed_worker(cli, monkeypatch):
    distributed = pytest.importorskip("distributed")
    monkeypatch.setattr(batch, "FILES_A_JOB", 1)
    Path("in").mkdir()
    for number in range(40):
        write(f"in/{number}.xml", repeated(1 + number % 5))
    cli("annotate", "in", "-g", ECONOMY, "-o", "alone/", "--jobs", 1)
    settings = {"n_workers": 2, "threads_per_worker": 2, "host": "127.0.0.1", "dashboard_address": None}
    with distributed.LocalCluster(**settings, silence_logs=50) as cluster:
        done_at_the_kill = []

        def kill_one():
            wait_until(lambda: list(Path().glob("spread/*.xml")))
            os.kill(cluster.workers[0].pid, signal.SIGKILL)
            done_at_the_kill.append(len(list(Path().glob("spread/*.xml"))))

        killer = threading.Thread(target=kill_one)
        killer.start()
        outcome = cli("annotate", "in", "-g", ECONOMY, "-o", "spread/", "--scheduler", cluster.scheduler_address)
        killer.join()
        write("in/cut.xml", CORPUS[:5_000])
        listed = cli("annotate", "in", "-g", ECONOMY, "--to", "jsonl", "--scheduler", cluster.scheduler_address)
    assert outcome.status == 0, outcome.stderr
    assert done_at_the_kill[0] < 40
    assert contents("spread") == contents("alone")
    assert listed == cli("annotate", "in", "-g", ECONOMY, "--to", "jsonl")


def test_bench_counts_each_rule(cli):
    rules = """Rule "agree" Match: [pos~subst] [pos~adj]; Eval: unify(case,1,2);
        Rule "idle" Match: [orth~"nigdy"]; Eval: group(G,1,1);"""
    write("a.txt", "Spółka akcyjna, spółka akcyjnej.")
    result = json.loads(cli("bench", "a.txt", "-g", write("g.sr", rules), "--json").stdout)
    assert result["tokens"] == 6
    assert [(rule["name"], rule["attempts"], rule["matches"], rule["fired"]) for rule in result["rules"]] == [
        ("agree", 2, 2, 1)
    ]
    assert result["never_fired"] == [{"name": "idle", "file": "g.sr", "line": 2}]
    assert "1 rule never fired" in cli("bench", "a.txt", "-g", "g.sr").stdout
