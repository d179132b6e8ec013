"""For each release, the commands that wrote its stored files and the commands that read them."""

from pathlib import Path
from typing import NamedTuple


class Release(NamedTuple):
    """A release and its cases. Every command runs in the release's folder."""

    commit: str
    writing: list[str]
    reading: dict[str, str]
    """By the name of the file in expected/ that has the command's output."""
    spacy_config: dict[str, object]
    """The settings of the saved spaCy component."""

    @property
    def folder(self):
        return Path(__file__).resolve().parent / self.commit


_LEXICONS = "-g sources/terms.dic -g sources/glossary.csv"
_ANNOTATE = f"annotate sources/text.txt {_LEXICONS} -g sources/groups.sr"
_FIND = "annotate sources/text.txt --to jsonl -g"
# With a grammar that builds nothing, every term that is listed was read from the corpus.
_LIST_TERMS = "--to jsonl -g sources/empty.sr"

# The cases that every release has, each on its own sources.
_WRITING = [
    "compile sources/terms.dic sources/glossary.csv -o written/rules.sr",
    "lemmatise --train sources/examples.tsv -o written/lemmatiser.model",
    f"{_ANNOTATE} -o written/annotated.xces",
    f"{_ANNOTATE} -o written/annotated.tei",
    f"{_ANNOTATE} -o written/tei-layers/ --to tei",
    f"{_ANNOTATE} -o written/annotated.ccl",
    f"{_ANNOTATE} -o written/annotated.conllu",
    "convert sources/terms.dic -o written/terms.multiflex",
    "convert sources/glossary.csv -o written/glossary.lmf",
    "convert sources/glossary.csv -o written/glossary.dic",
    "convert sources/glossary.csv -o written/glossary.tbx",
    "convert sources/glossary.csv -o written/glossary.csv",
]
_READING = {
    "grammar.jsonl": f"{_FIND} written/rules.sr",
    "lemmatiser.txt": "lemmatise sources/phrases.txt --model written/lemmatiser.model",
    "xces.jsonl": f"annotate written/annotated.xces {_LIST_TERMS}",
    "tei.jsonl": f"annotate written/annotated.tei {_LIST_TERMS}",
    "tei-layers.conllu": "convert written/tei-layers --to conllu",
    "ccl.jsonl": f"annotate written/annotated.ccl {_LIST_TERMS}",
    "conllu.jsonl": f"annotate written/annotated.conllu {_LIST_TERMS}",
    "lmf-glossary.jsonl": f"{_FIND} written/glossary.lmf",
    "multiflex.jsonl": f"{_FIND} written/terms.multiflex",
    "dic.jsonl": f"{_FIND} written/glossary.dic",
    "tbx.jsonl": f"{_FIND} written/glossary.tbx",
    "csv.jsonl": f"{_FIND} written/glossary.csv",
}

BB49FF0 = Release(
    "bb49ff0",
    writing=[*_WRITING, "convert sources/terms.dic -o written/terms.lmf --metadata sources/metadata.toml"],
    reading={
        **_READING,
        "graph-forms.tsv": "inflect sources/company.txt",
        "graph.jsonl": f"{_FIND} sources/company.txt",
        "description.tsv": "morphology inflect spółka --description sources/description.xml",
        "dictionary-forms.tsv": "inflect sources/glossary.csv --dictionary written/dictionary.tsv",
        "lmf-terms.jsonl": f"{_FIND} written/terms.lmf",
    },
    spacy_config={"lexicon": ["sources/terms.dic", "sources/glossary.csv", "sources/groups.sr"]},
)

CHECK = "check sources/messages.po sources/text.txt --inconsistent --to jsonl"
_FIND_NAMES = "annotate sources/capitals.txt --to jsonl -g"
# Each of these formats has its own way to say that capitals count, or that they do not. TBX has none.
_CAPITALS = [f"{case}-case.{extension}" for case in ("keep", "ignore") for extension in ("dic", "lmf", "sr")]

D20968C = Release(
    "d20968c",
    writing=[
        *_WRITING,
        "compile sources/glossary.csv --flexible -o written/flexible.sr",
        f"{CHECK} -g sources/glossary.csv --write-baseline written/baseline.jsonl",
        "convert sources/concepts.csv -o written/concepts.tbx",
        "convert sources/names.txt -o written/names.tbx",
        "inflect sources/ships.txt --dictionary written/dictionary.tsv --to spejd -o written/spejd-dictionary.txt",
        *(
            f"{'compile' if name.endswith('.sr') else 'convert'} sources/names.txt "
            f"--case {name.partition('-')[0]} -o written/{name}"
            for name in _CAPITALS
        ),
    ],
    reading={
        **_READING,
        "flexible.jsonl": "annotate sources/flexible.txt --to jsonl -g written/flexible.sr",
        "grammar-unused.tsv": "annotate sources/capitals.txt --to unused -g written/rules.sr",
        "tbx-findings.jsonl": f"{CHECK} -g written/glossary.tbx",
        "csv-findings.jsonl": f"{CHECK} -g written/glossary.csv",
        "tbx-concepts.csv": "convert written/concepts.tbx --to csv",
        "tbx-glossary.csv": "convert written/glossary.tbx --to csv",
        "deleted-ccl.conllu": "convert written/annotated.ccl --to conllu",
        "deleted-xces.conllu": "convert written/annotated.xces --to conllu",
        "dictionary-forms.tsv": "inflect sources/ships.txt --dictionary written/dictionary.tsv",
        "tbx-names.jsonl": f"{_FIND_NAMES} written/names.tbx",
        "tbx-names-ignoring-case.jsonl": f"{_FIND_NAMES} written/names.tbx --case ignore",
        **{f"{name.replace('.', '-')}.jsonl": f"{_FIND_NAMES} written/{name}" for name in _CAPITALS},
    },
    spacy_config={
        "lexicon": ["sources/glossary.csv", "sources/ships.sr"],
        "spans_key": "glossary",
        "dictionary": "written/dictionary.tsv",
        "tagset": "nkjp",
        "flexible": True,
        "fix_spelling": True,
    },
)

RELEASES = {release.commit: release for release in (BB49FF0, D20968C)}
