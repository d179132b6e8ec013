"""Plain terms that will not be inflected as their author expects."""

from collections.abc import Iterator

from spejdpy.commands.lint.finding import Finding, about
from spejdpy.lexicon.analysis.plain import LITERAL
from spejdpy.lexicon.model import Entry, Part
from spejdpy.lexicon.words import Words
from spejdpy.tags.features import Features


def glossary_findings(entry: Entry, words: Words) -> Iterator[Finding]:
    literal = entry.features == LITERAL
    # "spółki akcyjnej" passes for a plural with a frozen adjective.
    doubtful = len(entry.parts) == 2 and not entry.parts[1].inflects
    if (literal or doubtful) and (base := _base_form(entry.lemma.split(), words, 1 if literal else 2)):
        yield about(entry, "not-base-form", f'"{entry.lemma}" is not in the nominative', base)
    elif literal and not entry.lemma.isupper():
        yield about(entry, "not-analysable", f'"{entry.lemma}" has no head that inflects and is matched literally')


def _base_form(term: list[str], words: Words, fewest: int) -> str:
    """The term with its opening noun, and the adjectives that agree with it, in the nominative."""
    readings = [list(words.analyses(word)) for word in term]
    if any(tag.pos == "prep" for _, tag in readings[0]) or (
        fewest > 1 and any(tag.pos == "subst" for own in readings[1:] for _, tag in own)
    ):
        return ""
    best: list[str] = []
    for at, own in enumerate(readings[:2]):
        for noun in (reading for reading in own if reading[1].pos == "subst" and reading[1].case not in ("nom", "voc")):
            forms: list[str] = []
            for position, others in enumerate(readings):
                agreeing = (one for one in others if one[1].pos == "adj" and one[1].agreement == noun[1].agreement)
                if not (chosen := noun if position == at else next(agreeing, None)):
                    break
                forms.append(_nominative(*chosen, words) or term[position])
            if len(forms) > max(at, len(best), fewest - 1):
                best = forms
    return " ".join([*best, *term[len(best) :]]) if best != [word.lower() for word in term[: len(best)]] else ""


def _nominative(base: str, tag: Features, words: Words) -> str:
    forms = words.inflection(Part(base, base, tag)).forms
    return next((text for text, own in forms if own.agreement == (tag.number, "nom", tag.gender)), "")
