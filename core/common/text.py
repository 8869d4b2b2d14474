"""Decoding a text file as people save them."""

from __future__ import annotations

import codecs

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode(data: bytes) -> tuple[str, bool]:
    """The text, and whether it was other than clean Unicode, so that Windows-1252 or a stray byte was assumed."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), "utf-8")
    head = data[:400]
    if encoding == "utf-8" and head.count(0) > len(head) / 4:
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        text, guessed = data.decode(encoding), False
    except UnicodeDecodeError:
        # One stray byte does not make a UTF-8 file another code page.
        text, guessed = data.decode(encoding, errors="replace"), True
        if encoding == "utf-8" and 2 * text.count("\ufffd") > sum(not character.isascii() for character in text):
            text = data.decode("cp1252", errors="replace")
    return text.lstrip("\ufeff").rstrip("\x1a\x00"), guessed
