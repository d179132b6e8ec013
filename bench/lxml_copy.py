"""One copy, the unit of time: lxml streams a corpus through unchanged.

Usage: python -m bench.lxml_copy CORPUS OUTPUT
"""

import sys
from pathlib import Path

from lxml import etree


def copy(corpus, output):
    with Path(output).open("wb") as stream:
        for _, chunk in etree.iterparse(corpus, tag="chunk"):
            if chunk.get("type") == "s":
                stream.write(etree.tostring(chunk))
                chunk.clear()


if __name__ == "__main__":
    copy(*sys.argv[1:])
