"""How the time grows with the size of each kind of document."""

import gzip
import json
import textwrap
from functools import partial
from xml.sax.saxutils import escape

from bench.measures import Result
from bench.processes import annotate, best
from tests.support.documents import POLISH, docx, drawn, odt, paragraph, pdf

LINES_A_PAGE = 50


def each(template, texts):
    return "".join(template.format(text=escape(text), number=number) for number, text in enumerate(texts, 1))


def as_pdf(texts):
    printable = ("".join(char for char in text if char.isascii() or char in POLISH) for text in texts)
    lines = [line for text in printable for line in textwrap.wrap(text.replace("\\", ""), 70)]
    return pdf(*(drawn("\n".join(lines[top : top + LINES_A_PAGE])) for top in range(0, len(lines), LINES_A_PAGE)))


WRITERS = {
    "pdf": as_pdf,
    "docx": lambda texts: docx("".join(paragraph(escape(text)) for text in texts)),
    "odt": lambda texts: odt(each("<text:p>{text}</text:p>", texts)),
    "html": partial(each, "<p><b>{number}</b> {text}</p>\n"),
    "markdown": partial(each, "**{number}** {text}\n\n"),
    "po": lambda texts: "".join(f'msgid "a"\nmsgstr {json.dumps(text, ensure_ascii=False)}\n\n' for text in texts),
    "xliff": lambda texts: f"<xliff>{each('<trans-unit><source/><target>{text}</target></trans-unit>', texts)}</xliff>",
    "tmx": lambda texts: "<tmx>" + each('<tu><tuv lang="pl"><seg>{text}</seg></tuv></tu>', texts) + "</tmx>",
    "ts": lambda texts: f"<TS>{each('<message><source/><translation>{text}</translation></message>', texts)}</TS>",
    "srt": partial(each, "{number}\n00:00:01,000 --> 00:00:02,000\n{text}\n\n"),
    "vtt": lambda texts: "WEBVTT\n\n" + each("00:01.000 --> 00:02.000\n{text}\n\n", texts),
}


def test_tenfold_documents(record, shared_data, sejfek, out):
    statute = gzip.decompress((shared_data / "statutes" / "accounting.txt.gz").read_bytes()).decode()
    texts = textwrap.wrap(" ".join(statute.split()), 200)
    ratios = {}
    for name, writer in WRITERS.items():
        jobs = []
        for times in (1, 10):
            content = writer(texts * times)
            (path := out / f"{times}.{name}").write_bytes(content if isinstance(content, bytes) else content.encode())
            jobs.append(partial(annotate, [path], sejfek, out / "out.jsonl", "--from", name))
        one, ten = best(*jobs, rounds=1)
        assert (out / "out.jsonl").read_bytes().count(b"\n") > 15_000
        ratios[name] = ten.seconds / one.seconds
    detail = "; ".join(f"{name} {ratio:.1f}" for name, ratio in ratios.items())
    record(tenfold_document=Result(max(ratios.values()), detail=detail))
