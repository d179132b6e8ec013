"""`check`: terminology findings in translations and documents."""
