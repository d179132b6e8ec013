"""The indexed engine against the plain interpreter, and the semantics that both must have."""

from random import Random

import pytest

from spejdpy.core.errors import SpejdError
from spejdpy.core.model import NS, Form, Group, Mark, Sentence, SyntacticWord, Token
from spejdpy.engine.cascade import Cascade, Semantics
from spejdpy.engine.indexing import build_program
from spejdpy.grammar.macros import expanded_rules
from spejdpy.grammar.parser import parse
from spejdpy.grammar.printer import print_grammar
from spejdpy.tags.tagset_file import built_in
from tests.support import generate
from tests.support.reference import (
    Interpreter,
    engine_marks_outline,
    engine_outline,
    from_tokens,
    marks_outline,
    outline,
)

TAGSET = built_in("nkjp")


@pytest.mark.parametrize("seed", [*range(12), 210, 274])  # Those two add a deleted reading again.
def test_engine_agrees_with_the_plain_interpreter(seed):
    random = Random(seed)
    semantics = Semantics(["greedy", "greedy", "possessive", "reluctant"][seed % 4], null_agreement=seed % 3 == 2)
    changed = marked = 0
    for _ in range(60):
        rules = generate.some(random, generate.rule, 1, 8)
        rules = random.sample([*rules, generate.distant_rule(random)], len(rules) + 1)
        cascade = Cascade([build_program(((rule, 0) for rule in rules), "")], TAGSET, semantics)
        plain = Interpreter(rules, TAGSET, semantics.strategy, semantics.null_agreement)
        for _ in range(6):
            items = generate.sentence(random)
            # The same forms again, so that remembered outcomes are checked too.
            items += [Token(item.form) for item in items[:4] if item is not NS]
            shown = f"{print_grammar(rules)}\n{[item.form for item in items]}"
            expected = plain.run(from_tokens(items))
            result = cascade.run(Sentence(items))
            assert engine_outline(result.items) == outline(expected), shown
            assert engine_marks_outline(result) == marks_outline(plain.marked, expected), shown
            marked += len(result.marked)
            changed += result.changed
    assert changed > 80 and marked > 100


@pytest.mark.parametrize("seed", range(6))
def test_competing_rules_agree_with_the_plain_interpreter(seed):
    random = Random(seed)
    nested = rivalled = 0
    for _ in range(60):
        before, after = (generate.some(random, generate.rule, 0, 2) for _ in range(2))
        rules = [*before, *generate.some(random, generate.term_rule, 2, 7), *after]
        cascade = Cascade([build_program(((rule, 0) for rule in rules), "")], TAGSET)
        for _ in range(6):
            items = generate.sentence(random)
            shown = f"{print_grammar(rules)}\n{[item.form for item in items]}"
            expected = Interpreter(rules, TAGSET).run(from_tokens(items))
            result = cascade.run(Sentence(items)).items
            assert engine_outline(result) == outline(expected), shown
            words = [item for item in result if isinstance(item, SyntacticWord)]
            nested += sum(word.depth > 1 for word in words)
            rivalled += sum(bool(word.rivals) for word in words)
    assert nested > 50 and rivalled > 50


def test_print_then_parse_is_the_identity():
    random = Random(0)
    rules = [generate.rule(random) for _ in range(400)] + [generate.term_rule(random) for _ in range(20)]
    source, problems = parse(print_grammar(rules), "")
    assert (source.statements, problems) == (rules, [])


LEXICON = {
    "kot": "subst:sg:nom:m2",
    "kota": "subst:sg:gen:m2 subst:sg:acc:m2",
    "duży": "adj:sg:nom:m2:pos adj:pl:nom:m1:pos",
    "dużego": "adj:sg:gen:m2:pos adj:sg:gen:n:pos",
    "dla": "prep:gen",
    "mam": "fin:sg:pri:imperf subst:pl:gen:f",
    ",": "interp",
    "xyz": "",
}


def run(grammar, text):
    """`_` in the text is ns. The result shows words as {…}, groups as TYPE(…) and each count of live readings."""
    source, problems = parse(grammar, "test.sr")
    assert not problems
    items = [NS if w == "_" else Token(Form(w, tuple((w, tag) for tag in LEXICON[w].split()))) for w in text.split()]
    return show(Cascade([build_program(expanded_rules(source), "test.sr")], TAGSET).run(Sentence(items)).items)


def show(items):
    def one(entity):
        if isinstance(entity, Mark):
            return "_"
        if isinstance(entity, Group):
            return f"{entity.type}({show(entity.children)})"
        text = f"{{{show(entity.children)}}}" if isinstance(entity, SyntacticWord) else entity.form.orth
        return f"{text}{len(entity.form.live_readings())}"

    return " ".join(map(one, items))


@pytest.mark.parametrize(
    ("body", "text", "expected"),
    [
        ("Match: [pos~subst]; Eval: group(G,1,1);", "mam kot dla", "G(mam2) G(kot1) dla1"),
        ("Match: [pos~~subst]; Eval: group(G,1,1);", "mam kot dla", "mam2 G(kot1) dla1"),
        ("Match: [pos!~subst]; Eval: group(G,1,1);", "mam kot dla", "mam2 kot1 G(dla1)"),
        ("Match: [pos!~~subst]; Eval: group(G,1,1);", "mam kot dla", "G(mam2) kot1 G(dla1)"),
        # "Some" conditions hold of one and the same reading.
        ("Match: [pos~fin && number~sg]; Eval: group(G,1,1);", "mam", "G(mam2)"),
        ("Match: [pos~fin && number~pl]; Eval: group(G,1,1);", "mam", "mam2"),
        ('Match: [orth~"xyz"]; Eval: group(G,1,1);', "xyz", "G(xyz0)"),
        ("Match: [pos!~subst]; Eval: group(G,1,1);", "xyz", "xyz0"),
        ("Match: [] []; Eval: group(G,1,1);", "kot _ ,", "kot1 _ ,1"),
        ("Match: [] ns []; Eval: group(G,1,1);", "kot _ ,", "G(kot1 _ ,1)"),
        # The search goes on after Right, even when the actions failed.
        ("Match: []; Right: []; Eval: group(G,1,1);", "kot kot kot", "G(kot1) kot1 kot1"),
        ("Match: [] []; Eval: unify(case,1,2); group(G,1,1);", "kota duży kot", "kota2 duży2 kot1"),
        ("Match: [] []; Eval: unify(case gender,1,2); word(2,,);", "dużego kota", "{dużego1 kota1}1"),
        ("Match: [] []; Eval: agree(case gender,1,2); word(2,,);", "dużego kota", "{dużego2 kota2}2"),
        # What was done stays done after Eval, but not after Try.
        ("Match: [] []; Eval: leave(case~acc,1); unify(case,1,2);", "kota dla", "kota1 dla1"),
        ("Match: [] []; Try: leave(case~acc,1); unify(case,1,2);", "kota dla", "kota2 dla1"),
        ("Match: []; Eval: set(subst:_:case*:f,,1);", "kot", "kot14"),
        ('Match: []; Eval: orthnot("k.t",1); group(G,1,1);', "kot kota", "kot1 G(kota2)"),
    ],
)
def test_semantics(body, text, expected):
    assert run(f'Rule "r" {body}', text) == expected


def test_a_group_is_matched_by_the_readings_its_head_has_now():
    grammar = """Rule "a" Match: [pos~subst]; Eval: group(NG,1,1);
        Rule "b" Match: [type=NG]; Eval: delete(case~gen,1);
        Rule "c" Match: [synh=[case~gen]]; Eval: group(Gen,1,1);"""
    assert run(grammar, "kota") == "NG(kota1)"


@pytest.mark.parametrize("is_one_grammar", [True, False])
def test_a_group_follows_a_head_that_stands_outside_it(is_one_grammar):
    first = 'Rule "a" Match: [pos~prep]; Right: [pos~subst]; Eval: group(PG,2,2);'
    others = """Rule "b" Match: [pos~subst]; Eval: delete(case~acc,1);
        Rule "c" Match: [synh=[case~~gen]]; Eval: group(Gen,1,1);"""
    grammars = [first + others] if is_one_grammar else [first, others]
    programs = [build_program(expanded_rules(parse(grammar, "")[0]), "") for grammar in grammars]
    items = [Token(Form(word, tuple((word, tag) for tag in LEXICON[word].split()))) for word in ("dla", "kota")]
    assert show(Cascade(programs, TAGSET).run(Sentence(items)).items) == "Gen(PG(dla1)) kota1"


def test_sets_of_readings_are_wider_than_a_machine_word():
    grammar = """Rule "a" Match: [pos~subst]; Eval: set(adj:_:case*:gender*:degree*,,1);
        Rule "b" Match: [] [degree~sup]; Eval: leave(degree~sup && number~pl,2);
        unify(case number gender degree,1,2);"""
    assert run(grammar, "kot kot") == "kot35 kot35"


def test_each_use_of_a_macro_has_its_own_quantifier():
    grammar = 'Define n = [pos~subst]; Rule "r" Match: $n* [pos~prep] $n; Eval: group(G,2,2);'
    assert run(grammar, "dla kota kota") == "G(dla1 kota2) kota2"


def test_a_row_of_optional_items_does_not_backtrack_exponentially():
    grammar = f'Rule "r" Match: [orth~"dużego"] {"[]? " * 35} [pos~prep]; Eval: group(G,1,1);'
    assert "G(" not in run(grammar, "dużego " * 200)


def test_a_catastrophic_expression_names_its_rule():
    source, _ = parse(
        'Rule "a" Match: [pos~prep]; Eval: group(G,1,1);\nRule "b" Match: [orth~"(a|aa)+b"]; Eval: group(G,1,1);', ""
    )
    cascade = Cascade([build_program(expanded_rules(source), "slow.sr")], TAGSET)
    with pytest.raises(SpejdError, match=r"slow\.sr:2: the regular expression"):
        cascade.run(Sentence([Token(Form("a" * 80 + "cb", ()))]))


def test_a_deleted_reading_that_is_added_again_comes_last():
    source, _ = parse(
        """Rule "a" Match: []; Eval: add(adv,"b",1); delete(base~"a",1); add(adv,"a",1); add(adv,"b",1);
        word(1,,);""",
        "",
    )
    [word] = (
        Cascade([build_program(expanded_rules(source), "")], TAGSET)
        .run(Sentence([Token(Form("x", (("a", "adv"),)))]))
        .items
    )
    token = word.children[0].form
    assert [(base, token.is_live(index)) for index, (base, _) in enumerate(token.readings)] == [
        ("a", False),
        ("b", True),
        ("a", True),
    ]
    assert word.form.first_base == "b"
