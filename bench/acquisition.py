"""How many of the first lemmas of `acquire --all` are Morfeusz's: python -m bench.acquisition [TEXT...]"""

import subprocess
import sys
import time
from statistics import mean
from typing import NamedTuple

from bench.data import data_or_skip
from spejdpy.polish.loading import load_polish
from spejdpy.polish.words.user_dictionary import paradigm
from spejdpy.tags.features import pos_of

SHORT_LIST = 300
LONG_LIST = 1000


class AcquiredLemma(NamedTuple):
    """A lemma of the list, judged by Morfeusz."""

    lemma: str
    is_known: bool
    has_only_known_forms: bool


def judge(lemma: str, class_name: str) -> AcquiredLemma:
    """Compare a lemma's forms with Morfeusz's. A participle or gerund must also be an adjective or a noun there."""
    forms = paradigm(lemma, class_name)
    pos = pos_of(forms[0].tag)
    known = {form.text for form in load_polish().morphology.paradigm(lemma) if pos_of(form.tag) == pos}
    return AcquiredLemma(lemma, bool(known), {form.text for form in forms} <= known)


def main(texts: list[str]) -> None:
    start = time.perf_counter()
    command = [sys.executable, "-m", "spejdpy", "morphology", "acquire", "--all", "--top", str(LONG_LIST), *texts]
    output = subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout
    print(f"{time.perf_counter() - start:.0f} s")
    acquired = [judge(lemma, class_name) for lemma, class_name, _ in map(str.split, output.splitlines())]
    for top in (SHORT_LIST, LONG_LIST):
        lemmas = mean(row.is_known for row in acquired[:top])
        forms = mean(row.has_only_known_forms for row in acquired[:top])
        print(f"first {top}: {lemmas:.1%} are Morfeusz's lemmas, {forms:.1%} with no form that it lacks")
    print(f"wrong in the first {SHORT_LIST}:", *(row.lemma for row in acquired[:SHORT_LIST] if not row.is_known))


if __name__ == "__main__":
    main(sys.argv[1:] or [str(data_or_skip() / "statutes")])
