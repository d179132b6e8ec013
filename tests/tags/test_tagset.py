"""Tagset files and tags."""

import re

import pytest

from spejdpy.core.errors import SpejdError
from spejdpy.tags.tagset import TagError
from spejdpy.tags.tagset_file import built_in, load_tagset, parse_tagset
from tests.support.helpers import SAMPLE, brackets, tok, write, xces

TINY = """\
# A comment
[ATTR]
number = sg pl  # another
case = nom gen
sen = <-20,20> 401

[POS]
noun = number case [sen]
dot =

[NAMED-ENTITY]
anything at all
"""


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("noun:sg:gen", {"pos": "noun", "number": "sg", "case": "gen"}),
        ("noun:gen:sg", {"pos": "noun", "number": "sg", "case": "gen"}),
        ("noun:gen", {"pos": "noun", "case": "gen"}),
        ("noun:sg:gen:-20", {"pos": "noun", "number": "sg", "case": "gen", "sen": "-20"}),
        ("dot", {"pos": "dot"}),
    ],
)
def test_each_value_names_its_attribute(text, expected):
    assert parse_tagset(TINY, "tiny").tags[text] == expected


@pytest.mark.parametrize("text", ["", "verb", "noun:dat", "noun:sg:pl", "noun:sg:gen:21", "dot:sg", "noun:nom.gen"])
def test_bad_tag(text):
    with pytest.raises(TagError):
        parse_tagset(TINY, "tiny").tags[text]


@pytest.mark.parametrize("pattern", ["noun:sg:nom.gen", "noun:sg:case*", "noun:sg:_"])
def test_shorthand_for_several_values(pattern):
    tagset = parse_tagset(TINY, "tiny")
    assert list(map(tagset.spell, tagset.expand(pattern))) == ["noun:sg:nom", "noun:sg:gen"]


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("case = nom gen", "case = nom gen\ncase = dat", 5, "already"),
        ("dot =", "dot", 9, "="),
        ("dot =", "dot = cas", 9, 'did you mean "case"'),
        ("<-20,20>", "<-20>", 5, "range"),
        ("nom gen", "", 4, "values"),
        ("[POS]", "[PSO]", 0, "[POS]"),
    ],
)
def test_bad_tagset_file(old, new, line, words):
    with pytest.raises(SpejdError) as caught:
        parse_tagset(TINY.replace(old, new), "tiny.cfg")
    assert (caught.value.file, caught.value.line) == ("tiny.cfg", line)
    assert words in str(caught.value)


@pytest.mark.parametrize(
    ("tag", "owners"),
    [
        ("subst:sg:nom:f", "morfeusz2 nkjp ipipan"),
        ("subst:pl:nom:n:pt", "morfeusz2"),
        ("part", "morfeusz2"),
        ("qub", "nkjp ipipan"),
        ("brev:pun", "morfeusz2 nkjp"),
        ("adj:sg:nom:f:com", "morfeusz2 nkjp"),
        ("adj:sg:nom:f:comp", "ipipan"),
    ],
)
def test_built_in_tagsets_differ(tag, owners):
    assert [name for name in ("morfeusz2", "nkjp", "ipipan") if built_in(name).accepts(tag)] == owners.split()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_corpus_in_a_tagset_of_its_own(annotate, encoding):
    write("tiny.cfg", TINY.replace("\n", "\r\n").encode(encoding))
    corpus = xces(tok("a", "a noun:sg:nom") + tok("b", "b noun:sg:gen"))
    rules = 'Rule "r" Match: [pos~noun && case~gen]; Eval: group(G, 1, 1);'
    assert brackets(annotate(corpus, rules, "--tagset", "tiny.cfg")) == ["a G(b)"]


def test_misspelt_tagset_name(cli):
    outcome = cli("annotate", SAMPLE, "--tagset", "nkpj")
    assert outcome.status != 0
    assert 'did you mean "nkjp"' in outcome.stderr


@pytest.mark.parametrize("name", ["ipipan.cfg", "morfeusz-spejd13.cfg"])
def test_real_tagset_files(shared_data, name):
    tagset = load_tagset(str(shared_data / "spejd" / name))
    assert tagset.tags["subst:pl:gen:f"] == {"pos": "subst", "number": "pl", "case": "gen", "gender": "f"}
    assert not tagset.accepts("subst:pl:gen:f:perf")


def test_built_in_morfeusz2_covers_the_analyser():
    import morfeusz2

    resolver = morfeusz2.Morfeusz(generate=False)._morfeusz_obj.getIdResolver()
    never_on_a_token = {"", "sp", "naj", "nie", "prefa", "prefs"}
    packed = {resolver.getTag(number) for number in range(resolver.getTagsCount())} - never_on_a_token
    tags = {re.sub(r"\.\w+", "", tag) for tag in packed}
    assert len(tags) > 300
    assert sorted(tag for tag in tags if not built_in("morfeusz2").accepts(tag)) == []
