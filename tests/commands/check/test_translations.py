"""`missing-translation`."""

import io
import json
from pathlib import Path

import openpyxl
import pytest

from tests.formats.documents.test_translations import QT, XLIFF_1, XLIFF_2, po, tmx


@pytest.mark.parametrize(
    ("source", "target", "missing"),
    [
        ("No source files", "Brak plików źródłowych", []),
        ("No source files", "Brak plików kodu źródłowego", ["plik źródłowy"]),
        ("No source files", "Brak źródeł", ["plik źródłowy"]),
        ("A file and a source file", "Dokument i dokument", ["plik", "plik źródłowy"]),
        ("A file", "W pliku źródłowym", []),
        ("A source <b>file</b>", "Źródłowy &plik", []),
        ("A limited partnership", "Spółki jawne i komandytowe", []),
        ("A profile, file.txt, %(file)s, `file`, example.org/file", "Nic", []),
        ("The source. File", "Plik", []),
        ("Directories", "W folderach", []),
        ("Directories", "W teczkach", ["katalog"]),
        ("Saved", "Zapisano", []),
        ("Saving", "Zapisywanie", []),
        ("Saving a di\xadrectory", "Zapisuje\u0328 teczke\u0328", ["katalog"]),
        ("Do it", "Zrób to", []),
        ("A file", " ", []),
        ("Ask IT", "Zapytaj", ["informatyka"]),
        ("A file", "Zob. https://a.pl/plik", ["plik"]),
        ("Personal data", "Danych oso\xadbowych", []),
    ],
)
def test_into_polish(check, source, target, missing):
    outcome, found = check("a.po", po((source, target)))
    assert [finding["term"] for finding in found] == missing
    assert outcome.status == bool(missing)


@pytest.mark.parametrize(
    ("source", "target", "missing"),
    [
        ("Brak plików źródłowych", "No source files", []),
        ("Brak plików źródłowych", "No files", ["plik źródłowy"]),
        ("Brak źródłowych plików", "No sources", ["plik źródłowy"]),
        ("W folderze", "In directories", []),
        ("Spółki jawne i komandytowe", "Companies", ["spółka komandytowa"]),
    ],
)
def test_from_polish(check, source, target, missing):
    _, found = check("a.tmx", tmx({"pl": source, "en": target}, source="pl"))
    assert [finding["term"] for finding in found] == missing


def test_a_term_listed_in_both_numbers(check):
    glossary = "source files\tpliki źródłowe\ninput\tplik źródłowy\n"
    assert check("a.po", po(("A source file", "Do pliku źródłowego")), glossary=glossary)[1] == []


def test_each_language_has_its_own_terms(check):
    memory = tmx({"de": "Die Verträge, file", "pl": "Nic"}, {"fr": "Le contrat", "pl": "Nic"}, source="*all*")
    outcome, found = check("a.tmx", memory, glossary="pl;en;de\numowa;contract;Vertrag\nplik;file;Datei\n")
    assert [finding["source_term"] for finding in found] == ["Vertrag"]
    assert 'the glossary has no terms in "fr"' in outcome.stderr


def test_the_other_column_can_be_named(check):
    glossary = "termin;klient;uwagi\nplik;file;x\n"
    assert "--source-column" in check("a.po", po(("A file", "Nic")), glossary=glossary)[0].stderr
    assert len(check("a.po", po(("A file", "Nic")), "--source-column", "klient", glossary=glossary)[1]) == 1


PLURALS = """msgid "A file"
msgid_plural "Files"
msgstr[0] "Plik"
msgstr[1] "Pliki"
msgstr[2] "Rzeczy"

msgid "The file"
msgstr ""

#~ msgid "This file"
#~ msgstr "To"
"""


def test_units_are_counted_and_each_plural_is_checked(check):
    outcome, [finding] = check("a.po", PLURALS, "--summary", "s.tsv")
    assert (finding["line"], finding["unit"], finding["source"], finding["target"]) == (5, "1", "Files", "Rzeczy")
    assert "units: 1 checked, 1 untranslated, 1 obsolete" in outcome.stderr
    assert "file → plik: 2 of 3 (66.7%)" in outcome.stderr
    assert Path("s.tsv").read_text("utf-8").splitlines()[1:] == ["(all)\t\t2\t3\t66.7%", "file\tplik\t2\t3\t66.7%"]


def workbook(*rows):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(stream)
    return stream.getvalue()


PAIRS = [("Open the file", "Otwórz plik"), ("Close the file", "Zamknij więc to")]
TABLES = {
    "a.tsv": "".join(f"{source}\t{target}\n" for source, target in PAIRS),
    "a.txt": "".join(f"{source}\t{target}\r\n" for source, target in PAIRS),
    "a.csv": "Tytuł\n\ntarget,source\n" + "".join(f'"{target}, ""a""",{source}\n' for source, target in PAIRS),
    "b.csv": ("uwagi;English;polski\n" + "".join(f"x;{source};{target}\n" for source, target in PAIRS)).encode(
        "cp1250"
    ),
    "a.xlsx": workbook(("id", "en", "pl"), *((number, *pair) for number, pair in enumerate(PAIRS, 1))),
    "a.jsonl": "".join(json.dumps({"source": source, "target": target}) + "\n" for source, target in PAIRS),
}


@pytest.mark.parametrize("name", TABLES)
def test_tables_and_records(check, name):
    _, found = check(name, TABLES[name])
    assert [(finding["unit"], finding["source"]) for finding in found] == [("2", "Close the file")]


@pytest.mark.parametrize("content", [XLIFF_1, XLIFF_2, QT], ids=["xliff 1.2", "xliff 2", "qt"])
def test_xml_formats(check, content):
    _, found = check("a", content, glossary="pl;en\nkara umowna;penalty\n")
    assert [(finding["unit"], finding["term"]) for finding in found] == [("a", "kara umowna")] * (content != XLIFF_1)


def test_a_table_whose_columns_are_unclear(check):
    outcome, _ = check("a.csv", "a file,b,c\nx,y,z\n")
    assert outcome.status == 1
    assert "a.csv: it is not clear which columns" in outcome.stderr


def test_a_bad_record_costs_only_itself(check):
    outcome, found = check("a.jsonl", TABLES["a.jsonl"] + '{"source": "a", "target": 1}\n[]\n')
    assert len(found) == 1
    assert "a.jsonl:3:" in outcome.stderr
    assert "a.jsonl:4:" in outcome.stderr


@pytest.mark.parametrize(("name", "content"), [("a.txt", " \n"), ("a.po", ""), ("a.csv", "source,target\n")])
def test_a_file_without_text_is_named(check, name, content):
    outcome, _ = check(name, content)
    assert f"{name}: this file has no text" in outcome.stderr


def test_a_unit_without_a_source_does_not_count_as_checked(check):
    outcome, findings = check("a.csv", "source,target\nA file,Plik\n,Ten kontrakt\n")
    assert "units: 1 checked, 1 with no source text" in outcome.stderr
    assert [finding["code"] for finding in findings] == ["forbidden-term"]


def xliff(units, file=""):
    start = f'<xliff version="1.2"><file source-language="en" target-language="pl"{file}><body>'
    return f"{start}{units}</body></file></xliff>"


def divided(tag, *texts):
    pieces = (f'<mrk mtype="seg" mid="{number}">{text}</mrk>' for number, text in enumerate(texts))
    return f"<{tag}>{' '.join(pieces)}</{tag}>"


def test_each_segment_is_checked_by_itself(check):
    source = divided("seg-source", "A file", "Another <g id='1'>file</g>", "A template")
    unit = f'<trans-unit id="u"><source>All</source>{source}{divided("target", "Plik", "Inna rzecz", "")}</trans-unit>'
    _, found = check("a.xlf", xliff(unit))
    assert [(one["unit"], one["source"], one["target"]) for one in found] == [("u", "Another file", "Inna rzecz")]


@pytest.mark.parametrize(
    ("group", "unit", "target", "findings"),
    [
        ("", "", ' state="translated"', 1),
        ("", "", ' state="needs-translation"', 0),
        ("", ' translate="no"', "", 0),
        (' translate="no"', "", "", 0),
        (' translate="no"', ' translate="yes"', "", 1),
    ],
)
def test_what_is_not_to_be_translated_is_not_checked(check, group, unit, target, findings):
    pair = f"<source>A file</source><target{target}>Rzecz</target>"
    content = xliff(f'<group{group}><trans-unit id="1"{unit}>{pair}</trans-unit></group>')
    assert len(check("a.xlf", content)[1]) == findings


@pytest.mark.parametrize("code", ["en", "EN-us", "eng", "en_GB"])
def test_of_several_languages_the_glossarys_is_taken(check, code):
    _, found = check("a.tmx", tmx({"de": "Eine Datei", code: "A file", "pl": "Rzecz"}, source="de"))
    assert [finding["source"] for finding in found] == ["A file"]


def test_a_script_without_spaces(check):
    memory = tmx({"zh": "打开源文件。", "pl": "Otwórz rzecz."}, {"zh": "打开文件", "pl": "Otwórz plik"}, source="zh")
    _, found = check("a.tmx", memory, glossary="pl;zh\nplik;文件\nplik źródłowy;源文件\n")
    assert [finding["term"] for finding in found] == ["plik źródłowy"]


def test_a_ban_may_be_tied_to_its_source_term(check):
    units = po(("A contract", "Kontrakt"), ("A deal", "Kontrakt"))
    banned = [
        [one["unit"] for one in check("a.po", units, *options)[1] if one["code"] == "forbidden-term"]
        for options in ([], ["--bans-by-source"])
    ]
    assert banned == [["1", "2"], ["1"]]


def test_a_bad_first_record_costs_only_itself(check):
    outcome, found = check("a.jsonl", "{bad\n" + TABLES["a.jsonl"])
    assert (len(found), "a.jsonl:1:" in outcome.stderr) == (1, True)


@pytest.mark.parametrize("bad", ["Żółć & co", "Żółć <b>", "Żółć</seg>"])
def test_a_malformed_unit_costs_only_itself(check, bad):
    good = tmx(*({"en": "A file", "pl": text} for text in ("Rzecz", "BAD", "Ten kontrakt")))
    content = good.replace("BAD", bad)
    outcome, found = check("a.tmx", content)
    assert [finding["unit"] for finding in found] == ["1", "3", "3"]
    assert content[found[-1]["start"] : found[-1]["end"]] == "kontrakt"
    assert "this unit is not read" in outcome.stderr
