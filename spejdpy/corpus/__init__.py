"""Corpus formats, read and written."""
