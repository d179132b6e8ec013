"""Tagsets, a tag's features by name, mapping between tagsets, and packed tags."""
