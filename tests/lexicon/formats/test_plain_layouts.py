"""Glossaries in plain text: glosses, stray quotation marks, headers, and files that are no glossaries."""

import textwrap

import pytest

from spejdpy.core.errors import SpejdError
from tests.support.glossaries import placed, terms

BOTH = ["kara umowna", "akt notarialny"]
LIST = ["hipoteka", "weksel", "rada nadzorcza", "księga wieczysta", "siła wyższa", "umowa najmu"]
PROSE = (
    "Umowa najmu\n\nWynajmujący oddaje najemcy lokal do używania, a najemca płaci czynsz.\n"
    "Umowa została zawarta na czas nieoznaczony; każda ze stron może ją wypowiedzieć.\n"
    "Czynsz jest płatny z góry.\nNajemca – jeśli nie zapłaci w terminie – ponosi koszty wezwania.\n"
    "Strony podpisały umowę.\n"
)


@pytest.mark.parametrize("mark", [" – ", " — ", "—", " - ", "- ", " -- ", ": ", " = ", "=", " => ", " -> ", " → "])
@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("suma, którą płaci dłużnik; zwykle – ryczałt", "dokument, który sporządza notariusz; zob. też: wypis"),
        ("suma pieniężna", "dokument"),
        ("contractual penalty", "deed"),
    ],
)
def test_the_term_is_left_of_the_first_mark(mark, first, second):
    rows = placed(f"kara umowna{mark}{first}\nakt notarialny{mark}{second}\n")
    assert [(term, *columns.values()) for _, term, columns in rows] == [(BOTH[0], first), (BOTH[1], second)]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("penalty = kara umowna\ndeed = akt notarialny", BOTH),
        ("en = pl\npenalty = kara umowna\ndeed = akt notarialny", BOTH),
        ("Termin – definicja\nkara umowna – suma\nakt notarialny – dokument", BOTH),
        ("penalty = kara umowna\nakt notarialny = deed", BOTH),
        ("penalty – kara umowna – suma należna za zwłokę\ndeed – akt notarialny", BOTH),
        ("penalty = kara umowna\nakt notarialny", BOTH),
        ("file = plik\nform = formularz", ["plik", "formularz"]),
        ("kupno – sprzedaż\nimport – eksport", ["kupno", "kupno – sprzedaż", "import", "import – eksport"]),
        ("weksel – papier wartościowy\nakt\nnajem", ["weksel", "weksel – papier wartościowy", "akt", "najem"]),
        ("akt – pismo\tprawo\nweksel – papier wartościowy\nnajem – umowa", ["akt", "weksel", "najem"]),
        ("umowa kupna – sprzedaży,sale contract", ["umowa kupna – sprzedaży"]),
        ("kara umowna\n---\nakt notarialny", BOTH),
        ("Prawo:\n  kara umowna\n  akt notarialny", ["Prawo:", *BOTH]),
        ("deed = akt notarialny\nlease =", ["akt notarialny", ""]),
        ("trash = kosz, śmietnik\ncar = auto, wóz", ["kosz, śmietnik", "auto, wóz"]),
        ("trash = kosz;śmietnik\ncar = auto;wóz", ["kosz;śmietnik", "auto;wóz"]),
        ("kosz, śmietnik – pojemnik na odpadki\nauto, wóz – pojazd", ["kosz, śmietnik", "auto, wóz"]),
        ("1. kara umowna – suma\n2. akt notarialny – dokument", ["1. kara umowna", "2. akt notarialny"]),
        ("- kara umowna - suma\n- akt notarialny - dokument", ["- kara umowna", "- akt notarialny"]),
        ("1.\tkara umowna – suma\n2.\takt notarialny – dokument", BOTH),
        ("kara umowna – suma należna wierzycielowi za zwłokę", BOTH[:1]),
        ("Hipoteka – Prawo rzeczowe\nWeksel – Papier wartościowy", ["Hipoteka", "Weksel"]),
        ("Bielsko - Biała – miasto nad Białą\nŁódź – miasto\nPiła – miasto", ["Bielsko - Biała", "Łódź", "Piła"]),
        ("kredyt (pot. – pożyczka) – umowa z bankiem\nweksel – papier", ["kredyt (pot. – pożyczka)", "weksel"]),
        ("backlog – lista zadań do wykonania w projekcie\nsprint – krótki okres pracy zespołu", ["backlog", "sprint"]),
        ("PKB – produkt krajowy brutto\nVAT – podatek pośredni", ["PKB\nprodukt krajowy brutto", "VAT"]),
        ("ZX - 001;kara umowna\nZX - 002;akt notarialny", BOTH),
        ("pl;uwagi\nkupno – sprzedaż;umowa\nnajem – dzierżawa;umowa", ["kupno – sprzedaż", "najem – dzierżawa"]),
        (
            "kara umowna – suma należna wierzycielowi w razie niewykonania albo\nnienależytego wykonania umowy.\n"
            "akt notarialny – dokument",
            BOTH,
        ),
    ],
)
def test_glosses(content, expected):
    assert terms(content) == expected


def test_only_some_lines_have_a_gloss():
    content = "\n".join([*LIST, "kara umowna – suma należna, gdy dłużnik zwleka", "akt notarialny – dokument urzędowy"])
    assert terms(content) == LIST + BOTH


def test_a_rare_gloss_may_also_be_part_of_a_name():
    line = "Fundusz Rolny – Europa inwestująca w obszary wiejskie"
    assert terms("\n".join([*LIST, *LIST, line]))[-2:] == ["Fundusz Rolny", line]


@pytest.mark.parametrize(
    "lines",
    [
        ["Bielsko - Biała", "kupno – sprzedaż", "Model Diamonda–Dybviga"],
        ["Bielsko - Biała", "Kędzierzyn - Koźle"],
        [*LIST, "prawo unijne - prawo krajowe", "skala 1:100", "Windows: edycja domowa", "prawo- i lewoskręt"],
        ["kosz, śmietnik"],
        ["kosz; śmietnik"],
        ["kosz;śmietnik"],
        ["kosz; śmietnik", "auto; wóz", "weksel"],
        ["produkt krajowy brutto; PKB", "podatek od towarów i usług; VAT"],
        ["termin, okres", "kosz, śmietnik"],
        [*LIST[:2], "nazwa, etykieta", *LIST[2:]],
        ["[przest.] rejent", "weksel"],
    ],
)
def test_a_list_keeps_its_cells_whole(lines):
    assert terms("\n".join(lines)) == lines


@pytest.mark.parametrize(
    "content",
    [
        'kara umowna\t"\nakt notarialny\t"\n',
        'pl;a;b\nkara umowna;";"\nakt notarialny;";"\n',
        'kara umowna,",x\nakt notarialny,",y\n',
        '"\tkara umowna\n"\takt notarialny\n',
        'pl;uwagi\nkara umowna;"zob. niżej\nakt notarialny;format 12"\n',
        'pl\tuwagi\nkara umowna\t"zob. niżej\nakt notarialny\ttzw. rejent"\n',
    ],
)
def test_a_stray_quotation_mark_swallows_no_row(content):
    assert terms(content) == BOTH


@pytest.mark.parametrize("cell", ["raz\ndwa", "raz, dwa\ntrzy, art. 5", "raz;dwa\ntrzy", "raz\ndwa; trzy\ncztery; 5"])
@pytest.mark.parametrize("separator", ",;\t")
def test_a_quoted_cell_may_span_lines(cell, separator):
    content = f'pl{separator}uwagi\nkara umowna{separator}"{cell}"\nakt notarialny\n'
    assert placed(content) == [(2, BOTH[0], {"uwagi": cell}), (3 + cell.count("\n"), BOTH[1], {})]


@pytest.mark.parametrize(
    ("first", "term"),
    [("password;hasło", "hasło"), ("deadline;termin", "termin"), ("name;nazwa", "nazwa"), ("case;sprawa", "sprawa")],
)
def test_a_first_row_with_a_column_name_may_be_an_entry(first, term):
    assert terms(f"{first}\nuser;użytkownik\nfile;plik\n") == [term, "użytkownik", "plik"]


@pytest.mark.parametrize("header", ["en;hasło", "Source;Hasło", "oryginał;hasło", "term;termin", "**en**;__pl__"])
def test_a_header_is_no_entry(header):
    assert terms(f"{header}\nuser;użytkownik\nfile;plik\n") == ["użytkownik", "plik"]


@pytest.mark.parametrize(
    "name",
    [
        *("status", "nie używać", "Nie stosować", "zakazane", "niezalecane", "błędnie", "unikać", "forbidden"),
        *("do not use", "deprecated", "avoid", "termin zakazany", "forbidden term", "avoid (pl)", "doNotUse"),
        *("case", "case sensitive", "wielkość liter", "concept", "concept id"),
    ],
)
def test_columns_that_never_hold_the_terms(name):
    assert placed(f"{name};nasze\nkontrakt;umowa\n") == [(2, "umowa", {name: "kontrakt"})]


@pytest.mark.parametrize("name", ["preferowany", "termin zalecany", "preferred", "Używać", "poprawnie"])
def test_columns_of_preferred_terms(name):
    assert terms(f"termin;{name}\nkontrakt;umowa\n") == ["umowa"]
    assert terms(f"termin;{name}\nkontrakt;nie\numowa;tak\n") == ["kontrakt", "umowa"]


def test_a_column_of_short_definitions_leaves_no_doubt():
    assert terms("kara umowna;suma należna za zwłokę\nweksel;rodzaj papieru wartościowego") == ["kara umowna", "weksel"]


@pytest.mark.parametrize(
    ("content", "kind"),
    [
        (b"{\\rtf1\\ansi umowa}", "an RTF document"),
        (b"%PDF-1.7\n", "a PDF file"),
        (b"\x89PNG\r\n\x1a\n\0", "an image"),
        (b"\xff\xd8\xff\xe0\0", "an image"),
        (b"\xd0\xcf\x11\xe0" + "WordDocument".encode("utf-16-le"), "a Word 97"),
        (textwrap.fill(PROSE * 3, 45), "a document of running text"),
        (PROSE, "a document of running text"),
        ("Zarząd spółki akcyjnej podlega radzie nadzorczej.", "a document of running text"),
    ],
)
def test_other_files_are_refused_by_name(content, kind):
    with pytest.raises(SpejdError, match=f"(?s)^g.*this is {kind}.*hint: "):
        terms(content)


def test_sentences_do_not_make_a_glossary_a_document():
    definition = "Jest to suma, którą dłużnik płaci wierzycielowi, gdy nie wykona zobowiązania w terminie."
    assert terms("".join(f"{term} – {definition}\n" for term in LIST)) == LIST
    assert terms("".join(f"{term}\n{definition}\n" for term in LIST)) == LIST
    assert terms("".join(f"{term}\n{definition}\n{definition}\n\n" for term in LIST)) == LIST
    assert terms("".join(f"{term} – {definition}\n{definition}\n{definition}\n" for term in LIST)) == LIST
    assert terms(PROSE, column="1")
