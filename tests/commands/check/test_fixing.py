"""`forbidden-term`, and `--fix`."""

import json
import random
from pathlib import Path

import pytest

import spejdpy
from tests.formats.documents.test_translations import po, tmx
from tests.support.documents import docx, paragraph


def test_a_finding(check, cli):
    outcome, [finding] = check("a.txt", "Wstęp.\r\nGrozi karami kontraktowymi.")
    assert outcome.status == 1
    assert {key: finding[key] for key in ("line", "start", "end", "text", "code", "term", "suggestion")} == {
        "line": 2,
        "start": 14,
        "end": 34,
        "text": "karami kontraktowymi",
        "code": "forbidden-term",
        "term": "kara umowna",
        "suggestion": "karami umownymi",
    }
    printed = cli("check", "a.txt", "-g", "g.csv").stdout
    assert printed == 'a.txt:2:7: forbidden-term: "karami kontraktowymi" is forbidden; use "karami umownymi"\n'


@pytest.mark.parametrize(
    ("text", "fixed"),
    [
        ("Karą kontraktową", "Karą umowną"),
        ("KARĄ KONTRAKTOWĄ", "KARĄ UMOWNĄ"),
        ("o Karze Kontraktowej", "o Karze Umownej"),
        ("wysoką karę\r\n  kontraktową, którą", "wysoką karę\r\n  umowną, którą"),
        ("Zgodnie z kontraktem płaci.", "Zgodnie z umową płaci."),
        ("W nowych kontraktach", "W nowych umowach"),
        ("Zajmie się kontraktem z nowym klientem.", "Zajmie się umową z nowym klientem."),
        ("Oto kontrakt.", "Oto umowa."),
        ("Zgodnie z nowym kontraktem.", "Zgodnie z nową umową."),
        ("Z kontraktem wczoraj zawartym.", "Z umową wczoraj zawartą."),
        ("Z kontraktem o pracę, który znasz.", "Z umową o pracę, którą znasz."),
        ("Weź templatkę i zmień ją.", "Weź szablon i zmień go."),
        ("Wejdź do templatki.", "Wejdź do szablonu."),
        ("Ochrona informacji prywatnych", "Ochrona danych osobowych"),
        ("kontraktem terminowym", "kontraktem terminowym"),
    ],
)
def test_fixed(fix, text, fixed):
    assert fix("a.txt", text) == (fixed, [])


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("Templatka już dawno wygasła.", '"wygasła" would no longer agree'),
        ("Mamy dwie templatki.", "not fixed"),
        ("Kary ustawowe i kontraktowe.", "does not stand as in the glossary (coordinated)"),
    ],
)
def test_left_and_reported(fix, text, reason):
    fixed, [message] = fix("a.txt", text)
    assert fixed == text
    assert reason in message


@pytest.mark.parametrize(
    ("name", "content", "old", "new"),
    [
        ("a.md", "> **karą**\n> [kontraktową](kontraktem) `kontraktem`", "[kontraktową", "[umowną"),
        ("a.html", "<p title=kontraktem>kar&#261; <b>kontraktow&#261;</b>", "kontraktow&", "umown&"),
        ("a.po", po(("contractual penalty", "Karą &kontraktową")), "kontraktową", "umowną"),
        ("a.tmx", tmx({"en": "x", "pl": "karą <ph>x</ph>kontraktową"}), "kontraktową", "umowną"),
        ("a.csv", 'en,pl\nx,"""karą kontraktową"""\n', "kontraktową", "umowną"),
        ("a.jsonl", json.dumps({"id": "kontraktem", "text": "😀 karą kontraktową"}), "kontraktow\\", "umown\\"),
        (
            "a.srt",
            "1\n00:00:01,000 --> 00:00:02,000\nkarą\n\n2\n00:00:03,000 --> 00:00:04,000\nkontraktową",
            "kontraktow",
            "umown",
        ),
    ],
)
def test_markup_stays(fix, name, content, old, new):
    assert fix(name, content) == (content.replace(old, new), [])


def test_markup_inside_a_word_is_not_destroyed(fix):
    assert fix("a.html", "<p>karą kon<b>traktową</b>")[1][0].endswith("markup is in the way")


def test_a_verb_keeps_its_form(fix):
    glossary = "pl;nie używać\nodwołać;skasować\n"
    assert fix("a.txt", "Skasowałem to. Skasuj i ty.", glossary=glossary) == ("Odwołałem to. Odwołaj i ty.", [])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1250", "iso8859-2"])
def test_the_encoding_stays(fix, encoding):
    assert fix("a.txt", "Zaś z kontraktem.\r\n".encode(encoding))[0] == "Zaś z umową.\r\n".encode(encoding)


def test_an_encoding_that_cannot_be_told_is_not_guessed(check):
    outcome, _ = check("a.txt", "Że z kontraktem.".encode("cp1250"), "--fix", "-o", "out")
    assert (outcome.status, Path("out").exists()) == (1, False)
    assert "--encoding" in outcome.stderr


def test_an_input_is_overwritten_only_on_request(check):
    for options in (["--fix"], ["--fix", "-o", "a.txt"], ["--fix", "-o", "./"], ["-o", "a.txt"]):
        assert check("a.txt", "z kontraktem", *options)[0].status == 2
        assert Path("a.txt").read_text("utf-8") == "z kontraktem"
    assert check("a.txt", "z kontraktem", "--fix", "--in-place")[0].status == 0
    assert Path("a.txt").read_text("utf-8") == "z umową"


def test_a_word_file_is_checked_but_not_fixed(check):
    outcome, [finding] = check("a.docx", docx(paragraph("z kontraktem")), "--fix", "-o", "out")
    assert (finding["unit"], Path("out").exists()) == ("paragraph 1", False)
    assert "only text-based files can be fixed" in outcome.stderr


PAIRS = [
    ("kara kontraktowa", "kara umowna"),
    ("szef projektu", "kierownik robót"),
    ("zbiór binarny", "plik wykonywalny"),
    ("templatka", "szablon"),
    ("spółka giełdowa", "emitent"),
    ("autko", "samochód osobowy"),
]


@pytest.mark.parametrize(("wrong", "right"), PAIRS)
def test_random_forms_keep_their_case_and_number_and_nothing_else_changes(fix, wrong, right):
    def slots(term):
        forms = [(*form.tag.split(":")[1:3], form.text) for form in spejdpy.inflect(term) if "depr" not in form.tag]
        return [form for form in reversed(forms) if form[1] != "voc"]

    chance = random.Random(wrong)
    wrong_forms, right_forms = slots(wrong), {(number, case): text for number, case, text in slots(right)}
    texts, allowed = [], []
    for _ in range(80):
        *_, form = chance.choice(wrong_forms)
        meant = {right_forms[number, case] for number, case, other in wrong_forms if other == form}
        capitals = chance.choice([str.lower, str.upper, str.capitalize])
        before, after = chance.choice(["• ", "\t„", "😀 (", ""]), chance.choice([".", "!  ", "…"])
        texts.append(f"{before}{capitals(form)}{after}")
        # A form that has several readings may also be left.
        allowed.append({f"{before}{capitals(one)}{after}" for one in (meant if len(meant) == 1 else {*meant, form})})
    fixed, messages = fix(
        "a.txt", "\r\n\r\n".join(["Zażółć to.", *texts]), glossary=f"pl;nie używać\n{right};{wrong}\n"
    )
    results = fixed.split("\r\n\r\n")[1:]
    assert [result for result, right in zip(results, allowed, strict=True) if result not in right] == []
    assert len(messages) == sum(map(str.__eq__, results, texts)) < len(texts) / 2
