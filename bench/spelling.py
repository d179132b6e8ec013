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

STRIP = str.maketrans("ąćęłńóśźżĄĆĘŁŃÓŚŹŻ", "acelnoszzACELNOSZZ")


def output(*command: str | Path, given: str = "") -> str:
    return subprocess.run(command, input=given, capture_output=True, encoding="utf-8", check=True).stdout


def ours(words: list[str]) -> list[str]:
    lines = output(sys.executable, "-m", "spejdpy", "spell", "-", given="\n".join(words)).splitlines()
    return [line.split("\t")[1] for line in lines]


def hunspell(words: list[str]) -> list[str]:
    """A blank line ends the answer for each line. A word that it accepts is its own suggestion."""
    text = output("hunspell", "-a", "-i", "utf-8", "-d", "pl_PL", given="".join(f"^{word}\n" for word in words))
    answers = text.partition("\n")[2].split("\n\n")[:-1]
    return [
        answer.splitlines()[0].partition(": ")[2].split(", ")[0] if answer.startswith("&") else word
        for word, answer in zip(words, answers, strict=True)
    ]


def suggestions(data: Path) -> None:
    pairs = [line.split("\t") for line in (data / "spelling/misspellings.tsv").read_text("utf-8").splitlines()]
    for name, speller in [("spejdpy", ours), ("hunspell", hunspell)][: 2 if shutil.which("hunspell") else 1]:
        start = time.perf_counter()
        right = [best == pair[1] for best, pair in zip(speller([pair[0] for pair in pairs]), pairs, strict=True)]
        parts = {"all": right, "even lines": right[1::2], "odd lines": right[::2]}
        shares = (f"{part} {sum(own) / len(own):.1%}" for part, own in parts.items())
        print(name, *shares, f"{time.perf_counter() - start:.1f} s", sep="\t", flush=True)


def terms(data: Path) -> None:
    text = gzip.decompress((data / "gold/terms.jsonl.gz").read_bytes()).decode()
    command = sys.executable, "-m", "spejdpy", "evaluate", "--json", "--min-words", "2", "--method", "grammar"
    with TemporaryDirectory() as folder:
        for name, content in (("stripped", text.translate(STRIP)), ("as written", text)):
            (gold := Path(folder, "gold.jsonl")).write_text(content, "utf-8")
            for options in (["--fix-spelling"], []):
                start = time.perf_counter()
                scores = json.loads(output(*command, gold, "-g", data / "lexicons/SEJFEK.dic", *options))
                shares = (f"{key} {scores[key]:.1%}" for key in ("recall", "precision"))
                print(name, *options, *shares, f"{time.perf_counter() - start:.1f} s", sep="\t", flush=True)


if __name__ == "__main__":
    shared = data_or_skip()  # type: ignore[no-untyped-call]
    suggestions(shared)
    terms(shared)
