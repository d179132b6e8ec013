"""Base forms of noun phrases, after Radziszewski, "Learning to lemmatise Polish noun phrases"."""

from spejdpy.phrases.lemmatiser.lemmatiser import Lemmatiser, default_lemmatiser

__all__ = ["Lemmatiser", "default_lemmatiser"]
