"""The pattern dictionary: `spółka(subst:$n:$c:f) akcyjny(adj:$n:$c:f:pos)<TAB>spółka akcyjna(subst:$n:$c:f)`."""

import re
from collections.abc import Iterator

from spejdpy.lexicon.lines import parse_tag, read_lines
from spejdpy.lexicon.model import APOSTROPHES, BadEntry, Entry, Lexicon, Part, frozen_parts
from spejdpy.lexicon.notation import split_components
from spejdpy.lexicon.repair import reconcile
from spejdpy.lexicon.words import Words

LOOKS_LIKE = re.compile(
    r"\([a-z]+:[^()\s]*\$\w[^()\s]*\)|\t[^\t]*\S\((?:adv|adj|conj|comp|qub|part|prep|subst)\b[^()\s]*\)\s*$",
    re.IGNORECASE,
)
_LINE = re.compile(r"\s*([^\t]*[^\t ]) *\t\s*([^\t]*?) *\(([^()]*)\)")


def read_dic(text: str, file: str, words: Words) -> Lexicon:
    def read_entry(line: str) -> Iterator[Entry]:
        found = _LINE.fullmatch(line)
        if not found or not found[2]:
            hint = "a line reads: pattern, one tab, lemma(tag)"
            raise BadEntry(
                "the lemma has no tag in brackets" if line.count("\t") == 1 else "expected one tab", hint=hint
            )
        lemma = re.sub(rf"(?<=\w) ([{APOSTROPHES}]) (?=\w)", r"\1", " ".join(found[2].split()))
        parts = tuple(_parts(line[: found.end(1)]))
        yield reconcile(Entry(lemma, parse_tag(found[3], line), parts), words)

    return read_lines(text, file, read_entry)


def _parts(pattern: str) -> Iterator[Part]:
    for text, tag, nested, glued in split_components(pattern):
        if tag is not None:
            yield Part(text, text, parse_tag(tag, pattern), nested, glued)
        else:
            yield from frozen_parts(text, glued=glued)
