"""What the CRF sees of each word."""

from collections.abc import Sequence

from spejdpy.phrases.lemmatiser.words import PhraseWord, agree, kinds, known

SECONDARY_PREPOSITIONS = (
    "ze względu na",
    "bez względu na",
    "z uwagi na",
    "w związku z",
    "w stosunku do",
    "zgodnie z",
    "wraz z",
)


def preposition_length(words: Sequence[PhraseWord]) -> int:
    """How many words a leading preposition has, if a phrase follows it."""
    for size in (3, 2):
        if len(words) > size and " ".join(word.orth.lower() for word in words[:size]) in SECONDARY_PREPOSITIONS:
            return size
    return int(len(words) > 1 and words[0].tag.pos == "prep")


def head_of(words: Sequence[PhraseWord]) -> int:
    """The first noun. It stands in for the head that the paper takes from a chunker."""
    start = preposition_length(words)
    return next((index for index in range(start, len(words)) if words[index].is_noun), start)


def roles(words: Sequence[PhraseWord]) -> list[str]:
    """Each word's place: before the head, the head, in an unbroken run that agrees with it, and so on."""
    head, found, broken = head_of(words), [], False
    for index, word in enumerate(words):
        if index <= head:
            found.append("head" if index == head else "agrees" if agree(word, words[head]) else "before")
        elif word.tag.pos == "prep" or found[-1] == "governed":
            found.append("governed")
        elif not broken and words[index - 1].tag.pos == "conj" and word.tag.case == words[head].tag.case:
            found.append("joined")
        elif word.is_modifier and any(near.is_noun and agree(word, near) for near in words[index + 1 : index + 2]):
            # It may belong to the next noun, as it does in "Biblioteki Głównej Wyższej Szkoły".
            shared = index == head + 1 and agree(word, words[head])
            found.append("shared" if shared else "after")
            broken = True
        elif agree(word, words[head]):
            found.append("late" if broken else "apposed" if word.is_noun else "agrees")
            broken |= word.is_noun and word.orth.islower()
        else:
            found.append("after")
            broken |= bool(word.tag.case)
    return found


def _shape(orth: str) -> str:
    return "AA" if orth.isupper() else "Aa" if orth[0].isupper() else "a" if orth[0].isalpha() else "0"


def _kind(word: PhraseWord) -> str:
    if not known(word.orth):
        return "unknown"
    return "+".join(sorted(kind[:8] for kind in kinds(word.orth, word.lemma)))


def phrase_features(words: Sequence[PhraseWord], second: Sequence[PhraseWord]) -> list[list[str]]:
    """`second` has the readings chosen by agreement, which often correct a tagger's."""
    head, place, second_place = words[head_of(words)], roles(words), roles(second)
    source = "bare" if words is second else "tagged"
    described = [f"{word.tag.pos} {_kind(word)} {_shape(word.orth)}" for word in second]
    found = []
    for index, (word, other) in enumerate(zip(words, second, strict=True)):
        tag, orth, role = word.tag, word.orth.lower(), place[index]
        state = f"{role} {tag.number} {tag.case}"
        other_state = f"{second_place[index]} {other.tag.number} {other.tag.case}"
        nominative = "".join(sorted({own.tag.number for own in known(word.orth) if own.tag.case == "nom"}))
        before = described[index - 1] if index else "^"
        after = described[index + 1] if index + 1 < len(words) else "$"
        own = [
            # The paper's features, with those of the window below.
            f"last {tag.pos} {orth[-1:]}",
            f"gender {tag.pos} {tag.gender}",
            f"prefix {orth[:2]}",
            f"shape {_shape(word.orth)} {index == 0}",
            f"number {tag.number}",
            # Ours.
            f"state {source} {state}",
            f"class {tag.pos} {state}",
            f"other {other.tag.pos} {other_state}",
            f"both {state} {other_state}",
            f"nominative {nominative} {role} {tag.case == 'nom'} {source}",
            f"kind {described[index]} {other_state}",
            f"before {before} {described[index]} {second_place[index]}",
            f"after {described[index]} {after} {second_place[index]}",
            f"head {head.tag.number} {head.tag.case} {role} {tag.pos}",
            f"head-lemma {head.lemma.lower()} {role} {tag.number}",
            f"head-kind {head.tag.gender} {_shape(words[-1].orth)} {role} {tag.number} {tag.case == 'nom'}",
            f"plural {_shape(head.orth)} {place[-1]} {head.tag.case} {role} {tag.number}",
            f"guess {word.lemma.lower() == orth} {other.lemma.lower() == orth} {_kind(other)} {role} {source}",
            f"length {min(len(words), 4)} {tag.pos} {role} {tag.number}",
            *(f"ending {orth[-size:]} {bool(known(word.orth))} {index == 0}" for size in (1, 2, 3, 4)),
        ]
        for offset in range(-2, 3):
            if not 0 <= index + offset < len(words):
                own.append(f"{offset} edge")
                continue
            near = words[index + offset]
            own += f"{offset} form {near.orth.lower()}", f"{offset} class {near.tag.pos}"
            own += f"{offset} case {near.tag.case}", f"{offset} role {place[index + offset]} {role}"
            if abs(offset) == 1:
                own += f"{offset} pair {orth} {near.orth.lower()}", f"{offset} agree {agree(word, near)} {tag.pos}"
        found.append(own)
    return found
