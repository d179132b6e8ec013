"""How time and memory grow with the grammar and the corpus, and shrink with a second core."""

import filecmp
import json
import shutil
from functools import partial

import pytest

from bench.inputs import generated_entries, write_xces
from bench.measures import Result
from bench.processes import SPEJDPY, annotate, best, run

SIZES = (1_000, 10_000, 100_000)
SMALL_FILES = 500


@pytest.fixture(scope="module")
def grammars(sentences, sejfek, tmp_path_factory):
    """By size, `annotate` with a generated grammar, and the seconds it took to compile."""
    folder, entries = tmp_path_factory.mktemp("grammars"), list(generated_entries(sentences, SIZES[0], SIZES[-1]))
    made = {}
    for size in (1, *SIZES):
        lexicon, grammar, cache = folder / f"{size}.dic", folder / f"{size}.sr", folder / f"{size}.cache"
        lexicon.write_text("".join(entries[:size]), "utf-8")
        cost = run([*SPEJDPY, "compile", lexicon, "--strict", "-o", grammar], SPEJDPY_CACHE=cache)
        made[size] = partial(annotate, grammar=grammar, SPEJDPY_CACHE=cache), cost.seconds
    yield made
    shutil.rmtree(folder)


def by_size(values, unit):
    return "; ".join(f"{size:,}: {value:.2f} {unit}" for size, value in zip(SIZES, values, strict=True))


def test_entries_compile(record, grammars):
    each = [(grammars[size][1] - grammars[1][1]) / size * 1000 for size in SIZES]
    record(entries_compile=Result(each[2] / each[1], detail=by_size(each, "ms")))


def test_entries_annotate(record, grammars, corpus, one_sentence, out):
    jobs, hits = [], []
    for size in SIZES:
        with_grammar = grammars[size][0]
        with_grammar([corpus], output=out / "hits.jsonl")
        terms = map(json.loads, (out / "hits.jsonl").read_bytes().splitlines())
        hits.append([(term["start"], term["end"], term["lemma"]) for term in terms])
        jobs += [partial(with_grammar, [source], output=out / "out.xml") for source in (corpus, one_sentence)]
    assert hits[0] and hits[0] == hits[1] == hits[2]
    seconds = [cost.seconds for cost in best(*jobs, rounds=2)]
    net = [whole - start for whole, start in zip(seconds[::2], seconds[1::2], strict=True)]
    detail = f"{by_size(net, 's')}; {len(hits[0]):,} hits"
    curves = {"whole process": seconds[::2], "start-up subtracted": net}
    record(entries_annotate=Result(net[2] / net[0], detail=detail, plot={"sizes": SIZES, "curves": curves}))


@pytest.fixture(scope="module")
def growth(corpus, tenfold, sejfek, tmp_path_factory):
    """The costs of the corpus, of ten times it, and of the corpus again."""
    output = tmp_path_factory.mktemp("growth") / "out.xml"
    costs = []
    for source in (corpus, tenfold, corpus):
        costs.append(annotate([source], sejfek, output))
        output.unlink()
    return costs


@pytest.mark.parametrize(("name", "field", "unit"), [("tenfold_time", 0, "s"), ("tenfold_memory", 1, "MB")])
def test_tenfold(record, growth, name, field, unit):
    before, ten, after = (cost[field] for cost in growth)
    one = (before + after) / 2
    record(**{name: Result(ten / one, detail=f"{ten:.1f} against {one:.1f} {unit}")})


@pytest.fixture
def two_jobs(record, sejfek, out):
    def measure(name, inputs, output, rounds):
        for jobs in "12":
            (out / jobs).mkdir()
        one, two = best(
            *(partial(annotate, inputs, sejfek, f"{out}/{jobs}/{output}", jobs=jobs) for jobs in "12"), rounds=rounds
        )
        names = [path.name for path in (out / "1").iterdir()]
        assert len(filecmp.cmpfiles(out / "1", out / "2", names, shallow=False)[0]) == len(inputs)
        record(**{name: Result(one.seconds / two.seconds, two.seconds, peer_seconds=one.seconds)})

    return measure


def test_jobs_one_file(two_jobs, corpus):
    two_jobs("jobs_one_file", [corpus], "out.xml", 3)


def test_jobs_tenfold_file(two_jobs, tenfold):
    two_jobs("jobs_tenfold", [tenfold], "out.xml", 1)


def test_jobs_small_files(two_jobs, sentences, out):
    cuts = [len(sentences) * number // SMALL_FILES for number in range(SMALL_FILES + 1)]
    files = [write_xces(out / f"{n}.xml", sentences[cuts[n] : cuts[n + 1]]) for n in range(SMALL_FILES)]
    two_jobs("jobs_small_files", files, "", 2)
