"""The training texts, as words in their places with the senses that they are known to have."""

import gzip
import random
import re
from typing import NamedTuple

from spejdpy.language.morphology import GIVEN_NAME, PLACE, SURNAME
from spejdpy.polish.context.model import Spot
from spejdpy.polish.context.senses import PERSONAL
from spejdpy.polish.context.vicinity import Vicinity, vicinity_at
from spejdpy.text.reader import EARLIER_SENTENCES

WORD = re.compile(r"[^\W\d_]+")
# A sentence of a statute ends at a stop before a capital, and an item of a list stands for one.
STATUTE_BREAK = re.compile(
    r"(?<=[^\W\d_]{4}\.)\s+(?=[^\Wa-z])|\n\s*(?:Art\. \w+\.|§ \w+\.|\w{1,3}\)|\d+\w?\.)\s|\n\s*\n"
)
SHORTEST_SENTENCE = 40


class Labelled(NamedTuple):
    """A word of the treebank, with the number of its document."""

    spot: Spot
    lemma: str
    tag: str
    document: int

    def right(self, senses):
        """The numbers of the senses that fit the label: exactly if some do, or else but for capitals and gender."""
        for key in (lambda *reading: reading, _loosely):
            wanted = key(self.lemma, self.tag)
            if found := [number for number, sense in enumerate(senses) if key(sense.lemma, sense.tag) == wanted]:
                return found
        return []


def _loosely(lemma, tag):
    return lemma.lower(), tag.split(":")[:3]


class NamePart(NamedTuple):
    """A word of a name that is listed without its sentence, and the kinds that it may be of."""

    vicinity: Vicinity
    lemma: str
    kinds: tuple[str, ...]

    def right(self, senses):
        found = [number for number, sense in enumerate(senses) if sense.kind in self.kinds]
        return [number for number in found if senses[number].lemma.lower() == self.lemma.lower()] or found


def read(path):
    return gzip.decompress(path.read_bytes()).decode()


def treebank_words(data):
    """The words of UD Polish PUD. A sentence's id starts with its document's."""
    documents = {}
    for block in read(data / "corpora" / "pud.conllu.gz").strip().split("\n\n"):
        lines = block.splitlines()
        notes = dict(line[2:].split(" = ", 1) for line in lines if line.startswith("#") and " = " in line)
        number, earlier = documents.setdefault(notes["sent_id"][:6], (len(documents), []))
        text, position = notes["text"], 0
        for index, form, lemma, _, tag, *_ in (line.split("\t") for line in lines if line[0].isdigit()):
            if index.isdigit() and (start := text.find(form, position)) >= 0:
                position = start + len(form)
                if form.isalpha() and not text[start - 1 : start].isalpha():
                    yield Labelled(Spot(text, start, position, tuple(earlier[-EARLIER_SENTENCES:])), lemma, tag, number)
        earlier.append(text)


def name_parts(data):
    """The words of KPWr's names of people, and its places of one word."""
    for line in read(data / "phrases" / "names.tsv.gz").splitlines():
        lemma, form, *_, kind = line.split("\t")
        words = list(WORD.finditer(form))
        if len(words) != len(lemmas := WORD.findall(lemma)):
            continue
        for word, base in zip(words, lemmas, strict=True):
            if kind == "nam_liv_person":
                in_order = (GIVEN_NAME,) if word is words[0] else (SURNAME,) if word is words[-1] else PERSONAL
                kinds = in_order if len(words) > 1 else PERSONAL
            elif kind.startswith("nam_loc") and len(words) == 1:
                kinds = (PLACE,)
            else:
                continue
            if len(word[0]) > 1 and word[0].istitle():
                yield NamePart(vicinity_at(form, *word.span()), base, kinds)


def statute_vicinities(data):
    """Each word of the statutes in its place, shuffled. They repeat themselves, so only once between two neighbours."""
    seen, places = set(), []
    for sentence in STATUTE_BREAK.split(read(data / "statutes-large.txt.gz")):
        sentence = " ".join(sentence.split())
        words = list(WORD.finditer(sentence)) if len(sentence) >= SHORTEST_SENTENCE else []
        padded = ["", *(word[0] for word in words), ""]
        for number, word in enumerate(words):
            if (key := tuple(padded[number : number + 3])) not in seen:
                seen.add(key)
                places.append((sentence, *word.span()))
    random.Random(0).shuffle(places)
    return (vicinity_at(*place) for place in places)
