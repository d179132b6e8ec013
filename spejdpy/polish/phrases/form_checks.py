"""Signs that an entry's forms may be ungrammatical, or not the ones that its author meant."""

from collections.abc import Iterator

from spejdpy.language.entries import LITERAL, Entry, frozen_parts, pieces
from spejdpy.polish.phrases.analysis.entries import plausible
from spejdpy.polish.phrases.analysis.parser import analyse_base_form
from spejdpy.polish.phrases.analysis.result import Analysis, Role
from spejdpy.polish.phrases.analysis.splitting import WordSplitter
from spejdpy.polish.phrases.analysis.word import PolishWord


def doubts_about(entry: Entry, splitter: WordSplitter) -> Iterator[str]:
    """What the analysis of the entry's base form has against the way in which the entry inflects."""
    if entry.features == LITERAL or entry.variant or len(entry.parts) == 1:
        return
    tokens = splitter.split(entry.text)
    analyses = plausible(analyse_base_form(tokens), tokens)
    inflecting = _inflecting_pieces(entry)
    if not analyses or not any(inflecting) or len(inflecting) != sum(len(pieces(token.text)) for token in tokens):
        return
    end = 0
    for position, token in enumerate(tokens):
        end += len(pieces(token.text))
        if fault := _fault(token, position, analyses, inflects=inflecting[end - 1]):
            yield f'"{token.text}" in "{entry.lemma}" {fault}, so the forms may be ungrammatical'


def _inflecting_pieces(entry: Entry) -> list[bool | None]:
    """For each word and mark, whether it inflects; None inside a nested term that does, which has its own entry."""
    flags: list[bool | None] = []
    for part in entry.parts:
        inflects = part.inflects or part.is_verb
        flags += [None if part.nested and inflects else inflects] * len(frozen_parts(part.text))
    return flags


def _fault(token: PolishWord, position: int, analyses: list[Analysis], *, inflects: bool | None) -> str:
    placed = [analysis.words[position] for analysis in analyses]
    if inflects is None or not token.known:
        return ""
    if inflects:
        is_governed = all(word.role is Role.GOVERNED for word in placed) and not token.nouns and not token.modifiers
        return "inflects though it is not in the nominative" if is_governed else ""
    if all(word.role is Role.STRAY for word in placed) and token.text.islower() and token.modifiers:
        return "neither agrees with a noun nor is governed by one"
    should_agree = all(word.inflects and word.role in (Role.HEAD, Role.AGREES) and word.declines for word in placed)
    return "should agree, but stays as it is" if should_agree else ""
