"""Phrase lemmatisation and term discovery."""
