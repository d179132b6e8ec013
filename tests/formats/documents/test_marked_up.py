"""HTML, Markdown and subtitles."""

import random

import pytest


@pytest.mark.parametrize(
    ("page", "expected"),
    [
        ("<p>Zapłać <b>ka</b>rę <i>umowną</i>.</p>", ["ka</b>rę <i>umowną"]),
        ("<p>kar&#281;&nbsp;umown&aogon;</p>", ["kar&#281;&nbsp;umown&aogon;"]),
        ("<p>karę\r\n\r\n   umowną</p>", ["karę\r\n\r\n   umowną"]),
        ("<p>karę<br>umowną</p>", ["karę<br>umowną"]),
        ("<p>karę</p><p>umowną</p>", []),
        ("<table><tr><td>kara<td>umowna</table>", []),
        ("<p>karę<sup><a href=#1>12</a></sup> umowną<sup>3</sup></p>", ["karę<sup><a href=#1>12</a></sup> umowną"]),
        ("<p>karę <!-- plik --> {{ kwota }} umowną</p>", ["karę <!-- plik --> {{ kwota }} umowną"]),
        ('<p><a href="plik.html" class="plik">tu</a> <code>plik</code></p><script>plik</script>', []),
        ("<p>karę <code>x</code> umowną</p>", []),
        ("<pre>plik = open(x)</pre>", []),
        ("<pre>Strona zapłaci karę\n  umowną w terminie.</pre>", ["karę\n  umowną"]),
        ("<p>a < b & <![if x]>plik<![endif]> &foo; plik &a", ["plik", "plik"]),
        ("<p>spółki komandytowo-\n   akcyjnej</p>", ["spółki komandytowo-\n   akcyjnej"]),
        ("tekst bez znaczników: plik", ["plik"]),
    ],
)
def test_html(texts, page, expected):
    assert texts("a.html", page) == expected


def test_html_is_known_by_its_content_and_its_declared_encoding(hits):
    page = '<!DOCTYPE html>\n<meta charset="iso-8859-2">\n<p>karą <b>umowną</b>'
    assert [(hit["line"], hit["lemma"]) for hit in hits("page", page.encode("iso8859-2"))] == [(3, "kara umowna")]


@pytest.mark.parametrize("opening", ["<!-- ", '<a href="', "<script>"])
def test_html_that_is_never_closed_is_reported(attempt, opening):
    outcome, found = attempt("a.html", f"<p>plik</p>\n{opening}kara umowna")
    assert (outcome.status, len(found)) == (1, 1)
    assert "a.html:2:" in outcome.stderr


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("**Karę** _umowną_ i ~~p~~lik", ["Karę** _umowną", "p~~lik"]),
        ("> - karę\r\n>   umowną", ["karę\r\n>   umowną"]),
        ("# Kara\numowna", []),
        ("[karę](plik 'plik') umowną [x](plik)plik [y][plik]\n\n[plik]: plik", ["karę](plik 'plik') umowną"]),
        ("[x](a/plik) plik", ["plik"]),
        ("`plik`\n\n```\nplik\n```\n\n    plik\n\n<https://a.pl/plik> <code>plik</code>", []),
        ("| a \\| plik | kara |\n|---|---|\n| `plik` plik | umowna |", ["plik", "plik"]),
        ("karę[^1] umowną\n\n[^1]: Plik", ["karę[^1] umowną", "Plik"]),
        ("---\nslug: plik\n---\nkar&#281; umowną\\!", ["kar&#281; umowną"]),
        ("<div>\nkarę <b>umowną</b>\n</div>\n\n![Plik](plik.png)", ["karę <b>umowną", "Plik"]),
    ],
)
def test_markdown(texts, source, expected):
    assert texts("a.md", source) == expected


def test_a_link_target_is_not_taken_for_the_text_after_it(hits):
    assert [hit["start"] for hit in hits("a.md", "[x ](plik)plik")] == [10]


def test_from_names_the_format(texts):
    assert texts("a.md", "`plik`", "--from", "text") == ["plik"]
    assert texts("a.txt", "`plik`", "--from", "markdown") == []


@pytest.mark.parametrize("name", ["a.md", "a.html"])
def test_offsets_hold_among_random_markup(attempt, name):
    pieces = [
        "*",
        "**",
        "_",
        "`",
        "[",
        "](",
        ")",
        "<b>",
        "</b>",
        "<",
        ">",
        "&amp;",
        "\\",
        "\n",
        "\n\n",
        "\r\n",
        "|",
        "ż",
    ]
    choose = random.Random(16).choices
    source = "".join(f"{''.join(choose(pieces, k=3))} pliku " for _ in range(400))
    _, found = attempt(name, source)
    assert len(found) > 150
    assert {source[hit["start"] : hit["end"]] for hit in found} == {"pliku"}
    assert len({hit["start"] for hit in found}) == len(found)


SRT = "1\r\n00:00:01,000 --> 00:00:02,000\r\n{\\an8}Zapłacisz <i>karę</i>\r\n\r\n"
SRT += "2\r\n00:00:03,000 --> 00:00:04,000\r\numowną."
VTT = (
    "WEBVTT\n\nNOTE plik\nplik\n\nplik-1\n00:01.000 --> 00:02.000 align:start\n<v Plik>Otwórz <c.x>p</c>lik&nbsp;teraz"
)


def test_subtitles(hits):
    assert [(hit["lemma"], hit["line"], hit["unit"]) for hit in hits("a", SRT)] == [("kara umowna", 3, "1")]
    assert [(hit["text"], hit["line"], hit["unit"]) for hit in hits("a", VTT)] == [("p</c>lik", 8, "plik-1")]


def test_the_html_report_shows_the_readable_text(cli, attempt):
    attempt("a.md", "Zapłać **karę** [umowną](x) z `kodem`.")
    page = cli("annotate", "a.md", "-g", "g.txt", "--to", "html").stdout
    assert 'data-line="1">karę umowną</mark> z kodem.' in page


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_plain_text_has_lines_and_no_terms_in_addresses(hits, line_end):
    text = f"Zob. www.a.pl/plik i plik@a.pl.{line_end}{line_end}To{line_end}karę² umowną³."
    assert [(hit["text"], hit["line"]) for hit in hits("a.txt", text)] == [("karę² umowną", 4)]


def test_parts_of_a_flexible_hit_index_the_file(hits):
    page = "<p>karę <b>wysoką</b> umowną</p>"
    [hit] = hits("a.html", page, "--flexible")
    assert [page[start:end] for start, end in hit["parts"]] == ["karę", "umowną"]
