"""Inputs made from the benchmark corpus and from SEJFEK."""

import json
import re
from collections import Counter
from functools import cache
from itertools import pairwise, product
from random import Random

from bench.self_recognition import CASES, Dictionary, word_forms
from spejdpy.formats.corpora.xces.file_writer import FOOTER, HEADER


def sentences_of(corpus):
    parts = corpus.read_bytes().split(b'<chunk type="s">')[1:]
    return [b'<chunk type="s">%b</chunk>\n' % part.partition(b"</chunk>")[0] for part in parts]


def write_xces(path, sentences):
    with path.open("wb") as stream:
        stream.writelines([HEADER, *sentences, FOOTER])
    return path


def write_forms(lexicon, path):
    """A JSON object with every inflected form of each term, by lemma."""
    dictionary, forms = Dictionary(lexicon), {}
    for entry, slot in product(dictionary.entries, product(("sg", "pl"), CASES)):
        forms.setdefault(entry[1].rpartition("(")[0], set()).update(dictionary.forms(*entry, *slot))
    path.write_text(json.dumps({lemma: sorted(texts) for lemma, texts in forms.items() if texts}))


@cache
def _readings(token):
    return re.findall(r"<base>([^<]*)</base><ctag>([^<]*)", token.decode())


def generated_entries(sentences, occurring, total):
    """Noun-adjective entries of the text's own words. Only the first `occurring` stand side by side in it."""
    neighbours = Counter(pair for sentence in sentences for pair in pairwise(sentence.split(b"</tok>")))
    readings = {reading for pair in neighbours for reading in _readings(pair[0])}
    readings = sorted((base, tag.split(":")) for base, tag in readings if base.isalpha() and base.islower())
    nouns = {base: tag[3] for base, tag in readings if tag[0] == "subst"}
    nouns = {base: gender for base, gender in nouns.items() if base in word_forms(base, f"subst:sg:nom:{gender}")}
    adjectives = {base for base, tag in readings if tag[0] == "adj" and base in word_forms(base, "adj:sg:nom:m3:pos")}
    seen = Counter()
    for pair, count in neighbours.items():
        for bases in product(*({base.lower() for base, _ in _readings(token)} for token in pair)):
            seen[bases] += count
    present = sorted((pair for pair in seen if pair[0] in nouns and pair[1] in adjectives), key=lambda p: (-seen[p], p))
    absent = [pair for pair in product(nouns, sorted(adjectives)) if pair not in seen and pair[::-1] not in seen]
    for noun, adjective in present[:occurring] + Random(0).sample(absent, total - len(present[:occurring])):
        gender = nouns[noun]
        form, tag = word_forms(adjective, f"adj:sg:nom:{gender}:pos")[0], f"subst:$n:$c:{gender}"
        yield f"{noun}({tag}) {adjective}(adj:$n:$c:{gender}:pos)\t{noun} {form}({tag})\n"


def plain_terms(forms, total):
    """The lemmas of a file of forms, and then new terms made of the first word of one and the rest of another."""
    lemmas = list(json.loads(forms.read_bytes()))
    chance, terms = Random(0), dict.fromkeys(lemmas[:total])
    halves = [lemma.split(" ", 1) for lemma in lemmas if " " in lemma]
    by_ending = {}
    for first, rest in halves:
        by_ending.setdefault(first[-2:], []).append(rest)
    while len(terms) < total:
        first, _ = chance.choice(halves)
        terms[f"{first} {chance.choice(by_ending[first[-2:]])}"] = None
    return "".join(f"{term}\n" for term in terms)
