"""The signs by which the registry tells the formats. They stand here so that telling one imports no reader."""

import re
from functools import cached_property
from itertools import islice

from spejdpy.core.errors import SpejdError
from spejdpy.files.decoding import decode
from spejdpy.files.kinds import OLE_SIGNATURE, ZIP_SIGNATURE, has_folder
from spejdpy.files.lines import split_lines
from spejdpy.files.sample import Sample
from spejdpy.formats.documents.signs import (
    FRONT_MATTER,
    HTML_SUFFIXES,
    MARKDOWN_ALIGNMENT_ROW,
    MARKDOWN_SUFFIXES,
    PO_SUFFIXES,
)
from spejdpy.formats.documents.signs import is_po as starts_as_po
from spejdpy.lexicon.formats.lines import is_blank_or_comment

LMF_ROOTS = ("LexicalResource", "Lexicon")
TBX_ROOTS = ("martif", "tbx")
PLAIN_SUFFIXES = (".txt", ".csv", ".tsv")

_HEAD_BYTES = 1 << 16
_SAMPLE_LINES = 200
_SAMPLE_LINE_CHARACTERS = 1000
_NOTATION_SHARE = 0.05
"""The share of lines that must show a notation. A stray line in one does not make a glossary a dictionary."""
_GAZETTEER_SHARE = 0.5
"""Higher, because every line of the gazetteer has attributes, and a glossary's cell may look like one."""
_DELIMITED_SHARE = 0.5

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

_HTML_ROOTS = ("html", "head", "meta", "title", "style", "body", "div", "table", "dl", "ul", "ol", "p", "h1", "h2")
_HTML_DOCTYPE = re.compile(r"\s*<!DOCTYPE html", re.IGNORECASE)
# The long patterns are compiled only for a file that gets as far as needing them.
_JSON_START = r"""(?x)
    \s* (?:\[\s*)*+ \{ \s* "[^\n]*?" \s* :  # an object
  | \s* (?:\[\s*)++ (?:\d+\s*,\s*)? "(?:[^"\\\n]|\\.)*+" \s* (?:[,"]|\]\s*(?:[],[]|\Z))  # a list
  | \s* [\[{] \s* [\]}] \s* \Z
"""
_PO_LINE = re.compile(r'\Amsg(?:id|ctxt)\s*"')
_MARKDOWN_LINE = re.compile(r"\A\s*(?:(?:[-*+]|\d+[.)]) +)?\*\*[^*\t;]+\*\*(?![\t;,|])|\A```")
_TIGHT_SEPARATOR = re.compile(r"\S\t|\||[;,][^\s\d]")
_YAML_SUFFIXES = (".yaml", ".yml")
_YAML_LINE = re.compile(r"\A(?:[ -]|%YAML|[^\t]*?:(?: |$))")
_YAML_STRUCTURE = r"""(?mx)
        \A%YAML
      | : \ *+ (?:[|>][-+]?|&\w+) \n  # a block of text, or an anchor
      | : \ *+ \n \ ++ [^-:\n][^:\n]*+ : (?:\ |$)  # an object in an object
      | ^\ *+ -\ \w+:\ .*\n \ +\w+:  # an object in a list
      | ^[^:\n]*+ :\ (?:"[^"\n]*"|'.*'|\[.*\]|\{.*\}) \ *$  # a quoted value, or one in brackets
"""
_YAML_OR_PLAIN_STRUCTURE = re.compile(r"\A---|: *\n *- ")


class LexiconSample(Sample):
    """The start of a file, with the first lines that could be entries."""

    def __init__(self, start: bytes, encoding: str | None = None, name: str = "") -> None:
        super().__init__(start, name)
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


def is_word_document(sample: Sample) -> bool:
    return has_folder(sample, "word/")


def is_spreadsheet_xml(sample: Sample) -> bool:
    return sample.xml_root == "Workbook"


def is_html(sample: Sample) -> bool:
    if sample.suffix in MARKDOWN_SUFFIXES:
        return False
    is_page = sample.xml_root.lower() in _HTML_ROOTS or bool(_HTML_DOCTYPE.match(sample.text))
    return is_page or (sample.suffix in HTML_SUFFIXES and sample.text.lstrip().startswith("<"))


def is_json(sample: Sample) -> bool:
    """Whether it starts as JSON does. Under a name that says so a bracket is enough, and the reader names the fault."""
    head = sample.text[:_HEAD_BYTES]
    if sample.suffix in (".json", ".jsonl", ".ndjson"):
        return head.lstrip().startswith(("[", "{", "//", "/*"))
    has_bracket = head.lstrip().startswith(("[", "{"))
    return has_bracket and sample.suffix not in _YAML_SUFFIXES and bool(re.match(_JSON_START, head))


def is_po(sample: LexiconSample) -> bool:
    """Whether it starts as PO does. Under a name that says so, any entry is enough."""
    return starts_as_po(sample) or (sample.suffix in PO_SUFFIXES and sample.share(_PO_LINE) > 0)


def is_yaml(sample: LexiconSample) -> bool:
    """Whether the name or the nesting shows YAML. Without either, `key: value` lines are read as plain text."""
    if sample.suffix in (*_YAML_SUFFIXES, *MARKDOWN_SUFFIXES):
        return sample.suffix in _YAML_SUFFIXES
    if not all(map(_YAML_LINE.match, sample.entry_lines)):
        return False
    text = "\n".join(sample.entry_lines)
    front_matter = FRONT_MATTER.match(text)
    is_above_list = front_matter and text.startswith("- ", front_matter.end())
    if is_above_list or "**" in text:
        return False
    is_hinted = sample.suffix not in PLAIN_SUFFIXES and _YAML_OR_PLAIN_STRUCTURE.search(text)
    return bool(is_hinted or re.search(_YAML_STRUCTURE, text))


def is_markdown(sample: LexiconSample) -> bool:
    text = "\n".join(sample.entry_lines)
    if MARKDOWN_ALIGNMENT_ROW.search(text) or FRONT_MATTER.match(text):
        return True
    # Neither a bold cell nor the file's name makes Markdown of a table with separators.
    is_named_so = sample.suffix in MARKDOWN_SUFFIXES
    if not is_named_so and sample.share(_MARKDOWN_LINE) < _NOTATION_SHARE:
        return False
    return sample.suffix not in (".csv", ".tsv") and sample.share(_TIGHT_SEPARATOR) <= _DELIMITED_SHARE


def is_workbook(sample: Sample) -> bool:
    return sample.start.startswith((ZIP_SIGNATURE, OLE_SIGNATURE))


def is_lmf(sample: Sample) -> bool:
    """Whether the root is one of LMF's. Its DTD knows no namespaces, so the name must have no prefix."""
    return sample.xml_root in LMF_ROOTS and bool(re.search(rf"<{sample.xml_root}[\s/>]", sample.text))


def is_tbx(sample: Sample) -> bool:
    return sample.xml_root.lower() in TBX_ROOTS


def has_xml_prolog(sample: LexiconSample) -> bool:
    """Whether it starts as XML. Markdown may begin with a comment too."""
    return bool(_XML_PROLOG.match(sample.text)) and not is_markdown(sample)


def is_gazetteer(sample: LexiconSample) -> bool:
    return sample.share(GAZETTEER_ATTRIBUTE) >= _GAZETTEER_SHARE


def is_dic(sample: LexiconSample) -> bool:
    """Whether enough lines are patterns. A file that mixes them with Toposław's lines goes by the majority."""
    return sample.share(_DIC_LINE) >= max(_NOTATION_SHARE, sample.share(_TOPOSLAW_LINE))


def is_toposlaw(sample: LexiconSample) -> bool:
    return sample.share(_TOPOSLAW_LINE) >= _NOTATION_SHARE


def is_delac(sample: LexiconSample) -> bool:
    return sample.share(_DELAC_LINE) >= _NOTATION_SHARE
