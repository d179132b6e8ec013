"""Spejd projects: `annotate -c config.ini`."""

import gzip
from pathlib import Path

import pytest

from tests.batch.conftest import RULES, result
from tests.support.helpers import ROOT, analysed, brackets, corpus_of, live, parse, tok, write, xces

EVERY_KEY = """# A whole project
rules = grammar/rules.sr
tagset = grammar/tags.cfg   # relative to this file
inputType = auto
inputEncoding = ISO-8859-2
inputFiles = .*\\.txt|morph\\.xml
ignoreDisamb = yes
ignoreIDs = yes
outputType = xcesAna
outputSuffix = Out.xml
outputFilenameCore =
discardDeleted = no
backupExistingFiles = yes
compressOutput = yes
maxThreads = 2
ruleMarking = yes
matchStrategy = *
nullAgreement = no
nonfatalTagErrors = yes
disableMorfeusz = no
acronymsAfter = zob|kor
acronymsBefore = Com
processingChain = dictionary:own spejd
dictionary:own = a.dict b.dict
composeLimit = 150
memoryLimit = 1900
colour = blue
stringRangeMockID = t
"""


def test_a_project_with_every_key(cli):
    Path("p/grammar").mkdir(parents=True)
    Path("p/data/deep").mkdir(parents=True)
    write("p/grammar/rules.sr", RULES)
    write("p/grammar/tags.cfg", (ROOT / "spejdpy/tags/tagsets/ipipan.cfg").read_bytes())
    write("p/a.dict", "blorfą,blorfy:adj:sg:acc.inst:f:pos\n")
    write("p/b.dict", ",spółka:spos;inst\n")
    write("p/data/text.v2.txt", "Ze spółką blorfą kor. Ala. Com działa. Koniec.".encode("iso8859-2"))
    write("p/data/deep/morph.xml", xces(tok("x", "x nonsense").replace("<tok>", '<tok id="old">')))
    write("p/data/other.xml", "not read")
    write("p/data/textOut.xml.gz", "older")
    outcome = cli("annotate", "-c", write("p/config.ini", EVERY_KEY), "p/data")
    assert outcome.status == 0, outcome.stderr
    assert "no effect here: colour\n" in outcome.stderr
    text = gzip.decompress(Path("p/data/textOut.xml.gz").read_bytes()).decode()
    assert brackets(text) == ["Ze NG(spółką blorfą) kor. Ala. Com działa.", "Koniec."]
    assert [live(token) for token in parse(text).xpath("//group/tok")] == [
        ["spółka subst:sg:inst:f:spos"],
        ["blorfy adj:sg:inst:f:pos"],
    ]
    assert parse(text).xpath("//lex[@disamb_sh='0'][@rule='agree']/ctag/text()") == ["adj:sg:acc:f:pos"]
    assert Path("p/data/textOut.xml.gz.bak").read_text() == "older"
    corpus = gzip.decompress(Path("p/data/deep/morphOut.xml.gz").read_bytes()).decode()
    assert "nonsense" in corpus
    assert "old" not in corpus


@pytest.mark.parametrize(("strategy", "expected"), [("*", "G(a a a)"), ("+", "a a a"), ("?", "G(a a) a")])
def test_match_strategy(project, strategy, expected):
    project(f"matchStrategy = {strategy}", 'Rule "r" Match: []+ []; Eval: group(G,2,2);', text_txt="a a a")
    assert brackets(result()) == [expected]


@pytest.mark.parametrize(("value", "expected"), [("yes", "G(oraz lub)"), ("no", "oraz lub")])
def test_null_agreement(project, value, expected):
    project(
        f"nullAgreement = {value}", 'Rule "r" Match: [] []; Eval: agree(case,1,2); group(G,1,1);', text_txt="oraz lub"
    )
    assert brackets(result()) == [expected]


def test_deleted_readings_can_be_discarded(project):
    project("discardDeleted = yes", morph_xml=corpus_of("spółką akcyjną"))
    assert parse(result("morphSh.xml")).xpath("//ctag/text()") == ["subst:sg:inst:f", "adj:sg:inst:f:pos"]


def test_without_morfeusz_only_punctuation_is_tagged(project):
    project("disableMorfeusz = yes\nprocessingChain =", text_txt="spółką akcyjną, tak")
    assert parse(result()).xpath("//tok[lex]/orth/text() | //ctag/text()") == [",", "interp"]
    assert brackets(result()) == ["spółką akcyjną, tak"]


def test_output_names_and_types(project):
    project("outputFilenameCore = ann\noutputSuffix = .xml\noutputType = tei", text_txt="spółką akcyjną")
    assert "NG" in result("ann_groups.xml")
    before = sorted(Path("p/data").iterdir())
    assert project("outputType = null").status == 0
    assert sorted(Path("p/data").iterdir()) == before


def test_earlier_results_are_not_read_as_input(project):
    for _ in range(2):
        assert project("inputFiles = .*\\.xml\nbackupExistingFiles = no", a_xml=xces(analysed("kot"))).status == 0
    assert sorted(path.name for path in Path("p/data").iterdir()) == ["a.xml", "aSh.xml"]


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ("processingChain = pantera spejd", 'config.ini:2: processingChain: the step "pantera" is not available'),
        ("processingChain = dictionary:x spejd", "has no files"),
        ("ignoreDisamb = maybe", 'config.ini:2: ignoreDisamb: "maybe"'),
        ("inputType = tei", "is not of this type"),
        ("inputFiles = (", "malformed regular expression"),
        ("outputSuffix = .txt", "would overwrite"),
        ("nonsense", 'config.ini:2:1: expected "key = value"'),
    ],
)
def test_a_bad_setting_is_named(project, settings, message):
    outcome = project(settings, text_txt="kot")
    assert (outcome.status, message in outcome.stderr) == (1, True), outcome.stderr


@pytest.mark.parametrize(
    "construct", ["Variable x = 1;", 'Rule "r" Match: []; Eval: alter(1, sg, );', 'Rule "r" Match: []; Eval: join(1);']
)
def test_undescribed_constructs_are_named_at_their_line(project, construct):
    assert "rules.sr:2:" in (messages := project("", f"{RULES}\n{construct}", text_txt="kot").stderr)
    assert "of Spejd 1.3 is not supported" in messages


def test_a_real_grammar_runs_on_raw_text(cli, shared_data):
    grammar = ("-g", shared_data / "spejd/polish.sr", "--tagset", shared_data / "spejd/ipipan.cfg")
    output = cli("annotate", write("a.txt", "Nie czytał w większym domu."), *grammar, "--to", "xces").stdout
    assert brackets(output) == ["[Nie czytał] PrepNG(w większym domu)."]
