"""A program written against this release: every public name, argument, field and spaCy setting that it added."""

import pickle
from pathlib import Path

import pytest

import spejdpy
from spejdpy import Grammar, SpejdError, Term, TermFinding, check, inflect, lemmatise, load
from tests.released.bb49ff0.test_python_interface import TERM_FIELDS, assert_takes_and_keeps

pytestmark = pytest.mark.usefixtures("released_files")
GLOSSARY, MESSAGES, DICTIONARY = "sources/glossary.csv", "sources/messages.po", "written/dictionary.tsv"
# In the order in which they can be given by position.
ADDED_TERM_FIELDS = {
    "match": ("gapped",),
    "parts": ((19, 23), (24, 31)),
    "line": 2,
    "page": 3,
    "unit": "paragraph 4",
    "source": "He paid no penalty.",
}
FINDING_FIELDS = {
    "doc": MESSAGES,
    "code": "forbidden-term",
    "term": "kara umowna",
    "message": "wrong",
    "line": 7,
    "column": 16,
    "page": 1,
    "unit": "1",
    "start": 133,
    "end": 149,
    "text": "karę kontraktową",
    "suggestion": "karę umowną",
    "source_term": "contractual penalty",
    "source": "Pay the contractual penalty.",
    "target": "Zapłać karę kontraktową.",
    "counts": {"kara umowna": 1},
}
DATES = 'Rule "date"\nMatch: [orth~"1 maja 2020"];\nEval: word(1, , "data");\n'
GROUPS = 'Rule "group"\nMatch: N[pos~subst] A[pos~adj];\nEval: unify(case number gender, N, A); group(NG, N, N);\n'
# An option, the files and text on which it matters, and the lemmas that are found without it and with it.
OPTIONS = [
    ({"verbatim": True}, "terms.txt", "faktura, rachunek", "rachunki", ["rachunek"], []),
    ({"case": "keep"}, "terms.txt", "Dzień Roboczy", "w dniu roboczym", ["Dzień Roboczy"], []),
    ({"case": "ignore"}, "terms.txt", "Uczestnik\nDzień Roboczy", "dla uczestnika", [], ["Uczestnik"]),
    ({"min_words": 2}, "terms.txt", "faktura\nkara umowna", "faktury", ["faktura"], []),
    ({"variants": False}, "terms.txt", "spółka akcyjna (SA)", "Bank SA", ["spółka akcyjna"], []),
    ({"swap": True}, "terms.txt", "kara umowna", "umownej kary", [], ["kara umowna"]),
    ({"free_number": True}, "terms.txt", "kwota podatku", "kwoty podatków", [], ["kwota podatku"]),
    ({"dictionary": DICTIONARY}, "terms.txt", "glurant morski", "glur morski", [], ["glurant morski"]),
    ({"fix_spelling": True}, "terms.txt", "kara umowna", "kary umownrj", [], ["kara umowna"]),
    ({"keep_homographs": True}, "terms.txt", "mama", "Mam czas.", [], ["mama"]),
    ({"flexible": True}, "terms.txt", "spółka jawna", "spółki cywilne i jawne", [], ["spółka jawna"]),
    ({"preprocess": True}, "rules.sr", DATES, "1 maja 2020", [], ["data"]),
    ({"preprocess": True, "skip_step": "dates"}, "rules.sr", DATES, "1 maja 2020", [], []),
    ({"preprocess": True, "skip_step": ["times", "urls"]}, "rules.sr", DATES, "1 maja 2020", [], ["data"]),
    ({"group_lemmas": True}, "rules.sr", GROUPS, "karą umowną", ["karą umowną"], ["kara umowna"]),
    ({"ignore_disamb": True}, "terms.txt", "kara umowna", "karą umowną", ["kara umowna"], ["kara umowna"]),
]
each_option = pytest.mark.parametrize(
    ("options", "file", "content", "text", "without", "wanted"), OPTIONS, ids=["-".join(row[0]) for row in OPTIONS]
)


def lemmas(terms):
    return [term.lemma for term in terms]


def test_the_public_names():
    assert {"TermFinding", "check", "inflect"} <= set(spejdpy.__all__)


@each_option
def test_a_keyword_of_load(options, file, content, text, without, wanted):
    Path(file).write_text(content, "utf-8")
    assert lemmas(load(file).find(text)) == without
    assert lemmas(load(file, **options).find(text)) == wanted


@each_option
def test_a_spacy_setting(spacy, options, file, content, text, without, wanted):
    Path(file).write_text(content, "utf-8")
    nlp = spacy.blank("pl")
    nlp.add_pipe("spejdpy", config={"lexicon": file, **options})
    doc = nlp(text)
    assert [span._.lemma for span in doc.spans["terms"]] == wanted


def test_the_other_arguments_of_load():
    Path("tags.cfg").write_text("[ATTR]\n\n[POS]\nsubst =\nadj =\ninterp =\nign =\n", "utf-8")
    Path("nouns.sr").write_text('Rule "noun"\nMatch: [pos~subst];\nEval: word(subst, "noun");\n', "utf-8")
    assert [term.tags for term in load("nouns.sr", tagset=Path("tags.cfg")).find("fakturą")] == [("subst",)]
    [term] = load(GLOSSARY, column=1, dictionary=[Path(DICTIONARY)], trace=True).find("kary umownej")
    assert term.trace["deleted"]
    with pytest.raises(ValueError, match="case"):
        load(GLOSSARY, case="upper")


def test_the_other_spacy_settings(spacy):
    nlp = spacy.blank("pl")
    settings = {"spans_key": "own", "tagset": "nkjp", "column": 1, "dictionary": [DICTIONARY], "trace": True}
    nlp.add_pipe("spejdpy", config={"lexicon": GLOSSARY, **settings})
    doc = nlp("kary umownej")
    [span] = doc.spans["own"]
    assert (span.kb_id_, span._.lemma) == ("spejdpy:own", "kara umowna")
    assert span._.term.trace["deleted"]


def test_a_grammar_from_terms():
    assert lemmas(Grammar.from_terms(["kara umowna"], swap=True).find("umownej kary")) == ["kara umowna"]
    [term] = Grammar.from_terms(terms=[{"term": "kara umowna", "en": "penalty"}]).find("kary umownej")
    assert term.columns == {"en": "penalty"}
    assert lemmas(Grammar.from_terms([("penalty", "kara umowna")], column=2).find("kar umownych")) == ["kara umowna"]
    with pytest.raises(SpejdError):
        Grammar.from_terms([])


def test_find_all_takes_a_text_only_when_asked():
    grammar, texts = load(GLOSSARY), iter(["kary umownej", "Pada."])
    assert lemmas(next(grammar.find_all(texts))) == ["kara umowna"]
    assert list(grammar.find_all(texts=texts)) == [[]]


def test_a_grammar_can_be_pickled():
    assert lemmas(pickle.loads(pickle.dumps(load(GLOSSARY))).find("kary umownej")) == ["kara umowna"]


def test_a_term():
    assert_takes_and_keeps(Term, TERM_FIELDS | ADDED_TERM_FIELDS)
    by_position = Term(*(TERM_FIELDS | ADDED_TERM_FIELDS).values())
    assert {name: getattr(by_position, name) for name in ADDED_TERM_FIELDS} == ADDED_TERM_FIELDS
    assert [getattr(Term(**TERM_FIELDS), name) for name in ADDED_TERM_FIELDS] == [(), (), 0, 0, "", ""]
    [term] = load(GLOSSARY, flexible=True).find("Pada.\nZnamy kwotę należnego podatku.")
    assert (term.match, term.parts, term.line) == (("gapped",), ((12, 17), (28, 35)), 2)


def test_a_finding():
    assert_takes_and_keeps(TermFinding, FINDING_FIELDS)
    required = (1, "code", "term", "message")
    assert TermFinding(*required) == TermFinding(*required, 0, 0, 0, "", None, None, "", "", "", "", "", {})
    assert len({TermFinding(**FINDING_FIELDS), TermFinding(**FINDING_FIELDS)}) == 1


def test_a_problem_has_a_code():
    with pytest.raises(SpejdError) as raised:
        load("no-such-file.csv")
    assert isinstance(raised.value.problems[0].code, str)


def test_check():
    [finding] = [finding for finding in check(MESSAGES, GLOSSARY) if finding.code == "forbidden-term"]
    others = {"message": finding.message, "page": 0, "source_term": "", "counts": {}}
    assert finding == TermFinding(**FINDING_FIELDS | others)
    with pytest.raises(SpejdError):
        check("no-such-file.po", GLOSSARY)


def test_the_keywords_of_check():
    files = {"inputs": [Path(MESSAGES), "sources/text.txt"], "glossary": [Path(GLOSSARY)]}
    findings = check(**files, inconsistent=True, baseline=None, source_column="en", column="pl")
    assert {finding.code for finding in findings} == {"missing-translation", "forbidden-term", "inconsistent-term"}
    assert {"faktura": 2, "rachunek": 1} in [finding.counts for finding in findings]
    assert check(**files, inconsistent=True, baseline=Path("written/baseline.jsonl")) == []
    Path("bare.tsv").write_text("faktura\tbill\tinvoice\nkara umowna\tfine\tforfeit\n", "utf-8")
    assert [finding.source_term for finding in check(MESSAGES, "bare.tsv", source_column=3)] == ["invoice"]


def test_inflect():
    def texts(term, **options):
        return {form.text for form in inflect(term=term, **options)}

    first = inflect("kara umowna")[0]
    assert (first.text, first.lemma, first.tag) == ("kara umowna", "kara umowna", "subst:sg:nom:f")
    assert "umownej kary" in texts("kara umowna", swap=True) - texts("kara umowna")
    assert "kwoty podatków" in texts("kwota podatku", free_number=True) - texts("kwota podatku")
    assert "glur morski" in texts("glurant morski", dictionary=DICTIONARY)
    with pytest.warns(UserWarning, match="glurant"):
        inflect("glurant morski")
    with pytest.raises(SpejdError):
        inflect("")


def test_lemmatise_with_a_dictionary():
    assert lemmatise("glurantom", dictionary=DICTIONARY) == "glurant"
