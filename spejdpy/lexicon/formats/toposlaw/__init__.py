"""The Toposław export: `spółka(spółka:subst:sg:nom:f) akcyjna(akcyjny:adj:sg:nom:f:pos),subst(NC-O_O-SA)`.

The name of the graph at the end gives the term's structure: O is a component that inflects, N one that does not, and
`_` a space. Its suffixes fix the number (`nb-inv`), or add the other word order (`ord`) or a company's forms (`SA`).
"""
