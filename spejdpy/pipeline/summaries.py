"""A lexicon's rules, kept entry by entry, so that an edit costs only the writing of those that it changes."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from hashlib import blake2b

from msgspec import msgpack
from msgspec.structs import replace

from spejdpy.compiler.convert import Conversion
from spejdpy.compiler.rules import source_comment
from spejdpy.engine.indexing import PlacedRule
from spejdpy.engine.summary import RuleSummary, macro_widths, summary_of
from spejdpy.grammar.macros import expanded_macros
from spejdpy.grammar.syntax import Rule
from spejdpy.language.entries import Entry
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.sources import RuleFile
from spejdpy.pipeline.stored_table import StoredTable

_DIGEST_BYTES = 16
_ENCODER = msgpack.Encoder()


def rule_summaries(conversion: Conversion, files: Sequence[RuleFile], options: Options) -> list[PlacedRule]:
    """The summary of each rule, with its entry's line. They are stored without it, since an edit moves the lines."""
    table = StoredTable(dict[bytes, list[RuleSummary]], files, options.for_lexicons())
    widths = macro_widths(expanded_macros(conversion.macros))

    def summaries(recipe: object, entry: Entry, write: Callable[[], list[Rule]]) -> Iterator[PlacedRule]:
        key, source = blake2b(_ENCODER.encode(recipe), digest_size=_DIGEST_BYTES).digest(), source_comment(entry)
        for summary in table.get(key, lambda _: [summary_of(_without(source, rule), widths) for rule in write()]):
            yield PlacedRule(summary, entry.line, source)

    found: list[PlacedRule] = []
    for rule, entry in conversion.first_rules:
        found += summaries(_without(source_comment(entry), rule), entry, [rule].copy)
    for entry, surroundings in conversion.sequence:
        recipe = replace(entry, line=0, concept=None), surroundings
        found += summaries(recipe, entry, partial(conversion.writer.rules, entry, surroundings))
    table.save()
    return found


def _without(source: str, rule: Rule) -> Rule:
    first, *others = rule.comments
    assert first.startswith(source), "a lexicon's rule says where it comes from"
    return replace(rule, comments=(first.removeprefix(source), *others))
