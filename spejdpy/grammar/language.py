"""The rule language, defined with pyparsing."""

import re
from collections.abc import Callable
from functools import cache
from typing import Any

import pyparsing as pp

from spejdpy.grammar import syntax

STRING = r'"(?:[^"\\\n]|\\.)*"'
SECTIONS = ("Left", "Match", "Right", "Eval", "Try", "Term")
ACTIONS = ("agree", "unify", "delete", "leave", "add", "set", "word", "group", "orthnot", "disagree", "mark")
KEYWORDS = ("Rule", "Define", *SECTIONS, *ACTIONS, "ns", "sb", "se")
ITEM = 'an item: "[…]", "(…)", a $macro, ns, sb or se'
_MAX_REMEMBERED = 200_000


def _unquote_regex(text: str) -> str:
    if not text.startswith('"'):
        return text
    return re.sub(r"\\(.)", lambda found: '"' if found[1] == '"' else found[0], text[1:-1])


def _unquote_text(text: str) -> str:
    return re.sub(r'\\(["\\])', r"\1", text[1:-1]) if text.startswith('"') else text


class _Remembered(pp.Token):
    """Parses each distinct stretch of text once, which makes a generated grammar several times faster to read.

    `extent` only has to find the end of well-formed text; anything else goes to `element` and its messages.
    """

    def __init__(self, extent: str, element: pp.ParserElement) -> None:
        super().__init__()
        self._extent = re.compile(extent)
        self._element = element.streamline()
        self._known: dict[str, list[Any]] = {}
        self.set_name(element.name)

    def parseImpl(self, instring: str, loc: int, do_actions: bool = True) -> tuple[int, Any]:
        found = self._extent.match(instring, loc)
        if found and found[0] in self._known:
            return found.end(), self._known[found[0]]
        if instring[loc : loc + 1] in ";,|)]":
            raise pp.ParseException(instring, loc, self.errmsg, self)
        end, tokens = self._element._parse(instring, loc)
        if found and found.end() == end and len(self._known) < _MAX_REMEMBERED:
            self._known[found[0]] = list(tokens)
        return end, tokens


def _node(element: pp.ParserElement, build: Callable[..., Any]) -> pp.ParserElement:
    """The element, with its tokens turned into one value by `build`."""
    return element.set_parse_action(lambda _text, _at, tokens: [build(*tokens)])


def _terminal(expression: str, name: str, convert: Callable[[str], Any] | None = None) -> pp.ParserElement:
    """A regular expression that error messages call `name`."""
    element = pp.Regex(expression).set_name(name)
    return _node(element, convert) if convert else element


def _symbol(text: str, name: str = "") -> pp.ParserElement:
    return pp.Literal(text).suppress().set_name(name or f'"{text}"')


def _list(element: pp.ParserElement, separator: str) -> pp.ParserElement:
    """One or more of the element, as a tuple."""
    return _node(element + pp.ZeroOrMore(_symbol(separator) - element), lambda *items: items)


def _value() -> pp.ParserElement:
    """A condition's expression and its flags."""
    value = _terminal(rf"{STRING}|[\w.*|-]+", "a value: a word or a string in double quotes", _unquote_regex)
    flags = _terminal(r"(?:\s*/[ix]+\b)*", "flags", lambda text: "".join(flag for flag in "ix" if flag in text))
    return value + flags.leave_whitespace()


@cache
def _conditions() -> pp.ParserElement:
    operator = _terminal(r"!?~~?", "an operator: ~, ~~, !~ or !~~")
    condition = _node(_terminal(r"\w[\w-]*", "an attribute") - operator - _value(), syntax.Condition)
    whole = rf"[\w-]+!?~~?(?:{STRING}|\w+)(?:/[ix]+)?(?=\s*[&,\]])"
    one = _Remembered(whole, condition.set_name("a condition"))
    several = _list(one, "&&").set_name("a condition")
    return _Remembered(rf'(?:[^"\[\](),;]|{STRING})++', several)


def _patterns() -> tuple[pp.ParserElement, pp.ParserElement]:
    """A sequence of items, and a choice between such sequences."""
    close = _symbol("]", '"&&" or "]"')
    token = _node(_symbol("[") - pp.Opt(_conditions()) - close, syntax.TokenSpec).set_name("a token specification")
    equals = _symbol("=")
    kind = _node(pp.Keyword("type") + equals - _value(), lambda name, *value: syntax.Condition(name, "=", *value))
    head = _node(_terminal(r"(?:synh|semh|head)\b", "a head") + equals - token, syntax.HeadCondition)
    on_group = (kind | head).set_name("type=, synh=, semh= or head= (a token's conditions use ~)")
    group = _node(_terminal(r"\[(?=\s*\w+\s*=)", '"["').suppress() - _list(on_group, "&&") - close, syntax.GroupSpec)
    choice = pp.Forward()
    atom = pp.MatchFirst(
        [
            group,
            token,
            _terminal(r"(?:ns|sb|se)\b", "ns, sb or se", syntax.Boundary),
            _terminal(r"\$\w+", "a macro", lambda text: syntax.MacroUse(text[1:])),
            _symbol("(") - choice - _symbol(")", 'an item, "|" or ")"'),
        ]
    ).set_name(ITEM)
    label = _terminal(r"(?:[A-Z](?=\s*[\[($]|(?:ns|sb|se)\b))?", "a label")
    quantifier = _terminal(r"(?:\s*[?*+])?", "a quantifier", str.strip).leave_whitespace()
    item = _node(label + atom + quantifier, lambda label, atom, quantifier: syntax.Item(atom, quantifier, label))
    item.set_name(ITEM)
    flat = rf'(?:[A-Z]?\[(?:[^"\[\]]|{STRING})*+\]|ns\b)(?:\s*[?*+])?'
    sequence = _node(pp.OneOrMore(_Remembered(flat, item)), lambda *items: items)
    choice <<= _node(pp.Group(_list(sequence, "|")), lambda options: syntax.Choice(options[0]))
    return sequence, choice


def _action() -> pp.ParserElement:
    comma = _symbol(",")
    reference = _terminal(r"(?:\d{1,9}|[A-Z])\b", "an item's number or label")
    references = _list(reference, ",")
    tag = _terminal(r"[\w:.*=+-]+", "a tag")
    field = _terminal(
        r"(?:(?:\d{1,9}|[A-Z])\.(?:orth|base)|base)(?![\w.-])",
        "a field",
        lambda text: syntax.Field(*text.rpartition(".")[::2]),
    )
    text = _terminal(rf"{STRING}|[\w-]+", "a name", _unquote_text)
    base = _node(pp.ZeroOrMore(field | text), lambda *parts: parts)
    attributes = _node(pp.OneOrMore(_terminal(r"\w[\w-]*", "an attribute")), lambda *names: names)
    copied = _node(reference + comma - pp.Opt(tag, "") - comma - base, syntax.WordReadings)
    given = _node(tag - comma - base, lambda tag, base: syntax.WordReadings("", tag, base))
    readings = (copied | given).set_name("a tag, or an item's number or label")
    kind = (_terminal(r"\d{1,9}\b", "a number", int) | text).set_name("a group type")

    on_token = _symbol("[") - _conditions() - _symbol("]", '"&&" or "]"')
    tested = _symbol("=") - reference - pp.Opt(on_token)
    manner = _node(_terminal(r"[a-z]\w*", "a manner, such as gapped") + pp.Opt(tested), syntax.Manner)
    marked = base - comma - references - pp.Opt(_symbol(";") - _list(manner, ","))

    def call(names: str, arguments: pp.ParserElement, build: Callable[..., Any]) -> pp.ParserElement:
        name = _terminal(rf"(?:{names})\b", "an action")
        return _node(name - _symbol("(") - arguments - _symbol(")", '"," or ")"'), build)

    action = pp.MatchFirst(
        [
            call("leave|delete", _conditions() - comma - references, syntax.Selection),
            call("word", _list(readings, ";"), lambda _, parts: syntax.BuildWord(parts)),
            call("unify|agree", attributes - comma - references, syntax.Agreement),
            call("add|set", tag - comma - base - comma - references, syntax.Addition),
            call("group", kind - comma - reference - comma - reference, lambda _, *rest: syntax.BuildGroup(*rest)),
            call("disagree", attributes - comma - references, lambda _, *rest: syntax.Disagreement(*rest)),
            call("mark", marked, lambda _, *rest: syntax.MarkTerm(*rest)),
            call("orthnot", _value() - comma - reference, lambda _, *rest: syntax.OrthNot(*rest)),
        ]
    )
    return _Remembered(rf'\w+\((?:[^"()]|{STRING})*+\)', action.set_name("an action"))


@cache
def statement() -> pp.ParserElement:
    """One `Rule` or `Define`, its comments already blanked out."""
    sequence, choice = _patterns()
    stop = _symbol(";", 'an item or ";"')

    def section(name: str) -> pp.ParserElement:
        return _terminal(rf"{name}\s*:", f'"{name}:"').suppress() - sequence - stop

    def rule(name: str, left: Any, match: Any, right: Any, heading: str, *actions: Any) -> syntax.Rule:
        atomic, competes = not heading.startswith("Eval"), heading.startswith("Term")
        return syntax.Rule(name, match, actions, left, right, atomic, competes=competes)

    action = _action() - _terminal(r";|\Z", '";"').suppress()
    whole_rule = (
        _terminal(r"Rule\b", '"Rule"').suppress()
        - _terminal(rf"{STRING}|[\w-]+(?![\w:-])", "the rule's name in double quotes", _unquote_text)
        - pp.Opt(section("Left"), ())
        - section("Match")
        - pp.Opt(section("Right"), ())
        - _terminal(r"(?:Eval|Try|Term)\s*:", '"Eval:"')
        - pp.OneOrMore(action.set_name("an action"))
        - pp.StringEnd().set_name('an action, "Rule" or "Define"')
    )
    define = (
        pp.Keyword("Define").suppress()
        - _terminal(r"\w+", "the macro's name")
        - _symbol("=")
        - choice
        - stop
        - pp.StringEnd().set_name('"Rule" or "Define"')
    )
    either = _node(whole_rule, rule) | _node(define, syntax.Define)
    return either.set_name('"Rule" or "Define"').parse_with_tabs()
