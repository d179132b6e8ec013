"""A rough parse of a phrase: its leading preposition, its head, and how each word stands to the head."""

from collections.abc import Sequence

from spejdpy.phrases.lemmatiser.words import PhraseWord, agree

# The roles. Models have these strings in their features, so they cannot change.
BEFORE = "before"
"""Before the head, and not in agreement with it."""
HEAD = "head"
AGREES = "agrees"
"""In agreement with the head: before it, or in an unbroken run after it."""
APPOSED = "apposed"
"""A noun in that run."""
JOINED = "joined"
"""In that run after a conjunction, in the head's case."""
SHARED = "shared"
"""A modifier that agrees both with the head before it and with the noun after it."""
LATE = "late"
"""In agreement with the head after the run has been broken."""
GOVERNED = "governed"
"""A preposition after the head, or any word after that."""
AFTER = "after"
"""Any other word after the head."""

_SECONDARY_PREPOSITIONS = (
    "ze względu na",
    "bez względu na",
    "z uwagi na",
    "w związku z",
    "w stosunku do",
    "zgodnie z",
    "wraz z",
)
_SECONDARY_LENGTHS = sorted({len(preposition.split()) for preposition in _SECONDARY_PREPOSITIONS}, reverse=True)


def preposition_length(words: Sequence[PhraseWord]) -> int:
    """How many words a leading preposition has, if a phrase follows it."""
    for length in _SECONDARY_LENGTHS:
        if len(words) > length and " ".join(word.orth.lower() for word in words[:length]) in _SECONDARY_PREPOSITIONS:
            return length
    return 1 if len(words) > 1 and words[0].tag.pos == "prep" else 0


def head_index(words: Sequence[PhraseWord]) -> int:
    """The place of the first noun. It stands in for the head that the paper takes from a chunker."""
    start = preposition_length(words)
    return next((index for index in range(start, len(words)) if words[index].is_noun), start)


def roles_of(words: Sequence[PhraseWord]) -> list[str]:
    """The role of each word of a phrase."""
    head_place = head_index(words)
    head = words[head_place]
    roles = [AGREES if agree(word, head) else BEFORE for word in words[:head_place]]
    roles.append(HEAD)
    is_run_broken = False
    for index in range(head_place + 1, len(words)):
        word = words[index]
        if word.tag.pos == "prep" or roles[-1] == GOVERNED:
            role = GOVERNED
        elif not is_run_broken and words[index - 1].tag.pos == "conj" and word.tag.case == head.tag.case:
            role = JOINED
        elif _may_modify_next(words, index):
            role = SHARED if index == head_place + 1 and agree(word, head) else AFTER
            is_run_broken = True
        elif not agree(word, head):
            role = AFTER
            is_run_broken |= bool(word.tag.case)
        elif is_run_broken:
            role = LATE
        else:
            role = APPOSED if word.is_noun else AGREES
            is_run_broken = word.is_noun and word.orth.islower()
        roles.append(role)
    return roles


def _may_modify_next(words: Sequence[PhraseWord], index: int) -> bool:
    """Whether a word may belong to the next noun, as "Wyższej" does in "Biblioteki Głównej Wyższej Szkoły"."""
    if index + 1 == len(words):
        return False
    word, following = words[index], words[index + 1]
    return word.is_modifier and following.is_noun and agree(word, following)
