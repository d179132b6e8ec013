"""Cross-validate the phrase lemmatiser: `python -m bench.lemmatiser DATA... [--errors FILE]`."""

import argparse
import zlib
from collections import Counter
from pathlib import Path

from spejdpy.polish.loading import load_polish
from spejdpy.polish.phrases.lemmatiser.lemmatiser import Lemmatiser
from spejdpy.polish.phrases.lemmatiser.reading import read_examples
from spejdpy.polish.phrases.lemmatiser.scoring import answers, comparable
from spejdpy.polish.phrases.lemmatiser.training import train

FOLDS = 5


def fold_of(lemma: str) -> int:
    """The fold that all occurrences of a lemma share, in every file."""
    return zlib.crc32(comparable(lemma).encode()) % FOLDS


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", nargs="+")
    parser.add_argument("--errors", type=Path, help="write the wrong answers here")
    options = parser.parse_args()
    files = {}
    for path in options.data:
        examples, _problems = read_examples(path)
        files[Path(path).name] = Counter(examples)
    words = load_polish().words()
    correct: Counter[tuple[str, str]] = Counter()
    errors = []
    for fold in range(FOLDS):
        training = [example for examples in files.values() for example in examples if fold_of(example.lemma) != fold]
        lemmatiser = Lemmatiser(train(training, words), words)
        for name, examples in files.items():
            for example, count in examples.items():
                if fold_of(example.lemma) != fold:
                    continue
                for method, answer in answers(lemmatiser, example).items():
                    if comparable(answer) == comparable(example.lemma):
                        correct[name, method] += count
                    elif not method.startswith("baseline"):
                        errors.append(f"{name}\t{method}\t{count}\t{example.text}\t{answer}\t{example.lemma}\n")
    for (name, method), count in sorted(correct.items()):
        print(f"{name}\t{method}\t{count}/{files[name].total()}\t{count / files[name].total():.1%}")
    if options.errors:
        options.errors.write_text("".join(errors), "utf-8")


if __name__ == "__main__":
    main()
