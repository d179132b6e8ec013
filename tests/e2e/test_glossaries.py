"""Glossaries as people keep them, and what the user is told of them."""

import io
import json
from pathlib import Path

import openpyxl
import pytest
from openpyxl.styles import PatternFill

import spejdpy
from tests.support.glossaries import docx, word_cell
from tests.support.helpers import CASES, write

TEXT_CASES = [
    json.loads(line)
    for name in ("glossaries.jsonl", "terms.jsonl")
    for line in (CASES / "glossaries" / name).read_text("utf-8").splitlines()
]


def hits(cli, glossary, text, *options):
    outcome = cli("annotate", write("text.txt", text), "-g", write("g.txt", glossary), "--to", "jsonl", *options)
    assert outcome.status == 0, outcome.stderr
    return [json.loads(line) for line in outcome.stdout.split("\n") if line]


def outermost(*arguments):
    return [[hit["text"], hit["lemma"]] for hit in hits(*arguments) if not hit["depth"]]


@pytest.mark.parametrize("case", TEXT_CASES, ids=[case["why"] for case in TEXT_CASES])
def test_a_case(cli, case):
    assert outermost(cli, "\n".join(case["glossary"]), case["text"]) == case["expect"]


def workbook(*cells, coloured="A1", hidden_term=None):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for cell in ("pl", *cells):
        book.active.append([cell])
    book.active[coloured].fill = PatternFill("solid", "FFFF00")
    if hidden_term:
        sheet = book.create_sheet()
        sheet.append([hidden_term])
        sheet.sheet_state = "hidden"
    book.save(stream)
    return stream.getvalue()


PENALTY, DEED = "kara umowna", "akt notarialny"
WORD_ROWS = [("EN", "PL"), ("penalty", PENALTY), ("deed", DEED)]
FILES = {
    "table.docx": docx(
        "<tbl>" + "".join(f"<tr>{word_cell(en)}{word_cell(pl)}</tr>" for en, pl in WORD_ROWS) + "</tbl>"
    ),
    "pairs.json": json.dumps({"deed": DEED, "contractual penalty": PENALTY}),
    "list.json": json.dumps([PENALTY, DEED]),
    "pairs.po": f'msgid "deed"\nmsgstr "{DEED}"\n\nmsgid "contractual penalty"\nmsgstr "{PENALTY}"\n',
    "pairs.yaml": f"deed: {DEED}\ncontractual penalty: {PENALTY}\n",
    "html.xls": f"<html><body><table><tr><td>{PENALTY}<td>penalty<tr><td>{DEED}<td>deed</table></body></html>",
    "ditto.tsv": f'polski\tuwagi\nweksel\tKC\n{PENALTY}\t"\n{DEED}\t"\nzastaw\tKC\n',
    "from-a-terminal.txt": f"\x1b[1;32m{PENALTY}\x1b[0m\n{DEED}\n",
    "entities.txt": "kara&nbsp;umowna\nakt&nbsp;notarialny\n",
    "two-lines-in-cell.xlsx": workbook(f"{PENALTY}\n{DEED}"),
    "styled-last-row.xlsx": workbook(PENALTY, DEED, coloured="A1048576"),
    "styled-last-column.xlsx": workbook(PENALTY, DEED, coloured="XFD1"),
    "hidden-sheet.xlsx": workbook(PENALTY, DEED, hidden_term="odszkodowanie"),
}


@pytest.mark.parametrize("name", FILES)
def test_a_file_gives_what_a_clean_list_does(tmp_path, name):
    glossary = write(tmp_path / name, FILES[name])
    found = spejdpy.load(glossary).find("Zapłać karę umowną, czyli odszkodowanie, z aktu notarialnego.")
    assert [term.lemma for term in found] == [PENALTY, DEED]


def test_each_synonym_has_the_rows_columns_and_the_note(cli):
    write("g.tsv", "pl\ten\tnote\nkosz, śmietnik (w systemie)\ttrash\tUI\n")
    found = spejdpy.load("g.tsv").find("Z kosza do śmietnika.")
    assert [term.columns for term in found] == [{"en": "trash", "note": "UI; w systemie"}] * 2


@pytest.mark.parametrize(
    ("cell", "text", "lemma"),
    [
        ("decyzja (UE)", "decyzji (UE)", "decyzja"),
        ("rating (AAA)", "ratingu (AAA)", "rating (AAA)"),
        ("urządzenie wejścia/wyjścia", "urządzeniu wejścia/wyjścia", "urządzenie wejścia/wyjścia"),
        ("Yahoo!", "Yahoo!", "Yahoo"),
        ("1. Dywizja Pancerna", "1. Dywizją Pancerną", "Dywizja Pancerna"),
    ],
)
def test_a_cell_that_is_taken_apart_is_still_found_whole(cli, cell, text, lemma):
    assert outermost(cli, cell, f"Mowa o {text} i tyle") == [[text, lemma]]


@pytest.mark.parametrize(
    ("other_row", "acronym", "lemmas"),
    [
        ("weksel", "NATO", ["sojusz atlantycki"]),
        ("NATO", "NATO", ["NATO"]),
        ("SA", "SA", ["SA", "sojusz atlantycki"]),
    ],
)
def test_an_acronym_with_its_own_row_is_a_variant_only_as_initials(other_row, acronym, lemmas):
    [term] = spejdpy.Grammar.from_terms([other_row, f"sojusz atlantycki ({acronym})"]).find(f"To {acronym}")
    assert [candidate.lemma for candidate in term.candidates] == lemmas


def test_verbatim_takes_a_cell_as_it_stands(cli):
    assert outermost(cli, "kosz / śmietnik", "Do kosza.", "--verbatim") == []
    assert outermost(cli, "kosz (UI)", "Do kosza (UI).", "--verbatim") == [["kosza (UI)", "kosz (UI)"]]


def test_inflect_and_convert_give_only_the_terms(cli):
    write("g.txt", "kosz / śmietnik\n")
    assert {line.split("\t")[1] for line in cli("inflect", "g.txt").stdout.splitlines()} == {"kosz", "śmietnik"}
    assert cli("convert", "g.txt", "--to", "csv").stdout.splitlines()[1:] == ["kosz,,1", "śmietnik,,1"]
    assert "read back whole only with --verbatim: 1" in cli("convert", "g.txt", "--to", "csv", "--verbatim").stderr


@pytest.mark.parametrize(
    ("entry", "code", "message"),
    [
        ("kosz – pojemnik", "more-than-a-term", "looks like a term with its explanation"),
        ("Plik nie zawiera żadnych danych.", "more-than-a-term", "looks like a sentence"),
    ],
)
def test_compile_and_lint_report_an_entry_that_will_not_be_found(cli, entry, code, message):
    write("g.tsv", f"pl\ten\nweksel\tbill\n{entry}\tx\nzastaw\tpledge\n")
    assert message in cli("compile", "g.tsv").stderr
    [finding] = json.loads(cli("lint", "g.tsv", "--json").stdout)
    assert (finding["line"], finding["code"]) == (3, code)


def test_compile_reports_an_entry_that_its_own_rule_does_not_find(cli):
    write("g.dic", "cel(subst:$n:$c:m3) {rada gminy}(subst:$n:$c:f)\tcel radzie gminy(subst:$n:$c:m3)\n")
    assert '"cel radzie gminy" is not found even in its base form' in cli("compile", "g.dic").stderr


@pytest.mark.parametrize("cell", ["kot " + "(a) " * 20_000, "kot lub " * 12_000], ids=["brackets", "words"])
def test_a_cell_past_the_limits_costs_only_itself(cli, cell):
    stderr = cli("compile", write("g.tsv", f"pl\ten\nweksel\tbill\n{cell}\tcat\n")).stderr
    assert "g.tsv:3: the entry has over 100 words and marks" in stderr
    assert "1 rule from 1 entry; 1 bad entry skipped" in stderr


def test_an_acronym_of_two_entries_stands_for_both(cli):
    [term] = spejdpy.load(write("g.txt", "rada nadzorcza (RN)\nrada narodowa (RN)\n")).find("Uchwała RN")
    assert [candidate.lemma for candidate in term.candidates] == ["rada nadzorcza", "rada narodowa"]


def test_an_unknown_gerund_is_no_adjective(cli):
    assert cli("lint", write("g.txt", "mikropożyczki i mikrofinansowanie\n")).stdout == ""


def test_like_warnings_make_one_line(cli):
    write("g.txt", "weksel\nzapisz plik\notwórz okno\nzamknij okno\nusuń plik\nwyślij plik\n")
    first = 'g.txt:2: "zapisz plik" could not be analysed and is matched literally'
    summary = f"{first} (and 4 more like it, on lines 3, 4, 5, 6)"
    assert cli("compile", "g.txt").stderr.splitlines()[:-1] == [summary]
    assert cli("annotate", write("a.txt", "Weksel."), "-g", "g.txt").stderr == summary + "\n"
    assert len(cli("lint", "g.txt").stdout.splitlines()) == 5


def test_fix_deletes_no_line_that_has_another_term(cli):
    write("g.txt", "kosz\nweksel\nzastaw\nkosz / śmietnik\nweksel\n")
    cli("lint", "g.txt", "--fix", "-o", "fixed.txt")
    assert Path("fixed.txt").read_text("utf-8") == "kosz\nweksel\nzastaw\nkosz / śmietnik\n"


def test_homonyms_with_different_notes_are_no_duplicates(cli):
    assert cli("lint", write("g.txt", "zamek (w drzwiach)\nzamek (budowla)\n")).status == 0


def test_show_tells_how_each_row_was_understood(cli):
    write("g.tsv", "pl\ten\npodatek od towarów (VAT), danina (dawniej)\ttax\n\tfee\n")
    outcome = cli("lint", "g.tsv", "--show")
    assert outcome.stdout.splitlines() == [
        "g.tsv:2: podatek od towarów (VAT), danina (dawniej)",
        "    [podatek] od towarów: podatku od towarów, podatkami od towarów; note: dawniej",
        '    [VAT]: VAT-u, VAT-ami; a variant of "podatek od towarów"; only with capitals',
        "    [danina]: daniny, daninami; note: dawniej",
        "g.tsv:3: fee",
        "    ! skipped: the row has no Polish term",
    ]
    assert outcome.status == 1
    first = json.loads(cli("lint", "g.tsv", "--show", "--json").stdout)[0]["terms"][0]
    assert (first["inflects"], first["forms"]) == (["podatek"], ["podatku od towarów", "podatkami od towarów"])


@pytest.mark.parametrize("rules", ["g.csv", "rules.sr"])
def test_unused_lists_the_terms_that_no_input_has(cli, rules):
    write("g.csv", "pl;en\nweksel;bill\nkosz / śmietnik;trash\nspółka akcyjna (SA);company\n=zastaw;<b>\n")
    cli("compile", "g.csv")
    inputs = write("a.txt", "Weksle w koszu."), write("b.txt", "To SA.")
    assert cli("annotate", *inputs, "-g", rules, "--to", "unused").stdout.splitlines() == [
        "lemma\tfile\tline\ten",
        "śmietnik\tg.csv\t3\ttrash",
        "'=zastaw\tg.csv\t5\t<b>",
    ]
    page = cli("annotate", *inputs, "-g", rules, "--to", "html").stdout
    assert "<summary>2 never found</summary>" in page
    assert "<li>śmietnik <small>g.csv:3</small></li>" in page
