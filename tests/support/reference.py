"""A plain interpreter of the rule language, written to be obviously right. The engine is checked against it.

It tries every rule at every position and remembers nothing. Patterns are matched by Python's own `re`, over a
string with one distinct character for each entity.
"""

import re
from dataclasses import dataclass, field
from itertools import groupby

from spejdpy.core import model
from spejdpy.grammar import syntax

SUFFIX = {"greedy": "", "possessive": "+", "reluctant": "?"}


@dataclass(eq=False)
class Reading:
    base: str
    tag: str
    live: bool = True


@dataclass(eq=False)
class Entity:
    kind: str  # token, word, group, ns, sb or se
    orth: str = ""
    readings: list = field(default_factory=list)
    children: list = field(default_factory=list)
    rule: str = ""
    type: str = ""
    synh: "Entity" = None
    semh: "Entity" = None

    @property
    def live(self):
        return [reading for reading in self.readings if reading.live]

    @property
    def has_readings(self):
        return self.kind in ("token", "word")

    @property
    def alive(self):
        return bool(self.live) or not self.readings


def from_tokens(items):
    """The engine's unannotated entities as ours."""
    return [
        Entity("ns")
        if isinstance(item, model.Mark)
        else Entity(
            "token",
            item.form.orth,
            [Reading(*reading, bool(item.form.live >> i & 1)) for i, reading in enumerate(item.form.readings)],
        )
        for item in items
    ]


def flatten(entities):
    return [inner for entity in entities for inner in (entity, *flatten(entity.children))]


def outline(entities):
    """A value that equals `engine_outline` of the same analysis."""
    flat = flatten(entities)
    return [
        (e.kind, e.rule, len(e.children), e.type, flat.index(e.synh), flat.index(e.semh))
        if e.kind == "group"
        else (e.kind, e.rule, len(e.children), e.orth, sorted({(r.base, r.tag) for r in e.live}))
        for e in flat
    ]


def engine_outline(items):
    flat = list(model.walk(items))

    def describe(e):
        if isinstance(e, model.Group):
            return "group", e.label.rule, len(e.children), e.type, flat.index(e.synh), flat.index(e.semh)
        if isinstance(e, model.SyntacticWord):
            return "word", e.label.rule, len(e.children), e.form.orth, sorted(set(e.form.live_readings()))
        if isinstance(e, model.Token):
            return "token", "", 0, e.form.orth, sorted(set(e.form.live_readings()))
        return e.form, "", 0, "", []

    return list(map(describe, flat))


def marks_outline(marked, entities):
    """Each marked term, with the positions of its tokens. It equals `engine_marks_outline` of the same analysis."""
    flat = flatten(entities)
    return [(lemma, tags, manners, list(map(flat.index, tokens))) for lemma, tags, manners, tokens in marked]


def engine_marks_outline(sentence):
    flat = list(model.walk(sentence.items))
    return [(m.lemma, set(m.tags), set(m.manners), list(map(flat.index, m.tokens))) for m in sentence.marked]


def matches(expression, flags, text):
    find = re.search if "x" in flags else re.fullmatch
    return text is not None and bool(find(expression, text, re.IGNORECASE if "i" in flags else 0))


def first_base(entity):
    return entity.readings[0].base if entity.readings else entity.orth


def spell(entities, attribute="orth"):
    text, space = "", ""
    for entity in entities:
        if entity.kind == "ns":
            space = ""
        elif entity.kind == "group":
            text, space = text + space + spell(entity.children, attribute), " "
        elif entity.has_readings:
            text, space = text + space + (entity.orth if attribute == "orth" else first_base(entity)), " "
    return text


def heads(entities, role="synh"):
    return [getattr(e, role) if e.kind == "group" else e for e in entities if e.kind in ("token", "word", "group")]


class Interpreter:
    """Runs macro-free rules."""

    def __init__(self, rules, tagset, strategy="greedy", null_agreement=False):
        self.rules = rules
        self.tagset = tagset
        self.strategy = strategy
        self.null_agreement = null_agreement
        self.marked = []

    def value(self, entity, reading, attribute):
        if attribute == "orth":
            return entity.orth
        return reading.base if attribute == "base" else self.tagset.tags[reading.tag].get(attribute)

    def meets(self, entity, reading, condition):
        found = matches(condition.value, condition.flags, self.value(entity, reading, condition.attribute))
        return found != condition.operator.startswith("!")

    def holds(self, spec, entity):
        if isinstance(spec, syntax.Boundary):
            return entity.kind == spec.name
        if isinstance(spec, syntax.GroupSpec):
            if entity.kind != "group" or not entity.synh.alive or not entity.semh.alive:
                return False
            return all(self.holds_of_group(condition, entity) for condition in spec.conditions)
        if not entity.has_readings:
            return False
        if not entity.readings:
            return all(c.attribute == "orth" and self.meets(entity, None, c) for c in spec.conditions)
        some = [c for c in spec.conditions if c.operator in ("~", "!~~")]
        every = [c for c in spec.conditions if c.operator in ("~~", "!~")]
        return any(all(self.meets(entity, reading, c) for c in some) for reading in entity.live) and all(
            self.meets(entity, reading, c) for c in every for reading in entity.live
        )

    def holds_of_group(self, condition, group):
        if isinstance(condition, syntax.Condition):
            return matches(condition.value, condition.flags, group.type)
        if condition.role == "head":
            return group.synh is group.semh and self.holds(condition.spec, group.synh)
        return self.holds(condition.spec, getattr(group, condition.role))

    def expression(self, item, sentence):
        if isinstance(item.atom, syntax.Choice):
            body = "|".join("".join(self.expression(i, sentence) for i in option) for option in item.atom.options)
        else:
            body = "[-" + "".join(chr(256 + i) for i, e in enumerate(sentence) if self.holds(item.atom, e)) + "]"
        if item.quantifier and self.strategy == "possessive":
            return f"(?>(?:{body}){item.quantifier})"
        return f"(?:{body}){item.quantifier and item.quantifier + SUFFIX[self.strategy]}"

    def run(self, entities):
        sentence = [Entity("sb"), *entities, Entity("se")]
        self.marked = []
        for competes, rules in groupby(self.rules, lambda rule: rule.competes):
            if competes:
                self.compete(list(rules), sentence)
            else:
                for rule in rules:
                    self.apply(rule, sentence)
        return sentence[1:-1]

    def pattern(self, rule, sentence):
        """The rule as a regular expression, and the sentence as the text for it."""
        pattern = re.compile("".join(f"({self.expression(item, sentence)})" for item in rule.items))
        return pattern, "".join(chr(256 + i) for i in range(len(sentence)))

    def apply(self, rule, sentence):
        pattern, text = self.pattern(rule, sentence)
        found, position = [], 0
        while position <= len(text) and (match := pattern.search(text, position)):
            found.append(Match(self, rule, [sentence[slice(*span)] for span in match.regs[1:]]))
            position = max(match.end(), match.start() + 1)
        for match in found:
            match.act(flatten(sentence))
        for match in found:
            if match.built:
                start = sentence.index(match.content[0])
                sentence[start : start + len(match.content)] = [match.built]

    def compete(self, rules, sentence):
        """Run `Term:` rules that have no notes."""

        def match_at(rule, position):
            pattern, text = self.pattern(rule, sentence)
            match = pattern.match(text, position)
            return match and Match(self, rule, [sentence[slice(*span)] for span in match.regs[1:]])

        def precedence(entry):
            match, _ = entry
            is_lemma = match.lemma.lower() == spell(match.content).lower()
            return -len(heads(match.content)), sentence.index(match.content[0]), len(match.content), not is_lemma

        found = [(match_at(rule, start), start) for rule in rules for start in range(len(sentence))]
        winners = []
        for match, start in sorted([entry for entry in found if entry[0] and heads(entry[0].content)], key=precedence):
            touched = [winner for winner in winners if set(winner.content) & set(match.content)]
            if not all(set(match.content) <= set(outer.content) for outer in touched):
                continue
            if any(heads(outer.content) == heads(match.content) or outer.lemma == match.lemma for outer in touched):
                continue
            again = match_at(match.rule, start)
            if not touched or (again and again.matched == match.matched):
                match.act(flatten(sentence))
                winners += [match] if match.built else []
        for match in winners:
            level = next(
                entities
                for entities in (sentence, *(entity.children for entity in flatten(sentence)))
                if match.content[0] in entities
            )
            start = level.index(match.content[0])
            match.built.children = list(match.content)
            level[start : start + len(match.content)] = [match.built]


class Match:
    def __init__(self, interpreter, rule, matched):
        self.interpreter = interpreter
        self.tagset = interpreter.tagset
        self.rule = rule
        self.matched = matched
        inside = matched[len(rule.left) : len(rule.left) + len(rule.match)]
        self.content = [entity for entities in inside for entity in entities if entity.kind not in ("sb", "se")]
        self.built = None
        self.lemma = syntax.constant_base(rule.actions[-1])

    def entities(self, *references):
        labels = [item.label for item in self.rule.items]
        return [e for r in references for e in self.matched[int(r) - 1 if r.isdigit() else labels.index(r)]]

    def act(self, everything):
        self.before = [(e, [(r.base, r.tag, r.live) for r in e.readings]) for e in everything]
        self.marked = []
        succeeded = all(getattr(self, type(action).__name__)(action) for action in self.rule.actions)
        if self.rule.atomic and not succeeded:
            self.undo()
        else:
            self.interpreter.marked += self.marked

    def undo(self):
        self.built = None
        for entity, readings in self.before:
            entity.readings = [Reading(*reading) for reading in readings]

    def base(self, parts, default):
        def piece(part):
            if isinstance(part, str):
                return part
            if not part.reference:
                return default
            return spell(self.content if part.reference == "0" else self.entities(part.reference), part.attribute)

        return "".join(map(piece, parts)) if parts else default

    def tags(self, pattern):
        return [self.tagset.spell(tag) for tag in self.tagset.expand(pattern)]

    def Agreement(self, action):
        def offer(entity, reading):
            values = tuple(self.interpreter.value(entity, reading, attribute) for attribute in action.attributes)
            return values if None not in values or self.interpreter.null_agreement else None

        entities = heads(self.entities(*action.references))
        if not entities:
            return True
        common = set.intersection(*({offer(e, reading) for reading in e.live} for e in entities)) - {None}
        if common and action.name == "unify":
            for entity in entities:
                for reading in entity.live:
                    reading.live = offer(entity, reading) in common
        return bool(common)

    def Disagreement(self, action):
        is_several = len(heads(self.entities(*action.references))) > 1
        return not is_several or not self.Agreement(syntax.Agreement("agree", action.attributes, action.references))

    def MarkTerm(self, action):
        entities = self.entities(*action.references)
        if not heads(entities):
            return False

        def holds(manner):
            tested = heads(self.entities(manner.reference)) if manner.reference else []
            if manner.conditions:
                return any(self.interpreter.holds(syntax.TokenSpec(manner.conditions), entity) for entity in tested)
            return bool(tested) or not manner.reference

        first = heads(entities)[0]
        lemma, tags = self.base(action.base, first_base(first)), {reading.tag for reading in first.live}
        tokens = [entity for entity in flatten(entities) if entity.kind == "token"]
        self.marked.append((lemma, tags, {manner.name for manner in action.manners if holds(manner)}, tokens))
        self.undo()
        return True

    def Selection(self, action):
        for entity in heads(self.entities(*action.references)):
            for reading in entity.live:
                met = all(self.interpreter.meets(entity, reading, condition) for condition in action.conditions)
                reading.live = met == (action.name == "leave")
        return True

    def Addition(self, action):
        for entity in self.entities(*action.references):
            if entity.has_readings:
                base = self.base(action.base, first_base(entity))
                for reading in entity.readings if action.name == "set" else ():
                    reading.live = False
                entity.readings += [Reading(base, tag) for tag in self.tags(action.tag)]
        return True

    def BuildWord(self, action):
        content = [self.built] if self.built else self.content
        is_own_word = len(content) == 1 and content[0].kind == "word" and content[0].rule == self.rule.name
        if not heads(content) or (self.rule.atomic and is_own_word):
            return False
        readings = []
        for part in action.parts:
            if not part.source:
                base = self.base(part.base, spell(self.content, "base"))
                readings += [Reading(base, tag) for tag in self.tags(part.tag)]
                continue
            sources = heads(self.entities(part.source))
            if not sources:
                return False
            for reading in sources[0].live:
                for values in self.tagset.expand(part.tag, partial=True):
                    tag = self.tagset.spell({**self.tagset.tags[reading.tag], **values})
                    readings.append(Reading(self.base(part.base, reading.base), tag))
        self.built = Entity("word", spell(content), readings, content, self.rule.name)
        return True

    def BuildGroup(self, action):
        content = [self.built] if self.built else self.content
        synh, semh = heads(self.entities(action.synh)), heads(self.entities(action.semh), "semh")
        types = [action.type]
        if isinstance(action.type, int):
            types = [entity.type for entity in self.entities(str(action.type)) if entity.kind == "group"]
        if not (heads(content) and synh and semh and types):
            return False
        self.built = Entity("group", children=content, rule=self.rule.name, type=types[0], synh=synh[0], semh=semh[0])
        return True

    def OrthNot(self, action):
        entities = [entity for entity in self.entities(action.reference) if heads([entity])]
        return not any(matches(action.value, action.flags, spell([entity])) for entity in entities)
