"""The morphological formalism, the description of Polish, and the commands that use them."""

from pathlib import Path

import pytest

from spejdpy.polish.loading import load_polish
from spejdpy.polish.words.description import load_description, polish
from spejdpy.tags.features import features
from spejdpy.tags.packing import expand_tag

MODELS = """student:subst-m1 kupiec:subst-m1+e+Vcze+Gów archiwista:subst-m1a koń:subst-m2+Imi dochód:subst-m3+o
    błąd:subst-m3+o obiad:subst-m3+a rachunek:subst-m3+e spółka:subst-fv+E księga:subst-fv+ó miara:subst-fv+a
    sprzedawczyni:subst-fi wartość:subst-fc zdanie:subst-ne okno:subst-n+E muzeum:subst-num znamię:subst-nen
    cielę:subst-net finanse:subst-pte+Gów nowy:adj+szy trudny:adj+ejszy krótki:adj+szy techniczny:adj
    nasz:adj-short"""
TOY = """<description version="1">
<letterclass name="voiceless" letters="p t"/><letterclass name="voiced" letters="b d"/>
<collision source="[:voiceless:]_a" target="[:voiced:]_a" final="+"/>
<class name="base" tag_prefix="x:" stems="..+">
  <variants name="third"><variant name="V" except=".*t"/></variants>
  <form tag="1" suffix=""/><form tag="2" suffix="a"/><form tag="4" like="2"/>
  <alt><form tag="3" suffix="u" var="V"/><form tag="3" suffix="i" stems="k.*"/><form tag="3" suffix="am"/></alt>
</class>
<class name="child" inherits="base"><form tag="2" suffix="o"/></class>
</description>"""


def xces(*tokens):
    lines = (
        '<tok><orth>{}</orth><lex disamb="1"><base>{}</base><ctag>{}</ctag></lex></tok>'.format(*token.split())
        for token in tokens
    )
    return "\n".join(['<cesAna><chunkList><chunk type="s">', *lines, "</chunk></chunkList></cesAna>"]).encode()


def pos_and_gender(tag):
    return features(tag).pos, features(tag).gender


@pytest.mark.parametrize("model", MODELS.split())
def test_a_class_gives_morfeuszs_forms(model):
    lemma, name = model.split(":")
    ours = set(polish().inflect(lemma, name))
    lexemes = {pos_and_gender(tag) for _, tag in ours}
    theirs = {(form, tag) for form, packed in load_polish().morphology.paradigm(lemma) for tag in expand_tag(packed)}
    assert ours
    assert ours == {(form, tag) for form, tag in theirs if pos_and_gender(tag) in lexemes}


def test_lemmatising_is_the_inverse_of_inflecting():
    description = polish()
    for lemma in ("koniec", "spółka", "tani", "Łódź"):
        entries = [(form, name, tag) for name in description.classes for form, tag in description.inflect(lemma, name)]
        by_form = {form: set(description.lemmatise(form)) for form in {form for form, _, _ in entries}}
        assert entries
        assert all((lemma, name, tag) in by_form[form] for form, name, tag in entries)
    for form in ("końca", "spółek", "najtańsi", "mierze"):
        analyses = description.lemmatise(form)
        assert analyses
        assert all((form, tag) in description.inflect(lemma, name) for lemma, name, tag in analyses)


def test_the_formalism(tmp_path):
    (path := tmp_path / "toy.xml").write_text(TOY)
    description = load_description(str(path))

    def forms(lemma, name):
        by_tag = sorted((tag, form) for form, tag in description.inflect(lemma, name))
        return " ".join(form for _, form in by_tag)

    assert description.classes == ("base", "base+V", "child", "child+V")
    assert forms("lot", "base") == "lot loda lotam loda"
    assert forms("kop", "base") == "kop koba kopi koba"
    assert forms("kop", "child+V") == "kop kopo kopu kopo"
    assert forms("lot", "base+V") == forms("a", "child") == ""
    assert {lemma for lemma, _, tag in description.lemmatise("loda") if tag == "x:2"} == {"lot", "lod"}
    assert [tag for _, _, tag in description.lemmatise("lota") if tag == "x:2"] == []


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('version="1"', 'version="2"', '1: version "2" is not supported'),
        ("[:voiced:]", "[:voice:]", '3: there is no letter class "voice"'),
        ("[:voiced:]_", "[:voiced:]", '3: source and target each need one "_"'),
        ('"b d"', '"b"', "3: each letter class of the target"),
        ('"..+"', '"(.+"', "4: bad regular expression"),
        ('like="2"', 'like="4"', '6: "like" goes round in a circle'),
        ('like="2"', 'like="9"', '6: the class has no form "9"'),
        ('like="2"', 'lik="2"', '6: <form> has no attribute "lik"'),
        ('like="2"', "", "6: <form> needs either"),
        ('var="V"', 'var="W"', '7: there is no variant "W"'),
        ('inherits="base"', 'inherits="child"', '9: no class "child" is defined above'),
        ('name="child"', 'name="base"', '9: the class "base" is defined twice'),
        ("</alt>", "", "8:9: malformed XML"),
    ],
)
def test_a_bad_description_is_placed(cli, old, new, message):
    Path("toy.xml").write_text(TOY.replace(old, new))
    outcome = cli("morphology", "inflect", "lot", "--description", "toy.xml")
    assert (outcome.status, outcome.stdout) == (1, "")
    assert outcome.stderr.startswith(f"toy.xml:{message}")


def test_inflect(cli):
    line = "spółek\tspółka\tsubst:pl:gen:f\tsubst-fv+E\n"
    chosen = cli("morphology", "inflect", "spółka", "subst-fv+E").stdout
    assert line in chosen
    assert chosen.count("\n") == 14
    assert chosen in cli("morphology", "inflect", "spółka").stdout
    assert cli("morphology", "inflect", "spółka", "adj").status == 1
    assert cli("morphology", "inflect", "spółka", "noun").status == 2


def test_check_finds_the_papers_errors(cli):
    right = ["Aptekarzu aptekarz subst:sg:loc:m1", "okna okno subst:sg:gen:n", "ma mieć fin:sg:ter:imperf"]
    wrong = [
        "aptekarzu aptekarz subst:sg:acc:m1",
        "laiku laik subst:sg:gen:m1",
        "finansisty finansista subst:pl:acc:m1",
    ]
    assert cli("morphology", "check", "-", stdin=xces(*right))[:2] == (0, "")
    assert cli("morphology", "check", "-", stdin=xces(*right, *wrong, wrong[0]))[:2] == (
        1,
        '<stdin>:5: "aptekarzu" cannot be subst:sg:acc:m1 of "aptekarz" (2 times)\n'
        '<stdin>:6: "laiku" cannot be subst:sg:gen:m1 of "laik"\n'
        '<stdin>:7: "finansisty" cannot be subst:pl:acc:m1 of "finansista"\n',
    )


def test_check_gives_the_line_of_a_conllu_word(cli):
    rows = ["# text = ma laiku", "1 ma mieć _ fin:sg:ter:imperf _ _ _ _ _", "2 laiku laik _ subst:sg:acc:m1 _ _ _ _ _"]
    Path("a.conllu").write_text("\n".join(row.replace(" ", "\t") for row in rows) + "\n")
    assert cli("morphology", "check", "a.conllu").stdout.startswith('a.conllu:3: "laiku"')


@pytest.mark.parametrize(
    ("capitals", "lemmas"), [(50, ["łódź"]), (51, ["Łódź", "łódź"]), (99, ["Łódź", "łódź"]), (100, ["Łódź"])]
)
def test_extract_restores_capitals(cli, capitals, lemmas):
    tokens = [f"{'Ł' if number < capitals else 'ł'}odzi łódź subst:sg:gen:f" for number in range(100)]
    outcome = cli("morphology", "extract", "-", stdin=xces(*tokens, "Ma mieć fin:sg:ter:imperf", "Xq xq ign"))
    expected = ["ma\tmieć\tfin:sg:ter:imperf", *(f"{lemma[0]}odzi\t{lemma}\tsubst:sg:gen:f" for lemma in lemmas)]
    assert outcome.stdout.splitlines() == sorted(expected)


def test_plain_text_is_refused(cli):
    outcome = cli("morphology", "extract", "-", "-o", "out.tsv", stdin=b"Ala ma kota.")
    assert "not an annotated corpus" in outcome.stderr
    assert not Path("out.tsv").exists()


@pytest.mark.parametrize(
    ("lemma", "is_refused"), [("pisać", True), ("nieść", True), ("blorfować", True), ("postać", False), ("piec", False)]
)
def test_a_verb_is_not_declined(cli, lemma, is_refused):
    outcome = cli("morphology", "inflect", lemma)
    assert (outcome.status, "is a verb" in outcome.stderr, not outcome.stdout) == (is_refused,) * 3
