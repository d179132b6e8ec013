"""Polish phrases: their analysis, inflection and base forms, and the rules that find them."""
