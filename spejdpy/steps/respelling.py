"""The step behind `--fix-spelling`: misspelt tokens gain the readings and spellings of their corrections."""

from collections.abc import Iterator
from dataclasses import dataclass

from spejdpy.core.joining import place_of
from spejdpy.core.memo import Memo
from spejdpy.core.model import Entity, Form, Group, Label, Reading, Sentence, SyntacticWord, Token, copied
from spejdpy.core.terms import term_extents, terms_of
from spejdpy.engine.readings import with_readings
from spejdpy.language.unknown import was_unknown
from spejdpy.polish.words.spelling.edits import DIACRITICS, POLISH_LETTER, Substitutions, substitution_rules
from spejdpy.polish.words.spelling.speller import LONGEST, Speller
from spejdpy.steps.base import Step, StepContext, StepPlan
from spejdpy.steps.run_together import Halves, close_up, divide, useful_divisions
from spejdpy.tags.mapping import map_tag

# In running text an unknown word is often right, so nothing far-fetched is tried: about one slip of a finger.
HIGHEST_COST = 6.5
HIGHEST_COST_IN_A_NAME = 5.5
MARGIN_OVER_THE_BEST = 1.5
MOST_CORRECTIONS = 3
SHORTEST_TYPO = 4
_JOINED = Label("spelling: joined", helper=True)


@dataclass(frozen=True)
class FixSpelling(StepPlan):
    """Restores missing diacritics, and corrects typing errors.

    Attributes:
        typos: Correct typing errors too, and restore the known words of a sentence that has no Polish letter.
        always: Restore known words in every sentence. Unknown ones always are.
        substitutions: The letters to try, in place of the usual diacritics.
        shortest: Words of fewer letters are left alone.
        longest: So are words of more.
    """

    typos: bool = True
    always: bool = False
    substitutions: Substitutions = ()
    shortest: int = 1
    longest: int = LONGEST

    def ahead_of(self, following: list[Step], context: StepContext) -> list[Step]:
        return [_CorrectedRun(_Respeller(self, context), following)]


class _CorrectedRun:
    """Runs the following steps on the corrected sentence and on the uncorrected one, to mark the terms gained."""

    def __init__(self, respeller: "_Respeller", following: list[Step]) -> None:
        self._respeller = respeller
        self._following = following

    def run(self, sentence: Sentence) -> None:
        uncorrected = self._respeller.correct(sentence)
        offered = self._respeller.divisions(sentence)
        divisions = useful_divisions(sentence, offered, self._run_following) if offered else {}
        if divisions and not uncorrected:
            uncorrected = Sentence(copied(sentence.items), sentence.place)
        # The real sentence goes last, since a traced grammar remembers only its latest.
        if uncorrected:
            self._run_following(uncorrected)
        divided = divide(sentence, divisions)
        self._run_following(sentence)
        close_up(sentence, divided)
        if uncorrected:
            _mark_gained_terms(sentence, uncorrected)

    def _run_following(self, sentence: Sentence) -> None:
        for step in self._following:
            step.run(sentence)


def _mark_gained_terms(sentence: Sentence, uncorrected: Sentence) -> None:
    extents = term_extents(sentence.items)
    if not extents:
        return
    place = place_of(sentence)
    found_anyway = {(term.start, term.end, term.lemma) for term in terms_of(uncorrected, uncorrected.place or place)}
    for extent, term in zip(extents, terms_of(sentence, place), strict=True):
        if (term.start, term.end, term.lemma) not in found_anyway:
            extent.entity.corrected = True


class _Respeller:
    def __init__(self, plan: FixSpelling, context: StepContext) -> None:
        self._plan = plan
        self._morphology = context.polish.morphology
        self._speller = Speller(context.polish.morphology)
        self._rules = substitution_rules(plan.substitutions) or DIACRITICS
        self._tags: Memo[str, str] = Memo(lambda tag: map_tag(tag, context.tagset))
        self._respelt: Memo[Form, Form] = Memo(self._respell)
        self._halves: Memo[str, Halves | None] = Memo(self._divide)
        self._is_unknown: Memo[Form, bool] = Memo(lambda form: form.orth.isalpha() and was_unknown(form))

    def correct(self, sentence: Sentence) -> Sentence | None:
        """Correct the sentence in place, and give a copy of what it was; None if there was nothing to correct."""
        tokens = self._suspects(sentence)
        misspelt = [token for token in tokens if self._respelt[token.form] is not token.form]
        items = self._with_halves_joined(sentence.items) if self._plan.typos else sentence.items
        if not misspelt and len(items) == len(sentence.items):
            return None
        uncorrected = Sentence(copied(sentence.items), sentence.place)
        sentence.items = items
        sentence.changed = True
        for token in misspelt:
            token.form = self._respelt[token.form]
        return uncorrected

    def divisions(self, sentence: Sentence) -> dict[int, Halves]:
        """The halves of each unknown token that may be two words, by its position."""
        tokens = enumerate(sentence.items) if self._plan.typos else ()
        unknown = ((at, item.form.orth) for at, item in tokens if type(item) is Token and self._is_unknown[item.form])
        return {position: halves for position, orth in unknown if (halves := self._halves[orth])}

    def _divide(self, word: str) -> Halves | None:
        texts = [] if self._morphology.readings(word) else self._speller.best_split(word)
        forms = [Form(text, tuple(dict.fromkeys(self._readings([text])))) for text in texts]
        return (forms[0], forms[1]) if forms else None

    def _suspects(self, sentence: Sentence) -> list[Token]:
        tokens = list(_free_tokens(sentence.items))
        if self._plan.always:
            return tokens
        if self._plan.typos and not POLISH_LETTER.search("".join(token.form.orth for token in tokens)):
            return tokens
        return [token for token in tokens if self._is_unknown[token.form]]

    def _respell(self, form: Form) -> Form:
        word = form.orth
        if not (word.isalpha() and self._plan.shortest <= len(word) <= self._plan.longest):
            return form
        spellings = self._speller.restorations(word, self._rules) or self._typo_corrections(form)
        if not spellings:
            return form
        extended = with_readings(form, self._readings(spellings))
        return Form(word, extended.readings, extended.live, tuple(dict.fromkeys([*form.other_orths, *spellings])))

    def _typo_corrections(self, form: Form) -> list[str]:
        word = form.orth
        if not self._plan.typos or len(word) < SHORTEST_TYPO or not was_unknown(form):
            return []
        if self._morphology.readings(word):
            return []  # Only the corpus's older analyser lacked it.
        highest = HIGHEST_COST if word.islower() else HIGHEST_COST_IN_A_NAME
        corrections = self._speller.corrections(word, highest, MARGIN_OVER_THE_BEST)
        return [text for text in corrections if " " not in text][:MOST_CORRECTIONS]

    def _readings(self, spellings: list[str]) -> list[Reading]:
        readings = [reading for text in spellings for reading in self._speller.readings(text)]
        return [(base, self._tags[tag]) for base, tag in readings if self._tags[tag]]

    def _with_halves_joined(self, items: list[Entity]) -> list[Entity]:
        """The halves of `akcy jna` stay tokens, inside a helper word."""
        joined: list[Entity] = []
        for right in items:
            left = joined[-1] if joined else None
            if type(left) is Token and type(right) is Token and (whole := self._whole(left.form, right.form)):
                joined[-1] = SyntacticWord(whole, [left, right], _JOINED)
            else:
                joined.append(right)
        return joined

    def _whole(self, left: Form, right: Form) -> Form | None:
        """The word that two tokens are the halves of, if they are."""
        unknown = [form for form in (left, right) if self._is_unknown[form]]
        if not unknown:
            return None
        text = left.orth + right.orth
        if not text.isalpha() or not self._morphology.readings(text):
            return None
        # A word that only lacks its diacritics is no fragment.
        if all(self._speller.restorations(form.orth) for form in unknown):
            return None
        return Form(f"{left.orth} {right.orth}", tuple(dict.fromkeys(self._readings([text]))), other_orths=(text,))


def _free_tokens(entities: list[Entity]) -> Iterator[Token]:
    """The tokens outside syntactic words. What is inside one, such as an address, is accounted for already."""
    for entity in entities:
        if type(entity) is Token:
            yield entity
        elif type(entity) is Group:
            yield from _free_tokens(entity.children)
