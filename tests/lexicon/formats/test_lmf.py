"""LMF: copying with nothing lost, PANACEA's profile, compiling and linting."""

import io
import re
from collections import Counter
from pathlib import Path

import pytest
from lxml import etree
from msgspec.structs import replace

import spejdpy
from spejdpy import SpejdError, lmf
from spejdpy.commands.convert.frequencies import count_terms
from spejdpy.commands.lint.lmf import lmf_findings
from spejdpy.lexicon.formats.interface import LexiconFile, LexiconStream, LmfExtras
from spejdpy.lexicon.formats.lmf.copying import stream_to_lmf
from spejdpy.lexicon.formats.lmf.schema import MODELS
from spejdpy.lexicon.formats.lmf.writing import write_lmf
from spejdpy.lexicon.formats.registry import read_lexicon
from spejdpy.polish.loading import load_polish


def xml(text):
    """`{a=b}` stands for a feature."""
    return re.sub(r"\{(.+?)=(.*?)\}", r'<feat att="\1" val="\2"/>', text).encode()


def resource(content, information=""):
    head = f'<LexicalResource dtdVersion="16"><GlobalInformation>{information}</GlobalInformation>'
    return xml(f"{head}<Lexicon>\n{content}</Lexicon></LexicalResource>")


# Shortened from sections 3 to 6 of PANACEA's "Travelling Object definition for multilevel lexicon" (CC BY 3.0 ES).
FRAMES = resource(
    """{languageID=it}<LexicalEntry id="le_1">{partOfSpeech=v}<Lemma>{writtenForm=accusare}</Lemma>
    <SyntacticBehaviour id="sb_1" subcategorizationFrames="scf_11">{aux=avere}{freq=0.3}</SyntacticBehaviour>
    </LexicalEntry><SubcategorizationFrame id="scf_11">{scf-type=@obj}
    <SyntacticArgument>{position=0}{optionality=yes}{function=subj}{realization=NP}</SyntacticArgument>
    <SyntacticArgument id="syn_arg_43_3">{position=3}{function=comp}{realization=pp}{prep=a}{pp_object+type=inf}
    </SyntacticArgument></SubcategorizationFrame>""",
    "{resourceName=PANACEA_SCF_IT_ENV}{license=CC-BY-3.0}",
)
SCORED = resource(
    """<LexicalEntry id="le_2">{partOfSpeech=noun}<Lemma>{writtenForm=car}</Lemma>
    <Sense>{domain=labour}{senseNumber=1}{event=-0.65}{hum=0.95}{loc=0.25}</Sense></LexicalEntry>"""
)
POLISH = resource(
    """<LexicalEntry>{domain=prawo}<Lemma/><ListOfComponents><Component entry="b">{rank=1}</Component>
    <Component entry="a">{rank=0}</Component></ListOfComponents></LexicalEntry>
    <LexicalEntry id="a"><Lemma>{writtenForm=spółka}</Lemma></LexicalEntry>
    <LexicalEntry id="b"><Lemma>{writtenForm=akcyjna}</Lemma></LexicalEntry>
    <LexicalEntry><Lemma>{writtenForm=Bug}</Lemma><WordForm>{writtenForm=Bugiem}{number=sg}{case=inst}{gender=m3}
    </WordForm><Sense><MonolingualExternalRef>{externalSystem=PNEG type list}{externalReference=river}
    </MonolingualExternalRef></Sense></LexicalEntry>"""
)
UNKNOWN = resource(
    '<x:E xmlns:x="u" x:a="&#10;&lt;ż">one <b>two</b> &amp;<!-- c --><?p q?></x:E><feat att="a"><n/></feat>'
)
GLOSSARY = "termin,skrót,en\nspółka akcyjna,SA,<joint-stock> & co\nstopa procentowa,,rate\n".encode()


@pytest.fixture(scope="module")
def dtd(shared_data):
    return etree.DTD(str(shared_data / "lmf" / "DTD_LMF_REV_16.dtd"))


def copied(data, size=1 << 20, warn=print, **extras):
    stream = io.BytesIO()
    blocks = [data[:100], *(data[start : start + size] for start in range(100, len(data), size))]
    source = LexiconStream(iter(blocks if size < 100 else [data]), "in.xml", None, warn)
    stream_to_lmf(source, stream, LmfExtras(**extras))
    return stream.getvalue()


def read(data):
    return read_lexicon(LexiconFile(data, "in", load_polish().words()))


def written(lexicon, **options):
    stream = io.BytesIO()
    assert not write_lmf(lexicon, stream, **options)
    return stream.getvalue()


def values(data, att):
    return etree.fromstring(data).xpath("//feat[@att=$att]/@val", att=att)


@pytest.mark.parametrize("size", [3, 1 << 20])
@pytest.mark.parametrize("data", [FRAMES, SCORED, POLISH, UNKNOWN], ids=["frames", "scored", "polish", "unknown"])
def test_a_copy_loses_nothing(data, size):
    before, after = (
        etree.canonicalize(document.decode(), strip_text=True, with_comments=True)
        for document in (data, copied(data, size))
    )
    assert before == after


@pytest.mark.parametrize("name", ["FrenchLMFTestSuites1", "FrenchLMFTestSuites2", "ItalianLMFTestSuite"])
def test_published_files_keep_every_element_and_feature(shared_data, name):
    data, slips = (shared_data / "lmf" / f"{name}.xml").read_bytes(), []
    root = etree.fromstring(copied(data, warn=slips.append))
    text = re.sub(r"<!--[^<]*?-->", "", data.decode("latin-1" if "French" in name else "utf-8"))
    assert Counter(element.tag for element in root.iter(etree.Element)) == Counter(re.findall(r"<(\w+)", text))
    pairs = re.findall(r'<feat\s+att="(.*?)"\s+(?:val|att)=?"(.*?)"', text)
    assert [(element.get("att"), element.get("val")) for element in root.iter("feat")] == pairs
    assert bool(slips) == ("French" in name)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (FRAMES[:-28], "in.xml:7: malformed XML: the file ends inside <Lexicon>"),
        (resource("</Sense>"), "in.xml:2: malformed XML: </Sense> closes nothing"),
        (resource("{a=&custom;}"), "in.xml:2: malformed XML: unknown entity &custom;"),
        (resource("<a>" * 200), "nested over 100 deep"),
        (FRAMES + b"<a/>", "content after the root"),
    ],
)
def test_what_cannot_be_mended_is_an_error(data, message):
    with pytest.raises(SpejdError, match=message):
        copied(data)


def test_the_table_is_the_dtd(dtd):
    def children(content):
        if content is None or content.type == "element":
            return (
                [(content.name, {"once": "!", "plus": "+", "opt": "?", "mult": ""}[content.occur])] if content else []
            )
        return children(content.left) + children(content.right)

    def marks(attribute):
        return {"idref": ">", "idrefs": ">>"}.get(attribute.type, "") + "!" * (attribute.default == "required")

    real = {
        element.name: (children(element.content), {a.name: marks(a) for a in element.attributes()})
        for element in dtd.elements()
    }
    assert {name: (list(model.children.items()), model.attributes) for name, model in MODELS.items()} == real


@pytest.mark.parametrize("name", ["glossary", "SEJFEK.dic"])
def test_our_entries_come_back_the_same_from_valid_lmf(shared_data, dtd, name):
    lines = (shared_data / "lexicons" / "SEJFEK.dic").read_bytes().splitlines(keepends=True)
    lexicon = read(GLOSSARY if name == "glossary" else b"".join(lines[::20]))
    data = written(lexicon)
    assert dtd.validate(etree.fromstring(data)), dtd.error_log
    assert lmf_findings(data, "in") == []
    assert [replace(entry, line=0) for entry in read(data).entries] == [
        replace(entry, line=0, concept=None, cell="") for entry in lexicon.entries
    ]


def test_a_later_format_is_refused_and_a_bad_tag_skipped():
    data = written(read(GLOSSARY))
    with pytest.raises(SpejdError, match="format 2"):
        read(data.replace(b'format" val="1"', b'format" val="2"'))
    assert "bad tag" in read(data.replace(b":$c:", b":genn:", 1)).skipped[0].message


def test_multiword_entries_and_listed_forms_compile(tmp_path):
    (tmp_path / "l.xml").write_bytes(POLISH)
    terms = spejdpy.load(tmp_path / "l.xml").find("Ta spółka jest spółką akcyjną nad Bugiem.")
    assert [(term.text, term.lemma, term.columns) for term in terms] == [
        ("spółką akcyjną", "spółka akcyjna", {"domain": "prawo"}),
        ("Bugiem", "Bug", {"type": "river"}),
    ]
    assert terms[1].tags[0].startswith("subst:sg:inst:m3")


@pytest.mark.parametrize("to", ["xces", "jsonl"])
def test_frequencies_come_from_a_corpus(cli, to):
    Path("g.csv").write_bytes(GLOSSARY)
    Path("t.txt").write_text("Spółka akcyjna kupiła spółkę akcyjną i inną spółkę.", "utf-8")
    Path("corpus").write_text(cli("annotate", "t.txt", "-g", "g.csv", "--to", to).stdout, "utf-8")
    counts = count_terms(["corpus"])
    assert values(written(read(GLOSSARY), frequencies=counts), "absoluteFrequency")[:2] == ["2", "0"]
    filled = copied(POLISH.replace(b"<Lemma/>", xml("<Lemma>{writtenForm=spółka akcyjna}</Lemma>")), frequencies=counts)
    assert values(filled, "absoluteFrequency")[:2] == (["2", "3"] if to == "xces" else ["2"])
    assert values(filled, "MWEPattern") == (["subst+adj"] if to == "xces" else [])
    assert etree.fromstring(filled).xpath("//*[feat/@val='head']/@entry") == (["a"] if to == "xces" else [])


def test_the_curators_metadata_overrides(tmp_path):
    path = tmp_path / "m.toml"
    path.write_text('license = "CC0-1.0"\nlanguageID = ["pol", "eng"]\n')
    for data in (copied(FRAMES, metadata=str(path)), written(read(GLOSSARY), metadata=str(path))):
        assert (values(data, "license"), values(data, "languageID")) == (["CC0-1.0"], ["pol", "eng"])
    path.write_text('\nlicence = "CC0-1.0"\n')
    with pytest.raises(SpejdError, match=r'(?s)m.toml:2: .*did you mean "license"'):
        copied(FRAMES, metadata=str(path))


def test_a_threshold_turns_scores_into_verdicts(tmp_path):
    (tmp_path / "scored.xml").write_bytes(SCORED)
    (tmp_path / "filtered.xml").write_bytes(copied(SCORED, threshold=0.5))
    filtered = lmf.read(tmp_path / "filtered.xml")
    assert filtered == lmf.read(tmp_path / "scored.xml").filtered(0.5)
    assert filtered.words[0].senses[0].verdicts == {"event": "no", "hum": "yes", "loc": "unknown"}


def test_frames_are_read_and_written(tmp_path, dtd):
    (path := tmp_path / "frames.xml").write_bytes(FRAMES)
    lexicon = lmf.read(path)
    assert lexicon.frames[0].arguments[0] == lmf.Argument("subj", "NP", 0, optional=True)
    assert lexicon.words[0].behaviours == (lmf.Behaviour(("scf_11",), 0.3, (("aux", "avere"),), "sb_1"),)
    lmf.write(lexicon, path)
    again = lmf.read(path)
    assert (again.words, again.frames, again.metadata["languageID"]) == (lexicon.words, lexicon.frames, ["it"])
    assert dtd.validate(etree.parse(path))
    with pytest.raises(SpejdError, match="no frame"):
        lmf.write(lmf.Lexicon(lexicon.words), path)


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ('"scf_11">', '"scf_1">', 'l.xml:3: lmf-reference: no element has the id "scf_1"'),
        ("sb_1", "le_1", 'l.xml:3: lmf-id: the id "le_1" is already used on line 2'),
        ("</Lemma>", "</Lemma>{a=b}", "l.xml:2: lmf-dtd: <feat> must come before <Lemma>"),
        ("</Lemma>", "</Lemma><Lemma/>", "has more than one <Lemma>"),
        ('id="sb_1"', 'id="1"', "is not a valid id"),
        ("</Lemma>", "</lemma>", "l.xml:2: lmf-syntax: </lemma> is read as </Lemma>"),
        ("languageID", "language", "lingualityType, languageID, languageName"),
    ],
)
def test_lint(cli, old, new, expected):
    Path("l.xml").write_bytes(FRAMES.replace(xml(old), xml(new), 1))
    assert expected in cli("lint", "l.xml").stdout
