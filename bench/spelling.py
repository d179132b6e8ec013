"""`python -m bench.spelling`: first suggestions beside hunspell's, and terms found in text without diacritics."""

import gzip
import json
import shutil
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from bench.data import data_or_skip

WITHOUT_DIACRITICS = str.maketrans("ąćęłńóśźżĄĆĘŁŃÓŚŹŻ", "acelnoszzACELNOSZZ")


def output(*command: str | Path, given: str = "") -> str:
    return subprocess.run(command, input=given, capture_output=True, encoding="utf-8", check=True).stdout


def ours(words: list[str]) -> list[str]:
    """The first suggestion of `spejdpy spell` for each word."""
    lines = output(sys.executable, "-m", "spejdpy", "spell", "-", given="\n".join(words)).splitlines()
    return [line.split("\t")[1] for line in lines]


def hunspell(words: list[str]) -> list[str]:
    """Hunspell's first suggestion for each word, or the word itself if it has none."""
    text = output("hunspell", "-a", "-i", "utf-8", "-d", "pl_PL", given="".join(f"^{word}\n" for word in words))
    # A banner comes first, and a blank line ends each answer.
    _, _, body = text.partition("\n")
    answers = body.split("\n\n")[:-1]
    return [_first_of_hunspell(answer) or word for word, answer in zip(words, answers, strict=True)]


def _first_of_hunspell(answer: str) -> str:
    """The first suggestion in a line such as `& typed 2 0: first, second`; empty for any other answer."""
    if not answer.startswith("&"):
        return ""
    _, _, listed = answer.splitlines()[0].partition(": ")
    return listed.split(", ")[0]


def suggestions(data: Path) -> None:
    """Print how often each speller's first suggestion is the word that was meant."""
    rows = [line.split("\t") for line in (data / "spelling/misspellings.tsv").read_text("utf-8").splitlines()]
    typed = [word for word, *_ in rows]
    meant = [word for _, word, *_ in rows]
    spellers = {"spejdpy": ours}
    if shutil.which("hunspell"):
        spellers["hunspell"] = hunspell
    for name, speller in spellers.items():
        start = time.perf_counter()
        right = [best == word for best, word in zip(speller(typed), meant, strict=True)]
        parts = {"all": right, "even lines": right[1::2], "odd lines": right[::2]}
        shares = (f"{part} {sum(outcomes) / len(outcomes):.1%}" for part, outcomes in parts.items())
        print(name, *shares, f"{time.perf_counter() - start:.1f} s", sep="\t", flush=True)


def terms(data: Path) -> None:
    """Print recall and precision on the gold terms, with and without diacritics and `--fix-spelling`."""
    text = gzip.decompress((data / "gold/terms.jsonl.gz").read_bytes()).decode()
    command = sys.executable, "-m", "spejdpy", "evaluate", "--json", "--min-words", "2", "--method", "grammar"
    with TemporaryDirectory() as folder:
        gold = Path(folder, "gold.jsonl")
        for name, content in (("stripped", text.translate(WITHOUT_DIACRITICS)), ("as written", text)):
            gold.write_text(content, "utf-8")
            for options in (["--fix-spelling"], []):
                start = time.perf_counter()
                scores = json.loads(output(*command, gold, "-g", data / "lexicons/SEJFEK.dic", *options))
                shares = (f"{key} {scores[key]:.1%}" for key in ("recall", "precision"))
                print(name, *options, *shares, f"{time.perf_counter() - start:.1f} s", sep="\t", flush=True)


if __name__ == "__main__":
    shared = data_or_skip()  # type: ignore[no-untyped-call]
    suggestions(shared)
    terms(shared)
