"""Random grammars and sentences over a vocabulary small enough for rules to match often."""

from spejdpy.core.model import NS, Form, Token
from spejdpy.grammar import syntax as s

WORDS = ["kotek", "Kotek", "łapka", "mały", ",", "i"]
BASES = ["kotek", "łapka", "mały", "nowy"]
TAGS = [
    "subst:sg:nom:f",
    "subst:sg:gen:f",
    "subst:pl:nom:m3",
    "adj:sg:nom:f:pos",
    "adj:sg:gen:f:pos",
    "prep:gen",
    "conj",
]
TESTS = (s.Agreement, s.Selection, s.Disagreement)
VALUES = {
    "orth": [*WORDS, "kotek|mały", "[Kk]otek", "ł.*", "ek"],
    "base": [*BASES, "KOTEK", "łapka|nowy", ".*y"],
    "pos": ["subst", "adj", "subst|adj", "prep|conj"],
    "case": ["nom", "gen", ".*"],
    "number": ["sg", "pl"],
}


def some(random, make, least, most):
    return tuple(make(random) for _ in range(random.randint(least, most)))


def condition(random):
    attribute = random.choice(["orth", "base", *VALUES])
    operator = random.choice(["~", "~", "~", "~", "~~", "!~", "!~~"])
    return s.Condition(attribute, operator, random.choice(VALUES[attribute]), random.choice(["", "", "", "i", "x"]))


def token_spec(random):
    return s.TokenSpec(some(random, condition, 1, 2) if random.random() < 0.85 else ())


def group_condition(random):
    if random.random() < 0.5:
        return s.Condition("type", "=", random.choice(["NG", "PG", ".G"]))
    return s.HeadCondition(random.choice(["synh", "semh", "head"]), token_spec(random))


def item(random, depth=0):
    roll = random.random()
    if roll < 0.17 and depth < 2:
        atom = s.Choice(some(random, lambda r: some(r, lambda r: item(r, depth + 1), 1, 2), 1, 3))
    elif roll < 0.27:
        atom = s.Boundary(random.choice(["ns", "ns", "sb", "se"]))
    elif roll < 0.37:
        atom = s.GroupSpec(some(random, group_condition, 1, 2))
    else:
        atom = token_spec(random)
    return s.Item(atom, random.choice(["", "", "", "", "?", "*", "+"]))


def action(random, references):
    def reference(random):
        return random.choice(references)

    def base_part(random):
        field = s.Field(random.choice(["0", *references]), random.choice(["orth", "base"]))
        return random.choice([random.choice(BASES), random.choice(BASES), field, s.Field("", "base")])

    def word_readings(random):
        base = some(random, base_part, 0, 2)
        if random.random() < 0.5:
            return s.WordReadings(reference(random), random.choice(["", "", "pl", "nom.gen", "subst"]), base)
        return s.WordReadings("", random.choice([*TAGS, "subst:_:gen:f"]), base)

    def manner(random):
        tested = random.choice(["", *references])
        return s.Manner(random.choice(["gapped", "swapped"]), tested, some(random, condition, 0, bool(tested)))

    several = some(random, reference, 1, 3)
    attributes = random.choice([("case",), ("case", "number", "gender"), ("base", "number")])
    kind = random.choice(["NG", "NG", "PG", 1])
    return random.choice(
        [
            s.Agreement(random.choice(["agree", "unify", "unify"]), attributes, several),
            s.Selection(random.choice(["delete", "leave"]), some(random, condition, 1, 2), several),
            s.Addition(random.choice(["add", "set"]), random.choice(TAGS), some(random, base_part, 0, 1), several),
            s.BuildWord(some(random, word_readings, 1, 2)),
            s.BuildWord(some(random, word_readings, 1, 1)),
            s.BuildGroup(kind, reference(random), reference(random)),
            s.BuildGroup(kind, reference(random), reference(random)),
            s.Disagreement(attributes, several),
            s.MarkTerm(some(random, base_part, 0, 1), several, some(random, manner, 0, 2)),
            s.OrthNot(random.choice(VALUES["orth"]), "", reference(random)),
        ]
    )


def rule(random):
    left, right = (some(random, item, 1, 1) if random.random() < 0.2 else () for _ in range(2))
    first, *others = some(random, item, 1, 3)
    match = (s.Item(first.atom, first.quantifier, "A"), *others)
    references = ["A", *(str(number + 1) for number in range(len(left + match + right)))]
    actions = some(random, lambda r: action(r, references), 1, 3)
    return s.Rule(f"rule {random.randint(1, 5)}", match, actions, left, right, atomic=random.random() < 0.3)


def distant_rule(random):
    """A rule that marks two words with anything between them, which the engine files under both."""
    first, second = (s.Item(s.TokenSpec((s.Condition("base", "~", random.choice(BASES)),))) for _ in range(2))
    between = s.Item(token_spec(random), random.choice("?*"))
    mark = s.MarkTerm(("term",), ("1", "3"), (s.Manner("gapped", "2"),))
    return s.Rule("distant", (first, between, second), (mark,))


def sentence(random):
    items = []
    for _ in range(random.randint(1, 8)):
        orth = random.choice(WORDS)
        readings = {
            (random.choice([orth.lower(), *BASES]), tag): None for tag in random.sample(TAGS, random.randint(0, 4))
        }
        live = random.getrandbits(len(readings)) if random.random() < 0.1 else None
        items += [NS] if items and random.random() < 0.15 else []
        items.append(Token(Form(orth, tuple(readings), live)))
    return items


def term_rule(random):
    """A `Term:` rule over a few tokens, some of them with context."""
    match = some(random, lambda r: s.Item(token_spec(r) if r.random() < 0.6 else s.TokenSpec()), 1, 3)
    right = some(random, lambda r: s.Item(token_spec(r)), 0, random.random() < 0.2)
    references = [str(number) for number in range(1, len(match) + 1)]
    tests = [one for one in some(random, lambda r: action(r, references), 0, 6) if isinstance(one, TESTS)]
    word = s.BuildWord((s.WordReadings(random.choice(references), "", (random.choice([*BASES, "inny", "taki"]),)),))
    return s.Rule(f"term {random.random()}", match, (*tests, word), right=right, atomic=True, competes=True)
