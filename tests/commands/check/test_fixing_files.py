"""Which files and which parts of them `--fix` changes, how it writes them back, and `--diff`."""

import gzip
import os
import time
from difflib import unified_diff
from pathlib import Path

import pytest

from tests.commands.check.test_fixing_prose import GLOSSARY
from tests.formats.documents.test_translations import po
from tests.support.helpers import write

OLD, NEW = "Kliknij ten link.", "Kliknij ten odnośnik."


@pytest.fixture
def run(cli):
    return lambda *arguments: cli("check", "-g", write("g.csv", GLOSSARY), *arguments)


def xliff(unit, declaration=""):
    languages = 'source-language="en" target-language="pl"'
    return f'{declaration}<xliff version="1.2"><file {languages}><body>{unit}</body></file></xliff>'


def unit(target, attributes="", more=""):
    return f'<trans-unit id="1" {attributes}><source>Click it.</source><target>{target}</target>{more}</trans-unit>'


@pytest.mark.parametrize(
    ("name", "content"),
    [
        *((name, f"# {OLD}\n") for name in ("a.py", "a.yml", "a.rst", "a.tex", "Makefile", "CMakeLists.txt", "a.csv")),
        ("a.json", f'{{"text": "{OLD}"}}'),
        # Glossaries
        ("styl.csv", "pl;en;nie używać\nodnośnik;link;link\nTen link;x;y\n"),
        ("styl.txt", f"termin\tnie używać\nodnośnik\t{OLD}\n"),
        ("terminy.csv", "en,pl\nlink,ten link\nfile,plik\nsection,sekcja\n"),
        ("lista.txt", "sekcja\nkomenda\npusty szablon\n"),
        (
            "styl.md",
            f"Tak piszemy.\n\nZawsze.\n\nI wszędzie.\n\n| Zalecane | Unikaj |\n|---|---|\n| odnośnik | {OLD} |\n",
        ),
        ("glossary.po", po(("Click it.", OLD))),
        ("a.md", f"# Słowniczek\n\n{OLD}\n"),
        # Keys
        ("a.md", "Kliknij [ten link].\n\n[Ten  link]: /a\n"),
        ("a.md", "Kliknij [ten link][].\n\n[ten link]: /a\n"),
        ("a.md", "Kliknij [tutaj][ten link].\n\n[ten link]: /a\n"),
        ("a.md", "## Ważny link\n\nZobacz [wyżej](#wa%C5%BCny-link).\n"),
        ("a.md", "Ważny link\n---\n\nZobacz [wyżej](#wazny-link-1).\n"),
        ("a.mdx", "import link from 'żółć'\n\n::: link\nCoś tu jest.\n:::\n"),
        ("a.po", f'msgid ""\nmsgstr "Language: en\\nX-Source-Language: pl\\n"\n\nmsgid "{OLD}"\nmsgstr "Click it."\n'),
        (
            "a.ts",
            f'<TS sourcelanguage="pl" language="en"><message><source>{OLD}</source>'
            "<translation>Go</translation></message></TS>",
        ),
        ("a.po", po(("See it.", "Zobacz :term:`ten link` oraz `ten link`_ i __report__ tutaj."))),
        # Protected spans
        ("a.html", f'<div translate="no"><div>Tak.</div><p>{OLD}</p></div>'),
        ("a.html", f"<p class='big notranslate'>{OLD}</p>"),
        ("a.html", '<p>Kliknij ten <i lang="en">link</i>.</p>'),
        ("a.html", f"<html><pre>{OLD} Potem zamknij okno.</pre>"),
        ("a.html", f"<html><select><option>{OLD}</option></select>"),
        ("a.md", f'Tak. <span translate="no">{OLD}</span>'),
        ("a.xlf", xliff(unit(OLD, 'translate="no"'))),
        ("a.xlf", xliff(f'<group translate="no">{unit(OLD)}</group>')),
        ("a.xlf", xliff(unit('Kliknij ten <mrk mtype="protected">link</mrk>.'))),
        ("a.xlf", xliff(unit('Usuń <mrk mtype="protected">pustą</mrk> sekcję.'))),
        ("a.xlf", xliff(unit(OLD, more='<seg-defs><seg id="1" locked="true"/></seg-defs>'))),
        ("a.xlf", xliff(unit(f"&lt;b translate=&quot;no&quot;&gt;{OLD}&lt;/b&gt;"))),
        # Letters that cannot be written
        ("a.xlf", xliff(unit(f"<![CDATA[{OLD}]]>"), '<?xml version="1.0" encoding="US-ASCII"?>')),
        ("a.po", f'msgid ""\nmsgstr "Content-Type: text/plain; charset=ISO-8859-1\\n"\n\nmsgid "x"\nmsgstr "{OLD}"\n'),
    ],
)
def test_left(run, name, content):
    outcome = run(write(name, content), "--fix", "--in-place")
    assert (Path(name).read_text("utf-8"), outcome.status in (0, 1)) == (content, True)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.md", "Kliknij [ten link](/link) lub [ten link][a].\n\n[a]: /a\n"),
        ("a.md", "## Otwórz ten link\n\nZobacz [wyżej](#inny).\n"),
        ("a.md", "## Otwórz ten link {#otworz-ten-link}\n\nZobacz [wyżej](#otworz-ten-link).\n"),
        ("a.md", f'Użyj `<pre>` lub `<b translate="no">`.\n\n{OLD}'),
        ("a.md", f'{OLD}\n\n    <meta charset="iso-8859-2">\n'),
        ("a.html", f'<html lang="en"><p translate="no">Tak, śmiało.</p><img translate="no"><p>{OLD}'),
        ("a.md", f"| Nazwa | Opis |\n|---|---|\n| a | {OLD} |\n"),
        ("a.xlf", xliff(unit(OLD))),
        ("a.csv", f"pl,en\n{OLD},Click it.\n"),
    ],
)
def test_changed(run, name, content):
    run(write(name, content), "--fix", "--in-place")
    assert Path(name).read_text("utf-8") == content.replace("ten link", "ten odnośnik")


@pytest.mark.parametrize(
    ("name", "content", "fixed"),
    [
        ("a.md", "> Nie mam dokumentu\n> sprzedaży.", "> Nie mam faktury."),
        ("a.po", 'msgid "x"\nmsgstr "Nie mam dokumentu "\n"sprzedaży."', 'msgid "x"\nmsgstr "Nie mam faktury."'),
        ("a.md", "Nie mam dokumentu **sprzedaży**.", "Nie mam dokumentu **sprzedaży**."),
    ],
)
def test_words_that_become_one(run, name, content, fixed):
    run(write(name, content), "--fix", "--in-place")
    assert Path(name).read_text("utf-8") == fixed


def test_a_heading_to_which_another_file_links_is_left(run):
    write("a.md", "# Ważny link\n\n# Inny ważny link\n")
    write("b.html", '<p><a href="a.html#ważny-link">Tutaj</a></p>')
    assert "a link leads to its heading" in run("a.md", "b.html", "--fix", "--in-place").stdout
    assert Path("a.md").read_text("utf-8") == "# Ważny link\n\n# Inny ważny odnośnik\n"


@pytest.mark.parametrize(
    ("name", "content", "encoding"),
    [
        ("a.xlf", xliff(unit(f"Ó! {OLD}"), '<?xml version="1.0" encoding="ISO-8859-1"?>'), "latin-1"),
        ("a.xlf", xliff(unit(OLD), '<?xml version="1.0" encoding="US-ASCII"?>'), "ascii"),
        ("a.html", f'<html><meta charset="windows-1252"><p>{OLD}', "cp1252"),
        ("a.html", f"<html><p>{OLD}", "ascii"),
    ],
)
def test_a_letter_that_the_encoding_lacks_is_a_reference(run, name, content, encoding):
    run(write(name, content.encode(encoding)), "--fix", "--in-place")
    assert Path(name).read_bytes() == content.replace(OLD, "Kliknij ten odno&#347;nik.").encode(encoding)


def test_an_ascii_file_takes_its_declared_code_page(run):
    content = f'<html><meta charset="iso-8859-2"><p>{OLD}'
    run(write("a.html", content), "--fix", "--in-place")
    assert Path("a.html").read_bytes() == content.replace(OLD, NEW).encode("iso8859-2")


@pytest.mark.parametrize(("name", "is_packed"), [("a.txt.gz", True), ("a.txt", True), ("a.txt.gz", False)])
def test_the_compression_stays(run, name, is_packed):
    Path(name).write_bytes(gzip.compress(OLD.encode()) if is_packed else OLD.encode())
    run(name, "--fix", "--in-place")
    assert (gzip.decompress if is_packed else bytes)(Path(name).read_bytes()) == NEW.encode()


@pytest.mark.parametrize("link", [os.link, os.symlink])
def test_links_and_mode_stay(run, link):
    Path(write("a.txt", OLD)).chmod(0o751)
    link("a.txt", "b.txt")
    run("b.txt", "--fix", "--in-place")
    assert (Path("a.txt").read_text("utf-8"), Path("a.txt").stat().st_mode & 0o777) == (NEW, 0o751)
    assert Path("a.txt").samefile("b.txt")


@pytest.mark.skipif(not hasattr(os, "geteuid") or os.geteuid(), reason="only root can give a file away")
def test_the_owner_stays(run):
    os.chown(write("a.txt", OLD), 1234, 4321)
    run("a.txt", "--fix", "--in-place")
    status = Path("a.txt").stat()
    assert (Path("a.txt").read_text("utf-8"), status.st_uid, status.st_gid) == (NEW, 1234, 4321)


def test_a_read_only_file_is_refused_and_costs_only_itself(run):
    Path(write("a.txt", OLD)).chmod(0o444)
    outcome = run("a.txt", write("b.txt", OLD), "--fix", "--in-place")
    assert (outcome.status, "a.txt: the file is read-only" in outcome.stderr) == (1, True)
    assert [Path(name).read_text("utf-8") for name in ("a.txt", "b.txt")] == [OLD, NEW]


@pytest.mark.parametrize("options", [["--diff"], ["--fix", "--diff"], ["--fix", "--in-place", "--diff"]])
def test_a_diff_writes_nothing(run, options):
    lines = [f"Akapit {number}.\n" for number in range(40)]
    lines[1] = lines[2] = lines[8] = lines[39] = f"{OLD}\n"
    lines[20:22] = "Nie mam dokumentu\n", "sprzedaży.\n"
    content = "".join(lines)
    outcome = run(write("a.txt", content), *options)
    fixed = content.replace(OLD, NEW).replace("dokumentu\nsprzedaży", "faktury")
    assert outcome.stdout == "".join(unified_diff(lines, fixed.splitlines(True), "a.txt", "a.txt"))
    assert (outcome.status, Path("a.txt").read_text("utf-8")) == (1, content)
    assert "5 would be fixed" in outcome.stderr


def test_a_diff_of_a_clean_file_and_of_a_last_line(run):
    outcome = run(write("a.txt", NEW), "--diff")
    assert (outcome.status, outcome.stdout) == (0, "")
    assert run(write("a.txt", OLD), "--diff").stdout.endswith(f"+{NEW}\n\\ No newline at end of file\n")
    assert run("a.txt", "--diff", "-o", "out").status == 2


def test_time_is_linear_in_the_findings(run):
    def seconds(count):
        write("a.md", "Usuń tę pustą sekcję i {x} kliknij ten link. " * count)
        start = time.process_time()
        assert run("a.md", "--diff").stdout.count("podrozdział") == count
        return time.process_time() - start

    seconds(1)
    assert seconds(400) < 16 * seconds(50)
