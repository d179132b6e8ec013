"""Well-known kinds of file, so that one that is refused can be called by its name."""

import io

from spejdpy.files.sample import Sample

ZIP_SIGNATURE = b"PK\x03\x04"
OLE_SIGNATURE = b"\xd0\xcf\x11\xe0"
PDF_SIGNATURE = b"%PDF-"

_SIGNATURES = {
    "a PDF file": (PDF_SIGNATURE,),
    "an RTF document": (b"{\\rtf",),
    "a PostScript file": (b"%!PS",),
    "a DjVu book": (b"AT&TFORM",),
    "an image": (b"\x89PNG", b"\xff\xd8\xff", b"GIF87a", b"GIF89a", b"II*\0", b"MM\0*"),
    "a sound or video file": (b"ID3\x02", b"ID3\x03", b"ID3\x04", b"OggS\0", b"fLaC\0", b"\x1a\x45\xdf\xa3"),
    "a compiled gettext catalogue (MO)": (b"\xde\x12\x04\x95", b"\x95\x04\x12\xde"),
    "a compiled Qt translation (QM)": (b"\x3c\xb8\x64\x18",),
    "a web archive (MHTML)": (b"MIME-Version: 1",),
    "an SQLite database": (b"SQLite format 3\0",),
    "a program": (b"\x7fELF", b"MZ\x90\0"),
    "a 7-Zip archive": (b"7z\xbc\xaf",),
    "a RAR archive": (b"Rar!\x1a",),
    "an xz archive": (b"\xfd7zXZ",),
    "a bzip2 archive": (b"BZh91AY&",),
    "a Zstandard archive": (b"\x28\xb5\x2f\xfd",),
}
ODT_MIMETYPE = "application/vnd.oasis.opendocument.text"
_MIMETYPES = {
    "an OpenDocument text (ODT)": ODT_MIMETYPE,
    "an OpenDocument presentation (ODP)": "application/vnd.oasis.opendocument.presentation",
    "an EPUB book": "application/epub",
}
_XML_ROOTS = {
    "a TBX glossary": ("martif", "tbx"),
    "an LMF lexicon": ("LexicalResource",),
    "an SVG image": ("svg",),
    "an Android resource file": ("resources",),
    "a news feed": ("rss", "feed"),
    "an Excel 2003 workbook": ("Workbook",),
    "an office document in flat XML": ("document", "wordDocument", "package"),
    "a FictionBook": ("FictionBook",),
    "a TTML subtitle file": ("tt",),
}
_ODS_MIMETYPE = "application/vnd.oasis.opendocument.spreadsheet"
_FIRST_MEMBER_NAME = 30
"""Where the name of a ZIP archive's first member starts."""
_TAR_SIGNATURE_AT = 257


def kind_of(sample: Sample) -> str:
    """What the file is, if it is of a well-known kind and no workbook; else empty."""
    start = sample.start
    if _has_ole_stream(sample, "WordDocument") and not _has_ole_stream(sample, "Workbook"):
        return "a Word 97–2003 document (DOC)"
    if has_folder(sample, "ppt/"):
        return "a PowerPoint presentation"
    if start.startswith(b"ustar", _TAR_SIGNATURE_AT) and b"\0" in start[:_TAR_SIGNATURE_AT]:
        return "a tar archive"
    for kind, mimetype in _MIMETYPES.items():
        if has_mimetype(sample, mimetype):
            return kind
    return next((kind for kind, signatures in _SIGNATURES.items() if start.startswith(signatures)), "")


def workbook_kind(sample: Sample) -> str:
    """What the file is, if it is a workbook or may be one; else empty."""
    if has_mimetype(sample, _ODS_MIMETYPE):
        return "an OpenDocument spreadsheet (ODS)"
    if has_folder(sample, "xl/") or _has_ole_stream(sample, "Workbook"):
        return "an Excel workbook"
    return "an old or locked Office file" if sample.start.startswith(OLE_SIGNATURE) else ""


def xml_kind(sample: Sample) -> str:
    """What an XML file is, as far as its root tells."""
    kinds = (kind for kind, roots in _XML_ROOTS.items() if sample.xml_root in roots)
    return f"{next(kinds, 'an XML file')} (its root is <{sample.xml_root}>)"


def _has_ole_stream(sample: Sample, name: str) -> bool:
    return sample.start.startswith(OLE_SIGNATURE) and name.encode("utf-16-le") in sample.start


def has_mimetype(sample: Sample, mimetype: str) -> bool:
    """Whether the file is a ZIP archive that starts by naming this type."""
    return sample.start.startswith(b"mimetype" + mimetype.encode(), _FIRST_MEMBER_NAME)


def has_folder(sample: Sample, folder: str) -> bool:
    """Whether the file is a ZIP archive with this folder at its top."""
    if not sample.start.startswith(ZIP_SIGNATURE):
        return False
    from zipfile import BadZipFile, ZipFile

    try:
        with ZipFile(io.BytesIO(sample.start)) as archive:
            return any(name.startswith(folder) for name in archive.namelist())
    except (BadZipFile, ValueError, NotImplementedError):  # The sample lacks the end, where the members are listed.
        return folder.encode() in sample.start
