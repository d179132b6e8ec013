"""All that is Polish: its data, the analysis of its words and phrases, and the only calls of Morfeusz."""
