"""The entry model, the analysis of plain terms, inflection and variants."""
