"""The order of rules for a Spejd that has no `Term:` sections, where order alone settles overlaps and nesting."""
