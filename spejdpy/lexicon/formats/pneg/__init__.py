"""The Polish Named Entity Gazetteer: `Warszawie | GTYPE:gaz_city | G_LEMMA:Warszawa | G_CASE:loc`.

Fields make records, records are merged into lexemes, and lexemes become entries or are exported as LMF.
Section numbers are those of Savary's "LMF Format for PNEG" (2012).
"""
