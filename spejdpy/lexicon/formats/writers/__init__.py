"""Writing lexicons, one module a format. Each has `write(lexicon, stream, words)`, which counts what was lost."""
