"""Bytes in and out: opening, decoding, lines, XML, CSV, and samples by which to tell a format."""
