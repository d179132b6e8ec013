"""Personal and foreign names, whose words inflect side by side or not at all."""

from collections.abc import Iterator

from spejdpy.lexicon.analysis.candidates import TermWord
from spejdpy.lexicon.model import Part
from spejdpy.lexicon.words import Words
from spejdpy.morphology.generation import usual_gender
from spejdpy.tags.features import Features

LONGEST_NAME = 5


def name_analyses(tokens: list[TermWord], words: Words, has_head: bool) -> Iterator[list[Part]]:
    """Readings of a run of capitalised words as one person's name, or as a foreign name that inflects at its end."""
    named = [token for token in tokens if token.is_word and token.is_capitalised and not token.is_acronym]
    others = [token for token in tokens if token.is_word and token not in named]
    if (
        not named
        or len(named) > LONGEST_NAME
        or any(token.has_noun_reading and token.text.islower() for token in others)
    ):
        return
    first = named[0]
    given = {noun.features.gender for noun in first.nouns if "imię" in first.kinds(noun.lemma)}
    surname = any(first.is_personal(noun.lemma) for noun in first.nouns)
    unfamiliar = not first.known or not has_head or (surname and not first.has_noun_reading)
    last = named[-1]
    # "Tony" and "Rex" happen to be Polish words too.
    has_surname = last is not first and (not last.known or any(last.is_personal(noun.lemma) for noun in last.nouns))
    if given or unfamiliar or (has_surname and not others and first.text.endswith(("x", "y", "e"))):
        usual = "f" if first.text.endswith("a") else "m1"
        genders = [usual] if usual in given else sorted(given & {"m1", "f"}) or [usual]
        for gender in genders:
            yield [_as_name(token, gender) if token in named else token.frozen for token in tokens]
    if len(named) > 1 and not given and (unfamiliar or not (first.nouns or last.known)):
        yield [_as_name(token, usual_gender(last.text)) if token is last else token.frozen for token in tokens]


def _as_name(token: TermWord, gender: str) -> Part:
    if "brev" in token.classes or not token.text[-1].isalpha() or (gender == "f" and not token.text.endswith("a")):
        return token.frozen
    return Part(token.text, token.text, Features("subst", "sg", "$c", gender), glued=token.frozen.glued)
