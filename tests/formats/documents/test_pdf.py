"""PDF. The pages are set in Courier, whose letters are 0.6 of its size wide."""

import pytest

from tests.support.documents import PICTURE, drawn, pdf

FILLER = "Strony ustalają to, co następuje\nw dalszych punktach tej umowy, a\n"


def furnished(text, number):
    return drawn("Tajny plik", y=800) + drawn(text) + drawn(f"Strona {number} z 3", x=260, y=40)


def test_a_term_runs_past_heads_page_numbers_and_footnotes(hits):
    note = drawn("1 Zob. pole wyboru.", y=80, size=8)
    pages = furnished(FILLER + "dłużnik zapłaci wtedy karę umow-", 1), "ną, którą ustala właściwa rada", "nadzorcza."
    file = pdf(pages[0] + note, furnished(pages[1], 2), furnished(pages[2], 3))
    assert [(hit["text"], hit["page"]) for hit in hits("a", file)] == [
        ("karę umow-\nną", 1),
        ("rada\nnadzorcza", 2),
        ("pole wyboru", 1),
        ("plik", 1),
    ]


LEFT = ["Strony ustalają, że za zwłokę karę", "umowną zapłaci ten, kogo to pole", "wskazuje, o czym rozstrzyga rada"]
RIGHT = ["nadzorcza w drodze jednej uchwały", "podjętej w ciągu miesiąca od dnia", "wyboru jej przewodniczącego."]


@pytest.mark.parametrize("order", ["columns", "rows", "backwards"])
def test_columns_are_read_in_order_however_they_are_drawn(texts, order):
    commands = [
        drawn(line, x, 700 - 13 * row, 10) for x, lines in ((50, LEFT), (300, RIGHT)) for row, line in enumerate(lines)
    ]
    ordered = {"columns": commands, "rows": [commands[n] for n in (0, 3, 1, 4, 2, 5)], "backwards": commands[::-1]}
    assert texts("a.pdf", pdf("".join(ordered[order]))) == ["karę\numowną", "rada\nnadzorcza"]


@pytest.mark.parametrize("matrix", ["0 1 -1 0 800 0", "0 -1 1 0 -200 800", "-1 0 0 -1 595 842"])
def test_a_turned_page(texts, matrix):
    assert texts("a.pdf", pdf(f"{matrix} cm " + drawn(FILLER + "dłużnik zapłaci karę\numowną."))) == ["karę\numowną"]


def test_the_cells_of_a_table_are_apart(texts):
    assert texts("a.pdf", pdf(drawn("plik\nkara") + drawn("umowna\nrada", x=200))) == ["plik"]


def test_a_note_mark_is_no_part_of_the_word(texts):
    page = drawn("Zapłaci karę") + drawn("1", 70 + 12 * 6.6, 704, 7) + drawn("umowną.", 70 + 14 * 6.6)
    assert texts("a.pdf", pdf(page)) == ["karę1 umowną"]


def test_a_real_hyphen_stays(hits):
    file = pdf(drawn("To statut spółki komandytowo-\nakcyjnej i spółki komandytowo-\n-akcyjnej."))
    assert [hit["lemma"] for hit in hits("a.pdf", file)] == ["spółka komandytowo-akcyjna"] * 2


def test_identical_pages_are_no_running_heads(texts):
    assert len(texts("a.pdf", pdf(*[drawn("Pierwszy plik.\nDrugi plik.\nTrzeci plik.")] * 6))) == 18


def test_a_scanned_page_among_others_is_reported(attempt):
    outcome, found = attempt("a.pdf", pdf(drawn("plik"), PICTURE))
    assert (outcome.status, len(found)) == (1, 1)
    assert "a page that is a scan or a picture cannot be read: 2" in outcome.stderr


LOCK = f"/ID [<00> <00>] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <{'11' * 32}> /U <{'22' * 32}> >>"


@pytest.mark.parametrize(
    ("content", "message"),
    [(pdf(PICTURE), "it is a scan"), (pdf(drawn("plik"), trailer=LOCK), "password"), (b"%PDF-1.4\n", "damaged")],
    ids=["scan", "password", "damaged"],
)
def test_a_file_with_no_text_to_read(attempt, content, message):
    outcome, found = attempt("a.pdf", content)
    assert (outcome.status, found) == (1, [])
    assert message in outcome.stderr
