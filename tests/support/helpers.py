"""Writing small XCES corpora, and reading results back without the product's own reader."""

import re
from functools import cache
from itertools import product
from pathlib import Path
from xml.sax.saxutils import escape

import morfeusz2
from lxml import etree

ROOT = Path(__file__).resolve().parents[2]
CASES = ROOT / "tests" / "cases"
SAMPLE = ROOT / "corpora" / "sample.xml"
ECONOMY = ROOT / "lexicons" / "economy.dic"
COMPANY = "spółka(subst:$n:$c:f) akcyjny(adj:$n:$c:f:pos)\tspółka akcyjna(subst:$n:$c:f)\n"
NS = "<ns/>\n"
USER_DICTIONARY = "lemma\tform\ttag\n" + "".join(
    f"blokczejn\t{form}\tsubst:sg:{case}:m3\n"
    for form, case in (("blokczejn", "nom.acc"), ("blokczejna", "gen"), ("blokczejnem", "inst"))
)

_TO_NKJP = [
    (r":(n?col|pt)$", ""),
    (r"^(dig|romandig|sym|numcomp|pacta)$", "ign"),
    (r"^frag$", "burk"),
    (r"^part\b", "qub"),
    (r"^adjp:.*", "adjp"),
]
_TO_IPIPAN = [
    *_TO_NKJP,
    (r"^(brev|burk|adjc)\b.*", "ign"),
    (r"^(interj|adv)$", "qub"),
    (r"^comp$", "conj"),
    (r":com$", ":comp"),
]
_REWRITES = {"morfeusz2": [], "nkjp": _TO_NKJP, "ipipan": _TO_IPIPAN}


def write(name, content):
    path = Path(name)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def tok(orth, *readings):
    """A token. A reading is `base tag`, then any attributes of its <lex>."""
    lexes = []
    for reading in readings:
        base, tag, *attributes = reading.split(" ")
        lexes.append(f"<{' '.join(['lex', *attributes])}><base>{escape(base)}</base><ctag>{tag}</ctag></lex>\n")
    return f"<tok>\n<orth>{escape(orth)}</orth>\n{''.join(lexes)}</tok>\n"


def xces(*sentences):
    """A corpus whose first token starts on line 5."""
    chunks = "".join(f'<chunk type="s">\n{sentence}</chunk>\n' for sentence in sentences)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<cesAna>\n<chunkList>\n{chunks}</chunkList>\n</cesAna>\n'


@cache
def _morfeusz():
    return morfeusz2.Morfeusz(generate=False)


def _tokens(text):
    edges, node = _morfeusz().analyse(text), 0
    while ends := [end for start, end, _ in edges if start == node]:
        found = [reading for start, end, reading in edges if (start, end) == (node, max(ends))]
        readings = (
            f"{lemma[:1]}{lemma[1:].split(':')[0]} {':'.join(values)}"
            for _, lemma, tag, *_ in found
            for values in product(*(field.split(".") for field in tag.split(":")))
        )
        yield tok(found[0][0], *dict.fromkeys(readings))
        node = max(ends)


def analysed(text):
    """A sentence with all of Morfeusz's readings. `a|b` forces a token boundary, and `<a-b>` one unknown token."""
    return "".join(
        NS.join(
            token
            for piece in word.split("|")
            for token in ([tok(piece[1:-1], f"{piece[1:-1]} ign")] if piece.startswith("<") else _tokens(piece))
        )
        for word in text.split()
    )


def corpus_of(*texts):
    return xces(*map(analysed, texts))


def retagged(corpus, tagset):
    """A corpus with Morfeusz 2 tags, in another tagset."""

    def convert(found):
        tag = found[0]
        for old, new in _REWRITES[tagset]:
            tag = re.sub(old, new, tag)
        return tag

    return re.sub(r"(?<=<ctag>)[^<]*", convert, corpus)


def parse(corpus):
    return etree.fromstring(corpus.encode())


def brackets(corpus):
    """Each sentence as its text, with `[a word]` and `TYPE(a group)`."""
    return [_shown(chunk) for chunk in parse(corpus).iter("{*}chunk") if chunk.get("type") == "s"]


def _shown(parent):
    text, gap = "", ""
    for child in parent.iterchildren("{*}*"):
        name, inner = etree.QName(child).localname, _shown(child)
        if name == "tok":
            inner = child.find("{*}orth").xpath("string()").strip()
        elif name == "syntok":
            inner = f"[{inner}]"
        elif name == "group" and inner:
            inner = f"{child.get('type')}({inner})"
        elif name == "ns":
            gap = ""
        if inner:
            text, gap = text + gap + inner, " "
    return text


def unbracketed(text):
    return re.sub(r"[\[\]]", "", text)


def live(element):
    """The `base tag` of each reading of a token or word that is not marked as deleted."""
    return [
        f"{lex.findtext('base')} {lex.findtext('ctag')}"
        for lex in element.findall("lex")
        if "0" not in (lex.get("disamb"), lex.get("disamb_sh"))
    ]


def terms(corpus):
    """The base form of every syntactic word, a parent before its content."""
    return [word.findtext("lex/base") for word in parse(corpus).iter("syntok")]
