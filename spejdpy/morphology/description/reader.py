"""Resolving a description's inheritance, variants and `like` into concrete classes."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from itertools import product
from math import prod
from typing import NamedTuple

from spejdpy.core.errors import SpejdError, did_you_mean
from spejdpy.files.streams import display_name
from spejdpy.morphology.description.classes import Description, FormRecipe, InflectionClass, Tests
from spejdpy.morphology.description.collisions import Joint
from spejdpy.morphology.description.letters import Letters
from spejdpy.morphology.description.schema import Element, fault, parse
from spejdpy.tags.packing import expand_tag

MOST_VARIANTS = 1_000


class _Class(NamedTuple):
    """A class with what it inherits. A tag's slot lists choices: the forms of an `alt`, or one form."""

    attributes: dict[str, str]
    tests: dict[bool, Tests]
    groups: dict[str, list[Element]]
    slots: dict[str, list[list[Element]]]
    includes: list[Element]


def load_description(path: str) -> Description:
    try:
        return Description(dict(_Reader(parse(path)).concrete()))
    except SpejdError as error:
        raise SpejdError(*(replace(own, file=own.file or display_name(path)) for own in error.problems)) from None


def _tags(form: Element) -> list[str]:
    return [tag for packed in form.get("tag", "").split() for tag in expand_tag(packed)]


def _is_chosen(element: Element, variants: frozenset[str]) -> bool:
    return not element.get("var") or not variants.isdisjoint(element.get("var", "").split())


class _Reader:
    def __init__(self, root: Element) -> None:
        self._root, letters = root, Letters(root)
        self._tests = {own: letters.tests(own) for own in root.iter("class", "variant", "form")}
        self._collisions = [letters.collision(own) for own in root.iterfind("collision")]
        self._colliding = {name for own in self._collisions for name in own.variant.split()}
        self._joint = cache(self._new_joint)
        self._classes: dict[str, _Class] = {}
        declared = {own.get("name", "") for own in root.iter("variant")}
        for element in root.iter():
            for name in sorted(set(element.get("var", "").split()) - declared):
                raise fault(element, f'there is no variant "{name}"', did_you_mean(name, declared))
            if element.tag == "form" and (element.get("suffix") is None) == (element.get("like") is None):
                raise fault(element, '<form> needs either "suffix" or "like"')

    def _new_joint(self, suffix: str, variants: frozenset[str]) -> Joint:
        return Joint(suffix, [own for own in self._collisions if not own.variant or variants & {*own.variant.split()}])

    def _earlier(self, element: Element, attribute: str) -> _Class:
        if (name := element.get(attribute, "")) not in self._classes:
            raise fault(element, f'no class "{name}" is defined above', did_you_mean(name, self._classes))
        return self._classes[name]

    def _inherit(self, element: Element) -> _Class:
        parent = self._earlier(element, "inherits") if element.get("inherits") else _Class({}, {}, {}, {}, [])
        slots: dict[str, list[list[Element]]] = {}
        for child in element:
            forms = list(child.iter("form"))
            for tag in dict.fromkeys(tag for form in forms for tag in _tags(form)):
                slots.setdefault(tag, []).append([form for form in forms if tag in _tags(form)])
        for include in element.iterfind("include"):
            self._earlier(include, "class")
        return _Class(
            parent.attributes | {str(name): str(value) for name, value in element.items()},
            parent.tests | {test[1]: (test,) for test in self._tests[element]},
            parent.groups | {group.get("name", ""): list(group) for group in element.iterfind("variants")},
            parent.slots | slots,
            [*parent.includes, *element.iterfind("include")],
        )

    def concrete(self) -> Iterator[tuple[str, InflectionClass]]:
        for element in self._root.iterfind("class"):
            if (name := element.get("name", "")) in self._classes:
                raise fault(element, f'the class "{name}" is defined twice')
            own = self._classes[name] = self._inherit(element)
            if element.get("abstract") == "yes":
                continue
            if prod(len(group) + 1 for group in own.groups.values()) > MOST_VARIANTS:
                raise fault(element, f"the variants make more than {MOST_VARIANTS:,} classes")
            lemma = self._joint(own.attributes.get("lemma", ""), frozenset())
            for choice in product(*([None, *group] for group in own.groups.values())):
                chosen = [variant for variant in choice if variant is not None]
                names = [variant.get("name", "") for variant in chosen]
                tests = sum([*own.tests.values(), *(self._tests[variant] for variant in chosen)], ())
                forms = self._forms(own, frozenset(names), own.attributes.get("tag_prefix", ""))
                yield "+".join([name, *names]), InflectionClass(lemma, tests, tuple(forms))

    def _forms(self, own: _Class, variants: frozenset[str], start: str) -> Iterator[FormRecipe]:
        parts: list[tuple[_Class, dict[str, str] | Element]] = [(own, own.attributes)]
        parts += [(self._earlier(part, "class"), part) for part in own.includes if _is_chosen(part, variants)]
        for source, given in parts:
            prefix, infix, end = (given.get(name) or "" for name in ("prefix", "infix", "tag_suffix"))
            for tag in source.slots:
                for suffix, tests in self._suffixes(source, variants, (tag,)):
                    joint = self._joint(infix + suffix, variants & self._colliding)
                    yield FormRecipe(prefix, joint, start + tag + end, tests)

    def _suffixes(self, own: _Class, variants: frozenset[str], path: tuple[str, ...]) -> Iterator[tuple[str, Tests]]:
        """Those of the last tag in `path`, which `like` has led to from the others."""
        for choice in own.slots[path[-1]]:
            # The ways for a stem to have failed every earlier form of the choice.
            failed: list[Tests] = [()]
            for form in (form for form in choice if _is_chosen(form, variants)):
                tests, like = self._tests[form], form.get("like")
                if like in path:
                    raise fault(form, f'"like" goes round in a circle: {" → ".join([*path, like])}')
                if like is not None and like not in own.slots:
                    raise fault(form, f'the class has no form "{like}"', did_you_mean(like, own.slots))
                found = self._suffixes(own, variants, (*path, like)) if like else [(form.get("suffix", ""), ())]
                yield from ((suffix, before + tests + more) for suffix, more in found for before in failed)
                failed = [(*before, (pattern, not wanted)) for before in failed for pattern, wanted in tests]
