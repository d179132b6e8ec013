"""Cross-validate the phrase lemmatiser: `python -m bench.lemmatiser DATA... [--errors FILE]`."""

import argparse
import zlib
from collections import Counter
from pathlib import Path

from spejdpy.morphology.loading import load_morphology
from spejdpy.phrases.lemmatiser import Lemmatiser
from spejdpy.phrases.lemmatiser.reading import read_examples
from spejdpy.phrases.lemmatiser.scoring import answers, comparable
from spejdpy.phrases.lemmatiser.training import train

FOLDS = 5


def fold_of(lemma: str) -> int:
    """All occurrences of a lemma, in every file, share a fold."""
    return zlib.crc32(comparable(lemma).encode()) % FOLDS


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", nargs="+")
    parser.add_argument("--errors", type=Path, help="write the wrong answers here")
    options = parser.parse_args()
    files = {Path(path).name: Counter(read_examples(path)[0]) for path in options.data}
    correct, errors = Counter[tuple[str, str]](), []
    for fold in range(FOLDS):
        lemmatiser = Lemmatiser(
            train((own for rows in files.values() for own in rows if fold_of(own.lemma) != fold), load_morphology()),
            load_morphology(),
        )
        for name, rows in files.items():
            for example in (own for own in rows if fold_of(own.lemma) == fold):
                for method, answer in answers(lemmatiser, example).items():
                    if comparable(answer) == comparable(example.lemma):
                        correct[name, method] += rows[example]
                    elif not method.startswith("baseline"):
                        errors.append(f"{name}\t{method}\t{rows[example]}\t{example.text}\t{answer}\t{example.lemma}\n")
    for (name, method), count in sorted(correct.items()):
        print(f"{name}\t{method}\t{count}/{files[name].total()}\t{count / files[name].total():.1%}")
    if options.errors:
        options.errors.write_text("".join(errors), "utf-8")


if __name__ == "__main__":
    main()
