"""How many inflected forms of a pattern dictionary's own entries come out as one whole syntactic word.

Usage: python -m bench.self_recognition LEXICON.dic [--every N] [--show N]

The forms come from Morfeusz and the lexicon's lines alone, not from the product's reader. Each is analysed as
the benchmark corpus is, with every reading and no guessing, and given to the cascade as a sentence.
"""

import argparse
import re
from collections import defaultdict
from functools import cache
from itertools import product
from pathlib import Path

import morfeusz2

from spejdpy.core.model import NS, Form, Sentence, SyntacticWord, Token
from spejdpy.engine.cascade import Cascade
from spejdpy.pipeline.loading import load_rules
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.sources import read_rule_files
from spejdpy.tags.tagset_file import built_in

MORFEUSZ = morfeusz2.Morfeusz()
COMPONENT = re.compile(r"(\{[^}]*\}|[^\s(]+)(?:\(([^)]*)\))?")
CASES = ("nom", "gen", "dat", "acc", "inst", "loc", "voc")


def tags_of(packed):
    return [":".join(values) for values in product(*(field.split(".") for field in packed.split(":")))]


@cache
def word_forms(lemma, tag):
    """Morfeusz's forms for a tag in which `$g` is any gender."""
    wanted = [value for value in tag.split(":") if value not in ("ncol", "col", "pt")]
    for spelling in (lemma, lemma.lower()):
        forms = {
            form
            for form, _, packed, *_ in generated(spelling)
            if all(
                want == "$g" or want in have.split(".") for want, have in zip(wanted, packed.split(":"), strict=False)
            )
        }
        if forms:
            return sorted(form[0].upper() + form[1:] if lemma[0].isupper() else form for form in forms)
    return []


@cache
def generated(lemma):
    return MORFEUSZ.generate(lemma)


class Dictionary:
    def __init__(self, path):
        lines = Path(path).read_text("utf-8").splitlines()
        self.entries = [line.split("\t") for line in lines if "\t" in line and not line.startswith("#")]
        self.by_lemma = defaultdict(list)
        for pattern, lemma in self.entries:
            self.by_lemma[lemma.rpartition("(")[0].strip().lower()].append((pattern, lemma))

    def forms(self, pattern, tagged_lemma, number, case, depth=0):
        lemma, _, tag = tagged_lemma.rstrip(")").rpartition("(")
        fields = [*tag.split(":"), "", "", ""]
        if fields[1] not in ("$n", number) or depth > 5:
            return []
        gender = "m1" if fields[3] == "$g" and "$n" in tag else fields[3]
        choices = []
        for text, annotation in COMPONENT.findall(pattern):
            annotation = annotation.replace("$n", number).replace("$c", case).replace("$g", gender)
            if text.startswith("{") and annotation:
                inner = self.by_lemma[text[1:-1].lower()]
                choices.append(
                    [form for entry in inner for form in self.forms(*entry, *annotation.split(":")[1:3], depth + 1)]
                )
            else:
                choices.append(word_forms(text, annotation) if ":" in annotation else [text.strip("{}")])
        return [as_written(words, pattern, lemma) for words in product(*choices)]


def as_written(words, pattern, lemma):
    """The words with split ones rejoined and punctuation closed up, as the lemma shows."""
    spelt = re.findall(r"\w+", lemma.lower())
    text = ""
    for word, (source, tag) in zip(words, COMPONENT.findall(pattern), strict=True):
        is_prefix = (
            not tag and word.isalpha() and word.lower() not in spelt and any(w.startswith(word.lower()) for w in spelt)
        )
        text += word + ("" if is_prefix and source != COMPONENT.findall(pattern)[-1][0] else " ")
    return re.sub(r" ?([-'’]) ?| ([.,”])|(„) ", lambda found: found[found.lastindex], text.strip())


@cache
def analysed(word):
    """A word's tokens, by the longest segment at each step."""
    edges, node, forms = MORFEUSZ.analyse(word), 0, []
    while ends := [end for start, end, _ in edges if start == node]:
        found = [reading for start, end, reading in edges if (start, end) == (node, max(ends))]
        readings = [
            (lemma[:1] + lemma[1:].split(":")[0], tag) for _, lemma, packed, *_ in found for tag in tags_of(packed)
        ]
        forms.append(Form(found[0][0], tuple(dict.fromkeys(readings))))
        node = max(ends)
    return forms


def is_one_word(text, cascade):
    items = [item for word in text.split() for item in [x for form in analysed(word) for x in (NS, Token(form))][1:]]
    result = cascade.run(Sentence(items)).items
    return len(result) == 1 and isinstance(result[0], SyntacticWord) and not result[0].label.helper


def measure(path, every=1):
    """The number of distinct forms, and those that were missed."""
    dictionary = Dictionary(path)
    cascade = Cascade(load_rules(read_rule_files([path]), Options()).programs, built_in("morfeusz2"))
    slots = list(product(("sg", "pl"), CASES))
    forms = dict.fromkeys(
        form for entry in dictionary.entries[::every] for slot in slots for form in dictionary.forms(*entry, *slot)
    )
    return len(forms), [form for form in forms if not is_one_word(form, cascade)]


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lexicon")
    parser.add_argument("--every", type=int, default=1, help="take every Nth line")
    parser.add_argument("--show", type=int, default=20, help="how many missed forms to print")
    options = parser.parse_args()
    total, missed = measure(options.lexicon, options.every)
    print(*missed[:: 1 + len(missed) // max(1, options.show)], sep=" | ")
    print(f"{total - len(missed):,} of {total:,} forms ({1 - len(missed) / total:.2%})")
