"""Personal and foreign names, whose words inflect side by side or not at all."""

from collections.abc import Iterator

from spejdpy.lexicon.analysis.term_word import TermWord
from spejdpy.lexicon.model import Part
from spejdpy.morphology.generation import usual_gender
from spejdpy.tags.features import Features

LONGEST_NAME = 5


def name_analyses(tokens: list[TermWord], *, has_head: bool) -> Iterator[list[Part]]:
    """Readings of a run of capitalised words as one person's name, or as a foreign name that inflects at its end.

    `has_head` says whether the term can also be read as an ordinary noun phrase.
    """
    named = [token for token in tokens if token.is_word and token.is_capitalised and not token.is_acronym]
    others = [token for token in tokens if token.is_word and token not in named]
    has_common_noun = any(token.has_noun_reading and token.text.islower() for token in others)
    if not named or len(named) > LONGEST_NAME or has_common_noun:
        return
    first, last = named[0], named[-1]
    given_name_genders = {noun.features.gender for noun in first.nouns if first.is_given_name(noun.lemma)}
    is_unfamiliar = not first.known or not has_head or (_may_be_personal(first) and not first.has_noun_reading)
    has_surname = last is not first and (not last.known or _may_be_personal(last))
    # "Tony" and "Rex" happen to be Polish words too.
    has_foreign_given_name = has_surname and not others and first.text.endswith(("x", "y", "e"))
    if given_name_genders or is_unfamiliar or has_foreign_given_name:
        for gender in _genders(first, given_name_genders):
            yield [_as_name(token, gender) if token in named else token.frozen for token in tokens]
    if len(named) > 1 and not given_name_genders and (is_unfamiliar or not (first.nouns or last.known)):
        yield [_as_name(token, usual_gender(last.text)) if token is last else token.frozen for token in tokens]


def has_unknown_surname(tokens: list[TermWord]) -> bool:
    """Whether the term is a man's given name and a word that the dictionary lacks, which is then his surname."""
    if len(tokens) != 2 or not all(token.text.istitle() for token in tokens):
        return False
    first, last = tokens
    is_mans_name = any(first.is_given_name(noun.lemma) and noun.features.gender == "m1" for noun in first.nouns)
    return is_mans_name and not last.known


def _may_be_personal(token: TermWord) -> bool:
    return any(token.is_personal(noun.lemma) for noun in token.nouns)


def _genders(first: TermWord, listed: set[str]) -> list[str]:
    """A person's possible genders: the one that the first word's ending suggests, unless the dictionary denies it."""
    usual = "f" if first.text.endswith("a") else "m1"
    if usual in listed:
        return [usual]
    return sorted(listed & {"m1", "f"}) or [usual]


def _as_name(token: TermWord, gender: str) -> Part:
    """A word of a name, inflected if it can be. A woman's name declines only if it ends in -a."""
    if "brev" in token.classes or not token.text[-1].isalpha() or (gender == "f" and not token.text.endswith("a")):
        return token.frozen
    return Part(token.text, token.text, Features("subst", "sg", "$c", gender), glued=token.frozen.glued)
