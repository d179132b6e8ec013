"""Giving a word the capitals of another."""

from spejdpy.language.entries import PIECE, pieces


def copy_case(model: str, word: str) -> str:
    """`word` in the letter case of `model`, which is usually another form or spelling of it.

    >>> copy_case("SPÓŁKA", "spółce"), copy_case("Człowiek", "ludzie"), copy_case("McDonald", "mcdonalda")
    ('SPÓŁCE', 'Ludzie', 'McDonalda')

    A word that comes with capitals, as from the dictionary, keeps them unless the model has none.
    To have the model alone decide, give the word in lower case.

    >>> copy_case("Unicef", "UNICEF"), copy_case("SKOK", "Skok"), copy_case("polska", "Polski")
    ('UNICEF', 'Skok', 'polski')
    """
    if model.islower():
        return word.lower()
    if word != word.lower():
        return word if model[0].islower() else word[0].upper() + word[1:]
    if model.isupper() and len(model) > 1:
        return word.upper()
    if model[:1].isupper():
        word = word[:1].upper() + word[1:]
    return copy_shared_case(model, word)


def copy_shared_case(model: str, word: str) -> str:
    """The last step of `copy_case` alone: only the letters that both words have in the same place change.

    >>> copy_shared_case("Unicefu", "UNICEF"), copy_shared_case("VA-cie", "VAT")
    ('Unicef', 'VAT')
    """
    letters = [old if old.lower() == new.lower() else new for old, new in zip(model, word, strict=False)]
    return "".join(letters) + word[len(letters) :]


def with_capitals_of(model: str, text: str) -> str:
    """`text` with the capitals of `model`, word by word. A text with other words and marks keeps its own.

    >>> with_capitals_of("Spółka Akcyjna", "spółki akcyjnej"), with_capitals_of("Spółka Akcyjna", "S.A.")
    ('Spółki Akcyjnej', 'S.A.')
    """
    models = PIECE.findall(model)
    if len(models) == len(pieces(text)):
        remaining = iter(models)
        return PIECE.sub(lambda found: copy_case(next(remaining), found[0]), text)
    if len(models) == 1 and model[:1].isupper():
        # The ending follows a mark, as in "FAM-u".
        return copy_case(model[0], text)
    return text
