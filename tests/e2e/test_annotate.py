"""`annotate` and `find` on raw text, with plain glossaries."""

import gzip
import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

import spejdpy
from tests.support.helpers import ECONOMY, SAMPLE, brackets, write

TEXT = "Zarząd spółki akcyjnej obraduje."


def records(output):
    return [json.loads(line) for line in output.splitlines()]


def outermost(tmp_path, glossary, text):
    grammar = spejdpy.load(write(tmp_path / "glossary.txt", "\n".join(glossary)))
    return [[term.text, term.lemma] for term in grammar.find(text) if not term.depth]


@pytest.mark.parametrize(
    ("term", "found", "not_found"),
    [
        ("walne zgromadzenie", "walnych zgromadzeniach", "walnej zgromadzenia"),
        ("zysk niepodzielony", "zyskiem niepodzielonym", "zyskiem podzielonym"),
        ("podstawa wymiaru składek", "podstawie wymiaru składek", "podstawie wymiarowi składek"),
        ("podatek od towarów i usług", "podatkiem od towarów i usług", "podatkiem od towaru i usług"),
        ("pies przewodnik", "psu przewodnikowi", "psem przewodnika"),
        ("kapitał i rezerwy", "kapitałem i rezerwami", "kapitałem i rezerw"),
        ("badania i rozwój", "badań i rozwoju", "badaniom i rozwojem"),
        ("dane osobowe", "danymi osobowymi", "danej osobowej"),
        ("sztabka złota", "sztabkami złota", "sztabkami złotem"),
        ("klauzula prawa właściwego", "klauzulą prawa właściwego", "klauzulą prawą właściwego"),
        ("wynik finansowy brutto", "wyniku finansowego brutto", "wynikiem finansowy brutto"),
        ("akcja dająca prawo głosu", "akcji dających prawo głosu", "akcją dającą prawem głosu"),
        ("park naukowo-technologiczny", "parku naukowo-technologicznym", "parku naukowo-technologicznej"),
        ("Jan Kowalski", "Janowi Kowalskiemu", "Jana Kowalskiemu"),
        ("Angela Merkel", "Angelą Merkel", "Angelą Merklem"),
        ("Steffen Seibert", "Steffena Seiberta", "Steffenowi Seibertem"),
        ("John Kennedy", "Johna Kennedy’ego", "Johnem Kennedy’ego"),
        ("FAM", "FAM-u", "fam"),
        ("ZUS", "ZUS-ie", "zus"),
        ("blorfowy kwantyzor", "blorfowym kwantyzorem", "blorfowej kwantyzorem"),
        ("faktura", "fakturami", "fakturować"),
        ("zawodowo czynny", "zawodowo czynnych", "zawodowo czynić"),
        (
            "Bank Gospodarstwa Krajowego Spółka Akcyjna",
            "Bankiem Gospodarstwa Krajowego Spółką Akcyjną",
            "Banku Spółka Akcyjna",
        ),
    ],
)
def test_a_plain_term_is_found_only_in_its_own_forms(tmp_path, term, found, not_found):
    assert outermost(tmp_path, [term], f"{found}\n\n{not_found}\n\n{term}") == [[found, term], [term, term]]


def test_a_base_form_beats_another_terms_inflected_form(tmp_path):
    found = outermost(tmp_path, ["fizyk", "fizyka", "usługa", "usługi"], "fizyka, fizyk, usługi, usługa")
    assert [lemma for _, lemma in found] == ["fizyka", "fizyk", "usługi", "usługa"]


def test_a_term_that_cannot_be_analysed_is_literal_and_reported(tmp_path):
    with pytest.warns(UserWarning, match=r"glossary\.txt:2.*literal"):
        assert outermost(tmp_path, ["bank", "złóż darowiznę"], "Złóż darowiznę!") == [
            ["Złóż darowiznę", "złóż darowiznę"]
        ]


@pytest.mark.parametrize(
    ("gold", "lexicon", "recall", "precision"),
    [("terms", "lexicons/SEJFEK.dic", 0.98, 0.97), ("names", "gold/names-glossary.txt", 0.96, 0.93)],
)
def test_accuracy_on_gold(cli, shared_data, gold, lexicon, recall, precision):
    gold = shared_data / "gold" / f"{gold}.jsonl.gz"
    scores = json.loads(cli("evaluate", gold, "-g", shared_data / lexicon, "--min-words", 2, "--json").stdout)
    assert scores["recall"] >= recall
    assert scores["precision"] >= precision


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_every_eurovoc_label_finds_itself(shared_data):
    path = shared_data / "glossaries" / "eurovoc.txt"
    grammar = spejdpy.load(path)
    labels = [" ".join(line.split()) for line in path.read_text("utf-8").splitlines() if line.strip()]

    def finds_itself(label):
        without_note = label.partition(" (")[0] if label.endswith(")") else label
        first = [(term.text, term.lemma) for term in grammar.find(label)][:1]
        return first in ([(label, label)], [(label, without_note)])

    assert [label for label in labels if not finds_itself(label)] == []


def test_json_lines_in_and_out(cli):
    lines = [{"id": 7, "text": "Nic.", "extra": 1}, {"id": "b", "text": "Nic. Prowadzi działalność gospodarczą."}]
    outcome = cli("annotate", "-", "--to", "jsonl", stdin="\n".join(map(json.dumps, lines)).encode())
    assert records(outcome.stdout) == [
        {
            "doc": "b",
            "sentence": 1,
            "start": 14,
            "end": 37,
            "text": "działalność gospodarczą",
            "lemma": "działalność gospodarcza",
            "tags": ["subst:sg:acc:f"],
            "depth": 0,
            "rule": "syntok działalność gospodarcza",
            "line": 2,
        }
    ]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1250", "iso8859-2"])
def test_offsets_are_the_same_in_every_encoding(cli, encoding):
    write("a.txt.gz", gzip.compress(f"Świat\r\n\r\n{TEXT}".encode(encoding)))
    [record] = records(cli("annotate", "a.txt.gz", "--to", "jsonl").stdout)
    assert (record["doc"], record["start"], record["text"]) == ("a.txt.gz", 16, "spółki akcyjnej")


def test_glossary_columns_reach_the_output_through_a_printed_grammar(cli):
    write("g.csv", 'pl;en\nspółka akcyjna;"joint-stock\n""company"""\n')
    assert cli("compile", "g.csv").status == 0
    Path("rules.sr").write_text(Path("rules.sr").read_text("utf-8") + "\n", "utf-8")  # past the cache
    [record] = records(cli("annotate", write("a.txt", TEXT), "--to", "jsonl").stdout)
    assert " ".join(record["columns"]["en"].split()) == 'joint-stock "company"'


def test_word_documents(cli):
    body = (
        "<w:p><w:r><w:t>Zarząd spół</w:t></w:r><w:del><w:r><w:delText>x</w:delText></w:r></w:del>"
        "<w:r><w:t>ki</w:t><w:tab/><w:t>akcyjnej, rada</w:t></w:r></w:p>"
        "<w:tbl><w:tr><w:tc><w:p><w:r><w:t>nadzorcza i rok obrotowy</w:t></w:r></w:p></w:tc></w:tr></w:tbl>"
    )
    with zipfile.ZipFile("a.docx", "w") as archive:
        archive.writestr("word/document.xml", f'<w:document xmlns:w="urn:w"><w:body>{body}</w:body></w:document>')
    found = records(cli("annotate", "a.docx", "--to", "jsonl").stdout)
    assert [record["text"] for record in found] == ["spółki\takcyjnej", "rok obrotowy"]


@pytest.fixture
def folder(cli):
    Path("in/sub").mkdir(parents=True)
    write("in/a.txt", TEXT)
    write("in/b.jsonl", json.dumps({"id": "b", "text": TEXT}) + '\n{"text": oops}\n')
    write("in/c.pdf", b"%PDF-1.4")
    write("in/.hidden", TEXT)
    write("in/sub/d.txt", TEXT)


def test_a_bad_file_in_a_folder_is_reported_and_the_others_are_finished(cli, folder):
    outcome = cli("annotate", "in", "-o", "out.jsonl")
    assert outcome.status == 1
    assert "in/b.jsonl:2:10: malformed JSON" in outcome.stderr
    assert "in/c.pdf: this PDF is damaged" in outcome.stderr
    docs = [record["doc"] for record in records(Path("out.jsonl").read_text("utf-8"))]
    assert docs == ["in/a.txt", "b", "in/sub/d.txt"]


def test_an_output_folder_gets_one_whole_file_an_input(cli, folder):
    assert cli("annotate", "in", "-o", "out/", "--to", "csv").status == 1
    assert sorted(str(path) for path in Path("out").rglob("*.*")) == [
        "out/a.txt.csv",
        "out/b.jsonl.csv",
        "out/sub/d.txt.csv",
    ]


def test_an_input_is_not_overwritten_by_its_results(cli):
    assert cli("annotate", write("a.txt", TEXT), "-o", "a.txt").status == 2
    assert Path("a.txt").read_text("utf-8") == TEXT


def test_text_to_xces_is_valid_input_with_the_same_terms(cli):
    assert cli("annotate", write("a.txt", f"{TEXT}\n\nA & <b>."), "-o", "a.xml").status == 0
    assert brackets(Path("a.xml").read_text("utf-8")) == ["Zarząd [spółki akcyjnej] obraduje.", "A & <b>."]
    [record] = records(cli("annotate", "a.xml", "--to", "jsonl").stdout)
    assert (record["start"], record["end"]) == (7, 22)


def test_a_corpus_and_its_text_give_the_same_terms(cli):
    found = [
        records(cli("annotate", path, "-g", ECONOMY, "--to", "jsonl").stdout)
        for path in (SAMPLE, SAMPLE.with_suffix(".txt"))
    ]
    from_corpus, from_text = (
        [(record["text"], record["lemma"], record["depth"]) for record in records] for records in found
    )
    assert from_corpus == from_text
    assert len(from_text) > 50


def test_min_words_drops_acronyms_but_not_the_terms_that_hold_them(cli):
    outcome = cli("annotate", write("a.txt", "SA i Bank BPH SA"), "--to", "jsonl", "--min-words", 2)
    assert [record["text"] for record in records(outcome.stdout)] == ["Bank BPH SA"]


def test_load_raises_the_public_error():
    with pytest.raises(spejdpy.SpejdError, match="cannot read"):
        spejdpy.load("no such glossary.csv")


def test_a_long_run_shows_progress_only_on_a_terminal(tmp_path):
    pty = pytest.importorskip("pty")
    script = "from spejdpy.cli import main, progress; progress.DELAY_SECONDS = 0; main.main()"
    command = [sys.executable, "-c", script, "annotate", SAMPLE, "-g", ECONOMY, "-o", tmp_path / "out.xml"]
    assert subprocess.run(command, capture_output=True, check=True).stderr == b""
    ours, theirs = pty.openpty()
    with os.fdopen(ours, "rb", buffering=0) as terminal, os.fdopen(theirs, "wb") as stderr:
        subprocess.run(["env", "TERM=xterm", *command], stderr=stderr, check=True)
        assert b"annotating" in terminal.read(65536)
