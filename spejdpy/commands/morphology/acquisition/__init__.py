"""New lemmas from raw text: the evidence, its ranking, and validation by a person."""
