"""Applying a graph's paths to the numbered components of a term."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import product

from msgspec.structs import replace

from spejdpy.language.entries import Entry, Part, frozen_parts, join_parts
from spejdpy.language.words import Words
from spejdpy.lexicon.formats.multiflex.graph import ATTRIBUTES, Equation, GraphBox, GraphPath
from spejdpy.lexicon.model import BadEntry
from spejdpy.tags.features import ATTRIBUTE_NAMES, Features

_SPACE = Part(" ")
_COMPONENT_ATTRIBUTE = re.compile(r"\$(?P<component>\d+)\.(?P<attribute>\w+)")
_INITIAL = re.compile(r"(?P<undotted>no_)?dot(?P<letters>\d?)")
_LETTER_CASES: dict[str, Callable[[str], str]] = {
    "all_lower": str.lower,
    "all_upper": str.upper,
    "first_upper": str.capitalize,
    "first_upper_each_word": str.title,
}
_ADJECTIVAL_SURNAME_ENDINGS = ("ski", "cki", "dzki")


def apply_graph(parts: Sequence[Part], pos: str, paths: Sequence[GraphPath], words: Words) -> list[Entry]:
    """An entry for each path, and for each choice among the values that it limits its variables to.

    `parts` are annotated with the features that they have in the base form.
    """
    components = _with_spaces(parts)
    lemma = join_parts(parts)
    entries = []
    for path in paths:
        equations = [equation for box in path.boxes for equation in box.equations] + list(path.output)
        limits = {equation.value: equation.among for equation in equations if equation.among}
        is_in_order = [box.component for box in path.boxes] == list(range(1, len(components) + 1))
        spells_lemma = is_in_order and not any(equation.attribute == "initial" for equation in equations)
        for values in product(*limits.values()):
            bindings = dict(zip(limits, values, strict=True))
            entry = _PathWalk(path, components, bindings, words).entry(lemma, pos)
            entries.append(entry if spells_lemma else replace(entry, variant=entry.text))
    return entries


def _with_spaces(parts: Sequence[Part]) -> list[Part]:
    """The components as a graph numbers them, which is with the spaces."""
    components: list[Part] = []
    for part in parts:
        if components and not part.glued:
            components.append(_SPACE)
        components.append(part)
    return components


class _PathWalk:
    """One walk along a path. `bindings` has the variables whose values are settled; the others stay variables."""

    def __init__(self, path: GraphPath, components: list[Part], bindings: dict[str, str], words: Words) -> None:
        self._path = path
        self._components = components
        self._bindings = bindings
        self._words = words

    def entry(self, lemma: str, pos: str) -> Entry:
        self._bind_inherited_values()
        parts = self._spelt_parts()
        if not parts:
            raise BadEntry("a path of its graph spells nothing")
        return Entry(lemma, self._tag_of_whole(parts, pos), tuple(parts))

    def _component(self, number: int) -> Part:
        if not 1 <= number <= len(self._components):
            message = f"its graph uses component {number}, but the entry has {len(self._components)}"
            raise BadEntry(message, hint="spaces and punctuation marks count as components")
        return self._components[number - 1]

    def _value(self, equation: Equation) -> str:
        if reference := _COMPONENT_ATTRIBUTE.fullmatch(equation.value):
            component = self._component(int(reference["component"]))
            return _attribute_of(component, ATTRIBUTES.get(reference["attribute"].lower(), ""))
        return self._bindings.get(equation.value, equation.value)

    def _bind_inherited_values(self) -> None:
        for box in self._path.boxes:
            for equation in box.equations:
                component = self._component(box.component)
                value = _attribute_of(component, equation.attribute)
                # A noun has one gender, so there `=` binds as `==` does.
                inherits = equation.inherited or (equation.attribute == "gender" and component.is_noun)
                if inherits and value and equation.value.startswith("$"):
                    self._bindings.setdefault(equation.value, value)

    def _spelt_parts(self) -> list[Part]:
        """What the boxes spell, with the spaces turned back into `glued`."""
        parts: list[Part] = []
        follows_space = True
        for box in self._path.boxes:
            for part in self._parts_of(box):
                if part is not _SPACE:
                    parts.append(replace(part, glued=not follows_space))
                follows_space = part is _SPACE
        return parts

    def _tag_of_whole(self, parts: list[Part], pos: str) -> Features:
        """The features that the path's output gives, and for the others those of the first noun."""
        tag = Features(pos)
        first_noun = next((part for part in parts if part.is_noun), None)
        if first_noun and pos in ("subst", "adj"):
            tag = Features(pos, *first_noun.features.agreement)
        for equation in self._path.output:
            if equation.attribute in ATTRIBUTE_NAMES:
                tag = tag._replace(**{equation.attribute: self._value(equation)})
        if pos == "adj" and not tag.degree:
            tag = tag._replace(degree="pos")
        return tag

    def _parts_of(self, box: GraphBox) -> list[Part]:
        if not box.component:
            return list(_literal(box.text))
        part = self._component(box.component)
        asked = {equation.attribute: self._value(equation) for equation in box.equations}
        change_case = _LETTER_CASES.get(asked.pop("lettercase", "same"))
        text = change_case(part.text) if change_case else part.text
        if initial := _INITIAL.fullmatch(asked.pop("initial", "")):
            letters = text[: int(initial["letters"] or 1)]
            return list(_literal(letters if initial["undotted"] else letters + "."))
        if part is _SPACE:
            return [part]
        if asked and not part.features.case:
            raise BadEntry(f'its graph inflects "{part.text}", which has no annotation with a case')
        if asked or (part.nested and part.features.pos):
            return [self._inflected(part, text, asked)]
        return list(_literal(text))

    def _inflected(self, part: Part, text: str, asked: dict[str, str]) -> Part:
        """The part with the features that its box asks for."""
        known = self._as_morfeusz_has_it(part)
        tag = known.features
        if known.is_noun and "gender" in asked:
            if asked["gender"] == part.features.gender:
                asked = asked | {"gender": tag.gender}
            elif known.lemma.endswith(_ADJECTIVAL_SURNAME_ENDINGS):
                # A surname that changes gender inflects as the adjective that it is.
                tag = tag._replace(pos="adj", degree="pos")
        inflected = replace(known, text=text, features=tag._replace(**asked))
        return inflected if part.nested else replace(inflected, text=self._words.base_text(inflected))

    def _as_morfeusz_has_it(self, part: Part) -> Part:
        """The part with Morfeusz's tag, if it is a noun to which the lexicon's dictionary gave another gender."""
        if part.nested or not part.is_noun or not self._words.inflection(part).guessed:
            return part
        for lemma, tag in self._words.analyses(part.text):
            if lemma == part.lemma and tag.pos == "subst" and tag.number_and_case == part.features.number_and_case:
                return replace(part, features=tag)
        return part


def _attribute_of(part: Part, attribute: str) -> str:
    """A feature of a part; empty for an attribute that is not in tags, such as the letter case."""
    return getattr(part.features, attribute, "")


def _literal(text: str) -> Iterator[Part]:
    """Text as frozen parts and spaces."""
    for run in re.findall(r"\s+|\S+", text):
        if run.isspace():
            yield _SPACE
        else:
            yield from frozen_parts(run)
