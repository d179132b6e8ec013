"""What corpus readers keep of their input, so that it can be written back."""

from collections import Counter

from spejdpy.core.model import Form, Origin


class SentenceOrigin(Origin):
    """A sentence's markup as it was read."""

    raw: bytes

    def count_losses(self, losses: Counter[str]) -> None:
        """Add what only the format that it was read from can hold."""


class KeptSentence(SentenceOrigin):
    """A sentence that is written back by editing `raw`.

    `forms` are its tokens' forms as they were read, and `foreign` counts what no other format can hold.
    """

    forms: list[Form]
    foreign: Counter[str]

    def count_losses(self, losses: Counter[str]) -> None:
        losses.update(self.foreign)


class LayerMarkup(bytes):
    """What stands between two sentences in a file beside the corpus, such as TEI's ann_words.xml."""

    layer = ""
