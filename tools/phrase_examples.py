"""Examples for fitting the phrase analysis: a phrase's rival analyses, each with its features and whether it is right.

The parser only adds and scales weights. So it is run with weights that keep account of that, and each score then says
how much of every weight it has.
"""

import zlib
from pathlib import Path
from typing import NamedTuple

from bench.plain_analysis import inflecting
from spejdpy.language.entries import Part, pieces
from spejdpy.lexicon.formats.dic import read_dic
from spejdpy.polish.loading import new_polish
from spejdpy.polish.phrases.analysis.parser import analyse_base_form
from spejdpy.polish.phrases.analysis.reinflection import BASE_FORM, SINGULAR_BASE_FORM, reinflected
from spejdpy.polish.phrases.analysis.word_lists import weights
from spejdpy.polish.phrases.lemmatiser.evidence import PhraseAnalyser
from spejdpy.polish.phrases.lemmatiser.reading import Phrase, read_examples
from spejdpy.polish.phrases.lemmatiser.scoring import comparable
from spejdpy.polish.phrases.lemmatiser.words import tokenise
from spejdpy.tags.features import CASES, Features

HELD_OUT = 5
"""One lemma in so many is never fitted on."""


class Score(float):
    """A number with its derivative by each weight."""

    def __new__(cls, value, slopes):
        score = super().__new__(cls, value)
        score.slopes = slopes
        return score

    def __add__(self, other):
        if type(other) is not Score:
            return Score(float(self) + other, self.slopes) if other else self
        slopes = dict(self.slopes)
        for name, slope in other.slopes.items():
            slopes[name] = slopes.get(name, 0) + slope
        return Score(float(self) + float(other), slopes)

    def __mul__(self, other):
        if type(other) is Score:
            return self * float(other) + other * float(self) - float(self) * float(other)
        return Score(float(self) * other, {name: slope * other for name, slope in self.slopes.items()}) if other else 0

    def __neg__(self):
        return self * -1

    def __sub__(self, other):
        return self + -other

    def __rsub__(self, other):
        return -self + other

    def __truediv__(self, other):
        return self * (1 / other)

    __radd__, __rmul__ = __add__, __mul__


class Example(NamedTuple):
    """A phrase's analyses, each as its score, that score's slopes, and whether it is right."""

    source: str
    text: str
    is_held_out: bool
    analyses: list[tuple[float, dict[str, float], bool]]


def _example(source, text, lemma, judged):
    analyses = [(float(one.score), getattr(one.score, "slopes", {}), is_right) for one, is_right in judged]
    return Example(source, text, zlib.crc32(comparable(lemma).encode()) % HELD_OUT == 0, analyses)


def examples(values, lexicon, phrase_files):
    """The examples of a pattern dictionary and of files of phrases with their lemmas, as these weights analyse them."""
    vars(weights).update({name: Score(value, {name: 1}) for name, value in values.items()})
    words = new_polish(()).words()
    entries = [entry for entry in read_dic(Path(lexicon).read_text("utf-8"), "", words).entries if not entry.variant]
    yield from _of_lexicon(entries, words)
    yield from _of_forms("lexicon", _some_forms(entries, words), words)
    for path in phrase_files:
        phrases = list(dict.fromkeys(read_examples(path)[0]))
        yield from _of_forms(Path(path).name.partition(".")[0], phrases, words)
        yield from _of_lemmas(Path(path).name.partition(".")[0], phrases, words)


def _of_lexicon(entries, words):
    """An analysis of a base form is right if it inflects the words that the lexicon's pattern does."""
    by_lemma = {pieces(entry.lemma): entry for entry in entries}
    for entry in by_lemma.values():
        tokens, wanted = words.split(entry.lemma), inflecting(entry, by_lemma)

        def flags(analysis, tokens=tokens):
            for token, placed in zip(tokens, analysis.words, strict=True):
                yield from [False] * (len(pieces(token.text)) - 1)
                yield placed.inflects and (placed.declines or placed is analysis.head)

        judged = [(analysis, list(flags(analysis)) == wanted) for analysis in analyse_base_form(tokens)]
        yield _example("lexicon, base forms", entry.lemma, entry.lemma, judged)


def _some_forms(entries, words):
    """One form of each entry in its own number, in a case that a checksum chooses."""
    inflector = words.inflector(entries)
    for entry in entries:
        forms = [form for form in inflector.forms(entry) if form.tag.case not in ("nom", "voc")]
        if forms := [form for form in forms if form.tag.number == forms[0].tag.number]:
            yield Phrase(forms[zlib.crc32(entry.lemma.encode()) % len(forms)].text, lemma=entry.lemma)


def _gives(texts, analysis, features, wanted, words):
    forms = (reinflected(texts, analysis, one, words.generator) for one in features)
    return any(form and comparable("".join(form)) == comparable(wanted) for form in forms)


def _of_forms(source, phrases, words):
    """An analysis of an inflected phrase, with a tagger's readings or without, is right if it gives the lemma."""
    analyser = PhraseAnalyser(words.splitter, {})
    seen = set()
    for phrase in phrases:
        for given, is_tagged in (phrase.words(), phrase.words(tagged=False)):
            if (given, phrase.lemma) not in seen:
                seen.add((given, phrase.lemma))
                texts, targets = [word.orth for word in given], (BASE_FORM, SINGULAR_BASE_FORM)
                analyses = [view.analysis for view in analyser.evidence(given, is_tagged).ranked if view.analysis]
                judged = [(one, _gives(texts, one, targets, phrase.lemma, words)) for one in analyses]
                yield _example(f"{source}, {'tagged' if is_tagged else 'bare'}", phrase.text, phrase.lemma, judged)


def _of_lemmas(source, phrases, words):
    """An analysis of a lemma is right if it gives a form that the text has."""
    targets = [Features("", number=number, case=case) for number in ("", "pl") for case in CASES]
    for lemma, text in dict.fromkeys((phrase.lemma, phrase.text) for phrase in phrases):
        if comparable(lemma) != comparable(text):
            parts = [Part(word.orth, glued=bool(at and not word.gap)) for at, word in enumerate(tokenise(lemma))]
            texts = [part.text for part in parts]
            analyses = analyse_base_form(words.splitter.words_of(parts))
            judged = [(one, _gives(texts, one, targets, text, words)) for one in analyses]
            yield _example(f"{source}, base forms", f"{lemma} / {text}", lemma, judged)
