"""Morfeusz 2's tags in another tagset."""

from spejdpy.tags.tagset import NEAREST_CLASSES, Tagset
from spejdpy.tags.tagset_file import built_in

_CLASSES = {**NEAREST_CLASSES, "adjc": ("adj",), "pacta": ("adja",), "cond": ("praet",), "depr": ("subst",)}
_VALUES = {"com": ("comp",), "n": ("n2", "n1")}


def map_tag(text: str, tagset: Tagset) -> str:
    """The nearest tag: values that the tagset lacks are dropped, and a class that it lacks becomes `ign`.

    >>> map_tag("subst:sg:nom:n:ncol", built_in("nkjp")), map_tag("adv:com", built_in("ipipan"))
    ('subst:sg:nom:n', 'adv:comp')
    """
    nearest = _nearest(text, tagset)
    if tagset.alternatives or not nearest or not tagset.accepts(nearest):
        return nearest
    return tagset.spell(tagset.tags[nearest]) if tagset.tags[nearest] else nearest


def _nearest(text: str, tagset: Tagset) -> str:
    if tagset.accepts(text):
        return text
    original = built_in("morfeusz2").tags[text]
    stand_ins = (original["pos"], *_CLASSES.get(original["pos"], ()), "ign", "xxx")
    pos = next((name for name in stand_ins if name in tagset.classes), "")
    if not pos:
        return ""
    allowed = {value for attribute in tagset.classes[pos] for value in tagset.attributes.get(attribute, ())}
    fields = [pos]
    for attribute, value in original.items():
        fitting = [spelling for spelling in (value, *_VALUES.get(value, ())) if spelling in allowed]
        if fitting and attribute != "pos":
            fields.append(fitting[0])
    return ":".join(fields)
