"""Checking strings against a glossary: the terms of each side, their comparison, and what may be put right."""
