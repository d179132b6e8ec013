"""Making a program of rules: each is filed under the anchor that the fewest others share."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import chain, groupby, product

from msgspec import Raw, Struct, msgpack

from spejdpy.engine.anchors import Anchor, required_words
from spejdpy.engine.links import WordList, link_table
from spejdpy.engine.program import Program
from spejdpy.engine.summary import RuleSummary, macro_widths, summary_of
from spejdpy.grammar.checks import TagsetUse, tagset_uses
from spejdpy.grammar.syntax import Choice, Define, Rule

_NO_ANCHOR = Anchor((), (), 0, 0)
_USES_DECODER = msgpack.Decoder(list[TagsetUse])


class PlacedRule(Struct, gc=False):
    """A rule's summary and its line. `source` is how its first comment starts, if the summary lacks that."""

    summary: RuleSummary
    line: int
    source: str = ""

    def comments(self) -> tuple[str, ...]:
        comments = self.summary.comments
        return (self.source + comments[0], *comments[1:]) if self.source else comments


def build_program(rules: Iterable[tuple[Rule, int]], file: str, macros: dict[str, Choice] | None = None) -> Program:
    """The program of rules, each given with its line. They may use only the given `macros`."""
    widths = macro_widths(macros or {})
    return indexed([PlacedRule(summary_of(rule, widths), line) for rule, line in rules], file, macros or {})


def indexed(rules: list[PlacedRule], file: str, macros: dict[str, Choice]) -> Program:
    """The program of rules that are summarised already."""
    summaries = [rule.summary for rule in rules]
    program = Program(file, rules=[], singles={}, pairs={}, scanned=[], uses=[], columns=[], macros=macros)
    sharing = Counter(chain.from_iterable([summary.digests for summary in summaries]))
    for number, rule in enumerate(rules):
        anchor = _file(rule.summary, number, sharing, program)
        program.add(rule.summary.packed, rule.comments(), rule.line, anchor.nearest, anchor.furthest)
    _gather_facts(summaries, program)
    if not program.has_marks and not program.unindexed:
        required = [_rarest_required(program.stored(number).rule) for number in program.scanned]
        if all(required):
            program.scanned_words = frozenset().union(*required)
            _link(summaries, program)
    return program


def _file(summary: RuleSummary, number: int, sharing: Counter[int], program: Program) -> Anchor:
    """Put a rule into the index, or among the scanned ones. The result is the anchor that it is found by."""
    anchors = summary.anchors
    if summary.distant:
        others = [Anchor(words, (), 0, 0) for words in summary.distant]
        for first, second in product(anchors[0].first, _rarest(others, sharing).first):
            program.apart.setdefault(first, {}).setdefault(second, []).append(number)
        return anchors[0]
    best = _rarest(anchors, sharing) if anchors else None
    if best is None and summary.competes:
        program.unindexed |= {number}
        return _NO_ANCHOR
    if best is None or best in summary.too_common:
        program.scanned.append(number)
        return _NO_ANCHOR
    for first in best.first:
        if not best.second:
            program.singles.setdefault(first, []).append(number)
        for second in best.second:
            program.pairs.setdefault(first, {}).setdefault(second, []).append(number)
    return best


def _rarest(anchors: Sequence[Anchor], sharing: Counter[int]) -> Anchor:
    if len(anchors) == 1:  # As most rules have, which spares working out its digest.
        return anchors[0]
    return min(anchors, key=lambda anchor: (sharing[anchor.digest], -anchor.shortest))


def _gather_facts(summaries: list[RuleSummary], program: Program) -> None:
    of_macros = [tagset_uses(Define(name, body)) for name, body in program.macros.items()]
    of_rules = map(_USES_DECODER.decode, dict.fromkeys([summary.uses for summary in summaries]))
    program.uses = list(dict.fromkeys(chain(*of_macros, *of_rules)))
    program.columns = list(dict.fromkeys([name for summary in summaries for name in summary.columns]))
    program.has_marks = any(summary.marks for summary in summaries)
    program.has_lone_words = any(summary.has_lone_word for summary in summaries)
    program.nesting = frozenset([number for number, summary in enumerate(summaries) if summary.nests])
    program.consulted = frozenset([key for summary in summaries for key in summary.nests + summary.unless])
    for competes, row in groupby(range(len(summaries)), lambda number: summaries[number].competes):
        numbers = list(row)
        program.contests += [(numbers[0], numbers[-1])] if competes else []
    for before, after in [stop for summary in summaries for stop in summary.stops]:
        program.stops.setdefault(before, []).append(after)


def _rarest_required(rule: Rule) -> WordList:
    """Words of which every match has one; none if there are no such. Long words are taken to be rare."""
    return max(required_words(rule.items), key=lambda words: min(map(len, words)), default=())


def _link(summaries: list[RuleSummary], program: Program) -> None:
    links = link_table([summary.reach for summary in summaries if summary.reach], program.pairs)
    program.links = dict.fromkeys(chain(*links.values()), Raw(msgpack.encode([])))
    program.links |= {word: Raw(msgpack.encode(sorted(set(followers)))) for word, followers in links.items()}
    program.open_rules = frozenset([number for number, summary in enumerate(summaries) if summary.is_open])
    program.lookahead_rules = frozenset([number for number in program.open_rules if summaries[number].reach])
