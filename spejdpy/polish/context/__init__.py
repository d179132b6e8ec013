"""A word's sense in its sentence, by a log-linear model whose weights `tools/context_model` fits."""
