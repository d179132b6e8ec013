"""A reader for each kind of file that can hold a glossary. Each finds tables, and hands them to `read_tables`."""
