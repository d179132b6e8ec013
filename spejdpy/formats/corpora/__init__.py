"""Formats that hold tokens with their readings, and what their readers and writers share."""
