"""Formats that hold raw text."""
