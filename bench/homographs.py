"""What dropping homographs gains and loses: `python -m bench.homographs TREEBANK.conllu[.gz] [--show]`.

Every noun, adjective and verb lemma of the treebank is a one-word entry, and its raw text is searched. A hit is right
if the treebank gives its token that lemma. The context model was fitted on UD Polish PUD, so measure on another.
"""

import argparse
import gzip
from pathlib import Path

import spejdpy

ENTRY_CLASSES = ("NOUN", "ADJ", "VERB")


def sentences(path):
    """Each sentence's text, and the lemma and class of the word that starts at each offset."""
    data = Path(path).read_bytes()
    for block in (gzip.decompress(data) if path.endswith(".gz") else data).decode().split("\n\n"):
        lines = block.splitlines()
        text = next((line.partition("= ")[2] for line in lines if line.startswith("# text =")), "")
        words, position = {}, 0
        for number, form, lemma, pos, *_ in (line.split("\t") for line in lines if line[:1].isdigit()):
            if number.isdigit() and (start := text.find(form, position)) >= 0:
                words[start], position = (lemma.lower(), pos), start + len(form)
        yield text, words


def hits(grammar, treebank):
    """For each hit, whether it is right."""
    return {
        (text, term.start, term.text, term.lemma): words.get(term.start, ("",))[0] == term.lemma
        for text, words in treebank
        for term in grammar.find(text)
    }


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebank")
    parser.add_argument("--show", action="store_true", help="print the right hits that are lost")
    options = parser.parse_args()
    treebank = list(sentences(options.treebank))
    lemmas = {lemma for _, words in treebank for lemma, pos in words.values() if pos in ENTRY_CLASSES}
    entries = sorted(lemma for lemma in lemmas if lemma.isalpha() and len(lemma) > 1)
    every, kept = (hits(spejdpy.Grammar.from_terms(entries, keep_homographs=keep), treebank) for keep in (True, False))
    for kind, is_right in (("right", True), ("wrong", False)):
        before = [hit for hit, verdict in every.items() if verdict is is_right]
        dropped = [hit for hit in before if hit not in kept]
        print(f"{kind} hits: {len(before):,}, of which {len(dropped):,} are dropped")
        if options.show:
            for text, start, form, lemma in dropped[:: 1 if is_right else 10]:
                print(f"  {lemma}: {text[max(0, start - 25) : start]}[{form}]{text[start + len(form) :][:25]}")


if __name__ == "__main__":
    main()
