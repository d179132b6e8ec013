"""What corpus readers keep of a sentence."""

from collections import Counter

from spejdpy.core.model import Form, Origin


class SentenceOrigin(Origin):
    """A sentence's markup as it was read."""

    raw: bytes

    def count_losses(self, losses: Counter[str]) -> None:
        """Add what only the sentence's own format can hold."""


class KeptSentence(SentenceOrigin):
    """A sentence that is written back by editing `raw`.

    `forms` are its tokens' forms as they were read, and `foreign` counts what no other format can hold.
    """

    forms: list[Form]
    foreign: Counter[str]

    def count_losses(self, losses: Counter[str]) -> None:
        losses.update(self.foreign)
