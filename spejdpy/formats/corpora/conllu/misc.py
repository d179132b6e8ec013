"""The MISC column, which holds what CoNLL-U has no column for.

`Readings=base:tag,...` lists a token's live readings, unless LEMMA and XPOS say all. A word or group is an annotation
in a channel such as `Term` or `Group2`: `Term=B` and its facts, as in `TermLemma=...`, stand on its first token, and
`Term=I` on the others.
"""

import re
from collections.abc import Collection, Iterator, Sequence
from functools import cache
from typing import TypeAlias
from urllib.parse import quote, unquote

from spejdpy.core.model import Group, Reading, SyntacticWord
from spejdpy.formats.corpora.channels import FACT_NAME, ChannelAnnotation, channel_family, to_annotations
from spejdpy.formats.corpora.flat_sentence import FlatSentence

Misc: TypeAlias = dict[str, str]

EMPTY = "_"
"""What a column with no value holds."""
READINGS = "Readings"
_CHANNEL_KEY = re.compile(rf"(?P<channel>(?:Term|Helper|Group)\d*)(?i:{FACT_NAME})?")


def parse_misc(column: str) -> Misc:
    misc = {}
    for item in column.split("|"):
        if item != EMPTY:
            key, _, value = item.partition("=")
            misc[key] = value
    return misc


def parse_readings(value: str) -> list[Reading]:
    readings = []
    for item in value.split(","):
        if item != EMPTY:
            base, _, tag = item.partition(":")
            readings.append((unquote(base), tag))
    return readings


def channel_of(key: str) -> str:
    """The channel that a key such as `Term2` or `Term2Lemma` belongs to; empty for any other key."""
    match = _CHANNEL_KEY.fullmatch(key)
    return match["channel"] if match else ""


def our_channels(miscs: list[Misc]) -> set[str]:
    """The channels that this program wrote. The depth tells them from other people's of the same name."""
    depth_keys = {key for misc in miscs for key in misc if key.endswith("Depth")}
    return {channel_of(key) for key in depth_keys} - {""}


def read_annotations(miscs: list[Misc], channels: set[str]) -> Iterator[ChannelAnnotation]:
    """The annotations in these channels, from the MISC of each token of a sentence."""
    for first, misc in enumerate(miscs):
        for channel in misc:
            if channel in channels and f"{channel}Depth" in misc:
                yield _annotation(miscs, channel, first)


def _annotation(miscs: list[Misc], channel: str, first: int) -> ChannelAnnotation:
    end = first + 1
    while end < len(miscs) and miscs[end].get(channel) == "I":
        end += 1
    facts = {
        key.removeprefix(channel).lower(): unquote(value)
        for key, value in miscs[first].items()
        if channel_of(key) == channel
    }
    return ChannelAnnotation(channel, first, end, facts)


def misc_items(flat: FlatSentence, shown: Sequence[Reading | None], taken: Collection[str]) -> list[list[str]]:
    """Each token's items. `shown` has the reading in its LEMMA and XPOS, and `taken` are other tools' channels."""
    items: list[list[str]] = []
    for token, reading in zip(flat.tokens, shown, strict=True):
        live = list(dict.fromkeys(token.form.live_readings()))
        items.append([] if live == [reading] else [_readings_item(live)])
    for channel, first, end, facts in to_annotations(flat, _channel_name, taken):
        items[first].append(f"{channel}=B")
        items[first] += [f"{channel}{name.title()}={_escaped(value)}" for name, value in facts.items()]
        for position in range(first + 1, end):
            items[position].append(f"{channel}=I")
    return items


def _readings_item(readings: list[Reading]) -> str:
    listed = ",".join(f"{_escaped(base, separators=',:')}:{tag}" for base, tag in readings)
    return f"{READINGS}={listed or EMPTY}"


def _channel_name(entity: SyntacticWord | Group, level: int) -> str:
    family = channel_family(entity).title()
    return f"{family}{level}" if level > 1 else family


def _escaped(text: str, separators: str = "") -> str:
    """Percent-encode all that would divide a value, and any space but a single one between words."""
    return _unsafe_characters(separators).sub(lambda match: quote(match[0], safe=""), text)


@cache
def _unsafe_characters(separators: str) -> re.Pattern[str]:
    return re.compile(rf"[%|={separators}]|[^\S ]|^ | $|(?<= ) ")
