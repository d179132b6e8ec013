"""What the formats' specifications allow and require."""

import gzip
import json
from pathlib import Path

import pytest

from tests.support.helpers import brackets, corpus_of, live, parse, write

DROP_PLURAL = 'Rule "r" Match: [orth~spółki]; Eval: delete(number~pl, 1);'
DROP_ALL = 'Rule "r" Match: [orth~spółki]; Eval: delete(pos~subst, 1);'
SHOW = 'Rule "r" Match: [orth~spółki]; Eval: word(1, , );'
SINGULAR, PLURAL = "subst:sg:gen:f", "subst:pl:nom:f"


def hits(cli, corpus, rules, *options):
    outcome = cli("annotate", corpus, "-g", write("g", rules), "--to", "jsonl", *options)
    assert outcome.status == 0, outcome.stderr
    return [json.loads(line) for line in outcome.stdout.splitlines()]


def live_tags(cli, corpus, *options):
    return [tag for hit in hits(cli, write("in.xml", corpus), SHOW, *options) for tag in hit["tags"]]


def ccl(*marks):
    tags = zip(marks, (SINGULAR, PLURAL), strict=True)
    lexes = "".join(
        f"<lex{mark and f' disamb={mark!r}'}><base>spółka</base><ctag>{tag}</ctag></lex>" for mark, tag in tags
    )
    return f"<chunkList><chunk><sentence><tok><orth>spółki</orth>{lexes}</tok></sentence></chunk></chunkList>"


@pytest.mark.parametrize(
    ("marks", "options", "expected"),
    [
        (("0", "0"), (), [SINGULAR, PLURAL]),
        (("1", "0"), (), [SINGULAR]),
        (("1", "0"), ("--ignore-disamb",), [SINGULAR, PLURAL]),
        pytest.param(("", "0"), (), [SINGULAR], id="as the release marked a deletion"),
    ],
)
def test_in_ccl_disamb_0_is_only_no_choice(cli, marks, options, expected):
    assert live_tags(cli, ccl(*marks), *options) == expected


@pytest.mark.parametrize("marks", [("", ""), ("0", "0"), ("1", "1")])
def test_ccl_marks_the_live_readings_of_a_changed_token(cli, annotate, marks):
    assert [lex.get("disamb") for lex in parse(annotate(ccl(*marks), DROP_PLURAL)).iter("lex")] == ["1", "0"]
    assert live_tags(cli, annotate(ccl(*marks), DROP_ALL)) == []


def test_new_ccl_marks_every_live_reading(cli):
    lexes = list(parse(cli("convert", write("a.xml", corpus_of("spółki")), "--to", "ccl").stdout).iter("lex"))
    assert len(lexes) > 1 and {lex.get("disamb") for lex in lexes} == {"1"}


TWO_TAGS = f"""<cesAna><chunkList><chunk type="s"><tok><orth>spółki</orth>
<lex id="x"><base>spółka</base><ctag>{PLURAL}</ctag> <ctag>{SINGULAR}</ctag></lex></tok></chunk></chunkList></cesAna>"""


def test_each_tag_of_a_lex_is_a_reading(cli, annotate):
    assert live_tags(cli, TWO_TAGS) == [PLURAL, SINGULAR]
    assert TWO_TAGS[TWO_TAGS.index("<tok>") : TWO_TAGS.index("</tok>")] in annotate(TWO_TAGS, SHOW)
    token = parse(annotate(TWO_TAGS, DROP_PLURAL)).find(".//tok")
    assert (live(token), [lex.get("id") for lex in token.iter("lex")]) == ([f"spółka {SINGULAR}"], ["x", None])


def test_new_xces_names_its_document_in_a_link(cli):
    written = cli("annotate", write("a #1.txt", "Kot."), "-g", write("g", SHOW), "--to", "xces").stdout
    assert parse(written).find(".//chunk").items() == [
        ("type", "p"),
        ("{http://www.w3.org/1999/xlink}href", "a%20%231.txt"),
    ]


def test_new_tei_has_its_headers_and_converts_without_their_loss(cli):
    written = cli("convert", write("a.xml", corpus_of("kot")), "--to", "tei").stdout
    root = parse(written)
    for holder in (root, root.find("{*}TEI")):
        parts = [part.tag.rpartition("}")[2] for part in holder[0].find("{*}fileDesc")]
        assert parts == ["titleStmt", "publicationStmt", "sourceDesc"]
    assert "other elements" not in cli("convert", write("b.xml", written), "--to", "xces").stderr
    described = written.replace("<bibl/>", "<p>Gazeta</p>")
    assert brackets(cli("convert", write("c.xml", described), "--to", "xces").stdout) == ["kot"]


def test_metadata_belongs_to_its_tei_folder(cli):
    cli("convert", write("a.xml", corpus_of("spółki")), "--to", "tei", "-o", "t/")
    write("t/metadata.xml.gz", gzip.compress(b"<teiCorpus><TEI><text><body><p>x</p></body></text></TEI></teiCorpus>"))
    assert [hit["text"] for hit in hits(cli, "t", SHOW)] == ["spółki"]


TEI = """<teiCorpus xmlns="http://www.tei-c.org/ns/1.0" xmlns:nkjp="http://www.nkjp.pl/ns/1.0">
<TEI><text><body>{}</body></text></TEI></teiCorpus>"""
SEGMENTS = """<p><s xml:id="s1">
<!-- Miałem --><choice><seg corresp="text.xml#string-range(t,0,6)" xml:id="a" nkjp:rejected="true"/><nkjp:paren>
<!-- Miał --><seg corresp="text.xml#string-range(t,0,4)" xml:id="b"/>
<!-- em --><seg corresp="text.xml#string-range(t,4,2)" xml:id="c" nkjp:nps="true"/></nkjp:paren></choice>
<!-- karę --><seg corresp="text.xml#string-range(t,7,4)" xml:id="d"/>
<!-- umowną --><seg corresp="text.xml#string-range(t,12,6)" xml:id="e"/>
</s></p>"""


def segmented(*, text, comments):
    Path("t").mkdir()
    write("t/ann_segmentation.xml", TEI.format(SEGMENTS if comments else SEGMENTS.replace("<!-- karę -->", "")))
    if text:
        write("t/text.xml.gz", gzip.compress(TEI.format('<ab xml:id="t">Miałem <hi>karę</hi> umowną</ab>').encode()))


@pytest.mark.parametrize("text", [True, False])
def test_segmentation_is_analysed(cli, text):
    segmented(text=text, comments=not text)
    assert cli("annotate", "t", "-g", write("g", "kara umowna"), "-o", "out/").status == 0
    written = cli("convert", "out", "--to", "xces").stdout
    assert brackets(written) == ["Miałem [karę umowną]"]
    assert [token.findtext("orth") for token in parse(written).iter("tok")] == ["Miał", "em", "karę", "umowną"]


def test_a_segment_without_its_text_is_an_error(cli):
    segmented(text=False, comments=False)
    outcome = cli("annotate", "t", "-g", write("g", "kara umowna"))
    assert outcome.status == 1 and "ann_segmentation.xml:6: this segment points to no text" in outcome.stderr


def test_a_project_may_prefer_the_segmentation(cli):
    segmented(text=True, comments=True)
    write("t/ann_morphosyntax.xml", TEI.format(""))
    assert cli("annotate", "-c", write("c.ini", "processingChain =\ninputFiles = ann_segm.*n.xml"), "t").status == 0
    assert brackets(Path("t/ann_segmentationSh.xml").read_text("utf-8")) == ["Miałem karę umowną"]


def conllu(noun, adjective, features="_"):
    rows = (("1", "spółki", *noun.split()), ("2", "akcyjnej", *adjective.split()))
    return "".join("\t".join((*row, features, "_", "_", "_", "_")) + "\n" for row in rows) + "\n"


@pytest.mark.parametrize(
    ("noun", "adjective", "features", "count"),
    [
        (f"_ NOUN {SINGULAR}", "_ ADJ adj:sg:gen:f:pos", "_", 1),
        (f"_ NOUN {PLURAL}", "_ ADJ adj:sg:gen:f:pos", "_", 0),
        ("spółka NOUN subst", "akcyjny ADJ adj", "_", 1),
        ("spółka NOUN SUBST", "akcyjny ADJ ADJ", "_", 1),
        ("_ _ _", "_ _ _", "Case=Gen", 1),
        ("_ NOUN NOUN", "_ ADJ _", "Case=Nom|Number=Plur", 0),
    ],
)
def test_morfeusz_fills_in_what_conllu_lacks(cli, noun, adjective, features, count):
    assert len(hits(cli, write("a.conllu", conllu(noun, adjective, features)), "spółka akcyjna")) == count


def test_it_says_so_once_and_keeps_what_the_rules_chose(cli):
    given = write("a.conllu", conllu("spółka NOUN subst", "akcyjny ADJ adj"))
    for outcome in (cli("convert", given), annotated := cli("annotate", given, "-g", write("g", DROP_PLURAL))):
        [message] = outcome.stderr.splitlines()
        assert message.startswith('a.conllu:1: "spółki" has no full tag in XPOS; Morfeusz analyses')
    assert live_tags(cli, annotated.stdout) == [SINGULAR]


def test_losses_are_counted_in_workers(cli):
    Path("in").mkdir()
    for name in "ab":
        write(f"in/{name}.xml", corpus_of("spółki").replace("<tok>", '<tok id="t">'))
    for jobs in (1, 2):
        outcome = cli("annotate", "in", "-g", write("g", SHOW), "--to", "ccl", "-o", f"out{jobs}/", "--jobs", jobs)
        assert "ids: 2\n" in outcome.stderr
