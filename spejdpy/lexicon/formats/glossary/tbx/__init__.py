"""TBX termbases: each concept has its terms in several languages, with notes on the concept or on a term."""
