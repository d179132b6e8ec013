"""What projects for Spejd 1.x rely on."""

import re
import shutil
from pathlib import Path

import pytest
from lxml import etree

from spejdpy.commands.evaluate.form_list import FormList
from tests.batch.conftest import RULES, result
from tests.support.helpers import ECONOMY, ROOT, brackets, corpus_of, live, parse, write

TAGS = "[ATTR]\ncase = nom gen\nkind = top\n[POS]\nnp = kind case [kind]\ninterp =\nsent =\n"
ONLY_DICTIONARY = "processingChain = dictionary:d\ndictionary:d = data/d.dict\n"
WITHOUT_MORFEUSZ = ONLY_DICTIONARY + "disableMorfeusz = yes\ntagset = data/tags.cfg\n"
FORMS = ("Nowa Wies", "Nowa Wies Mala", "Wies Mala", "Mala Rzeka", "Wies", "np.", "a-b")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("w Nowa Wies dom", "w [Nowa Wies] dom"),
        ("Nowa\nWies", "[Nowa Wies]"),
        ("nowa Wies", "nowa Wies"),
        ("Nowa, Wies", "Nowa, Wies"),
        ("Nowa Wiesna", "Nowa Wiesna"),
        ("Nowa Wies Mala", "[[Nowa Wies] Mala]"),
        ("Wies Mala Rzeka", "[Wies Mala] Rzeka"),
        ("np. dom", "[np.] dom"),
        ("a-b a - b", "[a-b] a - b"),
    ],
)
def test_a_form_of_several_tokens_builds_a_word(project, text, expected):
    dictionary = "".join(f"{form},x:np:nom\n" for form in FORMS)
    assert project(WITHOUT_MORFEUSZ, text_txt=text, tags_cfg=TAGS, d_dict=dictionary).status == 0
    assert brackets(result()) == [expected]


def test_the_word_has_the_entrys_readings_and_no_rule(project):
    dictionary = ",NW:top;gen\nNowa Wies,NW:np:nom.gen\nWies,wies:np:nom:top\n"
    project(WITHOUT_MORFEUSZ, text_txt="Nowa Wies", tags_cfg=TAGS, d_dict=dictionary)
    word = parse(result()).find(".//syntok")
    assert (list(word.attrib), live(word)) == (["id"], ["NW np:nom", "NW np:top:gen"])
    assert [live(token) for token in word.iter("tok")] == [[], ["wies np:top:nom"]]


def test_words_are_built_inside_groups(project):
    settings = "processingChain = spejd dictionary:d\ndictionary:d = data/d.dict\n"
    project(settings, text_txt="spółka akcyjna duża", d_dict="spółka akcyjna,SA:subst:sg:nom:f")
    assert brackets(result()) == ["NG([spółka akcyjna] duża)"]


def test_tokens_have_ids_and_ranges_and_look_up_respects_case(project):
    settings = WITHOUT_MORFEUSZ + "stringRangeMockID = t&1\n"
    project(settings, text_txt="żal Żal.\n\nd'a", tags_cfg=TAGS, d_dict="żal,żal:np:nom\n.,.:sent")
    tokens = list(parse(result()).iter("tok"))
    assert [token.get("id") for token in tokens] == ["a1", "a2", "a4", "a5", "a7", "a9"]
    ranges = ["0,3", "4,3", "7,1", "10,1", "11,1", "12,1"]
    assert [token.get("string-range") for token in tokens] == [f"string-range(t&1,{one})" for one in ranges]
    assert [live(token) for token in tokens[:3]] == [["żal np:nom"], [], [". interp", ". sent"]]
    assert [lex.get("disamb") for lex in tokens[2].iter("lex")] == ["1", None]


def test_a_groups_heads_are_the_ids_of_its_tokens(project):
    project("", text_txt="Ta spółka akcyjna")
    assert parse(result()).find(".//group").get("synh") == "a2"


def test_a_copied_tag_follows_its_part_of_speech_too(project):
    rules = 'Rule "r" Match: [pos~np]; Eval: word(1, top, );'
    settings = WITHOUT_MORFEUSZ + "processingChain = dictionary:d spejd\n"
    project(settings, rules, text_txt="x", tags_cfg=TAGS, d_dict="x,x:np:nom")
    assert live(parse(result()).find(".//syntok")) == ["x np:top:nom"]


def test_the_inflected_dictionary_finds_what_the_lexicon_method_finds(cli, project):
    text = (ROOT / "corpora/sample.txt").read_text("utf-8")
    project(ONLY_DICTIONARY, text_txt=text, d_dict=cli("inflect", ECONOMY, "--to", "spejd").stdout)
    found = []
    for word in parse(result()).iter("syntok"):
        ranges = [re.findall(r",(\d+)", token.get("string-range")) for token in word.iter("tok")]
        found.append((int(ranges[0][0]), sum(map(int, ranges[-1]))))
    forms = [row.split("\t")[0] for row in cli("inflect", ECONOMY).stdout.splitlines()]
    expected = FormList((form for form in forms if not form.isalnum()), ignore_case=False).find(text)
    assert found == expected and len(found) > 5


def test_a_form_that_no_dictionary_can_hold_is_reported(cli):
    outcome = cli("inflect", write("t.txt", "kara umowna\nwartość 2,5\n"), "--to", "spejd", "--strict")
    assert "karą umowną,kara umowna:subst:sg:inst:f\n" in outcome.stdout and "2,5" not in outcome.stdout
    assert outcome.status == 1 and 't.txt:2: a Spejd dictionary cannot hold "wartość 2,5"' in outcome.stderr


def token_outlines(path):
    return [
        (token.items(), token.findtext("orth"), [(lex.items(), list(lex.itertext())) for lex in token.iter("lex")])
        for token in etree.parse(path).iter("tok")
    ]


def test_the_kashubian_project(cli, shared_data):
    folder = Path(shutil.copytree(shared_data / "spejd/kashubian", "k"))
    folder.chmod(0o700)
    assert cli("annotate", "-c", folder / "config.ini", folder / "reda.txt").status == 0
    assert token_outlines(folder / "redaSh.xml") == token_outlines(folder / "expected.xml")


NESTING = """
Rule "w" Match: [base~spółka] [pos~adj]; Eval: word(subst:sg:nom:f, "SA");
Rule "v" Match: [base~SA] [base~bank]; Eval: word(subst:sg:nom:f, "SB");
Rule "n" Match: [base~SB]; Eval: group(NG, 1, 1);
Rule "p" Match: [pos~prep] [type=NG]; Eval: group(PG, 1, 2);
"""


def tei_layers(project, settings):
    corpus = corpus_of("o spółka akcyjna banku", "kot")
    assert project(f"outputType = tei\n{settings}", NESTING, morph_xml=corpus).status == 0
    return [parse(result(f"morph_{layer}Sh.xml")) for layer in ("words", "groups")]


def orths(layer):
    return [feature[0].text for feature in layer.iterfind(".//{*}f[@name='orth']")]


@pytest.mark.parametrize("is_set", [False, True])
def test_each_tei_key(project, is_set):
    def layers(key):
        return tei_layers(project, f"{key} = {is_set}")

    words, _ = layers("teiSingleSyntokInterp")
    assert (words.find(".//{*}fs[@type='words']/{*}f[@name='base']") is not None) == is_set
    _, groups = layers("teiFsGroupHeads")
    assert len(groups.findall(".//{*}f[@fVal]")) == 4 * is_set
    assert len(groups.findall(".//{*}ptr[@type]")) == 3 * (not is_set)
    words, groups = layers("teiBottomUpSyntacticStructures")
    step = -1 if is_set else 1
    assert orths(words) == ["o", *["spółka akcyjna banku", "spółka akcyjna"][::step], "kot"]
    assert orths(groups) == ["o spółka akcyjna banku", "spółka akcyjna banku"][::step]
    words, groups = layers("compactTeiOutput")
    assert len(groups.findall(".//{*}s")) == 2 - is_set
    assert any(b"\n" in etree.tostring(feature, with_tail=False) for feature in words.iter("{*}f")) != is_set


def test_tei_in_any_style_reads_back_the_same(cli, project):
    keys = "teiSingleSyntokInterp teiFsGroupHeads teiBottomUpSyntacticStructures compactTeiOutput"
    read_back = []
    for value in ("no", "yes"):
        tei_layers(project, "".join(f"{key} = {value}\n" for key in keys.split()))
        Path("t").mkdir(exist_ok=True)
        for layer in ("morphosyntax", "words", "groups"):
            write(f"t/ann_{layer}.xml", result(f"morph_{layer}Sh.xml"))
        read_back.append(cli("convert", "t", "--to", "xces").stdout)
    assert read_back[0] == read_back[1]
    assert brackets(read_back[0]) == ["PG(o NG([[spółka akcyjna] banku]))", "kot"]


@pytest.mark.parametrize(
    ("statement", "name"),
    [
        ("ReportedVariable x = 1;", '"ReportedVariable"'),
        ('Rule "r" Match: [pos~subst]; Eval: attach(1, 2);', '"attach"'),
        ('Rule "r" Match: [pos~subst]; Eval: agree(case, 1); transform(1);', '"transform"'),
        ('Rule "r" Match: [pos~subst]; Eval: persistent_unify(case, 1);', '"persistent_unify"'),
        ('Rule "r" Match: [sen>0.5]; Eval: group(G, 1, 1);', "a numeric comparison"),
        ('Rule "r" Match: [pos~adj && sen <= -2]; Eval: group(G, 1, 1);', "a numeric comparison"),
        ('Rule "r" Match: [sen=2]; Eval: group(G, 1, 1);', "a numeric comparison"),
        ('Rule "r" Match: [pos~subst]; Eval: leave(sen != 0, 1);', "a numeric comparison"),
        ('Rule "r" Match: [pos~subst]; Eval: group(G, 1, 1, 1.base);', "a group's base form"),
        ('Rule "r" Match: [type=NG && head=[pos~adj] && base~x]; Eval: group(G, 1, 1);', "a group's base form"),
        ('Rule "r" Match: [pos~subst]; Eval: leave(case~@c, 1);', 'a variable ("@")'),
    ],
)
def test_what_only_spejd_has_is_named(project, statement, name):
    assert f"{name} of Spejd 1.3 is not supported" in project("", f"{RULES}\n{statement}", text_txt="kot").stderr
