"""Plain terms that will not be inflected as their author expects."""

from collections.abc import Iterator
from typing import NamedTuple

from spejdpy.commands.lint.finding import Finding, entry_finding
from spejdpy.language.entries import LITERAL, Entry, Part
from spejdpy.language.words import Words
from spejdpy.tags.features import Case, Features, Pos

_HEAD_WITHIN = 2
"""The head is looked for among this many words at the start."""


class _WordAnalysis(NamedTuple):
    """One way to read a word."""

    lemma: str
    tag: Features


def glossary_findings(entry: Entry, words: Words) -> Iterator[Finding]:
    """A term that is not in the nominative, or has no head."""
    is_literal = entry.features == LITERAL
    # "spółki akcyjnej" passes for a plural with a frozen adjective.
    is_doubtful = len(entry.parts) == 2 and not entry.parts[1].inflects
    if not is_literal and not is_doubtful:
        return
    if base_form := _base_form(entry.lemma.split(), words, needs_adjective=not is_literal):
        yield entry_finding(entry, "not-base-form", f'"{entry.lemma}" is not in the nominative', base_form)
    elif is_literal and not entry.lemma.isupper():
        message = f'"{entry.lemma}" has no head that inflects and is matched literally'
        yield entry_finding(entry, "not-analysable", message)


def _base_form(term: list[str], words: Words, *, needs_adjective: bool) -> str:
    """The term with its opening noun phrase in the nominative; empty if it opens with none in another case."""
    analyses = [list(map(_WordAnalysis._make, words.analyses(word))) for word in term]
    if _may_be(Pos.PREPOSITION, analyses[0]):
        return ""
    if needs_adjective and any(_may_be(Pos.NOUN, of_word) for of_word in analyses[1:]):
        return ""
    phrase = max(_oblique_phrases(analyses), key=len, default=[])
    if needs_adjective and len(phrase) < 2:
        return ""
    written, remainder = term[: len(phrase)], term[len(phrase) :]
    nominatives = [_nominative(analysis, words) or word for analysis, word in zip(phrase, written, strict=True)]
    if nominatives == [word.lower() for word in written]:
        return ""
    return " ".join(nominatives + remainder)


def _may_be(pos: str, analyses: list[_WordAnalysis]) -> bool:
    return any(analysis.tag.pos == pos for analysis in analyses)


def _oblique_phrases(analyses: list[list[_WordAnalysis]]) -> Iterator[list[_WordAnalysis]]:
    """Each way to read the first words as a noun in an oblique case with the adjectives that agree with it."""
    for position, of_word in enumerate(analyses[:_HEAD_WITHIN]):
        for noun in of_word:
            if noun.tag.pos != Pos.NOUN or noun.tag.case in (Case.NOMINATIVE, Case.VOCATIVE):
                continue
            before = _agreeing_adjectives(analyses[:position], noun)
            if len(before) == position:
                yield [*before, noun, *_agreeing_adjectives(analyses[position + 1 :], noun)]


def _agreeing_adjectives(analyses: list[list[_WordAnalysis]], noun: _WordAnalysis) -> list[_WordAnalysis]:
    """The words as adjectives that agree with the noun, up to the first that cannot be one."""
    adjectives = []
    for of_word in analyses:
        agreeing = [
            word for word in of_word if word.tag.pos == Pos.ADJECTIVE and word.tag.agreement == noun.tag.agreement
        ]
        if not agreeing:
            break
        adjectives.append(agreeing[0])
    return adjectives


def _nominative(word: _WordAnalysis, words: Words) -> str:
    wanted = (word.tag.number, Case.NOMINATIVE, word.tag.gender)
    forms = words.inflection(Part(word.lemma, word.lemma, word.tag)).forms
    return next((text for text, tag in forms if tag.agreement == wanted), "")
