"""All that the index needs to know of one rule. It is plain data, so a lexicon's can be kept from edit to edit."""

from functools import lru_cache
from itertools import chain

from msgspec import Struct, msgpack
from msgspec.structs import replace

from spejdpy.engine.anchors import Anchor, Widths, anchors_of, is_too_common, required_words, width_of
from spejdpy.engine.links import Reach, WordList, reach_of
from spejdpy.grammar.checks import TagsetUse, tagset_uses
from spejdpy.grammar.notes import facts_of, keys_of, stops_of
from spejdpy.grammar.syntax import Action, BuildWord, Choice, Item, MacroUse, MarkTerm, Rule, WordReadings

_ENCODER = msgpack.Encoder()


class RuleSummary(Struct, array_like=True, gc=False, omit_defaults=True):
    """A rule, packed without its `comments`, and what can be told from it alone.

    Attributes:
        uses: All that it needs of a tagset, packed.
        digests: Those of all its anchors.
        anchors: Those that it may be filed under: its pairs, or if it has none its single words.
        reach: What it can match and make if it is closed, or would be if it did not look ahead.
        too_common: Those of the `anchors` under which it would be tried more often than is worth while.
        distant: For a rule that marks and has no pair, the words that it requires besides its first anchor.
    """

    packed: bytes
    comments: tuple[str, ...]
    uses: bytes
    digests: tuple[int, ...]
    anchors: tuple[Anchor, ...]
    reach: Reach | None
    is_open: bool = False
    too_common: tuple[Anchor, ...] = ()
    has_lone_word: bool = False
    columns: tuple[str, ...] = ()
    stops: tuple[tuple[str, str], ...] = ()
    marks: bool = False
    distant: tuple[WordList, ...] = ()
    competes: bool = False
    nests: tuple[str, ...] = ()
    unless: tuple[str, ...] = ()


def macro_widths(macros: dict[str, Choice]) -> Widths:
    return {MacroUse(name): width_of(Item(body), {}) for name, body in macros.items()}


def summary_of(rule: Rule, widths: Widths) -> RuleSummary:
    pattern = rule.items
    anchors = tuple(anchors_of(pattern, widths))
    pairs = tuple([anchor for anchor in anchors if anchor.second])
    marks = MarkTerm in map(type, rule.actions)
    summary = RuleSummary(
        packed=_ENCODER.encode(replace(rule, comments=())),
        comments=rule.comments,
        uses=_packed_uses((*map(_uses_of_item, pattern), *map(_uses_of_action, rule.actions))),
        digests=tuple([anchor.digest for anchor in anchors]),
        anchors=pairs or anchors,
        reach=None if marks else reach_of(rule),
        marks=marks,
        competes=rule.competes,
    )
    if summary.reach is None:
        summary.is_open = True
        summary.reach = reach_of(replace(rule, right=())) if _only_looks_ahead(rule) else None
    if anchors and not pairs and not rule.competes:
        summary.too_common = tuple(anchor for anchor in anchors if is_too_common(anchor, pattern))
        summary.distant = tuple(words for words in required_words(pattern) if marks and words != anchors[0].first)
    if facts := facts_of(rule):
        summary.has_lone_word = bool(facts.get("lone_word"))
        summary.columns, summary.stops = tuple(facts.get("columns", ())), tuple(stops_of(facts))
        summary.nests, summary.unless = keys_of(facts, "nests"), keys_of(facts, "unless")
    return summary


def _only_looks_ahead(rule: Rule) -> bool:
    """Whether its right context is one entity, which no action can name."""
    if len(rule.right) != 1 or rule.right[0].label or width_of(rule.right[0], {}) != (1, 1):
        return False
    named = (getattr(action, "references", ()) for action in rule.actions)
    return not any(reference.isdigit() for references in named for reference in references)


@lru_cache(maxsize=20_000)
def _uses_of_item(item: Item) -> tuple[TagsetUse, ...]:
    return tuple(tagset_uses(Rule("", (item,), ())))


def _uses_of_action(action: Action) -> tuple[TagsetUse, ...]:
    if type(action) is BuildWord:  # Without its bases, it is the same in thousands of rules.
        action = BuildWord(tuple([WordReadings(part.source, part.tag, ()) for part in action.parts]))
    return _uses_of_shared_action(action)


@lru_cache(maxsize=20_000)
def _uses_of_shared_action(action: Action) -> tuple[TagsetUse, ...]:
    return tuple(tagset_uses(Rule("", (), (action,))))


@lru_cache(maxsize=5_000)
def _packed_uses(uses: tuple[tuple[TagsetUse, ...], ...]) -> bytes:
    return _ENCODER.encode(list(dict.fromkeys(chain(*uses))))
