"""Polish abbreviations whose dot does not end a sentence. All are in lower case and lack that dot."""

NEVER_FINAL = frozenset({
    "abp", "adw", "al", "ang", "arch", "art", "bł", "bp", "bryg", "dep", "doc", "dr", "ds", "dyr", "dz", "franc", "fot",
    "gen", "gł", "gm", "godz", "hab", "hr", "im", "inż", "jez", "kard", "kmdr", "kol", "kpt", "ks", "lek", "lit", "łac",
    "m", "marsz", "mec", "mgr", "mjr", "mł", "mrs", "niem", "np", "nr", "ob", "ok", "os", "oo", "ost", "p", "par",
    "pkt", "pl", "płk", "por", "pos", "pow", "poz", "ppkt", "ppłk", "ppor", "prez", "prof", "przyp", "pt", "red", "reż",
    "ros", "rozdz", "rtm", "ryc", "rys", "sen", "sierż", "sp", "st", "str", "sygn", "szer", "śp", "św", "tab", "tel",
    "tj", "tzn", "tzw", "ul", "ur", "urz", "ust", "wg", "wiceprez", "właśc", "woj", "ww", "wym", "zał", "zm", "zob",
    "zw", "mr", "ms", "jr", "ch", "th",
})  # fmt: skip
"""Abbreviations that announce what follows, such as a name or a number."""

ALSO_WORDS = frozenset({
    "dep", "gen", "im", "kol", "lek", "lit", "mec", "ok", "par", "por", "pos", "red", "sen", "ust",
})  # fmt: skip
"""Those of them that are whole words too, and as such may end a sentence: `ust` is "ustęp" or "of the mouth"."""

SELDOM_WORDS = frozenset({"gen", "im", "por", "red", "sen"})
"""Those of the `ALSO_WORDS` that are taken for abbreviations wherever they stand."""

AMONG_OTHERS = "m.in"
"""The one that has a dot inside."""
