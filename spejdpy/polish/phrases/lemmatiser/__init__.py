"""Base forms of noun phrases, after Radziszewski, "Learning to lemmatise Polish noun phrases"."""
