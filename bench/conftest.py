"""The benchmark inputs, measuring a job in copies, and recording results."""

import gzip
import shutil
import sys

import pytest

from bench import report
from bench.corpus import build_corpus
from bench.data import BUILD, data_or_skip
from bench.inputs import sentences_of, write_forms, write_xces
from bench.measures import beside
from bench.processes import SPEJDPY, annotate, best, run


@pytest.fixture(scope="session")
def shared_data():
    BUILD.mkdir(parents=True, exist_ok=True)
    return data_or_skip()


@pytest.fixture
def out(tmp_path):
    """A folder for outputs, which are too large to keep."""
    yield tmp_path
    shutil.rmtree(tmp_path)


def built_corpus(data, name, tagset):
    """The statutes with every reading of every token, built once."""
    path = BUILD / name
    if not path.exists():
        build_corpus(sorted((data / "statutes").glob("*.gz")), path, tagset)
    return path


@pytest.fixture(scope="session")
def corpus(shared_data):
    return built_corpus(shared_data, "statutes.xml", "morfeusz2")


@pytest.fixture(scope="session")
def ipipan_corpus(shared_data):
    return built_corpus(shared_data, "statutes-ipipan.xml", shared_data / "spejd" / "ipipan.cfg")


@pytest.fixture(scope="session")
def sentences(corpus):
    return sentences_of(corpus)


@pytest.fixture(scope="session")
def one_sentence(sentences):
    return write_xces(BUILD / "sentence.xml", [next(text for text in sentences if text.count(b"<tok>") >= 20)])


@pytest.fixture(scope="session")
def tenfold(sentences):
    path = write_xces(BUILD / "tenfold.xml", sentences * 10)
    yield path
    path.unlink()


@pytest.fixture(scope="session")
def raw_statutes(shared_data):
    path, statutes = BUILD / "statutes.txt", sorted((shared_data / "statutes").glob("*.gz"))
    path.write_bytes(b"\n\n".join(gzip.decompress(statute.read_bytes()) for statute in statutes))
    return path


@pytest.fixture(scope="session")
def lexicon(shared_data):
    return shared_data / "lexicons" / "SEJFEK.dic"


@pytest.fixture(scope="session")
def forms(lexicon):
    """Every inflected form of SEJFEK's terms, by lemma."""
    path = BUILD / "forms.json"
    if not path.exists():
        write_forms(lexicon, path)
    return path


@pytest.fixture(scope="session")
def sejfek(lexicon, one_sentence):
    """SEJFEK's printed grammar, with its cache and the bytecode warm."""
    path = BUILD / "sejfek.sr"
    run([*SPEJDPY, "compile", lexicon, "-o", path])
    annotate([one_sentence], path, BUILD / "warm.xml")
    return path


@pytest.fixture
def in_copies(corpus, out):
    """`in_copies(job)` gives the `Result` of the job's best time, in copies."""

    def measure(job, rounds=3):
        command = [sys.executable, "-m", "bench.lxml_copy", corpus, out / "copy"]
        copy, cost = best(lambda: run(command), job, rounds=rounds)
        return beside(cost, copy.seconds)

    return measure


@pytest.fixture
def record():
    """`record(name=result)` stores each measure's result, and then fails the test if any is past its bound."""

    def store(**results):
        for name, result in results.items():
            report.store(name, result)
        if past := {name: result for name, result in results.items() if not report.is_within_bounds(name, result)}:
            pytest.fail(report.table_with_bounds(past), pytrace=False)

    return store


def pytest_terminal_summary(terminalreporter):
    results, machines = report.load()
    if results:
        terminalreporter.section(f"all results in {report.RESULTS}")
        terminalreporter.line(f"{report.table_with_bounds(results)}\nMeasured on {machines}.")
