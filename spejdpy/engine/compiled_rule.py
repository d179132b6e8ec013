"""A stored rule, made ready to run against one tagset."""

from spejdpy.engine.actions import Actions
from spejdpy.engine.anchors import width_of
from spejdpy.engine.conditions import Conditions
from spejdpy.engine.matcher import Strategy, compile_matcher
from spejdpy.engine.program import StoredRule
from spejdpy.engine.readings import Readings
from spejdpy.grammar.notes import label_of, term_key
from spejdpy.grammar.syntax import constant_base


class CompiledRule:
    """A rule that is ready to run.

    Attributes:
        reach: How far before its indexed word a match can start.
        lemma: That of the word which a `Term:` rule builds.
        key: What other rules call that lemma in their notes.
        width: For a rule that nests terms, the most entities that it matches.
    """

    __slots__ = ("actions", "key", "label", "lemma", "matcher", "reach", "rule", "width")

    def __init__(self, stored: StoredRule, conditions: Conditions, readings: Readings, strategy: Strategy) -> None:
        self.rule = rule = stored.rule
        self.label = label_of(rule, stored.line)
        self.reach = range(stored.nearest, stored.furthest + 1)
        self.matcher = compile_matcher(rule.items, conditions, strategy)
        self.actions = Actions(rule, self.label, readings)
        self.lemma = constant_base(rule.actions[-1]) if rule.competes else ""
        self.key = term_key(self.lemma)
        self.width = sum([width_of(item, {})[1] for item in rule.items]) if self.label.nests else 0
