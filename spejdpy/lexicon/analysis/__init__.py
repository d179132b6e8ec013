"""Works out the structure of a plain term: its head, what agrees with it, and what is frozen."""
