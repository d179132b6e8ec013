"""Reading and writing XCES, through the command line."""

import gzip
import random
import re
from pathlib import Path

import pytest
from lxml import etree

from spejdpy.files import streams
from tests.support.helpers import COMPANY, NS, SAMPLE, brackets, corpus_of, live, parse, retagged, tok, write, xces

NOUN = tok("spółki", "spółka subst:sg:gen:f", "spółka subst:pl:nom:f")
ADJECTIVE = tok("akcyjnej", "akcyjny adj:sg:gen:f:pos", "akcyjny adj:sg:dat:f:pos")
STOP = NS + tok(".", ". interp")
SENTENCE = NOUN + ADJECTIVE + STOP
CORPUS = xces(SENTENCE, SENTENCE)
FOUND = ["[spółki akcyjnej]."] * 2

NOTHING = 'Rule "never" Match: [orth~"never"]; Eval: group(X, 1, 1);'
GROUP = 'Rule "ng" Match: [pos~subst] [pos~adj]; Eval: unify(case, 1, 2); group(NG, 1, 2);'
WRAP = 'Rule "wrap" Match: [pos~subst]; Eval: group(NG, 1, 1);'
CLAUSE = 'Rule "s" Match: [type=NG && synh=[case~~gen]] ns [pos~interp]; Eval: group(S, 1, 3);'
NO_GENITIVE = 'Rule "d" Match: [pos~subst]; Eval: delete(case~gen, 1);'


def with_doctype(declaration, corpus=CORPUS):
    return corpus.replace("<cesAna>", f"<!DOCTYPE cesAna {declaration}>\n<cesAna>")


LAYOUTS = {
    "usual": CORPUS,
    "one line": CORPUS.replace("\n", ""),
    "indented": CORPUS.replace("\n", "\n \t "),
    "crlf": CORPUS.replace("\n", "\r\n"),
    "cr": CORPUS.replace("\n", "\r"),
    "no declaration": CORPUS.partition("\n")[2],
    "root chunkList": re.sub("</?cesAna>", "", CORPUS),
    "padded text": re.sub(r"<(orth|base|ctag)>([^<]*)", "<\\1>\n  \\2\n", CORPUS),
    "spaces in tags": re.sub(r"(</?\w+)>", "\\1\n>", CORPUS),
    "single quotes": CORPUS.replace('"', "'"),
    "ns with an end tag": CORPUS.replace("<ns/>", "<ns></ns>"),
    "ctag first": re.sub(r"(<base>.*</base>)(<ctag>.*</ctag>)", r"\2\1", CORPUS),
    "paragraphs": CORPUS.replace("<chunk ", '<chunk type="p"><chunk ').replace("</chunk>", "</chunk></chunk>"),
    "attributes": CORPUS.replace("<tok>", "<tok n='a>b'>").replace("<lex>", '<lex p="0.5" note="disamb">'),
    "character references": CORPUS.replace("ó", "&#243;").replace("ł", "&#x142;"),
    "comments": re.sub("(?=<tok>|<lex>|<chunk |</chunk>)", "<!-- </tok></chunk><tok><lex> -->", CORPUS),
    "comment in a word": CORPUS.replace("akcyj", "ak<!-- -->cyj"),
    "instructions": re.sub("(?=<tok>|<lex>|<chunk )", "<?note </tok></chunk><lex>?>", CORPUS),
    "cdata": re.sub(r"<(orth|base)>([^<]*)", r"<\1><![CDATA[\2]]>", CORPUS),
    "markup in cdata": CORPUS.replace("</orth>", "</orth><note><![CDATA[</tok><lex></chunk>]]></note>"),
    "default namespace": CORPUS.replace("<cesAna>", '<cesAna xmlns="urn:example:xces">'),
    "prefixed attributes": CORPUS.replace("<cesAna>", '<cesAna xmlns:x="urn:x">').replace("<tok>", '<tok x:n="1">'),
    "foreign in a token": CORPUS.replace("</tok>", '<ann chan="person">0</ann></tok>'),
    "foreign between tokens": CORPUS.replace("<tok>", '<pb n="2"/><note>chunk</note><tok>'),
    "foreign namesake in a token": CORPUS.replace("</orth>", '</orth><x:lex xmlns:x="urn:x">n</x:lex>'),
    "foreign namesake between tokens": CORPUS.replace("<tok>", '<x:group xmlns:x="urn:x"/><tok>'),
    "foreign around tokens": xces(*[f"<hi>{NOUN}{ADJECTIVE}</hi>{STOP}"] * 2),
    "header": CORPUS.replace("<chunkList>", "<cesHeader><title>chunk &amp; tok?</title></cesHeader><chunkList>"),
    "empty chunk in a token": CORPUS.replace("</orth>", "</orth><chunk/>"),
    "empty chunks": CORPUS.replace("<chunkList>", '<chunkList><chunk type="p"/><chunk type="p"></chunk>'),
    "absent dtd": with_doctype('SYSTEM "xcesAnaIPI.dtd"'),
    "internal entity": with_doctype('[<!ENTITY l "ł">]', CORPUS.replace("ł", "&l;")),
}


@pytest.fixture
def refused(cli):
    """The message for a corpus that must be refused, leaving nothing behind."""

    def call(corpus, *options):
        write("bad.xml", corpus)
        write("terms.dic", COMPANY)
        before = set(Path().iterdir())
        outcome = cli("annotate", "bad.xml", "-g", "terms.dic", "-o", "out.xml", *options)
        assert outcome.status == 1
        assert set(Path().iterdir()) == before
        return outcome.stderr

    return call


@pytest.mark.parametrize("layout", LAYOUTS)
def test_terms_are_found_in_any_layout(annotate, layout):
    assert brackets(annotate(LAYOUTS[layout], COMPANY)) == FOUND


@pytest.mark.parametrize("layout", LAYOUTS)
def test_untouched_corpus_is_passed_through_byte_for_byte(annotate, layout):
    assert annotate(LAYOUTS[layout], NOTHING) == LAYOUTS[layout]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_changed_sentence_only_gains_markup(annotate, layout):
    output = annotate(LAYOUTS[layout], GROUP)
    marked = [lex.find("{*}ctag").text.strip() for lex in parse(output).iter("{*}lex") if lex.get("disamb") == "0"]
    assert marked == ["subst:pl:nom:f", "adj:sg:dat:f:pos"] * 2
    assert re.sub(r'\n<group [^>]*>|\n</group>| disamb="0"| id="[^"]*"', "", output) == LAYOUTS[layout]


@pytest.mark.parametrize("layout", ["usual", "one line", "comments", "instructions", "markup in cdata"])
def test_result_does_not_depend_on_where_blocks_end(annotate, monkeypatch, layout):
    whole = annotate(LAYOUTS[layout], COMPANY, "--tagset", "nkjp")
    for size in range(50, 70):
        monkeypatch.setattr(streams, "BLOCK", size)
        assert annotate(LAYOUTS[layout], COMPANY, "--tagset", "nkjp") == whole


def test_no_word_is_built_across_the_edge_of_a_foreign_element(annotate):
    corpus = xces(f"<hi>{NOUN}</hi>{ADJECTIVE}")
    assert annotate(corpus, COMPANY) == corpus


def test_no_word_is_built_across_sentences(annotate):
    assert brackets(annotate(xces(NOUN, ADJECTIVE), COMPANY)) == ["spółki", "akcyjnej"]


def test_text_is_compared_decoded_and_written_escaped(annotate):
    corpus = xces(tok("A&B", "A&B ign") + tok('"<', '"< interp').replace('"', "&quot;"))
    rules = r'Rule "a \"<&>" Match: [orth~"A&B"] [base~"\"<"]; Eval: word(ign, 0.orth);'
    word = parse(annotate(corpus, rules)).find(".//syntok")
    assert (word.get("rule"), word.findtext("orth"), live(word)) == ('a "<&>', 'A&B "<', ['A&B "< ign'])


@pytest.mark.parametrize(
    ("declared", "codec", "start"),
    [
        ("UTF-8", "utf-8", "\ufeff"),
        ("ISO-8859-2", "iso8859-2", ""),
        ("windows-1250", "cp1250", ""),
        ("UTF-16", "utf-16-le", "\ufeff"),
        ("UTF-16", "utf-16-be", "\ufeff"),
        ("UTF-16LE", "utf-16-le", ""),
        ("UTF-32", "utf-32-le", "\ufeff"),
        pytest.param("UTF-8", "utf-16-le", "\ufeff", id="resaved without changing the declaration"),
    ],
)
def test_any_declared_encoding_comes_out_as_utf8(annotate, declared, codec, start):
    corpus = corpus_of("Sąd śledzi spółkę akcyjną")
    assert annotate((start + corpus.replace("UTF-8", declared)).encode(codec), COMPANY) == annotate(corpus, COMPANY)


def test_encoding_option_rescues_a_wrong_declaration(annotate, refused):
    corpus = CORPUS.encode("cp1250")
    assert re.match(r"bad.xml:6:.*--encoding", refused(corpus), re.DOTALL)
    assert brackets(annotate(corpus, GROUP, "--encoding", "cp1250")) == ["NG(spółki akcyjnej)."] * 2


def test_encoding_option_does_not_garble_the_bundled_lexicon(cli):
    corpus = CORPUS.replace("UTF-8", "windows-1250").encode("cp1250")
    assert brackets(cli("annotate", "-", "--encoding", "cp1250", stdin=corpus).stdout) == FOUND


def test_unknown_encoding_is_named(refused):
    assert "klingon" in refused(CORPUS.replace("UTF-8", "klingon"))


def test_gzip_is_told_by_content(annotate):
    assert annotate(gzip.compress(CORPUS.encode()), COMPANY) == annotate(CORPUS, COMPANY)


def test_output_named_gz_is_gzipped(annotate):
    annotate(CORPUS, COMPANY, "-o", "out.xml.gz")
    assert brackets(gzip.decompress(Path("out.xml.gz").read_bytes()).decode()) == FOUND


@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_standard_input(cli, pack):
    assert brackets(cli("annotate", "-", stdin=pack(CORPUS.encode())).stdout) == FOUND


def test_annotated_output_is_passed_through(annotate):
    output = annotate(annotate(SAMPLE.read_bytes(), COMPANY), GROUP)
    assert "<syntok" in output and "<group" in output
    assert annotate(output, NOTHING) == output


@pytest.mark.parametrize("options", [[], ["--ignore-disamb"]])
@pytest.mark.parametrize("layout", ["usual", "one line", "comments", "default namespace"])
def test_cascades_can_be_chained(annotate, layout, options):
    output = LAYOUTS[layout]
    for rules in (COMPANY, WRAP, CLAUSE):
        output = annotate(output, rules, *options)
    assert brackets(output) == ["S(NG([spółki akcyjnej]).)"] * 2
    ids = parse(output).xpath("//@id")
    assert len(ids) == len(set(ids))
    for group in parse(output).iter("{*}group"):
        assert {group.get("synh"), group.get("semh")} <= set(group.xpath(".//*[local-name() != 'group']/@id"))


@pytest.mark.parametrize("attribute", ["id", "xml:id"])
def test_head_keeps_the_id_that_it_has(annotate, attribute):
    output = annotate(xces(NOUN.replace("<tok>", f'<tok {attribute}="t1">')), WRAP)
    assert parse(output).find(".//group").get("synh") == "t1"
    assert f'<tok {attribute}="t1">' in output


def test_head_with_an_empty_id_gets_a_real_one(annotate):
    group = parse(annotate(xces(NOUN.replace("<tok>", '<tok id="" n="1">')), WRAP)).find(".//group")
    assert group.get("synh")
    assert dict(group[0].attrib) == {"id": group.get("synh"), "n": "1"}


def test_head_outside_its_group_gets_an_id(annotate):
    root = parse(annotate(xces(SENTENCE), 'Rule "r" Left: [pos~subst]; Match: [pos~adj]; Eval: group(G, 1, 2);'))
    assert root.xpath("//tok[@id = //group/@synh]/orth/text()") == ["spółki"]


def marked(genitive, nominative):
    return xces(
        tok("spółki", f"spółka subst:sg:gen:f {genitive}".strip(), f"spółka subst:pl:nom:f {nominative}".strip())
        + ADJECTIVE
    )


@pytest.mark.parametrize(
    ("genitive", "nominative", "by_default", "ignoring"),
    [
        ("", "", True, True),
        ('disamb="1"', "", True, True),
        ("", 'disamb="1"', False, True),
        ("", "disamb='1'", False, True),
        ('disamb="1"', 'disamb="1"', True, True),
        ('disamb="0"', "", False, False),
        ('disamb_sh="0"', "", False, False),
        ('disamb="1" disamb_sh="0"', "", False, False),
        ('disamb_sh="0" disamb="1"', "", False, False),
    ],
)
def test_which_readings_start_live(annotate, genitive, nominative, by_default, ignoring):
    corpus = marked(genitive, nominative)
    assert ("<syntok" in annotate(corpus, COMPANY)) == by_default
    assert ("<syntok" in annotate(corpus, COMPANY, "--ignore-disamb")) == ignoring


@pytest.mark.parametrize(
    ("options", "before", "after"),
    [
        ([], ("", ""), ('disamb="0"', "")),
        ([], ('disamb="1"', 'disamb="1"'), ('disamb="0"', 'disamb="1"')),
        pytest.param([], ('disamb="1"', ""), ('disamb="0"', 'disamb="0"'), id="no unchosen reading comes back"),
        (["--ignore-disamb"], ("", ""), ('disamb_sh="0"', "")),
        (["--ignore-disamb"], ('disamb="1"', ""), ('disamb="1" disamb_sh="0"', "")),
    ],
)
def test_how_a_deleted_reading_is_written(annotate, options, before, after):
    assert annotate(marked(*before), NO_GENITIVE, *options) == marked(*after)


@pytest.mark.parametrize("genitive", ["", 'disamb="1"'])
def test_added_reading_is_live_for_the_next_run(annotate, genitive):
    output = annotate(marked(genitive, ""), 'Rule "a" Match: [pos~subst]; Eval: add(ign, "x", 1);')
    again = annotate(output, 'Rule "b" Match: [pos~ign]; Eval: group(X, 1, 1);')
    assert brackets(again) == ["X(spółki) akcyjnej"]


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("akcyjnej</orth>", "akcyjnej</ort>", 28, "malformed"),
        ("akcyjnej", "a & b", 28, "malformed"),
        ("akcyjnej", "&nbsp;", 28, "nbsp"),
        ("akcyjnej", "a\x01", 28, "malformed"),
        ("akcyjnej", "a]]>", 28, "malformed"),
        ("<ns/>", "<x:ns/>", 32, "prefix"),
        ('<chunk type="s">', "<chunk type=s>", 21, "malformed"),
        ("</chunkList>", "</chunklist>", 38, "malformed"),
        ("</cesAna>", "</cesAna>\n<cesAna/>", 40, "malformed"),
        ("<orth>akcyjnej</orth>", "", 27, "<orth>"),
        ("<ctag>interp</ctag>", "", 33, "<ctag>"),
        ("<ns/>", "<tok/>", 32, "empty"),
        ("<ns/>", f'<group type="G" synh="t9" semh="t9">{NOUN}</group>', 32, "t9"),
    ],
)
def test_fault_is_reported_at_its_line(refused, old, new, line, words):
    message = refused(new.join(CORPUS.rsplit(old, 1)))
    assert message.startswith(f"bad.xml:{line}:")
    assert words in message


@pytest.mark.parametrize("layout", ["usual", "one line", "crlf", "internal entity"])
@pytest.mark.parametrize("place", ["</tok>", "</chunkList>"])
def test_position_is_the_one_lxml_gives(refused, layout, place):
    corpus = f"<a b>{place}".join(LAYOUTS[layout].rsplit(place, 1))
    with pytest.raises(etree.XMLSyntaxError) as caught:
        parse(corpus)
    assert refused(corpus).startswith("bad.xml:{}:{}:".format(*caught.value.position))


def test_file_cut_anywhere_is_refused_at_its_last_line(refused):
    whole = CORPUS.encode().rstrip()
    for end in range(45, len(whole), 13):
        line = whole.count(b"\n", 0, end) + 1
        assert refused(whole[:end]).startswith(f"bad.xml:{line}:"), whole[:end]


def test_cut_gzip_is_refused(refused):
    assert re.match(r"bad.xml:.*gzip", refused(gzip.compress(CORPUS.encode())[:-20]))


def test_late_fault_keeps_the_earlier_output(refused):
    corpus = xces(*[SENTENCE] * 6000).removesuffix("</cesAna>\n")
    assert len(corpus) > 2 * streams.BLOCK
    write("out.xml", "earlier")
    assert refused(corpus).startswith(f"bad.xml:{len(corpus.splitlines()) + 1}:")
    assert Path("out.xml").read_text() == "earlier"


@pytest.mark.parametrize(
    ("corpus", "words"),
    [
        ("<corpus><p>spółka akcyjna</p></corpus>", "<corpus>"),
        (f"<cesAna>{SENTENCE}</cesAna>", "outside"),
        (xces(SENTENCE).replace("tok>", "x:tok>").replace("<cesAna>", '<cesAna xmlns:x="urn:x">'), "prefix"),
        (xces(NOUN + '<x:tok xmlns:x="urn:x"><orth>a</orth></x:tok>'), "prefix"),
        (with_doctype("[<!ENTITY t '<tok><orth>a</orth></tok>'>]", xces("&t;" + NOUN)), "entity"),
        (
            with_doctype(
                "[<!ENTITY t '<lex><base>a</base><ctag>ign</ctag></lex>'>]", xces(NOUN.replace("</orth>", "</orth>&t;"))
            ),
            "entity",
        ),
    ],
    ids=["other root", "no chunk", "all prefixed", "one prefixed", "token in an entity", "reading in an entity"],
)
def test_tokens_that_cannot_be_read_are_never_a_silent_miss(refused, corpus, words):
    assert words in refused(corpus)


@pytest.mark.parametrize("place", ["akcyjnej", "</chunkList>"])
@pytest.mark.parametrize(
    ("declaration", "content"),
    [
        ('[<!ENTITY e SYSTEM "{}">]', "PRIVATE"),
        ('SYSTEM "{}"', '<!ENTITY e "PRIVATE">'),
        ('[<!ENTITY % p SYSTEM "{}"> %p;]', '<!ENTITY e "PRIVATE">'),
    ],
    ids=["entity", "dtd", "parameter entity"],
)
def test_nothing_outside_the_file_is_read(refused, declaration, content, place):
    outside = write("outside.txt", content).resolve().as_uri()
    message = refused(with_doctype(declaration.format(outside), CORPUS.replace(place, "&e;" + place)))
    assert "external entities" in message
    assert "PRIVATE" not in message


@pytest.mark.parametrize("place", ["akcyjnej", "</chunkList>"])
def test_runaway_entity_expansion_is_refused(refused, place):
    entities = "".join(f'<!ENTITY e{level + 1} "{f"&e{level};" * 10}">' for level in range(7))
    corpus = with_doctype(f'[<!ENTITY e0 "ha">{entities}]', CORPUS.replace(place, "&e7;" + place))
    assert "entit" in refused(corpus)


@pytest.mark.parametrize("layout", ["usual", "attributes", "cdata"])
@pytest.mark.parametrize(
    "tag", ["adjj:sg:dat:f:pos", "adj:sg:datt:f:pos", "adj:sg:dat.loc:f:pos", "adj:sg:pl", "adj:perf", "ad"]
)
def test_bad_tag_names_file_line_tag_and_tagset(refused, layout, tag):
    message = refused(tag.join(LAYOUTS[layout].rsplit("adj:sg:dat:f:pos", 1)), "--tagset", "nkjp")
    assert message.startswith("bad.xml:30:")
    assert f'"{tag}"' in message and "nkjp" in message


def test_bad_tag_is_refused_in_a_sentence_that_no_rule_visits(refused):
    assert '"NOUN"' in refused(xces(SENTENCE, tok("dom", "dom NOUN")))


@pytest.mark.parametrize(
    ("tagset", "tag", "other"),
    [("morfeusz2", "subst:sg:nom:n:ncol", "nkjp"), ("nkjp", "burk", "ipipan"), ("ipipan", "adv:comp", "morfeusz2")],
)
def test_input_decides_the_tagset_unless_one_is_named(annotate, refused, tagset, tag, other):
    corpus = xces(SENTENCE + tok("x", f"x {tag}"))
    assert annotate(corpus, COMPANY) == annotate(corpus, COMPANY, "--tagset", tagset)
    assert f"tagset {other}" in refused(corpus, "--tagset", other)


@pytest.mark.parametrize("tagset", ["morfeusz2", "nkjp", "ipipan"])
def test_tagset_may_show_itself_late(annotate, tagset):
    late = retagged(tok("nie", "nie part") + tok("lepiej", "dobrze adv:com"), tagset)
    assert annotate(xces(*[STOP] * 15_000, SENTENCE + late), COMPANY).count("<syntok") == 1


DAMAGE = [
    *(bytes([byte]) for byte in b"<>&\"'/=!?-]:; \n\x00\x0b\x7f\xc5\xff"),
    *b"<!-- --> <!----> <![CDATA[ ]]> <? ?> <?a?> <?xml?> &amp; &#0; &#65; &x; <a> </a> <a/> <x:a/>".split(),
    *b"<tok> </tok> <ns/> <chunk> </chunk> <chunk/> </lex> \xef\xbf\xbe \xed\xa0\x80 \xc2\xa0".split(),
    b' disamb="1"',
    b' id="a" id="b"',
]


@pytest.mark.parametrize("layout", ["usual", "one line", "comments", "cdata", "absent dtd", "internal entity"])
def test_accepts_and_refuses_what_lxml_does(cli, layout):
    write("rules.sr", GROUP)
    whole, chance = LAYOUTS[layout].encode(), random.Random(layout)
    parser = etree.XMLParser(resolve_entities="internal", load_dtd=False, no_network=True)
    statuses = set()
    for _ in range(250):
        corpus = whole
        for _ in range(chance.choice([1, 1, 2])):
            offset = chance.randrange(whole.index(b"?>"), len(corpus))
            if chance.random() < 0.4:
                offset = corpus.find(b">", offset) + 1 or offset
            corpus = corpus[:offset] + chance.choice([b"", *DAMAGE]) + corpus[offset + chance.choice([0, 0, 1, 7]) :]
        outcome = cli("annotate", "-", "--tagset", "nkjp", "-o", "out.xml", stdin=corpus)
        statuses.add(outcome.status)
        try:
            before = etree.fromstring(corpus, parser)
        except etree.XMLSyntaxError:
            assert outcome.status == 1, corpus
            continue
        # Well-formed XML may still be bad XCES.
        assert "malformed" not in outcome.stderr, corpus
        if outcome.status == 0:
            after = etree.fromstring(Path("out.xml").read_bytes(), parser)
            assert after.xpath("string()").replace("\n", "") == before.xpath("string()").replace("\n", ""), corpus
    assert statuses == {0, 1}
