"""A grammar as the engine wants it: rules indexed by the words they require, all of it plain data."""

from collections.abc import Iterator

from msgspec import Raw, Struct, msgpack
from msgspec.structs import replace

from spejdpy.grammar.checks import TagsetUse
from spejdpy.grammar.macros import expanded_rule
from spejdpy.grammar.syntax import Choice, Rule

_ENCODER = msgpack.Encoder()
_WORDS_DECODER = msgpack.Decoder(list[str])
_RULE_DECODER = msgpack.Decoder(Rule)
_DETAILS_DECODER = msgpack.Decoder(tuple[tuple[str, ...], int, int, int])


class StoredRule(Struct):
    """A rule and its line. A match starts `nearest` to `furthest` positions before the word that it is filed under."""

    rule: Rule
    line: int
    nearest: int
    furthest: int


class Program(Struct):
    """A grammar's rules with their index. They stay packed until a sentence needs them, so a large one loads at once.

    Attributes:
        details: For each of the `rules`, its comments and the numbers of its `StoredRule`.
        singles: For a word, which is a lower-cased orth or base, the numbers of the rules filed under it.
        pairs: The same for a word and the next.
        apart: The same for a word and one that stands anywhere in its sentence. Only rules that mark are filed so.
        macros: Those that the packed rules still use. Many generated rules share a few long ones.
        has_marks: Whether some rule marks terms.
        scanned: The rules that require no word.
        contests: The first and the last number of each row of `Term:` rules.
        unindexed: The `Term:` rules that require no word. They are tried everywhere, and not scanned.
        nesting: Those that nest other terms.
        consulted: The keys of the terms that they nest, or have as exceptions.
        uses: All that a tagset must provide.
        columns: The glossary columns that the rules carry.
        stops: For a word before a full stop inside some term, how the words after that stop start.
        has_lone_words: Whether some rule builds a term of one word that may lose to a homograph.
        links: The packed `followers` of each word that has any, or is one.
        open_rules: The rules that are not closed.
        lookahead_rules: Those of them that would be, if they did not look at the one entity after their match.
        scanned_words: No scanned rule matches a sentence without one of these. If the rules cannot be bounded so, it is
            None, and the three above are empty.
    """

    file: str
    rules: list[Raw]
    singles: dict[str, list[int]]
    pairs: dict[str, dict[str, list[int]]]
    scanned: list[int]
    uses: list[TagsetUse]
    columns: list[str]
    details: list[Raw] = []
    stops: dict[str, list[str]] = {}
    has_lone_words: bool = False
    apart: dict[str, dict[str, list[int]]] = {}
    macros: dict[str, Choice] = {}
    has_marks: bool = False
    links: dict[str, Raw] = {}
    open_rules: frozenset[int] = frozenset()
    lookahead_rules: frozenset[int] = frozenset()
    scanned_words: frozenset[str] | None = None
    contests: list[tuple[int, int]] = []
    unindexed: frozenset[int] = frozenset()
    nesting: frozenset[int] = frozenset()
    consulted: frozenset[str] = frozenset()

    def add(self, packed: bytes, comments: tuple[str, ...], line: int, nearest: int, furthest: int) -> None:
        """Append a rule that is packed without its comments."""
        self.rules.append(Raw(packed))
        self.details.append(Raw(_ENCODER.encode((comments, line, nearest, furthest))))

    def stored(self, number: int) -> StoredRule:
        comments, line, nearest, furthest = _DETAILS_DECODER.decode(self.details[number])
        rule = replace(_RULE_DECODER.decode(self.rules[number]), comments=comments)
        return StoredRule(expanded_rule(rule, self.macros), line, nearest, furthest)

    def followers(self, word: str) -> list[str]:
        """For a token's word, those that the next token may have within a match of a closed rule."""
        return _WORDS_DECODER.decode(self.links[word]) if word in self.links else []

    def unpacked(self) -> Iterator[StoredRule]:
        return map(self.stored, range(len(self.rules)))
