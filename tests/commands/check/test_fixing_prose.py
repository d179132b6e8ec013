"""What `--fix` makes of a sentence: agreement, and the places that it must leave."""

import json
from pathlib import Path

import pytest

from tests.formats.documents.test_translations import po
from tests.support.helpers import write

FOLDER = Path(__file__).with_name("fixes")
GLOSSARY = (FOLDER / "glossary.csv").read_text("utf-8")


def lines_of(name):
    return [line for line in (FOLDER / name).read_text("utf-8").splitlines() if line and not line.startswith("# ")]


PAIRS = list(zip(lines_of("grammar.txt")[::2], lines_of("grammar.txt")[1::2], strict=True))


@pytest.mark.parametrize(("text", "outcome"), PAIRS, ids=[text for text, _ in PAIRS])
def test_a_sentence(fix, text, outcome):
    fixed, messages = fix("a.txt", text, glossary=GLOSSARY)
    if outcome.startswith(">"):
        assert (fixed, messages) == (outcome[2:], [])
    else:
        assert fixed == text
        # A place that `check` itself passes over needs no reason.
        assert all(outcome[2:] in message for message in messages), messages


@pytest.mark.parametrize("name", ["a.txt", "a.md", "a.po", "a.jsonl"])
def test_only_free_words_are_changed(fix, name):
    texts = [f"Wpisz tu {string} oraz wyślij ten link." for string in lines_of("not_free.txt")]
    content = {
        "a.po": po(*((f"Text {number}", text.replace("\\", "\\\\")) for number, text in enumerate(texts))),
        "a.jsonl": "\n".join(json.dumps({"text": text}, ensure_ascii=False) for text in texts),
    }.get(name, "\n\n".join(texts))
    assert fix(name, content, glossary=GLOSSARY)[0] == content.replace("ten link.", "ten odnośnik.")


def test_the_texts_of_an_icu_message_are_prose(fix):
    content = po(("x", "{n, plural, one {Usuń pusty folder} other {Usuń puste foldery}}"))
    assert fix("a.po", content, glossary=GLOSSARY)[0] == content.replace("foldery", "katalogi").replace(
        "folder", "katalog"
    )


@pytest.mark.parametrize("text", ["Usuń te\u0328 pusta\u0328 sekcje\u0328.", "Usuń tę pu\xadstą sek\xadcję."])
def test_neighbours_with_hidden_characters_agree(fix, text):
    assert fix("a.txt", text, glossary=GLOSSARY) == ("Usuń ten pusty podrozdział.", [])


def test_other_uses_in_the_file_tell_the_number(fix):
    uses = "Otwórz aplikację. Pracuj w aplikacji. Aplikacja działa.\n\n"
    assert fix("a.txt", f"{uses}Rozbudowa aplikacji", glossary=GLOSSARY)[0].endswith("Rozbudowa programu")


def test_other_uses_do_not_tell_the_case(fix):
    text = "Wpisz komendę. " * 6 + "W przeciwnym razie komendy nie będą należeć do klasy."
    assert fix("a.txt", text, glossary="pl;nie używać\nrozkaz;komenda\n")[0].endswith(
        "rozkazy nie będą należeć do klasy."
    )


def test_a_lone_word_takes_the_language_of_the_text_around_it(fix):
    assert fix("a.md", "# Link\n\nTu są szczegóły.", glossary=GLOSSARY)[0].startswith("# Odnośnik")
    mixed = "# Link\n\n" + "Here are the details. " * 20 + "\n\nTu są szczegóły i różne żale."
    assert fix("a.md", mixed, glossary=GLOSSARY)[0] == mixed


def test_two_changes_to_one_word_take_two_runs(cli):
    write("g.csv", f"{GLOSSARY}poprawny;prawidłowy\n")
    write("a.txt", "Wpisz prawidłową komendę.")
    assert "run --fix again" in cli("check", "a.txt", "-g", "g.csv", "--fix", "--in-place").stdout
    assert cli("check", "a.txt", "-g", "g.csv", "--fix", "--in-place").status == 0
    assert Path("a.txt").read_text("utf-8") == "Wpisz poprawne polecenie."
