"""spaCy's matchers, handed every inflected form. Prints the seconds spent on the text, its tokens and the matches.

Usage: python -m bench.spacy_peer {phrases,patterns} FORMS.json TEXT OUTPUT.jsonl
"""

import json
import sys
import time
from pathlib import Path

import spacy
from spacy.matcher import Matcher, PhraseMatcher


def phrases(nlp, forms):
    matcher = PhraseMatcher(nlp.vocab, attr="LOWER")
    for lemma, texts in forms.items():
        matcher.add(lemma, list(nlp.tokenizer.pipe(texts)))
    return matcher


def patterns(nlp, forms):
    """One pattern a term, from its longest forms: each token is a set of words."""
    matcher = Matcher(nlp.vocab, validate=False)
    for lemma, texts in forms.items():
        rows = [[token.lower_ for token in doc] for doc in nlp.tokenizer.pipe(texts)]
        length = max(map(len, rows))
        columns = zip(*(row for row in rows if len(row) == length), strict=True)
        matcher.add(lemma, [[{"LOWER": {"IN": sorted(set(column))}} for column in columns]])
    return matcher


def main(kind, forms, text, output):
    nlp = spacy.blank("pl")
    matcher = {"phrases": phrases, "patterns": patterns}[kind](nlp, json.loads(Path(forms).read_bytes()))
    start, tokens, matches = time.perf_counter(), 0, 0
    paragraphs = (" ".join(paragraph.split()) for paragraph in Path(text).read_text("utf-8").split("\n\n"))
    with Path(output).open("w", encoding="utf-8") as stream:
        for doc in nlp.tokenizer.pipe(paragraphs):
            tokens += len(doc)
            for span in matcher(doc, as_spans=True):
                matches += 1
                record = {"start": span.start_char, "end": span.end_char, "text": span.text, "lemma": span.label_}
                print(json.dumps(record, ensure_ascii=False), file=stream)
    print(time.perf_counter() - start, tokens, matches)


if __name__ == "__main__":
    main(*sys.argv[1:])
