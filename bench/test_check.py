"""`check` on a large translation memory."""

import json
from itertools import islice, product
from random import Random
from xml.sax.saxutils import escape

from bench.measures import beside
from bench.processes import SPEJDPY, run

UNITS, TERMS, FORBIDDEN = 100_000, 5_000, 250
WORDS = """account asset balance bank board bond budget capital charge claim company contract cost credit currency debt
deposit dividend duty equity exchange expense fee fund gain goods grant income index interest invoice law lease levy
liability loan loss margin market money note offer option order owner partner payment pension policy price profit
property rate rent report reserve return revenue risk sale service share stock supply tariff tax trade trust value wage
yield"""
ENGLISH = WORDS.split()
FILLER = "the of shall be in to which by any for is under this not may with as an or such".split()  # noqa: SIM905


def write_memory(path, terms, words):
    """Units of twelve words and a term. In a tenth of them the translation has another term."""
    chance, units = Random(17), []
    for _ in range(UNITS):
        english, forms = chance.choice(terms)
        forms = chance.choice(terms)[1] if chance.random() < 0.1 else forms
        start = chance.randrange(len(words) - 12)
        source = " ".join([*chance.choices(FILLER, k=6), english, *chance.choices(FILLER, k=6)])
        target = " ".join([*words[start : start + 6], chance.choice(forms), *words[start + 6 : start + 12]])
        sides = (
            f'<tuv xml:lang="{code}"><seg>{escape(text)}</seg></tuv>' for code, text in (("en", source), ("pl", target))
        )
        units.append(f"<tu>{''.join(sides)}</tu>\n")
    path.write_text(f'<tmx><header srclang="en"/><body>\n{"".join(units)}</body></tmx>', "utf-8")


def test_check(record, in_copies, forms, raw_statutes, out):
    forms = {
        lemma: texts for lemma, texts in json.loads(forms.read_bytes()).items() if lemma.replace(" ", "").isalpha()
    }
    lemmas = Random(0).sample(sorted(forms), TERMS + FORBIDDEN)
    english = [" ".join(pair) for pair in islice(product(ENGLISH, ENGLISH), TERMS)]
    rows = zip(lemmas, english, lemmas[TERMS:] + [""] * (TERMS - FORBIDDEN), strict=False)
    (out / "glossary.tsv").write_text("pl\ten\tforbidden\n" + "".join("\t".join(row) + "\n" for row in rows), "utf-8")
    terms = [(text, forms[lemma]) for text, lemma in zip(english, lemmas, strict=False)]
    write_memory(out / "memory.tmx", terms, raw_statutes.read_text("utf-8").split())
    command = [*SPEJDPY, "check", out / "memory.tmx", "-g", out / "glossary.tsv", "--write-baseline", out / "accepted"]
    cold = run(command, SPEJDPY_CACHE=out / "cache")
    result = in_copies(lambda: run(command, SPEJDPY_CACHE=out / "cache"), rounds=1)
    findings = (out / "accepted").read_bytes().count(b"\n") - 1
    assert UNITS * 0.09 < findings < UNITS * 0.15
    record(check=result._replace(detail=f"{findings:,} findings"), cold_check=beside(cold, result.peer_seconds))
