"""Whether the tokens inside recognised terms keep the case and number that a treebank gives them.

Usage: python -m bench.disambiguation LEXICON TREEBANK.conllu[.gz]

The lexicon runs over each sentence's raw `# text`. Tokens are paired with the treebank's by their offsets.
"""

import argparse
import re
from collections import Counter
from dataclasses import dataclass, field

from spejdpy.core.model import Token, leaves
from spejdpy.core.terms import terms_of
from spejdpy.files.decoding import read_text
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.pipeline import build_pipeline
from spejdpy.pipeline.sources import read_rule_files

NUMBER_AND_CASE = re.compile(r":(sg|pl):(nom|gen|dat|acc|inst|loc|voc)\b")


@dataclass
class Result:
    kept: int = 0
    lost: list = field(default_factory=list)
    never_offered: list = field(default_factory=list)
    unpaired: int = 0
    readings: Counter = field(default_factory=Counter)

    @property
    def total(self):
        return self.kept + len(self.lost) + len(self.never_offered)


def slots(tags):
    return {":".join(found.groups()) for found in map(NUMBER_AND_CASE.search, tags) if found}


def treebank(path):
    """Each sentence's text, and its tokens' tags (XPOS) by span."""
    for block in read_text(str(path)).strip().split("\n\n"):
        text, tags, end = re.search(r"^# text = (.*)", block, re.MULTILINE)[1], {}, 0
        for row in (line.split("\t") for line in block.split("\n")):
            if row[0].isdigit():
                start = text.index(row[1], end)
                end = start + len(row[1])
                tags[start, end] = row[4]
        yield text, tags


def tokens_in_terms(pipeline, text):
    for sentence in pipeline.annotate_text(text).sentences():
        place = sentence.place
        terms = terms_of(sentence, place, 0)
        tokens = [leaf for leaf in leaves(sentence.items) if isinstance(leaf, Token)]
        for token, (start, end) in zip(tokens, place.spans, strict=True):
            if term := next((term for term in terms if term.start <= place.start + start < term.end), None):
                yield token.form, (place.start + start, place.start + end), term


def measure(lexicon, corpus):
    pipeline, result = build_pipeline(read_rule_files([lexicon]), Options()), Result()
    for text, tags in treebank(corpus):
        for form, span, term in tokens_in_terms(pipeline, text):
            result.unpaired += span not in tags
            if not (wanted := slots([tags.get(span, "")])):
                continue
            live = slots(tag for _, tag in form.live_readings())
            result.readings.update(before=len(form.readings), after=len(form.live_readings()))
            if wanted <= live:
                result.kept += 1
                continue
            failures = result.lost if wanted <= slots(tag for _, tag in form.readings) else result.never_offered
            context = f"{text[max(0, term.start - 30) : term.start]}[{term.text}]"
            failures.append(f"{form.orth} is {tags[span]}, left {' '.join(sorted(live))}: {context}")
    return result


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lexicon")
    parser.add_argument("treebank")
    options = parser.parse_args()
    result = measure(options.lexicon, options.treebank)
    for kind, failures in (("deleted", result.lost), ("never offered", result.never_offered)):
        print(f"{kind}: {len(failures)}", *failures, sep="\n  ")
    before, removed = result.readings["before"], result.readings["before"] - result.readings["after"]
    print(f"segmented otherwise than in the treebank, and left out: {result.unpaired}")
    print(f"case and number kept: {result.kept:,} of {result.total:,} ({result.kept / max(1, result.total):.2%})")
    print(f"readings removed: {removed:,} of {before:,} ({removed / max(1, before):.2%})")
