"""New words: their ranking, their validation, and the user dictionary."""

import json
from collections.abc import Iterator
from http.client import HTTPConnection
from pathlib import Path
from threading import Thread

import pytest

from spejdpy.commands.morphology.acquisition.server import Validation
from spejdpy.language.morphology import Morphology
from spejdpy.polish.loading import load_polish
from spejdpy.polish.words.acquisition.evidence import gather
from spejdpy.polish.words.acquisition.ranking import rank
from spejdpy.polish.words.user_dictionary import DictionaryTable

TEXT = """Ten <b>glurant</b> rośnie. Nie ma zysku bez glurantu, więc mówimy o glurancie i o glurantach.
Handel glurantami trwa, a glurantów przybywa. Jest też zorbatka: idę do zorbatki, z zorbatką, ku zorbatce."""
HEADER = "# spejdpy dictionary 1\nlemma\tclass\taccept\tform\ttag\n"
# No guesser would find the manual plural.
WORDS = f"{HEADER}glurant\tsubst-m3\tyes\nglurant\t\t\tgluranta\tsubst:pl:nom.acc:m3\n"


@pytest.fixture
def acquire(cli):
    Path("a.txt").write_text(TEXT, "utf-8")

    def call(*options):
        outcome = cli("morphology", "acquire", "a.txt", *options)
        assert outcome.status == 0, outcome.stderr
        return [line.split("\t")[:2] for line in outcome.stdout.splitlines()]

    return call


def decisions(path) -> list[tuple[str, str, bool]]:
    return [(word.lemma, word.class_name, word.accepted) for word in DictionaryTable.read(str(path)).entries()]


def test_only_unknown_words_are_ranked(acquire):
    ranked = acquire()
    assert ranked[:2] == [["glurant", "subst-m3"], ["zorbatka", "subst-fv"]]
    assert all(lemma.startswith(("glur", "zorba")) for lemma, _ in ranked)


def test_all_does_not_consult_morfeusz(acquire, monkeypatch):
    for method in ("segments", "paradigm"):
        monkeypatch.delattr(Morphology, method)
    assert "zysk" in dict(acquire("--all"))


def test_pieces_of_broken_words_and_addresses_are_not_words():
    assert list(gather(["bud-\n\nżetowy jed- nostka www.gov.example, VAT i cło"])) == ["cło"]
    assert list(gather(["budżet i bud\n  żet"])) == ["budżet"]


def test_a_preposition_tells_the_case():
    assert rank(gather(["zorbat, przy zorbacie, do zorbata"]))[0].lemma == "zorbat"
    assert rank(gather(["do zorbat, przy zorbacie, zorbata"]))[0].lemma == "zorbata"


def test_a_filled_in_review_feeds_the_next_round(acquire):
    acquire("--review", "words.tsv", "--top", "2")
    assert decisions("words.tsv") == []
    review = Path("words.tsv").read_text("utf-8")
    Path("words.tsv").write_text(
        review.replace("\tsubst-m3\t", "\tsubst-m3\ttak").replace("\tsubst-fv\t", "\t\tno"), "utf-8"
    )
    lemmas = dict(acquire("--dictionary", "words.tsv"))
    assert lemmas and all(lemma.startswith("zorba") and lemma != "zorbatka" for lemma in lemmas)
    assert acquire("--all", "--dictionary", "words.tsv", "--top", "1") == [["glurant", "subst-m3"]]
    acquire("--review", "words.tsv")
    assert decisions("words.tsv") == [("glurant", "subst-m3", True), ("zorbatka", "", False)]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (f"{HEADER}kot\tsubst-m9\tyes", 'w.tsv:3: "subst-m9" is not an inflection class'),
        (f"{HEADER}kot\tsubst-m2\tmaybe", 'w.tsv:3: "maybe" is not a decision'),
        (f"{HEADER}kot\tadj\tyes", 'w.tsv:3: "kot" cannot be a lemma'),
        (f"{HEADER}\nkot\t\t\tkt\tsubst:sg", "w.tsv:4: bad tag"),
        (f"{HEADER}kot\t\t\tkt", "w.tsv:3: a manual form needs"),
        (HEADER.replace("1", "2"), "w.tsv:1: this dictionary has format 2"),
        ("spółka akcyjna", "w.tsv:1: this is not a user dictionary"),
    ],
)
def test_a_bad_dictionary_is_reported_and_left_alone(cli, content, message):
    Path("w.tsv").write_text(content, "utf-8")
    outcome = cli("morphology", "acquire", "-", "--review", "w.tsv", stdin=TEXT.encode())
    assert (outcome.status, outcome.stderr[: len(message)]) == (1, message)
    assert Path("w.tsv").read_text("utf-8") == content


@pytest.mark.parametrize(("encoding", "delimiter"), [("utf-16", "\t"), ("cp1250", ";"), ("utf-8-sig", ",")])
def test_a_dictionary_saved_by_a_spreadsheet(tmp_path, encoding, delimiter):
    path = tmp_path / "w.csv"
    path.write_text(WORDS, "utf-8")
    assert not load_polish((str(path),)).morphology.readings("Źdźbłątce")
    path.write_bytes(f"{HEADER}źdźbłątka\tsubst-fv\tTAK\t\t\r\n".replace("\t", delimiter).encode(encoding))
    assert ("źdźbłątka", "subst:sg:loc:f") in load_polish((str(path),)).morphology.readings("Źdźbłątce")


def test_a_term_with_a_new_word_is_found_in_every_form(cli):
    Path("w.tsv").write_text(WORDS, "utf-8")
    Path("terms.txt").write_text("glurant giełdowy\n", "utf-8")
    inflected = cli("inflect", "terms.txt", "--dictionary", "w.tsv").stdout
    forms = sorted({line.split("\t")[0] for line in inflected.splitlines()})
    assert {"glurancie giełdowym", "glurantami giełdowymi", "gluranta giełdowe"} <= set(forms)
    assert "gluranta giełdowe\t" not in cli("inflect", "terms.txt").stdout
    Path("a.txt").write_text(".\n\n".join(forms), "utf-8")
    token = "<tok><orth>{}</orth><lex><base>{}</base><ctag>{}</ctag></lex></tok>"
    tokens = token.format("gluranta", "gluranta", "ign") + token.format("giełdowe", "giełdowy", "adj:pl:nom:m3:pos")
    Path("a.xml").write_text(f'<cesAna><chunkList><chunk type="s">{tokens}</chunk></chunkList></cesAna>', "utf-8")
    assert cli("compile", "terms.txt", "--dictionary", "w.tsv").status == 0
    for rules in (["-g", "terms.txt", "--dictionary", "w.tsv"], ["-g", "rules.sr"]):
        for name, expected in (("a.txt", forms), ("a.xml", ["gluranta giełdowe"])):
            lines = cli("annotate", name, *rules, "--to", "jsonl").stdout.splitlines()
            assert [json.loads(line)["text"] for line in lines] == expected


@pytest.fixture
def server(tmp_path) -> Iterator[Validation]:
    words = {text: word for text, word in gather([TEXT]).items() if text.startswith(("glur", "zorba"))}
    for word in words.values():
        word.example = "<b>Ten</b> glurant rośnie."
    (tmp_path / "w.tsv").write_text(f"{HEADER}# mine\n", "utf-8")
    with Validation(rank(words)[:2], words, str(tmp_path / "w.tsv")) as started:
        Thread(target=started.serve_forever, args=(0.01,)).start()
        yield started
        started.shutdown()


def test_only_the_page_itself_can_decide(server, tmp_path):
    def post(path=server.prefix, body='[0, "no", 0]', **headers):
        connection = HTTPConnection(server.host, timeout=10)
        connection.request("POST", f"{path}state", body, {"Origin": f"http://{server.host}", **headers})
        with connection.getresponse() as response:
            return response.status

    assert [post("/"), post(Origin="null"), post(Host="elsewhere.invalid"), post(body="[")] == [403, 403, 403, 400]
    assert decisions(tmp_path / "w.tsv") == []
    # The second comes from a tab that still shows the first lemma.
    assert [post(), post()] == [200, 200]
    assert decisions(tmp_path / "w.tsv") == [("glurant", "", False)]


def test_decisions_in_a_browser(server, tmp_path):
    from tests.e2e.test_browser import ActionChains, Keys, WebDriverWait, find, start_browser

    def press(keys, selector, text):
        ActionChains(browser).send_keys(keys).perform()
        WebDriverWait(browser, 10, 0.05).until(lambda _: find(browser, selector).text.startswith(text))
        return decisions(tmp_path / "w.tsv")

    with start_browser() as browser:
        browser.get(server.url)
        press("", "h1", "glurant")
        assert find(browser, "#example").text.startswith("<b>Ten</b>")
        assert find(browser, "tbody tr:nth-child(5) mark").text == "glurantami (1)"
        assert press("y", "h1", "zorbatka") == [("glurant", "subst-m3", True)]
        assert press("n", "h1", "Done")[1:] == [("zorbatka", "", False)]
        assert press("u", "h1", "zorbatka") == [("glurant", "subst-m3", True)]
        assert press("u", "h1", "glurant") == []
        second = server.state()["classes"][1]["name"]
        assert press(Keys.RIGHT + "y", "h1", "zorbatka") == [("glurant", second, True)]
        assert browser.execute("getLog", {"type": "browser"})["value"] == []
    assert "# mine" in (tmp_path / "w.tsv").read_text("utf-8")


@pytest.mark.parametrize("command", ["annotate", "compile", "inflect", "spell"])
def test_no_output_overwrites_a_dictionary(cli, command):
    Path("a.txt").write_text("glurant rynkowy\n", "utf-8")
    Path("words.tsv").write_text(WORDS, "utf-8")
    outcome = cli(command, "a.txt", "--dictionary", "words.tsv", "-o", "words.tsv")
    assert outcome.status == 2 and "would overwrite words.tsv" in outcome.stderr
    assert Path("words.tsv").read_text("utf-8") == WORDS


def test_a_dictionary_cannot_be_a_pipe(cli):
    outcome = cli("inflect", "a.txt", "--dictionary", "-")
    assert outcome.status == 2 and "must be a file" in outcome.stderr
