"""Estimate how common Polish lexemes are, and write spejdpy/polish/data/frequencies*.txt.

Usage: pip install wordfreq && python -m tools.frequencies

wordfreq counts spellings. Expectation maximisation shares each spelling's count among the lexemes that have it, so
that the other forms of each lexeme decide: "bzu" is rare, and so "bez" is nearly always the preposition. It does
so twice: for the spellings as they are, and with a capital, which lets names compete for them.
"""

from collections import Counter, defaultdict
from math import log10
from statistics import median_low
from textwrap import wrap

from wordfreq import get_frequency_dict, zipf_frequency

from spejdpy.language.morphology import SURNAME
from spejdpy.polish.words.analyser import PolishMorphology
from spejdpy.polish.words.priors import (
    CAPITALISED_FREQUENCIES,
    ENGLISH,
    FREQUENCIES,
    LEVELS_PER_TENFOLD,
    RARE_STYLE,
    USUAL_PLURAL_SHARE,
    Frequency,
    slot_of,
)

ROUNDS = 12
LEAST_LISTED = 200
"""Occurrences in a billion words."""
PLURAL_SHARES = (0.03, USUAL_PLURAL_SHARE, 0.4, 0.5, 0.6, 0.8, 0.95)
NAME_AT_FIRST = 0.2
LEAST_TELLING_SHARE = 0.02
MOST_OF_A_PARADIGM = 0.95
FORMS_IN_A_NUMBER = 5
LEEWAY = 3
PULL_OF_THE_SINGULAR = 0.3
# A lexeme with one form can explain any count of it, so these get only spellings that nothing else has.
LAST_RESORTS = ("interj", "brev", "frag", "dig", "romandig")
LEAST_ENGLISH_ZIPF = 3.5
LEAST_ENGLISH_LEAD = 0.5
LINE_WIDTH = 2_000
HEADER = f"""\
# How common Polish lexemes are. Written by tools/frequencies.py.
# Derived from the word lists of wordfreq 3.1 by Robyn Speer (https://github.com/rspeer/wordfreq), which draw on
# Wikipedia, OpenSubtitles (opensubtitles.org), news, the web, and the freely available SUBTLEX lists by Marc Brysbaert
# and others. Like those lists, this file is under CC BY-SA 4.0: https://creativecommons.org/licenses/by-sa/4.0/
# A line has a kind of lexeme, a level, the percentage of plurals, a tab, and lemmas.
# Level n means 10 ** (n / {LEVELS_PER_TENFOLD}) occurrences in a billion words.
"""
CAPITALISED_NOTE = (
    "# This file is for words with a capital: it has names, and the common words that share a form with one.\n"
)


def shares_of(spelling, morphology):
    """What part of each lexeme this spelling is. A noun's singular and plural count as two lexemes."""
    segment = morphology.whole(spelling)
    kinds_of_name = defaultdict(set)
    for base, kind in segment.names:
        kinds_of_name[base].add(kind)

    def is_last_resort(base, kind, _number):
        is_undeclined_surname = kind == "f" and not base.endswith("a") and SURNAME in kinds_of_name[base]
        is_surname_in_lower_case = spelling.islower() and kinds_of_name[base] == {SURNAME}
        return kind in LAST_RESORTS or is_surname_in_lower_case or is_undeclined_surname

    shares = Counter()
    for base, tag in segment.readings:
        slot = slot_of(tag)
        shares[base, slot.kind, slot.number] += slot.share * (RARE_STYLE if (base, tag) in segment.rare else 1)
    return {lexeme: share for lexeme, share in shares.items() if not is_last_resort(*lexeme)} or shares


def ceilings(counts, shares):
    """The most that each noun's typical form allows. Otherwise "mama" would claim every "mam" and "mamy"."""
    forms = defaultdict(list)
    for spelling, found in shares.items():
        for (base, kind, number), share in found.items():
            if number and share >= LEAST_TELLING_SHARE:
                forms[base, kind, number].append((counts[spelling], share))
    highest = {}
    for noun, seen in forms.items():
        implied = [count / share for count, share in seen]
        if sum(share for _, share in seen) < MOST_OF_A_PARADIGM:
            implied += [LEAST_LISTED] * (FORMS_IN_A_NUMBER - len(seen))
        highest[noun] = LEEWAY * median_low(implied)
    return highest


def believed(lexeme, totals):
    """A plural is drawn towards its singular's count, so that "kar" goes to "kara" and not to "karo"."""
    base, kind, number = lexeme
    if number != "pl" or (base, kind, "sg") not in totals:
        return totals[lexeme]
    usual = totals[base, kind, "sg"] * USUAL_PLURAL_SHARE / (1 - USUAL_PLURAL_SHARE)
    return totals[lexeme] ** (1 - PULL_OF_THE_SINGULAR) * usual**PULL_OF_THE_SINGULAR


def estimate(counts, shares):
    highest = ceilings(counts, shares)
    beliefs = {lexeme: NAME_AT_FIRST if lexeme[0][0].isupper() else 1 for found in shares.values() for lexeme in found}
    for _ in range(ROUNDS):
        allotted = Counter()
        for spelling, found in shares.items():
            scale = counts[spelling] / sum(share * beliefs[lexeme] for lexeme, share in found.items())
            for lexeme, share in found.items():
                allotted[lexeme] += share * beliefs[lexeme] * scale
        totals = {lexeme: min(total, highest.get(lexeme, total)) for lexeme, total in allotted.items()}
        beliefs = {lexeme: believed(lexeme, totals) for lexeme in totals}
    frequencies = {}
    for base, kind, _ in totals:
        singular, plural, other = (totals.get((base, kind, number), 0) for number in ("sg", "pl", ""))
        frequencies[base, kind] = Frequency(singular + plural + other, plural / (singular + plural + other))
    return frequencies


def lines(frequencies, shares, *, with_plurals):
    """Only what the product can use: lexemes that share a spelling with another, and nouns that are mostly plural."""
    with_rivals = set()
    for found in shares.values():
        lexemes = {(base, kind) for base, kind, _ in found}
        if len(lexemes) > 1:
            with_rivals |= lexemes
    rows = defaultdict(list)
    for (lemma, kind), (occurrences, plural_share) in frequencies.items():
        is_noun = kind in ("m1", "m2", "m3", "f", "n")
        share = min(PLURAL_SHARES, key=lambda step: abs(step - plural_share)) if is_noun else USUAL_PLURAL_SHARE
        is_useful = (lemma, kind) in with_rivals or (with_plurals and share > USUAL_PLURAL_SHARE)
        if occurrences >= LEAST_LISTED and is_useful and " " not in lemma:
            rows[kind, round(LEVELS_PER_TENFOLD * log10(occurrences)), round(100 * share)].append(lemma)
    for (kind, level, percent), lemmas in sorted(rows.items()):
        yield from rows_of(f"{kind} {level} {percent}", lemmas)


def rows_of(heading, words):
    return (f"{heading}\t{row}\n" for row in wrap(" ".join(sorted(words)), LINE_WIDTH, break_on_hyphens=False))


def is_mostly_english(word):
    english = zipf_frequency(word, "en") if word.isascii() and len(word) > 2 else 0
    return english >= LEAST_ENGLISH_ZIPF and english - zipf_frequency(word, "pl") >= LEAST_ENGLISH_LEAD


def main():
    morphology = PolishMorphology()
    counts = {word: share * 1e9 for word, share in get_frequency_dict("pl").items() if word.isalpha()}
    shares = {spelling: found for spelling in counts if (found := shares_of(spelling, morphology))}
    rows = (
        *lines(estimate(counts, shares), shares, with_plurals=True),
        *rows_of(ENGLISH, filter(is_mostly_english, shares)),
    )
    FREQUENCIES.write_text(HEADER + "".join(rows), "utf-8")

    counts = {word.capitalize(): count for word, count in counts.items()}
    shares = {spelling: found for spelling in counts if (found := shares_of(spelling, morphology))}
    of_names = {spelling: found for spelling, found in shares.items() if any(base[0].isupper() for base, *_ in found)}
    rows = lines(estimate(counts, shares), of_names, with_plurals=False)
    CAPITALISED_FREQUENCIES.write_text(HEADER + CAPITALISED_NOTE + "".join(rows), "utf-8")


if __name__ == "__main__":
    main()
