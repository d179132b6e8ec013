"""Sentences in, terms out: the options, loading rules through the cache, and running them."""
