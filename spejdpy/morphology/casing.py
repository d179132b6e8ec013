"""Giving a word the capitals of another."""


def copy_case(model: str, word: str) -> str:
    """`word` in the letter case of `model`, which is usually another form or spelling of it.

    >>> copy_case("SPÓŁKA", "spółce"), copy_case("Człowiek", "ludzie"), copy_case("eBay", "ebayu")
    ('SPÓŁCE', 'Ludzie', 'eBayu')
    """
    if model.islower():
        return word.lower()
    if model.isupper() and len(model) > 1:
        return word.upper()
    letters = list(word)
    for position, (old, new) in enumerate(zip(model, word, strict=False)):
        if old.lower() == new.lower():
            letters[position] = old
        elif position == 0 and old.isupper():
            letters[position] = new.upper()
    return "".join(letters)
