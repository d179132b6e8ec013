"""Applying a graph's paths to the numbered components of a term."""

import re
from collections.abc import Iterator, Sequence
from itertools import product

from msgspec.structs import replace

from spejdpy.lexicon.formats.multiflex.graph import ATTRIBUTES, Box, Equation, Path
from spejdpy.lexicon.inflection import base_text
from spejdpy.lexicon.model import BadEntry, Entry, Part, frozen_parts, join_parts
from spejdpy.lexicon.words import Words
from spejdpy.tags.features import Features

SPACE = Part(" ")
_GRAMMATICAL = ("number", "case", "gender", "degree", "negation")


def apply_graph(parts: Sequence[Part], pos: str, paths: Sequence[Path], words: Words) -> list[Entry]:
    """`parts` are annotated with the features that they have in the base form. Spaces count as components."""
    components = [own for at, part in enumerate(parts) for own in ([part] if part.glued or not at else [SPACE, part])]
    lemma = join_parts(parts)
    entries = []
    for path in paths:
        equations = [*(equation for box in path.boxes for equation in box.equations), *path.output]
        limited = {equation.value: equation.among for equation in equations if equation.among}
        for values in product(*limited.values()):
            entry = _Walk(components, dict(zip(limited, values, strict=True)), words).entry(lemma, pos, path)
            in_order = [box.component for box in path.boxes] == list(range(1, len(components) + 1))
            is_main = in_order and not any(equation.attribute == "initial" for equation in equations)
            entries.append(entry if is_main else replace(entry, variant=entry.text))
    return entries


class _Walk:
    def __init__(self, components: list[Part], bound: dict[str, str], words: Words) -> None:
        self._components = components
        self._bound = bound
        self._words = words

    def _component(self, number: int) -> Part:
        if not 1 <= number <= len(self._components):
            message = f"its graph uses component {number}, but the entry has {len(self._components)}"
            raise BadEntry(message, hint="spaces and punctuation marks count as components")
        return self._components[number - 1]

    def _value(self, equation: Equation) -> str:
        if source := re.fullmatch(r"\$(\d+)\.(\w+)", equation.value):
            value: str = getattr(self._component(int(source[1])).features, ATTRIBUTES.get(source[2].lower(), ""), "")
            return value
        return self._bound.get(equation.value, equation.value)

    def entry(self, lemma: str, pos: str, path: Path) -> Entry:
        for box in path.boxes:
            for equation in box.equations:
                own = getattr(self._component(box.component).features, equation.attribute, "")
                # A noun has one gender, so there `=` binds as `==` does.
                is_fixed = equation.attribute == "gender" and self._component(box.component).is_noun
                if own and equation.value.startswith("$") and (equation.inherited or is_fixed):
                    self._bound.setdefault(equation.value, own)
        parts: list[Part] = []
        spaced = True
        for box in path.boxes:
            for part in self._parts(box):
                if part is not SPACE:
                    parts.append(replace(part, glued=not spaced))
                spaced = part is SPACE
        if not parts:
            raise BadEntry("a path of its graph spells nothing")
        head = next((part.features for part in parts if part.is_noun), Features(pos))
        whole = Features(pos, *head.agreement) if pos in ("subst", "adj") else Features(pos)
        whole = whole._replace(
            **{own.attribute: self._value(own) for own in path.output if own.attribute in _GRAMMATICAL}
        )
        return Entry(lemma, whole._replace(degree=whole.degree or "pos") if pos == "adj" else whole, tuple(parts))

    def _as_morfeusz_has_it(self, part: Part) -> Part:
        """Other dictionaries give some nouns another gender, and read participles as adjectives."""
        if part.nested or not self._words.inflection(part).guessed:
            return part
        for base, tag in self._words.analyses(part.text):
            if (
                part.is_noun
                and tag.pos == "subst"
                and tag.number_and_case == part.features.number_and_case
                and base == part.lemma
            ):
                return replace(part, features=tag)
        return part

    def _parts(self, box: Box) -> Iterator[Part]:
        if not box.component:
            yield from _literal(box.text)
            return
        part = self._component(box.component)
        asked = {equation.attribute: self._value(equation) for equation in box.equations}
        text = _with_case(part.text, asked.pop("lettercase", "same"))
        if initial := re.fullmatch(r"(no_)?dot(\d?)", asked.pop("initial", "")):
            yield from _literal(text[: int(initial[2] or 1)] + ("" if initial[1] else "."))
        elif part is SPACE:
            yield part
        elif asked and not part.features.case:
            raise BadEntry(f'its graph inflects "{part.text}", which has no annotation with a case')
        elif asked or (part.nested and part.features.pos):
            known = self._as_morfeusz_has_it(part)
            if known.is_noun and asked.get("gender") == part.features.gender:
                del asked["gender"]
            elif known.is_noun and "gender" in asked and known.lemma.endswith(("ski", "cki", "dzki")):
                # A surname that changes gender inflects as the adjective that it is.
                known = replace(known, features=known.features._replace(pos="adj", degree="pos"))
            inflected = replace(known, text=text, features=known.features._replace(**asked))
            yield replace(inflected, text=text if part.nested else base_text(inflected, self._words))
        else:
            yield from _literal(text)


def _literal(text: str) -> Iterator[Part]:
    for piece in re.findall(r"\s+|\S+", text):
        yield from [SPACE] if piece.isspace() else frozen_parts(piece)


def _with_case(text: str, letter_case: str) -> str:
    changed = {
        "all_lower": text.lower(),
        "all_upper": text.upper(),
        "first_upper": text.capitalize(),
        "first_upper_each_word": text.title(),
    }
    return changed.get(letter_case, text)
