"""The unit of speed for raw text, a *search*: prepared forms found by an Aho–Corasick automaton, with no agreement.

Usage: python -m bench.search_peer FORMS.json TEXT OUTPUT
"""

import json
import sys

from ahocorasick_rs import AhoCorasick


def main(forms_path, text_path, output):
    with open(forms_path, "rb") as stream:  # noqa: PTH123
        lemmas = {form.lower(): lemma for lemma, forms in json.load(stream).items() for form in forms}
    forms = list(lemmas)
    with open(text_path, encoding="utf-8") as stream:  # noqa: PTH123
        text = stream.read()
    with open(output, "w", encoding="utf-8") as stream:  # noqa: PTH123
        for number, start, end in AhoCorasick(forms).find_matches_as_indexes(text.lower(), overlapping=True):
            if not text[start - 1 : start].isalnum() and not text[end : end + 1].isalnum():
                record = {"start": start, "end": end, "text": text[start:end], "lemma": lemmas[forms[number]]}
                print(json.dumps(record, ensure_ascii=False), file=stream)


if __name__ == "__main__":
    main(*sys.argv[1:])
