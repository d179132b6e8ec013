"""The commands that wrote the stored files, and the commands that read them. All run in this folder."""

from pathlib import Path

FOLDER = Path(__file__).resolve().parent

_LEXICONS = "-g sources/terms.dic -g sources/glossary.csv"
_ANNOTATE = f"annotate sources/text.txt {_LEXICONS} -g sources/groups.sr"

WRITING = [
    "compile sources/terms.dic sources/glossary.csv -o written/rules.sr",
    "lemmatise --train sources/examples.tsv -o written/lemmatiser.model",
    f"{_ANNOTATE} -o written/annotated.xces",
    f"{_ANNOTATE} -o written/annotated.tei",
    f"{_ANNOTATE} -o written/tei-layers/ --to tei",
    f"{_ANNOTATE} -o written/annotated.ccl",
    f"{_ANNOTATE} -o written/annotated.conllu",
    "convert sources/terms.dic -o written/terms.lmf --metadata sources/metadata.toml",
    "convert sources/terms.dic -o written/terms.multiflex",
    "convert sources/glossary.csv -o written/glossary.lmf",
    "convert sources/glossary.csv -o written/glossary.dic",
    "convert sources/glossary.csv -o written/glossary.tbx",
    "convert sources/glossary.csv -o written/glossary.csv",
]

_FIND = "annotate sources/text.txt --to jsonl -g"
# With a grammar that builds nothing, every term that is listed was read from the corpus.
_LIST_TERMS = "--to jsonl -g sources/empty.sr"

READING = {
    "grammar.jsonl": f"{_FIND} written/rules.sr",
    "graph-forms.tsv": "inflect sources/company.txt",
    "graph.jsonl": f"{_FIND} sources/company.txt",
    "lemmatiser.txt": "lemmatise sources/phrases.txt --model written/lemmatiser.model",
    "description.tsv": "morphology inflect spółka --description sources/description.xml",
    "dictionary-forms.tsv": "inflect sources/glossary.csv --dictionary written/dictionary.tsv",
    "xces.jsonl": f"annotate written/annotated.xces {_LIST_TERMS}",
    "tei.jsonl": f"annotate written/annotated.tei {_LIST_TERMS}",
    "tei-layers.conllu": "convert written/tei-layers --to conllu",
    "ccl.jsonl": f"annotate written/annotated.ccl {_LIST_TERMS}",
    "conllu.jsonl": f"annotate written/annotated.conllu {_LIST_TERMS}",
    "lmf-terms.jsonl": f"{_FIND} written/terms.lmf",
    "lmf-glossary.jsonl": f"{_FIND} written/glossary.lmf",
    "multiflex.jsonl": f"{_FIND} written/terms.multiflex",
    "dic.jsonl": f"{_FIND} written/glossary.dic",
    "tbx.jsonl": f"{_FIND} written/glossary.tbx",
    "csv.jsonl": f"{_FIND} written/glossary.csv",
}
"""By the name of the file in expected/ that has its output."""
