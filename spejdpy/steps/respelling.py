"""A step that gives misspelt tokens the readings and spellings of their corrections."""

from collections.abc import Iterator
from dataclasses import dataclass

from spejdpy.core.memo import Memo
from spejdpy.core.model import Entity, Form, Group, Label, Reading, Sentence, SyntacticWord, Token, copied
from spejdpy.engine.readings import with_readings
from spejdpy.morphology.spelling.edits import DIACRITICS, POLISH_LETTER, Substitutions, substitution_rules
from spejdpy.morphology.spelling.speller import LONGEST, Speller
from spejdpy.pipeline.sources import LoadOptions
from spejdpy.tags.mapping import map_tag
from spejdpy.tags.tagset import Tagset

# About one slip of a finger. In running text an unknown word is often right, so nothing far-fetched is tried.
LIMIT, MARGIN, MOST, SHORTEST_TYPO = 6.5, 1.5, 3, 4
_JOINED = Label("spelling: joined", helper=True)


@dataclass(frozen=True)
class FixSpelling:
    """Without `typos` only diacritics are restored: by `substitutions`, if there are any.

    Unknown words always get theirs. Known ones do `always`, or with `typos` in a sentence with no Polish letter.
    """

    dictionaries: tuple[str, ...] = ()
    typos: bool = True
    always: bool = False
    substitutions: Substitutions = ()
    shortest: int = 1
    longest: int = LONGEST

    def bind(self, tagset: Tagset) -> "Respeller":
        return Respeller(self, tagset)


class Respeller:
    def __init__(self, plan: FixSpelling, tagset: Tagset) -> None:
        self._plan = plan
        self._morphology = LoadOptions(dictionaries=plan.dictionaries).morphology()
        self._speller = Speller(self._morphology)
        self._rules = substitution_rules(plan.substitutions) or DIACRITICS
        self._tags: Memo[str, str] = Memo(lambda tag: map_tag(tag, tagset))
        self._forms: Memo[Form, Form] = Memo(self._respell)
        self._unknown: Memo[Form, bool] = Memo(lambda form: form.orth.isalpha() and _is_unknown(form))

    def run(self, sentence: Sentence) -> None:
        plan, unknown = self._plan, self._unknown
        tokens = list(_free_tokens(sentence.items))
        every = plan.always or (plan.typos and not POLISH_LETTER.search("".join(token.form.orth for token in tokens)))
        changes = [
            (token, form)
            for token in tokens
            if (every or unknown[token.form]) and (form := self._forms[token.form]) is not token.form
        ]
        items = self._joined(sentence.items) if plan.typos else sentence.items
        if changes or len(items) < len(sentence.items):
            if sentence.uncorrected is None:
                sentence.uncorrected = Sentence(copied(sentence.items), sentence.origin)
            sentence.items, sentence.changed = items, True
            for token, form in changes:
                token.form = form

    def _respell(self, form: Form) -> Form:
        word, plan = form.orth, self._plan
        if not (word.isalpha() and plan.shortest <= len(word) <= plan.longest):
            return form
        texts = self._speller.restorations(word, self._rules)
        is_typo = plan.typos and not texts and len(word) >= SHORTEST_TYPO and _is_unknown(form)
        if is_typo and not self._morphology.readings(word):
            # A capital mostly marks a name, so less is tried.
            found = self._speller.corrections(word, LIMIT if word.islower() else LIMIT - 1, MARGIN)
            texts = [text for text in found if " " not in text][:MOST]
        if not texts:
            return form
        extended = with_readings(form, self._readings(texts))
        return Form(word, extended.readings, extended.live, tuple(dict.fromkeys([*form.respelt, *texts])))

    def _readings(self, texts: list[str]) -> list[Reading]:
        tags = self._tags
        return [(base, tags[tag]) for text in texts for base, tag in self._speller.readings(text) if tags[tag]]

    def _joined(self, items: list[Entity]) -> list[Entity]:
        """The halves of `akcy jna` stay tokens, inside a helper word."""
        result: list[Entity] = []
        for right in items:
            left = result[-1] if result else None
            if type(left) is Token and type(right) is Token and (form := self._whole(left.form, right.form)):
                result[-1] = SyntacticWord(form, [left, right], _JOINED)
            else:
                result.append(right)
        return result

    def _whole(self, left: Form, right: Form) -> Form | None:
        unknown = [form for form in (left, right) if self._unknown[form]]
        if not unknown or not (text := left.orth + right.orth).isalpha() or not self._morphology.readings(text):
            return None
        # A word that only lacks its diacritics is no fragment.
        if all(self._speller.restorations(form.orth) for form in unknown):
            return None
        return Form(f"{left.orth} {right.orth}", tuple(dict.fromkeys(self._readings([text]))), None, (text,))


def _free_tokens(entities: list[Entity]) -> Iterator[Token]:
    """What is inside a syntactic word, such as an address, is accounted for already."""
    for entity in entities:
        if type(entity) is Token:
            yield entity
        elif type(entity) is Group:
            yield from _free_tokens(entity.children)


def _is_unknown(form: Form) -> bool:
    return not form.readings or any(tag == "ign" for _, tag in form.readings)
