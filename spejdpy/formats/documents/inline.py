"""Markup that stands inside the text of several formats: entities and placeholders."""

import re

from spejdpy.formats.extract import Extract, PieceRole, Rewriting
from spejdpy.text.addresses import ADDRESS

ENTITY = r"&(?:#\d{1,8}|#[xX][\da-fA-F]{1,8}|[A-Za-z][A-Za-z\d]{1,31});"
_PRINTF = r"%(?:\(\w++\)|\d++\$)?[-+#0']?(?:\d++|\*)?(?:\.(?:\d++|\*))?(?:hh?|ll?|[Lzjt]|I64)?[sdiufFeEgGxXcpn@]"
PLACEHOLDER = (
    r"%[A-Z_]{3,}+%?|%L?\d{1,2}+(?![$.sdfx]\w|[sdf])"  # LibreOffice and Qt
    rf"|(?<!\d){_PRINTF}"
    r"|\{\{[^{}\n]{0,200}+\}\}|\{%[^{}\n]{0,200}+(?<=%)\}"  # templates
    r"|[$%#]?\{\w*+(?:[.\[\]\w]*+(?:[!:,][^{}\n]{0,60}+)?)\}"
    r"|\$\d\b|\$\([\w.]++\)|\$[A-Z_]{2,}+\b"
)
_ADDRESS_OR_PLACEHOLDER = re.compile(f"{ADDRESS.pattern}|(?P<placeholder>{PLACEHOLDER})")
_MAY_HOLD_PLACEHOLDER = re.compile(r"[%{$]")


def with_masked_placeholders(text: Extract) -> Extract:
    if not _MAY_HOLD_PLACEHOLDER.search(text.shown()):
        return text
    return text.rewritten(_ADDRESS_OR_PLACEHOLDER, _masked)


def _masked(found: re.Match[str]) -> Rewriting:
    return (found[0], PieceRole.GAP) if found["placeholder"] else None
