"""How often `check` is right. Usage: python -m bench.check_accuracy DATA

Each gold sentence becomes the translation of a made-up source that has one of its terms. It is checked as it is, and
with that term replaced by another word. Then a real memory is checked beside a plain search for substrings.
"""

import gzip
import json
import re
import sys
import warnings
from pathlib import Path
from tempfile import TemporaryDirectory

from lxml import etree

import spejdpy

GOLD_SETS = ("terms", "phrases", "shapes", "verbs")
OTHER_WORD = "ogórek"


def flagged(units, glossary, folder):
    """How many of the units, each a source and a target, have a finding."""
    path = folder / "units.jsonl"
    path.write_text("".join(json.dumps({"source": a, "target": b, "target_lang": "pl"}) + "\n" for a, b in units))
    return len({finding.unit for finding in spejdpy.check(path, glossary, verbatim=True)})


def on_gold(path, folder):
    documents = [json.loads(line) for line in gzip.decompress(path.read_bytes()).splitlines()]
    sources, right, wrong = {}, [], []
    for document in documents:
        text, terms = document["text"], document["terms"]
        for term in terms:
            if sum(other["lemma"] == term["lemma"] for other in terms) == 1:
                source = sources.setdefault(term["lemma"], f"term{len(sources)}")
                right.append((source, text))
                wrong.append((source, text[: term["start"]] + OTHER_WORD + text[term["end"] :]))
    glossary = folder / "glossary.tsv"
    glossary.write_text("pl\ten\n" + "".join(f"{lemma}\t{source}\n" for lemma, source in sources.items()), "utf-8")
    alarms, caught = flagged(right, glossary, folder), flagged(wrong, glossary, folder)
    total = len(right)
    print(f"{path.name}: {total:,} units; right ones flagged {alarms / total:.1%}, replaced ones {caught / total:.1%}")


def on_memory(data, folder):
    memory, glossary = data / "translations" / "omegat.tmx.gz", data / "glossaries" / "omegat.txt"
    rows = [line.split("\t")[:2] for line in glossary.read_text("utf-8-sig").lower().splitlines() if "\t" in line]
    equivalents = {source: {target for same, target in rows if same == source} for source, _ in rows}
    findings = spejdpy.check(memory, glossary)
    units = [
        [(segment.text or "").replace("&", "") for segment in unit.iter("seg")]
        for unit in etree.fromstring(gzip.decompress(memory.read_bytes())).iter("tu")
    ]
    ours = {finding.unit for finding in findings}
    by_substring, right, wrong = [], [], []
    for number, (source, target) in enumerate(units, 1):
        present = [term for term in equivalents if re.search(rf"\b{re.escape(term)}\b", source.lower())]
        for term in (term for term in present if not any(term in other != term for other in present)):
            if found := [text for text in equivalents[term] if text in target.lower()]:
                whole = "|".join(rf"\b{re.escape(text)}\b" for text in found)
                if re.search(whole, target.lower()):
                    right.append((term, target))
                    wrong.append((term, re.sub(whole, OTHER_WORD, target.lower())))
            else:
                by_substring.append((str(number), term, target))
    alarms = [row for row in by_substring if row[0] not in ours]
    print(f"{len(findings)} findings; by substrings {len(by_substring)}, {len(alarms)} in units that check passes")
    print(f"{len(right)} with the term as it is listed: {flagged(right, glossary, folder)} flagged", end="; ")
    print(f"with the term replaced {flagged(wrong, glossary, folder)}")
    print(*(f"{term}: {target[:70]}" for _, term, target in alarms), sep="\n", file=sys.stderr)


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    with TemporaryDirectory() as scratch:
        on_memory(Path(sys.argv[1]), Path(scratch))
        for name in GOLD_SETS:
            on_gold(Path(sys.argv[1], "gold", f"{name}.jsonl.gz"), Path(scratch))
