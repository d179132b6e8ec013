"""TEI, CCL and CoNLL-U, and converting between the corpus formats."""

import gzip
import json
import re
from pathlib import Path

import pytest
from lxml import etree

FORMATS = ("xces", "tei", "ccl", "conllu")
TEXT = "Zarząd spółki akcyjnej zwołał walne zgromadzenie spółki akcyjnej.\n\nChciałbym A&B | 5% <x>."
RULES = """
Rule "a -- b|c"
Match: [base~"spółka"] [base~"akcyjny"];
Eval: unify(case number gender, 1, 2); word(subst:sg:gen:f, "spółka akcyjna");
Rule "outer"
Match: [base~"zgromadzenie"] [base~"spółka akcyjna"];
Eval: word(subst:sg:acc:n, "zgromadzenie=spółki");
"""
GROUPS = 'Rule "NG"\nMatch: [pos~"subst"] [pos~"subst" && case~"gen"];\nEval: leave(case~"gen", 2); group(NG, 1, 2);\n'
NOTHING = 'Rule "none"\nMatch: [orth~"qqq"];\nEval: group(X, 1, 1);\n'
CONLLU = (
    "# sent_id = 1\n1-2\tChciałby\t_\t_\t_\t_\t_\t_\t_\t_\n"
    "1\tChciał\tchcieć\tVERB\tpraet:sg:m1:imperf\t_\t0\troot\t_\t_\n"
    "2\tby\tby\tAUX\tpart\t_\t1\taux\t_\t_\n2.1\tx\t_\t_\t_\t_\t_\t_\t_\t_\n"
    "3\tspółki\tspółka\tNOUN\tsubst:sg:gen:f\t_\t1\tobj\t_\tTerm=theirs\n"
    "4\takcyjnej\takcyjny\tADJ\tadj:sg:gen:f:pos\t_\t3\tamod\t_\t_\n\n"
)


@pytest.fixture
def run(cli):
    files = {"a.txt": TEXT, "terms.sr": RULES, "groups.sr": GROUPS, "none.sr": NOTHING, "u.conllu": CONLLU}
    for name, text in files.items():
        Path(name).write_text(text, "utf-8")

    def call(*arguments):
        outcome = cli(*arguments)
        assert outcome.status == 0, outcome.stderr
        return outcome

    return call


def terms(run, path, *grammars):
    lines = run("annotate", path, *(f"-g{name}.sr" for name in grammars), "--to", "jsonl").stdout.splitlines()
    return [[json.loads(line)[key] for key in ("sentence", "text", "lemma", "tags", "depth", "rule")] for line in lines]


def canonical(path):
    data = Path(path).read_bytes()
    data = gzip.decompress(data) if str(path).endswith(".gz") else data
    return etree.tostring(etree.fromstring(data), method="c14n") if data.startswith(b"<") else data


@pytest.mark.parametrize("to", FORMATS)
def test_cascades_chain_through_every_format(run, to):
    expected = terms(run, "a.txt", "terms", "groups")
    assert {"zgromadzenie=spółki", "spółka akcyjna", "Zarząd spółki akcyjnej"} <= {term[2] for term in expected}
    run("annotate", "a.txt", "-g", "none.sr", "--to", to, "-o", "bare")
    assert terms(run, "bare", "terms", "groups") == expected
    run("annotate", "bare", "-g", "terms.sr", "-o", "words")
    run("annotate", "words", "-g", "groups.sr", "-o", "all")
    run("convert", "all", "-o", "back.xces")
    assert terms(run, "all", "none") == terms(run, "back.xces", "none") == expected


@pytest.mark.parametrize("to", FORMATS)
@pytest.mark.parametrize("options", [[], ["--ignore-disamb"]])
def test_deleted_readings_stay_deleted(run, to, options):
    Path("cut.sr").write_text('Rule "cut"\nMatch: [orth~"akcyjnej"];\nEval: delete(case~"gen", 1);\n')
    run("annotate", "a.txt", "-g", "none.sr", "--to", to, "-o", "bare")
    run("annotate", "bare", "-g", "cut.sr", "-o", "cut", *options)
    Path("gen.sr").write_text('Rule "gen"\nMatch: [orth~"akcyjnej" && case~"gen"];\nEval: group(G, 1, 1);\n')
    assert len(terms(run, "bare", "gen")) == 2
    assert terms(run, "cut", "gen") == []


def test_tei_layers_have_pointers_that_resolve(run):
    run("annotate", "a.txt", "-g", "terms.sr", "-g", "groups.sr", "--to", "tei", "-o", "out/")
    texts = {path.name: path.read_text("utf-8") for path in Path("out").glob("ann_*")}
    for name in ("ann_words.xml", "ann_groups.xml"):
        pointers = re.findall(r'(?:target|corresp)="(.*?)#(.*?)"', texts[name])
        assert pointers
        assert all(f'xml:id="{target}"' in texts[file or name] for file, target in pointers)
    run("convert", "out", "-o", "back.ccl")
    assert terms(run, "back.ccl", "none") == terms(run, "a.txt", "terms", "groups")
    run("annotate", "out", "-g", "none.sr", "-o", "out/ann_{layer}.xml")
    assert Path("out/ann_morphosyntax.xml").read_text("utf-8") == texts["ann_morphosyntax.xml"]
    assert "<ptr" not in Path("out/ann_groups.xml").read_text("utf-8")


def test_conllu_changes_only_misc_and_losses_are_counted(run):
    written = run("annotate", "u.conllu", "-g", "terms.sr").stdout
    assert "Term=theirs|Term2=B|Term2Lemma=spółka akcyjna" in written
    assert re.sub(r"\|Term2=B.*", "", written).replace("Term2=I", "_") == CONLLU
    outcome = run("convert", "u.conllu", "--to", "ccl")
    assert outcome.stdout.count("<ns/>") == 1
    assert all(line in outcome.stderr for line in ("DEPREL): 4", "empty nodes: 1", "token lines: 1"))


@pytest.mark.parametrize("to", FORMATS[1:])
def test_a_bad_tag_has_its_line_and_leaves_no_output(run, cli, to):
    text = run("convert", "u.conllu", "--to", to).stdout.replace("sg:gen:f:pos", "sg:gne:f:pos")
    Path("bad").write_text(text, "utf-8")
    line = text.count("\n", 0, text.index(":gne")) + 1
    assert cli("convert", "bad", "-o", "x.xces").stderr.startswith(f'bad:{line}: tag "adj:sg:gne:f:pos"')
    assert not Path("x.xces").exists()


def test_a_bad_id_in_a_changed_tei_sentence_is_an_error(run, cli):
    text = run("annotate", "a.txt", "-g", "none.sr", "--to", "tei").stdout
    Path("bad").write_text(text.replace('xml:id="morph_1.2-seg"', 'xml:id="a:b"'), "utf-8")
    outcome = cli("annotate", "bad", "-g", "terms.sr", "-o", "x.tei")
    assert outcome.status == 1
    assert "malformed XML: xml:id : attribute value a:b is not an NCName" in outcome.stderr


def test_missing_xpos_is_an_error_where_the_corpus_is_the_evidence(cli):
    outcome = cli("morphology", "extract", "-", stdin=CONLLU.replace("\tpart\t", "\t_\t").encode())
    assert (outcome.status, outcome.stderr.splitlines()[0]) == (1, '<stdin>:4: "by" has no XPOS')


def test_ccl_channels_are_gold(run, cli):
    text = run("annotate", "a.txt", "-g", "terms.sr", "--to", "ccl").stdout
    Path("ours.ccl").write_text(text, "utf-8")
    Path("other.ccl").write_text(text.replace('"term', '"nam'), "utf-8")
    assert json.loads(run("evaluate", "ours.ccl", "-g", "terms.sr", "--json").stdout)["f1"] == 1
    assert "nam (2), nam_2 (1)" in cli("evaluate", "other.ccl", "-g", "terms.sr").stderr
    assert json.loads(run("evaluate", "other.ccl", "-g", "terms.sr", "--json", "--channel", "nam.*").stdout)["f1"] == 1


@pytest.mark.parametrize("name", ["kpwr.ccl.xml", "nkjp.xces.xml", "pud.conllu.gz", "tei/ann_morphosyntax.xml.gz"])
def test_real_samples_survive_and_agree(run, shared_data, name):
    sample = shared_data / "corpora" / name
    run("convert", sample, "-o", "same/")
    for written in Path("same").glob("[!.]*"):
        assert canonical(written) == canonical(next(sample.parent.glob(written.name + "*")))
    assert len(list(Path("same").glob("[!.]*"))) == (3 if "tei" in name else 1)
    Path("sample").write_bytes(sample.read_bytes())
    expected = terms(run, "sample", "groups")
    assert expected
    for to in FORMATS:
        run("convert", "sample", "--to", to, "-o", "other")
        assert terms(run, "other", "groups") == expected
