"""What the CRF sees of each word.

Saved models have their weights under these strings, so none can change without a new version of the model file.
Their order is the order in which the weights are added up.
"""

from spejdpy.phrases.lemmatiser.agreement import PhraseViews
from spejdpy.phrases.lemmatiser.roles import head_index, roles_of
from spejdpy.phrases.lemmatiser.vocabulary import Vocabulary
from spejdpy.phrases.lemmatiser.words import PhraseWord, agree

_WINDOW = range(-2, 3)
_ENDING_LENGTHS = (1, 2, 3, 4)
_PREFIX_LENGTH = 2
_NAME_TYPE_LETTERS = 8
_LONG_PHRASE = 4


def phrase_features(views: PhraseViews, vocabulary: Vocabulary) -> list[list[str]]:
    """The features of each word of a phrase."""
    writer = _FeatureWriter(views, vocabulary)
    groups = (writer.of_spelling_and_tag, writer.of_role, writer.of_endings, writer.of_window)
    return [[feature for group in groups for feature in group(index)] for index in range(len(views.words))]


def _capitalisation(orth: str) -> str:
    if orth.isupper():
        return "AA"
    if orth[0].isupper():
        return "Aa"
    return "a" if orth[0].isalpha() else "0"


class _FeatureWriter:
    """Writes the features of the words of one phrase. An "other" reading is the one chosen by agreement."""

    def __init__(self, views: PhraseViews, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._words = views.words
        self._others = views.by_agreement
        self._source = "tagged" if views.tagged else "bare"
        self._head = self._words[head_index(self._words)]
        self._roles = roles_of(self._words)
        self._other_roles = roles_of(self._others)
        self._summaries = [
            f"{other.tag.pos} {self._name_types(other)} {_capitalisation(other.orth)}" for other in self._others
        ]

    def _name_types(self, word: PhraseWord) -> str:
        if not self._vocabulary.knows(word.orth):
            return "unknown"
        name_types = self._vocabulary.name_types(word.orth, word.lemma)
        return "+".join(sorted(name_type[:_NAME_TYPE_LETTERS] for name_type in name_types))

    def _nominative_numbers(self, word: PhraseWord) -> str:
        """The numbers in which the word, as it stands, can be a nominative."""
        readings = self._vocabulary.readings(word.orth)
        return "".join(sorted({reading.tag.number for reading in readings if reading.tag.case == "nom"}))

    def of_spelling_and_tag(self, index: int) -> list[str]:
        """The paper's features of the word itself."""
        word = self._words[index]
        tag, lower = word.tag, word.orth.lower()
        return [
            f"last {tag.pos} {lower[-1:]}",
            f"gender {tag.pos} {tag.gender}",
            f"prefix {lower[:_PREFIX_LENGTH]}",
            f"shape {_capitalisation(word.orth)} {index == 0}",
            f"number {tag.number}",
        ]

    def of_role(self, index: int) -> list[str]:
        """Features that the paper lacks: the word's role, joined to its two readings, its neighbours and the head."""
        word, role = self._words[index], self._roles[index]
        other, other_role = self._others[index], self._other_roles[index]
        tag, lower, head, source = word.tag, word.orth.lower(), self._head, self._source
        state = f"{role} {tag.number} {tag.case}"
        other_state = f"{other_role} {other.tag.number} {other.tag.case}"
        is_nominative = tag.case == "nom"
        summary = self._summaries[index]
        before = self._summaries[index - 1] if index else "^"
        after = self._summaries[index + 1] if index + 1 < len(self._words) else "$"
        return [
            f"state {source} {state}",
            f"class {tag.pos} {state}",
            f"other {other.tag.pos} {other_state}",
            f"both {state} {other_state}",
            f"nominative {self._nominative_numbers(word)} {role} {is_nominative} {source}",
            f"kind {summary} {other_state}",
            f"before {before} {summary} {other_role}",
            f"after {summary} {after} {other_role}",
            f"head {head.tag.number} {head.tag.case} {role} {tag.pos}",
            f"head-lemma {head.lemma.lower()} {role} {tag.number}",
            f"head-kind {head.tag.gender} {_capitalisation(self._words[-1].orth)} {role} {tag.number} {is_nominative}",
            f"plural {_capitalisation(head.orth)} {self._roles[-1]} {head.tag.case} {role} {tag.number}",
            f"guess {word.lemma.lower() == lower} {other.lemma.lower() == lower} {self._name_types(other)} {role} "
            f"{source}",
            f"length {min(len(self._words), _LONG_PHRASE)} {tag.pos} {role} {tag.number}",
        ]

    def of_endings(self, index: int) -> list[str]:
        """The word's last letters, which matter most when the dictionary lacks it."""
        orth = self._words[index].orth
        lower, is_known = orth.lower(), self._vocabulary.knows(orth)
        return [f"ending {lower[-length:]} {is_known} {index == 0}" for length in _ENDING_LENGTHS]

    def of_window(self, index: int) -> list[str]:
        """The paper's features of the words nearby, with their roles."""
        word, role = self._words[index], self._roles[index]
        features = []
        for offset in _WINDOW:
            if not 0 <= index + offset < len(self._words):
                features.append(f"{offset} edge")
                continue
            near = self._words[index + offset]
            features += [
                f"{offset} form {near.orth.lower()}",
                f"{offset} class {near.tag.pos}",
                f"{offset} case {near.tag.case}",
                f"{offset} role {self._roles[index + offset]} {role}",
            ]
            if abs(offset) == 1:
                features += [
                    f"{offset} pair {word.orth.lower()} {near.orth.lower()}",
                    f"{offset} agree {agree(word, near)} {word.tag.pos}",
                ]
        return features
