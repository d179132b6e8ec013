"""The base forms that a phrase's analyses allow. The model chooses among them, and so can give no other."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from spejdpy.language.casing import copy_shared_case
from spejdpy.polish.data import table
from spejdpy.polish.phrases.analysis.reinflection import reinflected
from spejdpy.polish.phrases.analysis.result import Analysis, Role
from spejdpy.polish.phrases.lemmatiser.edits import apply_edit
from spejdpy.polish.phrases.lemmatiser.evidence import Evidence, PhraseView
from spejdpy.polish.phrases.lemmatiser.model import Model
from spejdpy.polish.phrases.lemmatiser.roles import AGREES, HEAD
from spejdpy.polish.phrases.lemmatiser.transformations import DROP, KEEP, NOMINATIVE, SCRIPTED, SINGULAR, wanted_by
from spejdpy.polish.phrases.lemmatiser.vocabulary import Vocabulary
from spejdpy.polish.phrases.lemmatiser.words import PhraseWord
from spejdpy.polish.words.priors import USUAL_PLURAL_SHARE, frequency_of
from spejdpy.tags.features import NOUNS, Features

MOST_ANALYSES = 6
PLAUSIBLE = 1.2
PLAUSIBLE_IN_A_NAME = 3.5
"""An analysis that scores so much less than the best proposes nothing. It is less sure of names and unknown words."""
UNCHANGED = -2.5
"""What a phrase that stays as it is scores against its best analysis. It may be a title, or no noun phrase."""
NO_PHRASE = -1.2
"""If that analysis scores only about this, the phrase as it stands loses less to it."""
MOSTLY_PLURAL = 4.5
"""Against the singular of a noun that is always plural; less for one that only mostly is."""
GIVEN_AS_A_BASE_FORM = 1.5
"""Against the singular of a phrase that is in the nominative already."""
PERSONS = 2.5
"""For the singular of a word for people, however often it is plural."""
PERSON_OR_THING = 5.0
"""Favours the singular where persons and things have different plurals, as for `modeli językowych`."""
SCRIPTED_FORM = -0.3
_SHORTEST_SCRIPTED_WORD = 3
_RARE_CASES = ("dat", "inst", "loc")


class Proposal(NamedTuple):
    """A form for each word, empty if it is dropped. `score` is that of the analysis behind it, against the best."""

    view: PhraseView
    forms: tuple[str, ...]
    score: float

    @property
    def text(self) -> str:
        return " ".join(filter(None, self.forms)).lower()


def proposals(evidence: Evidence, model: Model, vocabulary: Vocabulary) -> list[Proposal]:
    """Each distinct result of the model's transformations on the best analyses."""
    best = evidence.best
    texts = [word.orth for word in best.words]
    found: list[Proposal] = []
    labels = [label for label in dict.fromkeys((NOMINATIVE, *model.labels)) if label not in (KEEP, DROP)]
    is_ordinary = all(vocabulary.knows(text) and not text.istitle() for text in texts)
    margin = PLAUSIBLE if is_ordinary else PLAUSIBLE_IN_A_NAME
    for view in evidence.ranked[:MOST_ANALYSES]:
        if not view.analysis or not best.analysis or _drops_a_titles_preposition(texts, view.analysis):
            continue
        score = view.analysis.score - best.analysis.score
        if score < -margin:
            break
        for_plural = _for_the_plural(view, vocabulary) if view.analysis.head.tag.number == "pl" else 0
        for label in _fitting(labels, view.analysis):
            if forms := reinflected(texts, view.analysis, wanted_by(label), vocabulary.generator):
                # Only the less likely number loses, lest a poor analysis gain by its number.
                against = max(0, for_plural if SINGULAR in label else -for_plural)
                found.append(Proposal(view, tuple(forms), score - against))
                found += _scripted(found[-1], label, model, vocabulary)
    found.append(Proposal(best, tuple(texts), _unchanged_score(best.analysis)))
    distinct: dict[str, Proposal] = {}
    for proposal in sorted(found, key=lambda proposal: -proposal.score):
        distinct.setdefault(proposal.text, proposal)
    return list(distinct.values())


def in_genitive_plural(view: PhraseView, vocabulary: Vocabulary) -> list[PhraseWord]:
    """A dative, instrumental or locative plural as bare text in the genitive. Any other phrase gives nothing."""
    if not view.analysis or view.analysis.head.tag.number != "pl" or view.analysis.head.tag.case not in _RARE_CASES:
        return []
    forms = reinflected(
        [word.orth for word in view.words], view.analysis, Features("", case="gen"), vocabulary.generator
    )
    pairs = zip(view.words, forms or (), strict=False)
    return [word._replace(orth=copy_shared_case(word.orth, form)) for word, form in pairs if form]


def _for_the_plural(view: PhraseView, vocabulary: Vocabulary) -> float:
    """What speaks for leaving a plural as it is, as in `warunki pogodowe`; below zero, what speaks against."""
    head = view.words[view.roles.index(HEAD)]
    if not vocabulary.has_singular(head.lemma) and vocabulary.knows(head.orth):
        return 0
    is_nominative = head.tag.case == "nom"
    genders = {reading.tag.gender for reading in vocabulary.readings(head.orth) if reading.lemma == head.lemma}
    if "m1" in genders and genders & {"m2", "m3"} and not is_nominative and AGREES in view.roles:
        return -PERSON_OR_THING
    if head.tag.gender == "m1" or head.lemma in table("lexemes")["nouns"]["people"]:
        return GIVEN_AS_A_BASE_FORM if is_nominative else -PERSONS * head.orth.islower()
    nouns = {reading.lemma for reading in vocabulary.readings(head.orth) if reading.tag.pos == "subst"}
    share = frequency_of(head.lemma, head.tag.gender).plural_share if all(map(vocabulary.has_singular, nouns)) else 1
    return MOSTLY_PLURAL * max(0, share - USUAL_PLURAL_SHARE) + GIVEN_AS_A_BASE_FORM * is_nominative


def _unchanged_score(best: Analysis | None) -> float:
    return min(0, max(UNCHANGED, NO_PHRASE - best.score)) if best else 0


def _fitting(labels: list[str], analysis: Analysis) -> Iterator[str]:
    """The transformations that could make a base form. Only an adjective has a gender to change."""
    head = analysis.head
    is_nominative = head.tag.case == "nom" or head.is_counted
    for label in labels:
        wanted = wanted_by(label)
        if (wanted.case or is_nominative) and not (wanted.gender and head.tag.pos in NOUNS):
            yield label


def _drops_a_titles_preposition(texts: Sequence[str], analysis: Analysis) -> bool:
    """Whether the analysis drops a preposition that is part of a title, as in `Pod Napięciem`."""
    is_title = len(texts[0]) > 1 and all(text.istitle() for text in texts[:2])
    return is_title and analysis.words[0].role is Role.PREPOSITION


def _scripted(proposal: Proposal, label: str, model: Model, vocabulary: Vocabulary) -> Iterator[Proposal]:
    """The proposal with the words that the dictionary lacks changed as the model's edit scripts say."""
    view = proposal.view
    if label not in SCRIPTED or not view.analysis:
        return
    forms = list(proposal.forms)
    for index, (word, placed) in enumerate(zip(view.words, view.analysis.words, strict=True)):
        is_guessed = placed.inflects and placed.sense and placed.sense.is_guessed and placed.sense.is_noun
        if is_guessed and len(word.orth) >= _SHORTEST_SCRIPTED_WORD:
            forms[index] = apply_edit(word, SINGULAR in label, model.edits) or forms[index]
    yield Proposal(view, tuple(forms), proposal.score + SCRIPTED_FORM)
