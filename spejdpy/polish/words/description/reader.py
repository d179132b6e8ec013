"""Resolving a description's inheritance, variants and `like` into concrete classes."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from itertools import product
from math import prod
from typing import NamedTuple

from spejdpy.core.errors import SpejdError, did_you_mean
from spejdpy.files.streams import display_name
from spejdpy.polish.words.description.classes import Description, FormRecipe, InflectionClass, StemTest, StemTests
from spejdpy.polish.words.description.collisions import Joint
from spejdpy.polish.words.description.letters import Letters
from spejdpy.polish.words.description.schema import Element, fault, parse, variant_names
from spejdpy.tags.packing import expand_tag

_MOST_VARIANTS = 1_000

_Alternatives = list[Element]
"""The forms of an `<alt>`, or a single `<form>`. A stem takes the first whose tests it passes."""


class _DeclaredClass(NamedTuple):
    """A `<class>` with all that it inherits, before its variants are chosen."""

    attributes: dict[str, str]
    tests: dict[bool, StemTest]
    """By `must_match`, as a class overrides its parent's `stems` and `except` separately."""
    variant_groups: dict[str, list[Element]]
    forms_by_tag: dict[str, list[_Alternatives]]
    includes: list[Element]


_NO_PARENT = _DeclaredClass(attributes={}, tests={}, variant_groups={}, forms_by_tag={}, includes=[])


def load_description(path: str) -> Description:
    """The description in an XML file. Raises `SpejdError`, with the line, for a fault in it."""
    try:
        return Description(_ClassResolver(parse(path)).concrete_classes())
    except SpejdError as error:
        placed = (replace(problem, file=problem.file or display_name(path)) for problem in error.problems)
        raise SpejdError(*placed) from None


def _check_variants_and_forms(root: Element) -> None:
    """Check what the schema cannot: that variants are declared, and that a form has one source."""
    declared = {variant.get("name", "") for variant in root.iter("variant")}
    for element in root.iter():
        if undeclared := variant_names(element) - declared:
            name = min(undeclared)
            raise fault(element, f'there is no variant "{name}"', did_you_mean(name, declared))
        if element.tag == "form" and (element.get("suffix") is None) == (element.get("like") is None):
            raise fault(element, '<form> needs either "suffix" or "like"')


def _tags(form: Element) -> list[str]:
    return [tag for packed in form.get("tag", "").split() for tag in expand_tag(packed)]


def _forms_by_tag(class_element: Element) -> dict[str, list[_Alternatives]]:
    """The forms that a `<class>` itself lists."""
    by_tag: dict[str, list[_Alternatives]] = {}
    for child in class_element:
        forms = list(child.iter("form"))
        for tag in dict.fromkeys(tag for form in forms for tag in _tags(form)):
            by_tag.setdefault(tag, []).append([form for form in forms if tag in _tags(form)])
    return by_tag


def _applies(element: Element, variants: frozenset[str]) -> bool:
    """Whether an element holds in a class with these variants."""
    needed = element.get("var")
    return not needed or not variants.isdisjoint(needed.split())


class _ClassResolver:
    """Turns each `<class>` of a description into one concrete class for each choice of its variants."""

    def __init__(self, root: Element) -> None:
        letters = Letters(root)
        self._root = root
        self._tests = {element: letters.tests(element) for element in root.iter("class", "variant", "form")}
        self._collisions = [letters.collision(element) for element in root.iterfind("collision")]
        self._colliding_variants = {name for collision in self._collisions for name in collision.variants}
        # Classes share their joints, so that each table of endings is worked out once.
        self._joint = cache(self._new_joint)
        self._declared: dict[str, _DeclaredClass] = {}
        _check_variants_and_forms(root)

    def concrete_classes(self) -> dict[str, InflectionClass]:
        """The classes by their full names, such as `subst-fv+E`."""
        classes: dict[str, InflectionClass] = {}
        for element in self._root.iterfind("class"):
            name = element.get("name", "")
            if name in self._declared:
                raise fault(element, f'the class "{name}" is defined twice')
            declared = self._declared[name] = self._inherit(element)
            if element.get("abstract") == "yes":
                continue
            # Of each group a class takes one variant, or none.
            options: list[list[Element | None]] = [[None, *group] for group in declared.variant_groups.values()]
            if prod(map(len, options)) > _MOST_VARIANTS:
                raise fault(element, f"the variants make more than {_MOST_VARIANTS:,} classes")
            for choice in product(*options):
                variants = [variant for variant in choice if variant is not None]
                full_name = "+".join([name, *(variant.get("name", "") for variant in variants)])
                classes[full_name] = self._with_variants(declared, variants)
        return classes

    def _new_joint(self, suffix: str, variants: frozenset[str]) -> Joint:
        return Joint(suffix, [rule for rule in self._collisions if not rule.variants or rule.variants & variants])

    def _named_in(self, element: Element, attribute: str) -> _DeclaredClass:
        """The earlier class that an attribute names."""
        name = element.get(attribute, "")
        if name not in self._declared:
            raise fault(element, f'no class "{name}" is defined above', did_you_mean(name, self._declared))
        return self._declared[name]

    def _inherit(self, element: Element) -> _DeclaredClass:
        parent = self._named_in(element, "inherits") if element.get("inherits") else _NO_PARENT
        includes = element.findall("include")
        for include in includes:
            self._named_in(include, "class")  # A bad name is a fault even if no variant ever uses it.
        groups = {group.get("name", ""): list(group) for group in element.iterfind("variants")}
        return _DeclaredClass(
            attributes=parent.attributes | {str(name): str(value) for name, value in element.items()},
            tests=parent.tests | {test.must_match: test for test in self._tests[element]},
            variant_groups=parent.variant_groups | groups,
            forms_by_tag=parent.forms_by_tag | _forms_by_tag(element),
            includes=parent.includes + includes,
        )

    def _with_variants(self, declared: _DeclaredClass, variants: list[Element]) -> InflectionClass:
        tests = tuple(declared.tests.values())
        for variant in variants:
            tests += self._tests[variant]
        names = frozenset(variant.get("name", "") for variant in variants)
        lemma_joint = self._joint(declared.attributes.get("lemma", ""), frozenset())
        return InflectionClass(lemma_joint, tests, tuple(self._recipes(declared, names)))

    def _recipes(self, declared: _DeclaredClass, variants: frozenset[str]) -> Iterator[FormRecipe]:
        """The forms of a class, and then those of each class that it includes."""
        tag_prefix = declared.attributes.get("tag_prefix", "")
        colliding = variants & self._colliding_variants
        # Each class that gives forms, with the attributes that say what is added to them.
        sources: list[tuple[_DeclaredClass, dict[str, str] | Element]] = [(declared, declared.attributes)]
        for include in declared.includes:
            if _applies(include, variants):
                sources.append((self._named_in(include, "class"), include))
        for source, attributes in sources:
            prefix, infix, tag_suffix = (attributes.get(name) or "" for name in ("prefix", "infix", "tag_suffix"))
            for tag in source.forms_by_tag:
                for suffix, tests in self._suffixes(source, variants, (tag,)):
                    joint = self._joint(infix + suffix, colliding)
                    yield FormRecipe(prefix, joint, tag_prefix + tag + tag_suffix, tests)

    def _suffixes(
        self, declared: _DeclaredClass, variants: frozenset[str], path: tuple[str, ...]
    ) -> Iterator[tuple[str, StemTests]]:
        """Each suffix of the last tag in `path`, with the tests for it. `like` has led there from the other tags."""
        for alternatives in declared.forms_by_tag[path[-1]]:
            # The ways for a stem to have failed every earlier alternative.
            failures: list[StemTests] = [()]
            for form in alternatives:
                if not _applies(form, variants):
                    continue
                tests, like = self._tests[form], _checked_like(form, declared, path)
                suffixes = self._suffixes(declared, variants, (*path, like)) if like else [(form.get("suffix", ""), ())]
                for suffix, further_tests in suffixes:
                    for failure in failures:
                        yield suffix, failure + tests + further_tests
                failures = [(*failure, test.negated()) for failure in failures for test in tests]


def _checked_like(form: Element, declared: _DeclaredClass, path: tuple[str, ...]) -> str | None:
    """The tag whose suffixes a form borrows, if it borrows any."""
    like = form.get("like")
    if like is None:
        return None
    if like in path:
        raise fault(form, f'"like" goes round in a circle: {" → ".join([*path, like])}')
    if like not in declared.forms_by_tag:
        raise fault(form, f'the class has no form "{like}"', did_you_mean(like, declared.forms_by_tag))
    return like
