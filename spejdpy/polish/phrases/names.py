"""Proper names as entries. A name has one number and one gender, and only the forms of its own lexeme."""

import re
from collections.abc import Iterator
from dataclasses import replace as with_fields
from itertools import product

from msgspec.structs import replace

from spejdpy.language.entries import HYPHENS, LITERAL, Entry, Part, frozen_parts
from spejdpy.language.morphology import PLACE
from spejdpy.language.words import Words
from spejdpy.lexicon.variants import variant_of
from spejdpy.polish.data import table
from spejdpy.polish.phrases.analysis.agreement import NOMINATIVE
from spejdpy.polish.phrases.analysis.entries import analyse_term
from spejdpy.polish.phrases.analysis.senses import PERSONAL_NAMES
from spejdpy.polish.phrases.analysis.splitting import WordSplitter
from spejdpy.polish.phrases.analysis.word import PolishWord
from spejdpy.tags.features import Features, features

_STREETS: dict[str, str] = table("lexemes")["streets"]
_ABBREVIATED_STREET = re.compile(r"(?P<abbreviation>\w+)\. ?(?=\w)")
_OLD = table("endings")["neuter_names"]
_GEOGRAPHICAL = frozenset({PLACE, *table("morfeusz")["parts_of_places"]})


def analyse_name(term: str, kind: str, words: Words, splitter: WordSplitter) -> list[Entry]:
    """The analyses of a name, best first. Those of a `PLACE` take none of its words for a person's name."""
    tokens = splitter.split(term)
    entries = list(_as_listed_name(tokens[0], kind, words)) if len(tokens) == 1 else []
    if not entries and kind == PLACE:
        as_place = [_as_part_of_a_place(token, tokens[position + 1 :]) for position, token in enumerate(tokens)]
        entries = _agreeing(analyse_term(term, as_place), tokens) or _agreeing(words.analyse(term), tokens)
    entries = list(dict.fromkeys(map(_rigid, entries or words.analyse(term))))
    return [*entries, *_old_forms(entries[0], words)]


def _as_listed_name(word: PolishWord, kind: str, words: Words) -> Iterator[Entry]:
    """An entry for each place in the dictionary that has just this nominative. Surnames of that spelling give none."""
    is_place = word.kinds(word.text) & _GEOGRAPHICAL and (kind == PLACE or not word.is_personal(word.text))
    for base, written in words.morphology.readings(word.text) if is_place else ():
        tag = features(written)
        is_own_number = tag.number == "sg" or written.endswith(":pt")
        if base == word.text and (tag.pos, tag.case) == ("subst", "nom") and is_own_number and tag.gender != "m1":
            tag = Features(tag.pos, tag.number, "$c", tag.gender)
            part = Part(base, base, tag)
            if len({text for text, _ in words.inflection(part).generated}) > 1:
                yield Entry(base, tag, (part,))


def _as_part_of_a_place(word: PolishWord, following: list[PolishWord]) -> PolishWord:
    """The word without the senses that it is unlikely to have in the name of a place."""
    senses = [
        replace(sense, kinds=sense.kinds - PERSONAL_NAMES)
        for sense in word.senses
        if not sense.is_personal_name
        or ((sense.is_guessed or sense.kinds & _GEOGRAPHICAL) and sense.tag.gender != "m1")
    ]
    if any(sense.kinds & _GEOGRAPHICAL and sense.lemma == word.text and sense.mask & NOMINATIVE for sense in senses):
        # "Łęki" is no plural of "łęk", and "Ruda" in "Ruda-Huta" no adjective.
        is_before_hyphen = bool(following) and following[0].text in HYPHENS
        senses = [
            sense
            for sense in senses
            if (sense.is_noun and sense.lemma.lower() == word.text.lower()) or not (sense.is_noun or is_before_hyphen)
        ]
    return with_fields(word, find_senses=senses.copy) if senses else word


def _agreeing(entries: list[Entry], tokens: list[PolishWord]) -> list[Entry]:
    """The analyses that freeze no nominative adjective: `Rabce-Zdrój` is in use, but `Piławie Górna` is not."""
    adjectives = {token.text for token in tokens if any(part.features.case == "nom" for part in token.modifiers)}
    frozen = [[part for part in entry.parts if part.text in adjectives and not part.lemma] for entry in entries]
    return [replace(entry, alternative=False) for entry, parts in zip(entries, frozen, strict=True) if not parts]


def _rigid(entry: Entry) -> Entry:
    """The entry in the number, and if it is an adjective in the gender, that it is written in."""
    if entry.is_verbal or entry.features == LITERAL:
        return entry
    values = {"$n": "sg"}
    tag = entry.features
    if tag.gender == "$g":
        written = next(part.text for part in entry.parts if part.lemma)
        agreement = table("endings")["adjectives"]["agreement"]
        values["$g"] = agreement.get(written[-1], agreement[""])[0].removeprefix("sg:")

    def fixed(tag: Features) -> Features:
        return Features(*(values.get(value, value) for value in tag))

    parts = tuple(replace(part, features=fixed(part.features)) for part in entry.parts)
    return replace(entry, features=fixed(tag), parts=parts)


def _old_forms(entry: Entry, words: Words) -> Iterator[Entry]:
    """The further forms of a name that is all neuter adjectives, with old endings or new: `w Wysokiem Mazowieckiem`."""

    def forms(part: Part, case: str) -> list[str]:
        return [text.lower() for text in words.written_as(part, part.features._replace(case=case)) if part.lemma]

    is_neuter = (entry.features.number, entry.features.gender) == ("sg", "n")
    if not is_neuter or any(part.text.lower() + _OLD["genitive"] not in forms(part, "gen") for part in entry.parts):
        return
    modern = [part.text[:-1] + _OLD["modern"].get(part.text[-2], _OLD["modern"][""]) for part in entry.parts]
    choices = [[part.text + _OLD["old"], text] for part, text in zip(entry.parts, modern, strict=True)]
    if len(choices) == 1:
        choices[0].pop()  # Alone, "Nowym" is too likely to be the adjective.
    for case, texts in product(_OLD["cases"], product(*choices)):
        if any(text.lower() not in forms(part, case) for text, part in zip(texts, entry.parts, strict=True)):
            yield Entry(entry.lemma, entry.features._replace(case=case), tuple(frozen_parts(" ".join(texts))))


def analyse_street(term: str, words: Words) -> list[Entry]:
    """The analyses of a street's or a square's name, with its first word in full and abbreviated; else none."""
    abbreviated = _ABBREVIATED_STREET.match(term)
    first, _, rest = term.partition(" ")
    kinds = [first.lower()] if first.lower() in _STREETS else []
    if abbreviated:
        rest = term[abbreviated.end() :]
        kinds = [kind for kind, short in _STREETS.items() if short == abbreviated["abbreviation"].lower()]
    if not kinds or not (rest[:1].isupper() or rest[:1].isdigit() or rest[1:] != rest[1:].lower()):
        return []
    full = max((words.analyse(f"{kind} {rest}")[0] for kind in kinds), key=_inflected_words)
    if not full.parts[0].lemma:
        return []
    full = replace(_rigid(full), lemma=term)
    short = replace(full, parts=(*frozen_parts(_STREETS[full.parts[0].text] + "."), *full.parts[1:]))
    main, other = (short, full) if abbreviated else (full, short)
    spelt = replace(main.parts[0], text=term[0] + main.parts[0].text[1:])
    main = replace(main, parts=(spelt, *main.parts[1:]))
    return [main, variant_of(other, other.parts)]


def _inflected_words(entry: Entry) -> int:
    return sum(bool(part.lemma) for part in entry.parts)
