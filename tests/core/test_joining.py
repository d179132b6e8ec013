"""The one token joiner."""

from spejdpy.core.joining import other_spellings, place_of, spelling, text_and_spans
from spejdpy.core.model import NS, Form, Group, Label, Mark, Sentence, Token


def token(orth, *other_orths):
    return Token(Form(orth, ((orth.lower(), "ign"),), other_orths=other_orths))


def test_a_space_stands_everywhere_but_at_ns():
    head = token("Bank")
    group = Group("NG", [head, token("S"), NS, token(".")], Label("r"), head, head)
    items = [token("("), NS, group, Mark("barrier"), token("X")]
    assert text_and_spans(items) == ("(Bank S. X", [(0, 1), (1, 8), (9, 10)])
    assert spelling(items) == "(Bank S. X"
    assert spelling(items, bases=True) == "(bank s. x"


def test_other_spellings_combine():
    assert other_spellings([token("a", "ą"), NS, token("e", "ę")]) == ("aę", "ąe", "ąę")
    assert other_spellings([token("a"), token("e")]) == ()


def test_a_corpus_sentence_follows_the_previous_after_a_space_unless_it_starts_with_ns():
    assert place_of(Sentence([token("a")]), 0).start == 0
    assert place_of(Sentence([token("a")]), 5).start == 6
    assert place_of(Sentence([NS, token("a")]), 5).start == 5
