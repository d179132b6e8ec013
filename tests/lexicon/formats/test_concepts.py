"""Concepts and statuses, in tables and in TBX."""

import re
from pathlib import Path

import pytest
from lxml import etree

import spejdpy
from tests.support.helpers import write

TEXT = "Radzie nadzorczej, RN, radzie nadzoru i radzie kontrolnej."
PENALTY = "kara umowna, odszkodowanie umowne;penalty;kara kontraktowa / penale"
VERSION_2 = """<martif type="TBX-Basic"><text><body><termEntry id="c1"><descrip type="subjectField">prawo</descrip>
<langSet xml:lang="en"><tig><term>supervisory board</term></tig>
<tig><term>control board</term><termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote></tig></langSet>
<langSet xml:lang="pl-PL">
<tig><term>rada nadzorcza</term><termNote type="administrativeStatus">preferredTerm-admn-sts</termNote></tig>
<tig><term>RN</term><termNote type="termType">acronym</termNote></tig>
<tig><term>rada nadzoru</term><termNote type="termType">shortForm</termNote>
<termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote></tig>
<tig><term>rada kontrolna</term><termNote type="administrativeStatus">supersededTerm-admn-sts</termNote></tig>
</langSet></termEntry></body></text></martif>"""
VERSION_3 = (
    re.sub(r'<(termNote|descrip) type="(\w+)">(.*?)</\1>', r"<min:\2>\3</min:\2>", VERSION_2)
    .replace('<martif type="TBX-Basic"', '<tbx style="dct" xmlns="urn:iso:std:iso:30042:ed-2" xmlns:min="urn:min"')
    .replace("martif", "tbx")
    .replace("termEntry", "conceptEntry")
    .replace("langSet", "langSec")
    .replace("tig>", "termSec>")
)
STATUSES = {
    "Radzie nadzorczej": "preferred",
    "RN": None,
    "radzie nadzoru": "forbidden",
    "radzie kontrolnej": "forbidden",
}
STATUS_NOTE = "termNote[@type='administrativeStatus']"
# The content models of TBX-Basic, for the elements that we write.
CONTENT = {
    "termEntry": "((descrip|note) )*(langSet )+",
    "langSet": "((descrip|note) )*(tig )+",
    "tig": "term (termNote )+((descrip|admin|note) )*",
}
CATEGORIES = {
    "termEntry": {"subjectField", "definition"},
    "langSet": {"definition"},
    "tig": {"partOfSpeech", "termType", "administrativeStatus", "grammaticalGender", "context", "source"},
}


def statuses(path, text=TEXT):
    return {term.text: term.columns.get("status") for term in spejdpy.load(path).find(text)}


def concepts(cli, path):
    """Each entry of the TBX that the file converts to, as the terms of each language with their statuses."""
    assert cli("convert", path, "-o", "out.tbx").status == 0
    root = etree.parse("out.tbx").getroot()
    for element in root.iter(*CONTENT):
        assert re.fullmatch(CONTENT[element.tag], "".join(f"{child.tag} " for child in element))
        assert {child.get("type") for child in element} - {None} <= CATEGORIES[element.tag]
    return [
        {
            section.xpath("string(@xml:lang)"): [
                f"{group.findtext('term')} {group.findtext(STATUS_NOTE, '')[:3]}".strip()
                for group in section.iter("tig")
            ]
            for section in entry.iter("langSet")
        }
        for entry in root.iter("termEntry")
    ]


@pytest.mark.parametrize("termbase", [VERSION_2, VERSION_3], ids=["2", "3 in DCT style"])
def test_each_tbx_term_keeps_its_status(cli, termbase):
    write("in.tbx", termbase)
    assert statuses("in.tbx") == STATUSES
    assert {term.columns["subjectField"] for term in spejdpy.load("in.tbx").find(TEXT)} == {"prawo"}
    assert concepts(cli, "in.tbx") == [
        {
            "pl": ["rada nadzorcza pre", "RN", "rada nadzoru dep", "rada kontrolna sup"],
            "en": ["supervisory board", "control board dep"],
        }
    ]
    assert statuses("out.tbx") == STATUSES


def test_a_concept_and_its_statuses_survive_csv(cli):
    cli("convert", write("in.tbx", VERSION_2), "-o", "out.csv")
    assert statuses("out.csv") == STATUSES | {"RN": "preferred"}
    assert len(concepts(cli, "out.csv")) == 1


@pytest.mark.parametrize("header", ["nie używać", "Forbidden", "terminy zakazane", "do not use (PL)"])
def test_a_column_of_forbidden_terms(cli, header):
    write(
        "in.csv",
        f"pl;en;{header}\n{PENALTY}\nzastaw;pledge;\n",
    )
    assert statuses("in.csv", "Z karą umowną, karami kontraktowymi i zastawem.") == {
        "karą umowną": "preferred",
        "karami kontraktowymi": "forbidden",
        "zastawem": None,
    }
    assert concepts(cli, "in.csv") == [
        {
            "pl": ["kara umowna pre", "odszkodowanie umowne adm", "kara kontraktowa dep", "penale dep"],
            "en": ["penalty"],
        },
        {"pl": ["zastaw"], "en": ["pledge"]},
    ]


def test_a_forbidden_column_may_hold_a_flag(cli):
    write("in.csv", "pl;forbidden\nzastaw;false\nweksel;true\n")
    assert statuses("in.csv", "Zastaw i weksel.") == {"Zastaw": None, "weksel": "forbidden"}


@pytest.mark.parametrize("key", ["en", "id", "concept"])
def test_rows_with_a_status_share_a_concept(cli, key):
    write("in.csv", f"pl;{key};Status\nplik;file;zalecany\nzbiór;file;Niezalecany\nteczka;folder;dopuszczalny\n")
    assert [concept["pl"] for concept in concepts(cli, "in.csv")] == [["plik pre", "zbiór dep"], ["teczka adm"]]


def test_a_status_that_is_not_understood_is_reported_unless_the_column_is_about_something_else(cli):
    outcome = cli("lint", write("a.csv", "pl;status\nplik;zalecany\nzbiór;zakzany\n"))
    assert outcome.stdout.startswith('a.csv:3: unknown-value: "zakzany" is not understood')
    assert cli("lint", write("b.csv", "pl;status\nplik;gotowe\nzbiór;do korekty\n")).status == 0


def test_any_column_survives_tbx(cli):
    rows = "pl;dział: kod;note;context;partOfSpeech\nplik;a: b;uwaga: <c>;Zapisz plik.;rz.\n"
    assert len(concepts(cli, write("in.csv", rows))) == 1
    [before], [after] = (spejdpy.load(path).find("plik") for path in ("in.csv", "out.tbx"))
    assert after.columns == before.columns | {"partOfSpeech": "noun; rz."}


def test_column_names_a_language_of_tbx(cli):
    write("in.tbx", VERSION_2.replace("pl-PL", "x-pol"))
    assert "there are no Polish terms; languages found: en, x-pol" in cli("compile", "in.tbx").stderr
    assert spejdpy.load("in.tbx", column="x-pol").find("Radzie nadzorczej")[0].columns["status"] == "preferred"
    assert 'there are no terms marked "de"' in cli("compile", "in.tbx", "--column", "de").stderr


def test_empty_polish_terms_get_a_true_message(cli):
    write("in.tbx", re.sub(r"<term>(rada \w+|RN)</term>", "<term/>", VERSION_2))
    outcome = cli("compile", "in.tbx")
    assert (outcome.status, outcome.stderr.splitlines()[0]) == (1, 'in.tbx:5: the terms marked "pl-PL" are all empty')
    assert not Path("rules.sr").exists()
