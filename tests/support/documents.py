"""Making small Word, OpenDocument and PDF files."""

import io
import zlib
from zipfile import ZIP_DEFLATED, ZipFile

W = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="urn:r" xmlns:mc="urn:mc"'
ODF = 'xmlns:office="urn:o" xmlns:text="urn:t" xmlns:style="urn:s" xmlns:draw="urn:d"'
POLISH = "ąćęłńóśźżĄĆĘŁŃÓŚŹŻ"
GLYPHS = "aogonek cacute eogonek lslash nacute oacute sacute zacute zdotaccent".split()  # noqa: SIM905


def archive(parts):
    stream = io.BytesIO()
    with ZipFile(stream, "w", ZIP_DEFLATED) as packed:
        for name, content in parts.items():
            packed.writestr(name, content, compress_type=0 if name == "mimetype" else None)
    return stream.getvalue()


def run(text, properties=""):
    return f"<w:r><w:rPr>{properties}</w:rPr><w:t>{text}</w:t></w:r>"


def paragraph(*runs, properties=""):
    content = "".join(piece if piece.startswith("<") else run(piece) for piece in runs)
    return f"<w:p><w:pPr>{properties}</w:pPr>{content}</w:p>"


def relationships(links):
    rows = (f'<Relationship Id="{name}" Type="urn:x/{kind}" Target="{name}"/>' for name, kind in links.items())
    return f"<Relationships>{''.join(rows)}</Relationships>"


def docx(body, main="document.xml", chunks=None, **parts):
    """`parts` are named by their kinds, as in `header=…`. `chunks` are whole files by their names."""
    links = {f"{kind}1.xml": kind for kind in parts} | dict.fromkeys(chunks or (), "aFChunk")
    return archive(
        {
            "_rels/.rels": relationships({f"/word/{main}": "officeDocument"}),
            f"word/{main}": f"<w:document {W}><w:body>{body}</w:body></w:document>",
            f"word/_rels/{main}.rels": relationships(links),
        }
        | {f"word/{kind}1.xml": f"<w:part {W}>{content}</w:part>" for kind, content in parts.items()}
        | {f"word/{name}": content for name, content in (chunks or {}).items()}
    )


def odt(body, styles="", **more):
    return archive(
        {
            "mimetype": "application/vnd.oasis.opendocument.text",
            "content.xml": f"<office:content {ODF}><office:text>{body}</office:text></office:content>",
            "styles.xml": f"<office:document-styles {ODF}>{styles}</office:document-styles>",
        }
        | more
    )


def drawn(text, x=70, y=700, size=11):
    """A PDF command that draws lines of text downwards from a point."""
    codes = {ord(letter): f"\\{0o200 + number:o}" for number, letter in enumerate(POLISH)} | {40: "\\(", 41: "\\)"}
    lines = enumerate(text.translate(codes).split("\n"))
    return "".join(f"BT /F {size} Tf {x} {y - row * size * 1.2} Td ({line}) Tj ET\n" for row, line in lines)


PICTURE = "q 595 0 0 842 0 0 cm BI /W 1 /H 1 /CS /G /BPC 8 ID \x7f EI Q\n"


def pdf(*pages, trailer=""):
    """A file whose pages have these commands."""
    names = " ".join(f"/{name}" for name in [*GLYPHS, *map(str.capitalize, GLYPHS)])
    kids = " ".join(f"{4 + 2 * number} 0 R" for number in range(len(pages)))
    font = f"<< /Type /Font /Subtype /Type1 /BaseFont /Courier /Encoding << /Differences [128 {names}] >> >>"
    objects = [b"<< /Type /Catalog /Pages 2 0 R >>", f"<< /Type /Pages /Count {len(pages)} /Kids [{kids}] >>".encode()]
    objects.append(font.encode())
    for page in pages:
        content = zlib.compress(page.encode())
        settings = "/Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Resources << /Font << /F 3 0 R >> >>"
        objects.append(f"<< {settings} /Contents {len(objects) + 2} 0 R >>".encode())
        objects.append(b"<< /Length %d /Filter /FlateDecode >>\nstream\n%s\nendstream" % (len(content), content))
    file = io.BytesIO()
    file.write(b"%PDF-1.4\n")
    table = f"xref\n0 {len(objects) + 1}\n0000000000 65535 f \n"
    for number, content in enumerate(objects, 1):
        table += f"{file.tell():010} 00000 n \n"
        file.write(b"%d 0 obj\n%s\nendobj\n" % (number, content))
    ending = f"trailer\n<< /Size {len(objects) + 1} /Root 1 0 R {trailer} >>\nstartxref\n{file.tell()}\n%%EOF\n"
    return file.getvalue() + (table + ending).encode()
