"""Whether a term is used as a Polish word where it stands, and not as a name, a gloss or a word of another language."""

import re
from collections.abc import Collection, Iterable

import simplemma

from spejdpy.polish.agreement.window import WORDS, Nearby, Window
from spejdpy.polish.data import table
from spejdpy.polish.words.analyser import PolishMorphology
from spejdpy.polish.words.priors import is_english

_WORD = re.compile(r"(?<![\w/.-])[^\W\d_]+(?![\w/]|[.-]\w)")
_GLOSS = re.compile(rf"{WORDS['gloss']}[^().;\n]{{0,40}}\Z", re.IGNORECASE)
_EQUATING = re.compile(WORDS["equating"] + r"|[(),/–—=.-]")
_OPENS = re.compile(r"""(?:[(„“«]|(?<!\w)["'])([^()„“”«»"']*)\Z""")
_CLOSES = re.compile(r"""([^()„“”«»"']*)[)“”»"']""")
_QUOTES = "„“”«»\"'"
_PREPOSITIONS = {
    " ".join(text.split()[:2]) for listed in table("prepositions")["secondary"].values() for text in listed
}
_SHORTEST_TELLING = 4
_VOWEL = re.compile(f"[{table('endings')['vowels']}]")
_LONGEST_EQUATION = 4


def is_also_english(text: str) -> bool:
    return text.isascii() and all(simplemma.is_known(word.lower(), "en") for word in re.findall(r"\w+", text))


def polish_lead(text: str, morphology: PolishMorphology) -> int:
    """By how many the words that only Polish has outnumber the foreign ones. Names and shared words do not count."""
    lead = 0
    for word in _WORD.findall(text):
        if _is_surely_polish(word, morphology):
            # Polish about programs is full of English words, while English has no Polish letters.
            lead += 1 if word.isascii() else 2
        elif word.islower() and _is_foreign(word, morphology):
            lead -= 1
    return lead


def _is_surely_polish(word: str, morphology: PolishMorphology) -> bool:
    lower = word.lower()
    if lower in WORDS["telling"]:
        return True
    is_distinct = len(lower) >= _SHORTEST_TELLING or not lower.isascii()
    return is_distinct and morphology.knows(lower) and not morphology.is_rare(lower) and not is_also_english(lower)


def _is_foreign(word: str, morphology: PolishMorphology) -> bool:
    return len(word) > 1 and word.isalpha() and (not morphology.knows(word) or is_english(word))


class Usage:
    """A term as it is `written`, between the text `before` and `after` it in its sentence."""

    def __init__(self, window: Window, before: str, written: str, after: str) -> None:
        self._window, self._morphology = window, window.morphology
        self._before, self._written, self._after = before, written, after
        self._previous = window.before(window.first)
        self._next = next((window.words[at] for at in window.rightwards(window.last)), None)
        opens, closes = _OPENS.search(before), _CLOSES.match(after)
        self._enclosed = opens[1] + written + closes[1] if opens and closes else ""

    def is_gloss(self) -> bool:
        return bool(_GLOSS.search(self._before)) and polish_lead(self._written, self._morphology) <= 0

    def is_polish(self, surroundings: str, *, is_declared: bool) -> bool:
        """Whether its stretch is Polish. If that has no telling word, the text around it or the file's word decides."""
        may_be_english = is_also_english(self._written)
        if may_be_english and self._has_foreign_neighbour():
            return False
        if self._enclosed != self._written and self._enclosed and is_also_english(self._enclosed):
            return False
        # The term itself may be jargon that the dictionary lacks.
        own = polish_lead(self._written, self._morphology)
        stretches = filter(None, (self._enclosed, self._before + self._written + self._after))
        leads = [polish_lead(stretch, self._morphology) - own + max(own, not may_be_english) for stretch in stretches]
        if min(leads) < 0:
            return False
        return leads[-1] > 0 or not may_be_english or is_declared or polish_lead(surroundings, self._morphology) > 0

    def _has_foreign_neighbour(self) -> bool:
        """Whether it is a piece of an English phrase: "blog post", "post request"."""

        def is_english_word(word: Nearby | None) -> bool:
            if not word or not (word.text.isalpha() and word.text.islower()):
                return False
            is_command = len(word.text) > 1 and not _VOWEL.search(word.text)  # The dictionary has `cd` too.
            return is_command or _is_foreign(word.text, self._morphology)

        previous = self._previous
        if previous and previous.is_noun and previous.ranked[0].lemma == previous.text:
            return is_also_english(previous.text) and self._written.islower()
        is_introduced = bool(previous and previous.ranked and not self._enclosed)
        return is_english_word(previous) or (is_english_word(self._next) and not is_introduced)

    def is_name(self, listed: str) -> bool:
        """Whether its capitals, its quotation marks or the noun before it show that it names something else."""
        written, previous, following = self._written, self._previous, self._next.text if self._next else ""
        is_bare = written.lower() == listed.lower() and " " not in written
        if written.isupper() and not listed.isupper():
            rest = self._before + self._after
            return any(map(str.islower, rest)) or (is_bare and is_also_english(written))
        is_quoted = self._enclosed == written and self._before[-1] in _QUOTES
        if is_quoted and (is_bare or written[0].isupper()):
            return True
        if is_bare and previous and any(one.lemma in WORDS["naming"] for one in previous.ranked):
            # After a preposition, the noun may only end its own phrase: "dodaj do pliku link".
            return is_also_english(written) or not self._window.preposition_of(self._window.first - 1)
        has_own_capital = written[0].isupper() and not listed[0].isupper() and " " not in written
        if has_own_capital and previous and (previous.text[0].isalpha() or previous.text in ",>→"):
            return is_bare or previous.is_noun or following[:1].isupper()
        is_before_a_name = following.istitle() and not _is_surely_polish(following, self._morphology)
        return has_own_capital and is_before_a_name and is_also_english(written)

    def is_in_idiom(self) -> bool:
        """Whether it ends a set phrase: "na przykład", "w wyniku"."""
        phrase = f"{self._previous.lower} {self._written.lower()}" if self._previous else ""
        # "w sprawie" is a preposition only if its own noun follows.
        is_preposition = phrase in _PREPOSITIONS and bool(self._next and not self._next.parts_clauses)
        return is_preposition or phrase in WORDS["idioms"]

    def is_equated_with(self, spellings: Collection[str]) -> bool:
        """Whether it is given as another name for a term with these spellings: "katalog (folder)"."""
        window = self._window
        return any(
            self._leads_to(positions, {text.lower().split()[end] for text in spellings})
            for positions, end in ((window.leftwards(window.first), -1), (window.rightwards(window.last), 0))
        )

    def _leads_to(self, positions: Iterable[int], words: set[str]) -> bool:
        for distance, word in enumerate(self._window.words[at] for at in positions):
            if word.lower in words:
                return distance > 0
            if distance == _LONGEST_EQUATION or not _EQUATING.fullmatch(word.lower):
                break
        return False
