"""Changing text that has little or no markup."""

import re

from spejdpy.formats.documents.editing.elements import with_references_like
from spejdpy.formats.markup import MarkupRules

PLAIN = MarkupRules(reserved=re.compile("(?!)"))
SUBTITLES = MarkupRules(escaped=with_references_like)
