"""How many of the first lemmas of `acquire --all` are Morfeusz's: python -m bench.acquisition [TEXT...]"""

import subprocess
import sys
import time

from bench.data import data_or_skip
from spejdpy.morphology.loading import load_morphology
from spejdpy.morphology.user_dictionary import paradigm


def main(texts: list[str]) -> None:
    start = time.perf_counter()
    command = [sys.executable, "-m", "spejdpy", "morphology", "acquire", "--all", "--top", "1000", *texts]
    output = subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout
    print(f"{time.perf_counter() - start:.0f} s")
    rows = []
    for lemma, kind, _ in map(str.split, output.splitlines()):
        own = paradigm(lemma, kind)
        # A participle or a gerund is right only if Morfeusz also has it as an adjective or a noun.
        known = [
            form for form in load_morphology().paradigm(lemma) if form.tag.split(":")[0] == own[0].tag.split(":")[0]
        ]
        rows.append((lemma, bool(known), {form.text for form in own} <= {form.text for form in known}))
    for top in (300, 1000):
        lemmas, forms = (sum(row[column] for row in rows[:top]) / len(rows[:top]) for column in (1, 2))
        print(f"first {top}: {lemmas:.1%} are Morfeusz's lemmas, {forms:.1%} with no form that it lacks")
    print("wrong in the first 300:", *(lemma for lemma, is_known, _ in rows[:300] if not is_known))


if __name__ == "__main__":
    main(sys.argv[1:] or [str(data_or_skip() / "statutes")])
