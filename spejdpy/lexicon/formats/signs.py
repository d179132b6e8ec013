"""The signs by which the registry tells the formats. They stand here so that telling one imports no reader."""

import re
from functools import cached_property
from itertools import islice

from spejdpy.core.errors import SpejdError
from spejdpy.files.decoding import decode
from spejdpy.files.lines import split_lines
from spejdpy.files.sample import Sample
from spejdpy.lexicon.formats.lines import is_blank_or_comment

ZIP_SIGNATURE = b"PK\x03\x04"
OLE_SIGNATURE = b"\xd0\xcf\x11\xe0"
LMF_ROOTS = ("LexicalResource", "Lexicon")
TBX_ROOTS = ("martif", "tbx")

_SAMPLE_LINES = 200
_SAMPLE_LINE_CHARACTERS = 1000
_NOTATION_SHARE = 0.05
"""The share of lines that must show a notation. A stray line in one does not make a glossary a dictionary."""
_GAZETTEER_SHARE = 0.5
"""Higher, because every line of the gazetteer has attributes, and a glossary's cell may look like one."""

_XML_PROLOG = re.compile(r"\s*<(?:\?xml|!--|!DOCTYPE)", re.IGNORECASE)
GAZETTEER_ATTRIBUTE = re.compile(r"\|\s*g(?:type|_\w+)\s*:", re.IGNORECASE)
_DIC_LINE = re.compile(
    r"""\( [a-z]+ : [^()\s]* \$\w [^()\s]* \)  # a tag with a variable
      | \t [^\t]* \S \( (?:adv|adj|conj|comp|qub|part|prep|subst)\b [^()\s]* \) "? [ ]* (?:\t|$)  # a tagged lemma
    """,
    re.IGNORECASE | re.VERBOSE,
)
_TOPOSLAW_LINE = re.compile(
    r"""\( [^()$]* : (?:subst|adj|ger|ppas|pact) [:.] [^()$]* \)  # (lemma:tag)
      | , \s* \w+ \( \w+ - [ON0] [^()]* \) \s* $  # the graph at the end
    """,
    re.IGNORECASE | re.VERBOSE,
)
_DELAC_LINE = re.compile(r"\([^():\t]+\.[A-Z][^():\t]*:\w+\).*,[\w-]+")


class LexiconSample(Sample):
    """The start of a file, with the first lines that could be entries."""

    def __init__(self, start: bytes, encoding: str | None = None) -> None:
        super().__init__(start)
        self._encoding = encoding

    @cached_property
    def entry_lines(self) -> list[str]:
        try:
            text = decode(self.start, self.name, self._encoding)
        except SpejdError:
            # The sample may end inside a character. If the fault is real, the reader reports it.
            text = self.text
        filled = (line for line in split_lines(text) if not is_blank_or_comment(line))
        return [line[:_SAMPLE_LINE_CHARACTERS] for line in islice(filled, _SAMPLE_LINES)]

    def share(self, pattern: re.Pattern[str]) -> float:
        """The share of those lines in which the pattern is found."""
        return sum(bool(pattern.search(line)) for line in self.entry_lines) / max(1, len(self.entry_lines))


def is_workbook(sample: Sample) -> bool:
    return sample.start.startswith((ZIP_SIGNATURE, OLE_SIGNATURE))


def is_lmf(sample: Sample) -> bool:
    """Whether the root is one of LMF's. Its DTD knows no namespaces, so the name must have no prefix."""
    return sample.xml_root in LMF_ROOTS and bool(re.search(rf"<{sample.xml_root}[\s/>]", sample.text))


def is_tbx(sample: Sample) -> bool:
    return sample.xml_root.lower() in TBX_ROOTS


def has_xml_prolog(sample: Sample) -> bool:
    return bool(_XML_PROLOG.match(sample.text))


def is_gazetteer(sample: LexiconSample) -> bool:
    return sample.share(GAZETTEER_ATTRIBUTE) >= _GAZETTEER_SHARE


def is_dic(sample: LexiconSample) -> bool:
    """Whether enough lines are patterns. A file that mixes them with Toposław's lines goes by the majority."""
    return sample.share(_DIC_LINE) >= max(_NOTATION_SHARE, sample.share(_TOPOSLAW_LINE))


def is_toposlaw(sample: LexiconSample) -> bool:
    return sample.share(_TOPOSLAW_LINE) >= _NOTATION_SHARE


def is_delac(sample: LexiconSample) -> bool:
    return sample.share(_DELAC_LINE) >= _NOTATION_SHARE
