"""`convert` between lexicon formats."""

import csv
import json
from pathlib import Path

import pytest
from lxml import etree

EXPORT = """spółka(spółka:subst:sg:nom:f) akcyjna(akcyjny:adj:sg:nom:f:pos),subst(NC-O_O-SA)
dotacja(dotacja:subst:sg:nom:f) celowa(celowy:adj:sg:nom:f:pos),subst(NC-O_O-ord)
zarząd(zarząd:subst:sg:nom:m3) {spółki akcyjnej}(spółka akcyjna:subst:sg:gen:f),subst(NC-O_N-nb-inv)
"""
TEXT = "Zarządu spółki akcyjnej nie ma. Celowej dotacji i dotacjom celowym SA nie ufa. Zarządy spółki akcyjnej też."
GLOSSARY = f"""id;termin;en;definicja;warianty
t1;podatek dochodowy;income tax;=1+1 {"słowo " * 300}<&>;PIT
2;sztabka złota;gold bar;;
"""
ODD = ["#1 na rynku", "e-faktura", "podatek (stary) {x}", 'spółka "A\\B" & <C>', "=suma;-kwota", "kwota 1,5 | 2:3"]
FORMATS = ["dic", "multiflex", "tbx", "csv"]


@pytest.fixture
def convert(cli):
    def call(content, to, *options):
        Path("given").write_bytes(content.encode())
        outcome = cli("convert", "given", "--to", to, "-o", to, *options)
        assert outcome.status == 0, outcome.stderr
        return Path(to).read_text("utf-8-sig"), outcome.stderr

    return call


def terms_found(cli, lexicon, text):
    outcome = cli("annotate", "-", "-g", lexicon, "--to", "jsonl", stdin=text.encode())
    return [{**json.loads(line), "rule": ""} for line in outcome.stdout.splitlines()]


@pytest.mark.parametrize("to", ["dic", "multiflex", "lmf"])
def test_analysed_formats_find_the_same_terms(cli, convert, to):
    convert(EXPORT, to)
    assert len(expected := terms_found(cli, "given", TEXT)) == 6
    assert terms_found(cli, to, TEXT) == expected


def test_an_export_survives_a_dictionary(convert):
    assert convert(convert(EXPORT, "dic")[0], "multiflex") == (EXPORT, "")


@pytest.mark.parametrize("to", ["dic", "tbx", "csv"])
def test_columns_variants_and_alternatives_survive(cli, convert, to):
    expected, _ = convert(GLOSSARY.replace("definicja", "definition"), "csv")
    forms = cli("inflect", "given").stdout
    written, messages = convert(GLOSSARY.replace("definicja", "definition"), to)
    assert not messages
    assert cli("inflect", to).stdout == forms
    assert list(csv.DictReader(convert(written, "csv")[0].splitlines())) == list(csv.DictReader(expected.splitlines()))


@pytest.mark.parametrize("to", FORMATS)
def test_any_character_survives(cli, convert, to):
    convert("termin\n" + "".join('"' + term.replace('"', '""') + '"\n' for term in ODD), to, "--verbatim")
    forms = cli("inflect", to, *(["--verbatim"] if to == "csv" else [])).stdout
    assert {line.split("\t")[1] for line in forms.splitlines()} == set(ODD)


@pytest.mark.parametrize("to", ["tbx", "csv"])
@pytest.mark.parametrize("variant", ["A;B|C", "A,B"])
def test_separators_in_a_variant_survive(cli, convert, to, variant):
    convert(f"{variant}\tspółka akcyjna(subst:sg:$c:f)\n", to)
    assert f"{variant}\tspółka akcyjna\t" in cli("inflect", to).stdout


def test_tbx_has_languages_ids_and_term_types(convert):
    entry = etree.fromstring(convert(GLOSSARY, "tbx")[0].encode()).find(".//termEntry[@id='t1']")
    assert entry.xpath("langSet[@xml:lang='en']//term/text()") == ["income tax"]
    assert entry.xpath(".//tig[termNote='acronym']/term/text()") == ["PIT"]
    assert entry.findtext("descrip[@type='definition']").endswith("<&>")


def test_csv_is_safe_for_excel(convert):
    assert ",'=1+1 " in convert(GLOSSARY, "csv")[0]
    assert Path("csv").read_bytes().startswith(b"\xef\xbb\xbfterm (pl),variants,id,en,definicja\r\n")


def test_losses_and_bad_entries_are_reported(convert):
    messages = convert(GLOSSARY, "multiflex")[1]
    assert "variants other than ord and SA: 1\n" in messages
    assert 'column "en": 2\n' in messages
    messages = convert(EXPORT + "zły(zły:bzdura),subst(NC-O)\n", "csv")[1]
    assert messages.startswith("given:4:")
    assert "marks of nested terms: 1\n" in messages


def test_lexicon_options_apply(convert):
    assert "PIT" not in convert(GLOSSARY, "csv", "--no-variants")[0]
    assert "--min-words: 1\n" in convert("cło\npodatek rolny\n", "dic", "--min-words", "2")[1]


def test_xml_means_lmf_and_lmf_is_copied(cli):
    assert cli("convert", "-", "-o", "a.xml", stdin=EXPORT.encode()).status == 0
    assert cli("convert", "a.xml", "-o", "b.xml", "--threshold", "0.5").status == 0
    assert terms_found(cli, "b.xml", "dotacji celowej")[0]["lemma"] == "dotacja celowa"


def test_a_gazetteer_becomes_lmf(cli):
    line = "Warszawie | GTYPE:gaz_city | G_LEMMA:Warszawa | G_CASE:loc | G_ODD:x\n"
    outcome = cli("convert", "-", "--to", "lmf", stdin=line.encode())
    assert 'val="Warszawie"' in outcome.stdout
    assert outcome.stderr.startswith("<stdin>:1")


@pytest.mark.parametrize(
    ("content", "options", "status", "message"),
    [
        (EXPORT, ["--to", "xces"], 2, "a lexicon converts to"),
        ("<martif/>", ["--to", "tei"], 2, "a lexicon converts to"),
        ("<!-- x --><cesAna/>", ["--to", "dic"], 2, "is a corpus"),
        (EXPORT, ["--to", "dic", "--metadata", "a.toml"], 2, "written as LMF"),
        (EXPORT, ["--to", "lmf", "--threshold", "1"], 2, "from LMF to LMF"),
        ("zły(zły:bzdura),subst(NC-O)", ["--to", "dic"], 1, "no entry could be used"),
    ],
)
def test_a_refusal_leaves_the_output_alone(cli, content, options, status, message):
    Path("given").write_bytes(content.encode())
    Path("out").write_text("old")
    outcome = cli("convert", "given", "-o", "out", *options)
    assert (outcome.status, Path("out").read_text()) == (status, "old")
    assert message in outcome.stderr
