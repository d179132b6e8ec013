"""The PNEG gazetteer. Numbers are those of the examples in its paper."""

import io
import json
from pathlib import Path

import pytest
from lxml import etree

from spejdpy.core.errors import SpejdError
from spejdpy.lexicon.formats.pneg.entries import read_gazetteer
from spejdpy.lexicon.formats.pneg.export import convert_gazetteer
from spejdpy.lexicon.formats.signs import GAZETTEER_ATTRIBUTE

POLISH = "G_DERIVED_FROM:Polska | G_SOURCE:Wikislownik | G_INFL_SOURCE:Morfeusz"
NATIONAL = "G_COUNTRY:Polska | G_SUBTYPE:national | G_SOURCE:old_gaz-1"
JAN = "GTYPE:gaz_given_name | G_LEMMA:Jan | G_CASE:loc_voc | G_GENDER:masc1 | G_SOURCE:old-gaz-2"
POLSKIE = (
    "GTYPE:gaz_country_deriv | G_LEMMA:polski | G_NUMBER:singular | G_CASE:nom_voc | G_GENDER:neutrum1_neutrum2 | "
    f"G_DERIV_TYPE:reladj | {POLISH}"
)
POLAK = f"GTYPE:gaz_country_deriv | G_LEMMA:Polak | G_DERIV_TYPE:persderiv | {POLISH}"
KUBA = "G_LEMMA:Kuba | G_NUMBER:singular | G_CASE:nom | G_GENDER:fem | G_INFL_SOURCE:Morfeusz"
PAPER = {
    4: f"Janie | {JAN}",
    5: f"NIK | GTYPE:gaz_institution | G_LEMMA:NIK | G_FULL_FORM:Najwyższa Izba Kontroli | {NATIONAL}",
    6: "Polski | gtype:gaz_country | g_lemma:Polska | g_number:singular | g_case:loc | g_gender:fem| g_source:KSNG"
    " | g_infl_source:Morfeusz",
    7: f"polskie | {POLSKIE}",
    8: f"Polakowi | G_NUMBER:singular | G_CASE:dat | G_GENDER:masc1 | {POLAK}",
    9: f"Polaki | G_REGISTER:depr | G_NUMBER:plural | G_CASE:nom | G_GENDER:masc2 | {POLAK}",
    12: "4 | Gtype:gaz_dofm | G_lemma:04 | G_num_base:04 | G_source:old-gaz-1",
    17: "Irlandia Północna | GTYPE:gaz_region | G_CASE:nom | G_COUNTRY:Wielka_Brytania | G_LEMMA:Irlandia_Północna",
    18: f"Najwyższa Izba Kontroli | GTYPE:gaz_institution | G_LEMMA:Najwyższa Izba Kontroli | {NATIONAL}",
    19: f"JANIE | {JAN} | G_LETTER_CASE:allupper",
    20: f"Polskie | {POLSKIE} | G_LETTER_CASE:first-upper",
    21: "Kowalski | g_type:gaz_surname | g_lemma:Kowalski | g_number:singular | g_case:nom | g_gender:masc1"
    " | g_source:KubaW | g_infl_source:Morfeusz",
    22: "Kowalski | g_type:gaz_surname | g_lemma:Kowalski | g_source:old-gaz-1",
    23: f"Kuba | GTYPE:gaz_country | G_SOURCE:KSNG | {KUBA}",
    24: f"Kuba | GTYPE:gaz_surname | G_SOURCE:KubaW | {KUBA}",
    25: "Abruzją | GTYPE:gaz_region | G_CASE:ins | G_COUNTRY:Włochy | G_LEMMA:Arbuzja | G_SOURCE:old-gaz-1",
}


def text_of(*lines):
    return "\n".join(PAPER.get(line, line) for line in lines)


def values(element):
    return " ".join(element.xpath("feat/@val"))


class Converted:
    """`lexemes` has, by sense id, an entry's features, its forms, and what its sense says."""

    def __init__(self, *lines, blocks=None):
        stream, problems = io.BytesIO(), []
        self.summary = convert_gazetteer(blocks or [text_of(*lines)], "g", stream, report=problems.append)
        self.problems = list(map(str, problems))
        self.root = etree.fromstring(stream.getvalue())
        self.lexicons = [lexicon.xpath(".//Sense/@id") for lexicon in self.root.iter("Lexicon")]
        self.lexemes = {
            sense.get("id"): (
                values(sense.getparent()),
                [values(form) for form in sense.getparent().iter("WordForm")],
                [" ".join([*child.values(), values(child)]).strip() for child in sense],
            )
            for sense in self.root.iter("Sense")
        }


def test_appendix():
    done, derived = Converted(5, 6, 7, 8, 9, 18), "Wikisłownik Morfeusz"
    assert done.lexemes == {
        "Polska-1": ("subst KSNG Morfeusz", ["Polski sg f loc"], ["PNEG type list country"]),
        "NajwyzszaIzbaKontroli-1": (
            "subst unknown",
            ["Najwyższa Izba Kontroli"],
            ["Polska-1 meronym", "PNEG type list institution", "PNEG subtype list national"],
        ),
        "NIK-1": ("subst unknown", ["NIK"], ["NajwyzszaIzbaKontroli-1 acronym"]),
        "polski-1": (f"adj {derived}", ["polskie sg n nom", "polskie sg n voc"], ["Polska-1 relativeAdjective"]),
        "Polak-1": (f"subst {derived}", ["Polakowi sg m1 dat"], ["Polska-1 relativePersonName"]),
        "Polak-2": (
            f"depr {derived}",
            ["Polaki pl m2 nom"],
            ["Polska-1 relativePersonName", "Polak-1 depreciativeVariant"],
        ),
    }
    assert done.lexicons == [["Polak-1", "Polak-2", "Polska-1", "polski-1"], ["NIK-1", "NajwyzszaIzbaKontroli-1"]]
    assert not done.problems


def test_entry_7_gives_four_forms_where_no_gender_is_eliminated():
    forms = Converted(PAPER[7].replace("neutrum1", "masc3")).lexemes["polski-1"][1]
    assert forms == [f"polskie sg {gender} {case}" for gender in ("m3", "n") for case in ("nom", "voc")]


def test_letter_case_duplicates_are_dropped():
    done = Converted(19, 20, 4, 6, 7)
    assert done.lexemes == Converted(4, 6, 7).lexemes
    assert done.summary == "3 lexemes (1 incomplete), 5 forms; left out: 2 letter-case duplicates"
    assert Converted(6, 19).problems[0].startswith('g:2: "JANIE" is marked as a letter-case duplicate, but no other')


@pytest.mark.parametrize("lines", [(21, 22), (22, 21), (21, 21), ("Kowalski | GTYPE:gaz_surname", 21)])
def test_redundant_entry(lines):
    done = Converted(*lines)
    entry = ("subst Nazwiska - Futrega Morfeusz", ["Kowalski sg m1 nom"], ["PNEG type list surname"])
    assert done.lexemes == {"Kowalski-1": entry}
    assert done.summary.endswith("left out: 1 redundant line")


def test_homonyms_differ_in_type_or_gender():
    done = Converted(23, 24, PAPER[24].replace("fem", "masc1"))
    assert [(forms[0], sense[0].split()[-1]) for _, forms, sense in done.lexemes.values()] == [
        ("Kuba sg f nom", "country"),
        ("Kuba sg f nom", "surname"),
        ("Kuba sg m1 nom", "surname"),
    ]


def test_entries_that_do_not_conflict_are_fused():
    done = Converted(4, "Janie | G_LEMMA:Jan | G_NUMBER:singular | G_SUBTYPE:biblical")
    assert done.lexemes["Jan-1"][1] == ["Janie sg m1 loc", "Janie sg m1 voc"]
    assert "PNEG subtype list biblical" in done.lexemes["Jan-1"][2]


def test_incomplete_entries():
    done = Converted(25, 12, 21, "Kowalskiego | G_LEMMA:Kowalski | G_CASE:gen")
    assert done.lexicons == [["Kowalski-1"], ["_04-1", "_04-2", "Arbuzja-1", "Kowalski-2"]]
    assert done.lexemes["Arbuzja-1"] == ("subst unknown", ["Abruzją inst"], ["country Włochy", "PNEG type list region"])
    assert [done.lexemes[sense_id][0] for sense_id in ("_04-1", "_04-2")] == ["adj unknown", "num unknown"]
    assert done.problems == ['g:1: there is no country "Włochy"; no meronym relation is written']


@pytest.mark.parametrize(
    ("field", "problem", "forms"),
    [
        ("G_CASE:acc_dac_gen_ins_loc_nom_voc", "is repaired", "acc,dat,gen,inst,loc,nom,voc"),
        ("G_CASE:acc_gen_dat_loc_ins_nom_voc", "is repaired", "acc,dat,gen,inst,loc,nom,voc"),
        ("G_CASE:nom_voc_", 'is repaired to "nom_voc"', "nom,voc"),
        ("G_NUMBER:singula", 'is repaired to "singular"', "sg"),
        ("G_INFL_SOURCE:Mp orfeusz", 'is repaired to "Morfeusz"', ""),
        ("G_CASE:NOM_abl", 'unknown value "abl"', "nom"),
        ("G_GENDER:plnum1", "is not expected of a noun", "m1"),
        ("GTYPE:gaz_lake", 'unknown value "gaz_lake"', ""),
        ("G_DEPTH:3", 'unknown attribute "G_DEPTH"', ""),
        ("gaz_river", "is not ATTRIBUTE:value", ""),
        ("G_CASE:nom | G_CASE:gen", "is given twice", "nom"),
    ],
)
def test_every_repair_and_unknown_is_reported(field, problem, forms):
    line = f"Bug | G_LEMMA:Bug | {field}"
    done = Converted("# rivers", line, line)
    assert [message[:4] for message in done.problems if problem in message] == ["g:2:", "g:3:"]
    assert ",".join(form[4:] for form in done.lexemes["Bug-1"][1]) == forms


def test_underscores_and_sources():
    done = Converted(17, "Anglii | GTYPE:gaz_country | G_LEMMA:Wielka Brytania", "Irlandii | G_LEMMA:Irlandia Północna")
    assert done.lexemes["IrlandiaPolnocna-1"][1:] == (
        ["Irlandia Północna nom", "Irlandii"],
        ["WielkaBrytania-1 meronym", "PNEG type list region"],
    )
    assert len(done.problems) == 2
    done = Converted(6, PAPER[6].replace("Polski", "Polsce").replace("KSNG", "Wikipedia"))
    assert done.lexemes["Polska-1"][1][1] == "Polsce sg f loc Wikipedia Morfeusz"
    assert done.problems == ['g:2: "Polska" has other sources on line 1; this form keeps its own']


def test_blocks_may_end_anywhere():
    text = text_of(*PAPER).replace("\n", "\r\n")
    whole, cut = Converted(*PAPER), Converted(blocks=list(text))
    assert (cut.lexemes, cut.problems) == (whole.lexemes, whole.problems)


def test_no_entries():
    with pytest.raises(SpejdError, match="g: the gazetteer has no entries"):
        Converted("# nothing")


def test_valid_against_the_dtd(shared_data):
    done = Converted(*PAPER, 'A&"<B> | G_LEMMA:<&> | G_NOTE:"x"', "Ż | G_LEMMA:Z", "Z | G_LEMMA:Ż")
    etree.DTD(shared_data / "lmf" / "DTD_LMF_REV_16.dtd").assertValid(done.root)
    assert done.lexemes["_-1"][1:] == (['A&"<B>'], ['G_NOTE "x"'])


def test_entries():
    lexicon = read_gazetteer(text_of(7, 4, "| G_LEMMA:x", "Bug | G_LEMMA:Bug | G_NUMBER:singula"), "g")
    assert [(entry.text, entry.lemma, str(entry.features), entry.line) for entry in lexicon.entries] == [
        ("polskie", "polski", "adj:sg:nom.voc:n:pos", 1),
        ("Janie", "Jan", "subst:_:loc.voc:m1", 2),
        ("Bug", "Bug", "subst:sg:_:_", 4),
    ]
    assert [[problem.line for problem in problems] for problems in (lexicon.skipped, lexicon.warnings)] == [[3], [4]]
    assert all(map(GAZETTEER_ATTRIBUTE.search, PAPER.values()))
    assert not GAZETTEER_ATTRIBUTE.search("termin | definicja: opis")


def terms(cli, grammar, text):
    Path("text.txt").write_text(text, "utf-8")
    outcome = cli("annotate", "text.txt", "-g", grammar, "-o", "out.jsonl")
    assert outcome.status == 0, outcome.stderr
    return [json.loads(line) for line in Path("out.jsonl").read_text("utf-8").splitlines()]


def test_types_reach_the_output(cli):
    Path("gazetteer.txt").write_text(text_of(*PAPER), "utf-8")
    matched = terms(cli, "gazetteer.txt", "Najwyższa Izba Kontroli, Kuba, JANIE, janie, Polskie i 4 Polaki.")
    assert [(term["lemma"], term["columns"]["type"]) for term in matched] == [
        ("Najwyższa Izba Kontroli", "institution"),
        ("Kuba", "country; surname"),
        ("Jan", "given_name"),
        ("polski", "country_deriv"),
        ("04", "dofm"),
        ("Polak", "country_deriv"),
    ]


def test_a_form_keeps_all_its_readings_and_types(cli):
    lines = text_of(23, PAPER[24].replace("fem", "masc1"), 7, PAPER[7].replace("singular", "plural"))
    Path("gazetteer.txt").write_text(lines, "utf-8")
    kuba, polskie = terms(cli, "gazetteer.txt", "Kuba i polskie")
    assert (kuba["tags"], kuba["columns"]["type"]) == (["subst:sg:nom:m1", "subst:sg:nom:f"], "country; surname")
    assert polskie["tags"] == [f"adj:{number}:{case}:n:pos" for number in ("sg", "pl") for case in ("nom", "voc")]


def test_converted_file_compiles(cli):
    Path("gazetteer.txt").write_text(text_of(*PAPER), "utf-8")
    outcome = cli("convert", "gazetteer.txt", "-o", "x.xml", "--to", "lmf")
    assert "2 letter-case duplicates" in outcome.stderr + outcome.stdout
    matched = terms(cli, "x.xml", "Najwyższa Izba Kontroli dała Polakowi 4 polskie mapy z Abruzją.")
    assert [term["lemma"] for term in matched] == ["Najwyższa Izba Kontroli", "Polak", "04", "polski", "Arbuzja"]
