"""Saving a spaCy pipeline and its documents, and describing their spans. `record` runs this as a script."""

import json
import sys
from dataclasses import asdict
from pathlib import Path

# These parts are spaCy's alone, and large.
NOT_SAVED = ["tokenizer", "vocab"]


def describe_spans(doc, config):
    """All that a user can read from each span, as JSON would give it back."""
    spans = [
        {"text": span.text, "label": span.label_, "id": span.id_, "lemma": span._.lemma, "term": asdict(span._.term)}
        for span in doc.spans[config.get("spans_key", "terms")]
    ]
    return json.loads(json.dumps(spans))


def save_pipeline_and_docs(config):
    import spacy

    nlp = spacy.blank("pl")
    nlp.add_pipe("spejdpy", config=config)
    nlp.to_disk("written/spacy-pipeline", exclude=NOT_SAVED)
    doc = nlp(Path("sources/text.txt").read_text("utf-8"))
    spacy.tokens.DocBin(docs=[doc]).to_disk("written/docs.spacy")
    lines = [json.dumps(span, ensure_ascii=False) + "\n" for span in describe_spans(doc, config)]
    Path("expected/spacy.jsonl").write_text("".join(lines), "utf-8")


if __name__ == "__main__":
    save_pipeline_and_docs(json.loads(sys.argv[1]))
