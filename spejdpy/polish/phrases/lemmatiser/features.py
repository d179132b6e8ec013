"""What the CRF sees of each word.

Saved models have their weights under these strings, so none can change without a new version of the model file.
A feature may be added, as an older model simply has no weights for it.
Their order is the order in which the weights are added up.
"""

from spejdpy.polish.phrases.lemmatiser.evidence import Evidence
from spejdpy.polish.phrases.lemmatiser.roles import HEAD
from spejdpy.polish.phrases.lemmatiser.vocabulary import Vocabulary
from spejdpy.polish.phrases.lemmatiser.words import PhraseWord, agree
from spejdpy.polish.words.priors import frequency_of

_WINDOW = range(-2, 3)
_ENDING_LENGTHS = (1, 2, 3, 4)
_PREFIX_LENGTH = 2
_NAME_TYPE_LETTERS = 8
_LONG_PHRASE = 4
_CLEAR_LEAD = 2.0
_STEPS_PER_POINT = 2


def phrase_features(evidence: Evidence, vocabulary: Vocabulary) -> list[list[str]]:
    """The features of each word of a phrase."""
    writer = _FeatureWriter(evidence, vocabulary)
    groups = (
        writer.of_spelling_and_tag,
        writer.of_role,
        writer.of_endings,
        writer.of_window,
        writer.of_analyses,
        writer.of_tagger,
    )
    return [[feature for group in groups for feature in group(index)] for index in range(len(evidence.best.words))]


def _capitalisation(orth: str) -> str:
    if orth.isupper():
        return "AA"
    if orth[0].isupper():
        return "Aa"
    return "a" if orth[0].isalpha() else "0"


class _FeatureWriter:
    """Writes the features of the words of one phrase. An "other" reading is the one chosen by agreement."""

    def __init__(self, evidence: Evidence, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._ranked = evidence.ranked
        self._words, self._roles, _ = evidence.best
        self._others, self._other_roles, _ = evidence.by_agreement
        self._source = "tagged" if evidence.taggers else "bare"
        self._taggers = evidence.taggers
        self._head = self._words[self._roles.index(HEAD) if HEAD in self._roles else 0]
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

    def of_analyses(self, index: int) -> list[str]:
        """How sure the analysis is that the word changes, and how often the head's lexeme is plural."""
        word, role, head = self._words[index], self._roles[index], self._head
        state = f"{role} {word.tag.number} {word.tag.case == 'nom'}"
        plural_share = frequency_of(head.lemma, head.tag.gender).plural_share
        return [
            f"lead {self._lead(index)} {state} {self._vocabulary.knows(word.orth)}",
            f"plural-share {plural_share} {self._vocabulary.has_singular(head.lemma)} {state} {head.lemma.islower()}",
        ]

    def of_tagger(self, index: int) -> list[str]:
        """What a tagger made of the word, which the analysis may have overruled."""
        if not self._taggers:
            return []
        word, given = self._words[index], self._taggers[index]
        state = f"{given.tag.pos} {given.tag.number} {given.tag.case == 'nom'} {self._roles[index]}"
        is_own_lemma, is_upheld = given.lemma.lower() == given.orth.lower(), given.lemma.lower() == word.lemma.lower()
        return [f"tagger {state} {is_own_lemma} {is_upheld} {self._vocabulary.knows(word.orth)}"]

    def _lead(self, index: int) -> int:
        """By how much the best analysis beats the first that differs on whether the word is oblique and inflects."""
        analyses = [view.analysis for view in self._ranked if view.analysis]
        changes = [analysis.words[index].inflects and analysis.words[index].tag.case != "nom" for analysis in analyses]
        rivals = (analysis for analysis, its in zip(analyses, changes, strict=True) if its != changes[0])
        lead = next((analyses[0].score - rival.score for rival in rivals), _CLEAR_LEAD)
        return int(_STEPS_PER_POINT * min(lead, _CLEAR_LEAD))
