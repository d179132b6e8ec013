"""Base forms of phrases."""
