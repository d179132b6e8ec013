"""An entry's hits do not depend on the other entries. The vocabularies are real; the texts have their forms."""

import csv
import gzip
import re
from random import Random

import pytest

import spejdpy
from spejdpy.polish.loading import load_polish

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

VOCABULARIES = ["communes", "eurovoc", "occupations", "SEJFEK"]
WORD = re.compile(r"\w+")


def vocabulary(name, data):
    """Its distinct terms, and the option that settles the one decision which rests on them all."""
    if name == "communes":
        rows = csv.DictReader((data / "vocabularies/communes.csv").read_text("utf-8").splitlines())
        return sorted({row["nazwa"] for row in rows if not row["nazwa"].isalpha() or row["id"].endswith("1")}), None
    if name == "occupations":
        lines = gzip.decompress((data / "vocabularies/occupations.csv.gz").read_bytes()).decode().splitlines()
        return sorted({row["nazwa"] for row in csv.DictReader(lines)}), "ignore"
    if name == "eurovoc":
        return sorted(set((data / "glossaries/eurovoc.txt").read_text("utf-8").splitlines()) - {""}), "ignore"
    lines = (data / "lexicons/SEJFEK.dic").read_text("utf-8").splitlines()
    return sorted({line.partition("\t")[2].rpartition("(")[0] for line in lines} - {""}), "ignore"


def related_terms(terms, random, count):
    """Terms that share words with each other, and so may nest and overlap."""
    by_stem = {}
    for term in terms:
        for word in WORD.findall(term.lower()):
            by_stem.setdefault(word[:5], []).append(term)
    chosen = [random.choice(terms)]
    while len(set(chosen)) < count:
        stem = random.choice(WORD.findall(random.choice(chosen).lower()))[:5]
        chosen.append(random.choice(by_stem[stem] if len(stem) > 3 and random.random() < 0.8 else terms))
    return sorted(set(chosen))


def text_of(terms, random):
    """Sentences of the terms' forms, in which a form often ends with the word that the next starts with."""
    forms = [form.text.split() for term in terms for form in spejdpy.inflect(term)]
    by_first = {}
    for form in forms:
        by_first.setdefault(form[0], []).append(form)
    sentences = []
    for _ in range(300):
        words = list(random.choice(forms))
        for _ in range(2):
            words += random.choice(by_first.get(words[-1]) or [["", "z", *random.choice(forms)]])[1:]
        sentences.append(f"Oto {' '.join(words)}.")
    return "\n\n".join(sentences)


def hits(terms, case, text):
    grammar = spejdpy.Grammar.from_terms(terms, case=case, verbatim=True)
    return [
        (term.start, term.end, term.depth, term.tags, [candidate.lemma for candidate in term.candidates])
        for term in grammar.find(text)
    ]


def lexemes(word):
    """The word and its lemmas, or the start of one that the dictionary lacks."""
    bases = {base.lower() for base, _ in load_polish().morphology.readings(word)}
    return {word.lower(), *bases} if bases else {word.lower(), word.lower()[:3]}


@pytest.mark.parametrize("name", VOCABULARIES)
@pytest.mark.parametrize("seed", range(2))
def test_an_entry_with_a_word_that_the_text_lacks_changes_nothing(shared_data, name, seed):
    random = Random(seed)
    terms, case = vocabulary(name, shared_data)
    terms = related_terms(terms, random, 400)
    text = text_of(random.sample(terms, 80), random)
    present = {lexeme for word in set(WORD.findall(text)) for lexeme in lexemes(word) | {word.lower()[:3]}}
    occurring = [term for term in terms if all(lexemes(word) & present for word in WORD.findall(term))]
    expected = hits(occurring, case, text)
    assert len(occurring) < len(terms) - 100 and len(expected) > 300
    assert hits(terms, case, text) == expected


@pytest.mark.parametrize("name", VOCABULARIES)
@pytest.mark.parametrize("seed", range(2))
def test_added_entries_remove_no_longer_hit(shared_data, name, seed):
    random = Random(seed)
    terms, case = vocabulary(name, shared_data)
    terms = related_terms(terms, random, 120)
    text = text_of(terms, random)
    for most_words in (1, 2) if case else (1,):
        longer = [term for term in terms if len(WORD.findall(term)) > most_words and " " in term]
        # Each word and pair of a longer term is a new entry too, as "Nowe" is beside "Nowe Miasto".
        starts = {" ".join(term.split()[start : start + most_words]) for term in longer for start in range(2)}
        added = sorted({*terms, *(term for term in starts if term.replace(" ", "").isalpha())} - set(longer))
        added = [term for term in added if all(map(str.isalpha, term.split()))]
        before, after = hits(longer, case, text), hits([*longer, *added], case, text)
        kept = {(start, end, lemma) for start, end, _, _, lemmas in after for lemma in lemmas}
        lost = [lemmas[0] for start, end, _, _, lemmas in before if (start, end, lemmas[0]) not in kept]
        assert lost == [] and len(after) > len(before)


def test_a_name_has_just_the_forms_that_inflect_prints(cli, shared_data):
    communes = shared_data / "vocabularies/communes.csv"
    printed = {tuple(line.split("\t")[:2]) for line in cli("inflect", communes).stdout.splitlines()}
    morphology = load_polish().morphology
    # The forms of every word that is spelt like one of them, such as "Wyszkowie" beside "Wyszki".
    bases = {base for form, _ in printed for base, _ in morphology.readings(form)}
    near = {form.text.capitalize() for base in bases for form in morphology.paradigm(base)}
    texts = sorted({form for form, _ in printed} | near)
    found = zip(texts, spejdpy.load(communes, keep_homographs=True).find_all(texts), strict=True)
    whole = ((text, term) for text, terms in found for term in terms if term.text == text)
    assert {(text, candidate.lemma) for text, term in whole for candidate in term.candidates} == printed
    assert len(printed) > 10_000 and len(texts) > 2 * len(printed)
