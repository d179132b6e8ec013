"""Joining the tokens that together spell a form of a dictionary."""

from bisect import bisect_right
from collections.abc import Callable, Collection

from spejdpy.core.memo import Memo
from spejdpy.core.model import Entity, Form, Group, Label, Mark, SyntacticWord
from spejdpy.engine.actions import depth_around

_NO_RULE = Label("")


class ListedWords:
    """Builds a word of the longest form at the leftmost place, and so on; then in the same way inside each word."""

    def __init__(self, spellings: Collection[str], form_of: Callable[[str], Form]) -> None:
        self._spellings = spellings
        self._in_order = sorted(spellings)
        self._forms = Memo(form_of)
        self._starts_a_form: Memo[str, bool] = Memo(self._starts_a_longer_form)

    def _starts_a_longer_form(self, text: str) -> bool:
        following = bisect_right(self._in_order, text)
        return following < len(self._in_order) and self._in_order[following].startswith(text)

    def build(self, items: list[Entity], *, is_a_word: bool = False) -> bool:
        """Join the items in place, but not all of them if they are a word already. True if anything was joined."""
        changed, start = False, 0
        while start < len(items):
            end, spelling = self._longest(items, start, len(items) - (is_a_word and not start))
            if spelling:
                items[start:end] = [SyntacticWord(self._forms[spelling], items[start:end], _NO_RULE)]
            entity = items[start]
            if isinstance(entity, (SyntacticWord, Group)):
                changed |= self.build(entity.children, is_a_word=isinstance(entity, SyntacticWord)) or bool(spelling)
                entity.depth = depth_around(entity.children)
            start += 1
        return changed

    def _longest(self, items: list[Entity], start: int, limit: int) -> tuple[int, str]:
        """The end and the spelling of the longest form of several items. The spelling is empty if there is none."""
        first, longest = items[start], (start, "")
        if isinstance(first, (Mark, Group)):
            return longest
        text, space = first.form.orth, " "
        for position in range(start + 1, limit):
            entity = items[position]
            if not self._starts_a_form[text] or isinstance(entity, Group) or entity.form == "barrier":
                break
            if isinstance(entity, Mark):
                space = ""
                continue
            text, space = text + space + entity.form.orth, " "
            if text in self._spellings:
                longest = position + 1, text
        return longest
