"""Converting a generated gazetteer to LMF, since the real one is not available."""

from itertools import count, islice

import pytest

from bench.processes import SPEJDPY, run

LINES = 150_000
ENDINGS = {
    "singular": {"nom": "", "gen": "a", "dat": "owi", "acc": "a", "ins": "em", "loc_voc": "ie"},
    "plural": {"nom_voc": "owie", "acc_gen": "ów", "dat": "om", "ins": "ami", "loc": "ach"},
}
SYLLABLES = ("ba", "cze", "do", "gó", "ka", "le", "mi", "no", "rzy", "ża")


def gazetteer():
    """Paradigms of surnames, with countries, regions, depreciatives, duplicates and errors among them."""
    for index in count():
        name = "".join(SYLLABLES[int(digit)] for digit in str(index)).title() + "n"
        surname = f"GTYPE:gaz_surname | G_LEMMA:{name} | G_SOURCE:KubaW | G_INFL_SOURCE:Morfeusz"
        for number, endings in ENDINGS.items():
            for case, ending in endings.items():
                yield f"{name}{ending} | {surname} | G_NUMBER:{number} | G_CASE:{case} | G_GENDER:masc1"
        yield f"{name}y | {surname} | G_REGISTER:depr | G_NUMBER:plural | G_CASE:nom_voc | G_GENDER:masc2"
        yield f"{name} | gtype:gaz_surname | g_lemma:{name} | g_source:old-gaz-1"
        yield f"{name.upper()} | {surname} | G_LETTER_CASE:allupper"
        if index % 10 == 0:
            yield f"{name}ia | GTYPE:gaz_country | G_LEMMA:{name}ia | G_NUMBER:singula | G_CASE:nom | G_GENDER:fem"
            yield f"{name} Dolny | GTYPE:gaz_region | G_LEMMA:{name}_Dolny | G_COUNTRY:{name}ia | G_CASE:nom"


@pytest.mark.parametrize(("name", "scale"), [("gazetteer", 1), ("large_gazetteer", 10)])
def test_gazetteer(in_copies, record, out, name, scale):
    with (out / "gazetteer.txt").open("w", encoding="utf-8") as stream:
        stream.writelines(line + "\n" for line in islice(gazetteer(), LINES * scale))
    command = [*SPEJDPY, "convert", out / "gazetteer.txt", "-o", out / "out.xml", "--to", "lmf"]
    result = in_copies(lambda: run(command), 1)
    assert (out / "out.xml").stat().st_size > (out / "gazetteer.txt").stat().st_size
    record(**{name: result})
