"""What the rules of a verb entry ask of the verb's form, of its object's case, and of the words around it."""

from spejdpy.compiler.spellings import NO_SPACE, any_of
from spejdpy.grammar.syntax import Choice, Condition, Item, Pattern, TokenSpec
from spejdpy.language.entries import Entry
from spejdpy.language.syntax import Government
from spejdpy.polish.data import table
from spejdpy.polish.phrases.conjugation import has_object
from spejdpy.tags.features import VERB_FORMS

_VERBS = table("lexemes")["verbs"]


def _token(*conditions: Condition, quantifier: str = "") -> Item:
    return Item(TokenSpec(conditions), quantifier)


def _classes(*names: str) -> Condition:
    return Condition("pos", "~", "|".join(names))


ANY_FORM = _classes(*VERB_FORMS)
ENDINGS: Pattern = (
    Item(Choice(((NO_SPACE, _token(any_of("orth", _VERBS["clitics"]))),)), "?"),
    Item(Choice(((NO_SPACE, _token(_classes("aglt"))),)), "?"),
)
"""What is part of a verb in writing, but a token of its own: `zapisał|by|m`."""

_NEGATION: Pattern = (
    _token(any_of("orth", _VERBS["negations"])),
    Item(Choice(((_token(_classes("bedzie")), _token(_classes("adv", "qub", "part"), quantifier="?")),)), "?"),
)


_ACTIVE = _classes(*(name for name in VERB_FORMS if name not in ("ger", "ppas")))
_ACCUSATIVE, _GENITIVE = (Condition("case", "~", "acc"),), (Condition("case", "~", "gen"),)
_WITH_OBJECT = (
    Government((_ACTIVE,), _GENITIVE, _NEGATION, remark="negated"),
    Government((_ACTIVE,), _ACCUSATIVE),
    # An infinitive takes the genitive from a negated verb that may be far away: "nie chce dziś ogłosić upadłości".
    Government((_classes("ger", "inf"),), _GENITIVE, remark="a gerund or an infinitive"),
    Government((Condition("negation", "~", "neg"), _classes("pact")), _GENITIVE, remark="a negated participle"),
)


def governments(entry: Entry) -> tuple[Government, ...]:
    """One for each rule that the entry needs, in their order."""
    if not has_object(entry):
        return (Government(),)
    if any(part.nested and part.features.pos == "ger" for part in entry.parts[:1]):
        return (Government(on_object=_GENITIVE),)
    return _WITH_OBJECT
