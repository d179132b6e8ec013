"""All that `annotate` reads or writes. `registry` lists the formats."""
