"""Glossaries in JSON, YAML and PO."""

import json

import pytest
import yaml

from spejdpy.core.errors import SpejdError
from tests.support.glossaries import placed, terms, warnings

PENALTY, DEED = BOTH = ["kara umowna", "akt notarialny"]
RECORDS = [{"en": "penalty", "pl": PENALTY}, {"en": "deed", "pl": DEED}]
WRITERS = {
    "json": lambda value: (json.dumps(value, indent=1), "g"),
    "json on one line": lambda value: (json.dumps(value), "g"),
    "yaml": lambda value: (yaml.safe_dump(value, allow_unicode=True, sort_keys=False), "g.yml"),
}


@pytest.mark.parametrize("writer", WRITERS)
@pytest.mark.parametrize(
    "value",
    [
        BOTH,
        RECORDS,
        [["penalty", PENALTY], ["deed", DEED]],
        [["en", "pl"], ["penalty", PENALTY], ["deed", DEED]],
        [[1, PENALTY], [2, DEED]],
        [{"penalty": PENALTY}, {"deed": DEED}],
        [f"{PENALTY} – suma", f"{DEED} – dokument"],
        {"penalty": PENALTY, "deed": DEED},
        {"contract_penalty": PENALTY, "ui.deed": DEED},
        {"penalty": [PENALTY], "deed": DEED},
        {PENALTY: "penalty", DEED: "deed"},
        {PENALTY: "suma", DEED: "dokument urzędowy"},
        {PENALTY: ["penalty", "fine"], DEED: ["deed"]},
        {PENALTY: None, DEED: None},
        {PENALTY: {"definition": "suma"}, DEED: {"definition": "dokument", "en": "deed"}},
        {PENALTY: {"en": "penalty"}, DEED: {"en": "deed"}},
        {PENALTY: [{"definition": "suma"}], DEED: [{"definition": "dokument"}]},
        {"penalty": {"pl": PENALTY, "note": "uwaga"}, "deed": {"pl": DEED}},
        {"c1": RECORDS[0], "c2": RECORDS[1]},
        {"version": 1.1, "title": "Słownik", "meta": {"author": "Jan"}, "terms": BOTH},
        {"name": "Słownik", "glossary": {"entries": RECORDS}},
        {"name": "Słownik", "lista": RECORDS},
        {"law": {"contracts": {"penalty": PENALTY}, "notaries": {"deed": DEED}}},
        {"umowy": RECORDS[:1], "notariat": RECORDS[1:]},
        [{"category": "umowy", "terms": [PENALTY]}, {"category": "notariat", "terms": [DEED]}],
        [{"name": "Umowy", "terms": [{"name": PENALTY}]}, {"name": "Notariat", "terms": [{"name": DEED}]}],
        [{"term": PENALTY, "children": [{"term": DEED}]}],
        [{"id": 1, "term": RECORDS[0]}, {"id": 2, "term": RECORDS[1]}],
        [{"terms": RECORDS[0]}, {"terms": RECORDS[1]}],
        [{"terms": [{"lang": "en", "text": "x"}, {"lang": "pl", "text": term}]} for term in BOTH],
        [{"sourceTerm": "penalty", "targetTerm": PENALTY}, {"sourceTerm": "deed", "targetTerm": DEED}],
        [{"source": "penalty", "target": PENALTY}, {"source": "deed", "target": DEED}],
        [{"term": "penalty", "translations": {"de": "Strafe", "pl": PENALTY}}, {"translations": {"pl": DEED}}],
        {"en": ["penalty", "deed"], "pl": BOTH},
        {"en": {"a": "penalty", "b": "deed"}, "pl": {"a": PENALTY, "b": DEED}},
        {"pl": {"penalty": PENALTY, "deed": DEED}},
    ],
)
def test_shapes(value, writer):
    assert terms(*WRITERS[writer](value)) == BOTH


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        (["hasło", "termin"], ["hasło", "termin"]),
        ({"trash": ["kosz", "śmietnik"]}, ["kosz\nśmietnik"]),
        ({"samochód": ["auto", "wóz"]}, ["samochód\nauto\nwóz"]),
        ({"name": "nazwa", "password": "hasło"}, ["nazwa", "hasło"]),
        ({"term": "termin", "name": "nazwa", "file": "plik"}, ["termin", "nazwa", "plik"]),
        ({"ui": {"name": "nazwa", "label": "etykieta", "file": "plik"}}, ["nazwa", "etykieta", "plik"]),
        (
            {"name": "nazwa", "title": "tytuł", "terms": ["warunki"], "file": "plik"},
            ["nazwa", "tytuł", "warunki", "plik"],
        ),
        ({"a": {"file": "plik", "bin": "kosz"}, "b": {"file": "akta", "deed": "akt"}}, ["plik", "kosz", "akta", "akt"]),
        ({"prawo": ["umowa", "weksel", "najem", "zastaw"]}, ["umowa", "weksel", "najem", "zastaw"]),
        (RECORDS[0], [PENALTY]),
        ({"słownik": {"definition": "zbiór"}, "opis": {"definition": "tekst"}, "akt": {}}, ["słownik", "opis"]),
        ([{"id": 1, "terms": ["umowa", "kontrakt"], "definition": "zgoda"}], ["umowa\nkontrakt"]),
    ],
)
def test_keys_and_lists_that_could_mislead(value, expected):
    assert terms(json.dumps(value, indent=1)) == expected


def test_lines_and_repeated_keys():
    expected = [(2, "zamek", {"source": "lock"}), (4, "blokada", {"source": "lock"})]
    assert placed('{\n"lock": "zamek",\n\n"lock": "blokada"}') == expected
    assert placed("# uwaga\nlock: 'zamek'\n\nlock: blokada\n") == expected
    assert placed('{"pl": "zamek", "pl": "blokada"}\n\n{"pl": "klucz"}\n') == [
        (1, "zamek\nblokada", {}),
        (3, "klucz", {}),
    ]
    assert [line for line, _, _ in placed(json.dumps(RECORDS))] == [1, 2]


def test_yaml_scalars_stay_text():
    content = "- &a\n  pl: umowa\n  ok: no\n  v: 1.10\n  opis: >\n    raz\n    dwa\n- <<: *a\n  pl: !x weksel\n"
    columns = {"ok": "no", "v": "1.10", "opis": "raz dwa"}
    assert placed(content) == [(1, "umowa", columns), (8, "weksel", columns)]


def test_a_plain_list_that_looks_like_yaml():
    content = "Umowy:\n- kara umowna: suma: ryczałt\n- akt notarialny: dokument\n"
    assert terms(content, "g.txt")[1:] == ["- kara umowna", "- akt notarialny"]


ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}]\n" for n in range(30))


@pytest.mark.parametrize(
    ("content", "name", "message"),
    [
        ('{\n"a": "umowa"\n"b": "weksel"}', "g", "g:3:1: malformed JSON: expecting ','"),
        ('["umowa",\n"weksel', "g", "g:2:1: malformed JSON: unterminated string"),
        ("{'a': 'umowa'}", "g.json", "g.json:1:2: malformed JSON"),
        ("[]", "g.json", "no entries"),
        ('{"build": "webpack", "lint": "eslint"}', "g", "no column holds Polish terms"),
        ("[" * 100_000, "g.json", "nested over 50 levels"),
        ("[" * 60 + "]" * 60, "g.json", "nested over 50 levels"),
        ("a: umowa\nb: raz: dwa\n", "g.yaml", "g.yaml:2:7: malformed YAML"),
        ('a: umowa\nb: "raz\nc: dwa\n', "g.yaml", "g.yaml:2:4: malformed YAML"),
        ("a: umowa\nb: \x07\n", "g.yaml", "g.yaml:2:4: malformed YAML"),
        ("a: &a [*a]", "g.yaml", "g.yaml:1: .* anchor &a"),
        ("[" * 1000, "g.yaml", "nested over 50 levels"),
        (ALIASES, "g.yaml", "aliases repeat over"),
        ("# nic\n", "g.yaml", "no entries"),
        ('msgid "deed"\nmsgstr "akt\n', "g", "g:2: malformed PO"),
        ('msgid "deed"\nmsgstr "akt"\nmsgstr "akt"\n', "g", "g:3: malformed PO"),
        ('msgid "deed"\nmsgstr "Urkunde"\n', "g", "neither msgid nor msgstr is Polish"),
        ('msgid "deed"\nmsgstr ""\n', "g", '"msgstr" is empty'),
    ],
    ids=lambda value: value[:20],
)
def test_bad_files(content, name, message):
    with pytest.raises(SpejdError, match=message):
        terms(content, name)


CATALOGUE = """# Słownik
msgid ""
msgstr "Content-Type: text/plain; charset=ISO-8859-2\\n"

# prawo
#: a.py:1
#, fuzzy
msgctxt "law"
msgid "land register"
msgstr "księga "
"wieczysta"

msgid "file"
msgid_plural "files"
msgstr[0] "plik"
msgstr[1] "pliki"

msgid "lease"
msgstr ""

#~ msgid "old"
#~ msgstr "stary"
"""


def test_po():
    assert placed(CATALOGUE.encode("iso8859-2")) == [
        (9, "księga wieczysta", {"msgid": "land register", "context": "law", "comment": "prawo", "flags": "fuzzy"}),
        (13, "plik", {"msgid": "file"}),
        (18, "", {"msgid": "lease"}),
    ]
    assert warnings(CATALOGUE) == [(21, "an obsolete entry is left out")]


def test_po_from_polish():
    assert placed('msgid "umowa"\nmsgstr "contract"') == [(1, "umowa", {"msgstr": "contract"})]
