"""The tag of a listed form, for the formats that list a word's forms and do not inflect it."""

from collections.abc import Container

from spejdpy.tags.features import ANY, CASES, GENDERS, NUMBERS, Features, Pos


def packed_tag(pos: str, values: Container[str]) -> Features:
    """One tag with all these numbers, cases and genders. An attribute with none among them is left free.

    >>> print(packed_tag("adj", {"voc", "nom", "sg"}))
    adj:sg:nom.voc:_:pos
    """

    def packed(domain: tuple[str, ...]) -> str:
        return ".".join(value for value in domain if value in values) or ANY

    return Features(pos, packed(NUMBERS), packed(CASES), packed(GENDERS), degree="pos" if pos == Pos.ADJECTIVE else "")
