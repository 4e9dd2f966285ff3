"""Finds a text file's encoding, and decodes it in blocks."""

import codecs
import io
import re
from collections.abc import Iterator
from itertools import chain

from poconf_db.errors import InputError
from poconf_db.readers import limits
from poconf_db.readers.files import LogFile
from poconf_db.readers.reading import Reading, quoted

BLOCK_BYTES = 1 << 20
# UTF-32 comes first because its little-endian mark starts with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_DECLARATION = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([-\w.:]+)["']""")
_UTF8_LETTER = re.compile(rb"[\xc2-\xc5][\x80-\xbf]|\xe2[\x80-\x82][\x80-\xbf]")
# Western European words have at most a few accented letters in a row; other scripts have only such.
_OTHER_SCRIPT = re.compile(rb"[\x80-\xff]{4}")


def marked_encoding(head: bytes) -> str | None:
    """The encoding that a file's first bytes give away."""
    for mark, encoding in _MARKS.items():
        if head.startswith(mark):
            return encoding
    even, odd = head[0:200:2].count(0), head[1:200:2].count(0)
    if max(even, odd) > len(head[:200]) // 4 and 10 * min(even, odd) < max(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def first_text(file: LogFile) -> str:
    """How the file begins, read well enough to tell its format."""
    head = file.head(4096)
    return head.decode(marked_encoding(head) or "latin-1", "replace").lstrip("\ufeff \t\r\n")


def xml_encoding(file: LogFile, reading: Reading) -> str:
    head = file.head(1024)
    declared = _DECLARATION.match(head)
    name = reading.options.encoding or marked_encoding(head)
    if name is None and declared and not declared[1].lower().startswith((b"utf-16", b"utf-32")):
        name = declared[1].decode()
    return _codec(name or "utf-8", reading)


def table_encoding(file: LogFile, reading: Reading) -> str:
    if name := reading.options.encoding or marked_encoding(file.head(1024)):
        return _codec(name, reading)
    try:
        for _ in text_blocks(file, "utf-8", reading):
            pass
    except _Undecodable:
        for earlier in reading.recalled("encoding"):
            if not earlier.startswith("utf"):
                return earlier
        with file.open() as stream:
            while block := stream.read(BLOCK_BYTES):
                if _UTF8_LETTER.search(block) or _OTHER_SCRIPT.search(block):
                    raise
        reading.notices.append(
            "The file is not UTF-8 and was read as Windows-1252. If letters look wrong, name its "
            "encoding with --encoding."
        )
        return "cp1252"
    return "utf-8"


def text_blocks(file: LogFile, encoding: str, reading: Reading) -> Iterator[str]:
    """The file's text, without its byte-order mark, cut at arbitrary places."""
    decoder = codecs.getincrementaldecoder(_codec(encoding, reading))()
    line = 1
    with file.open() as stream:
        is_first = True
        while True:
            block = stream.read(BLOCK_BYTES)
            try:
                text = decoder.decode(block, final=not block)
            except UnicodeDecodeError as error:
                before = error.object[: error.start].decode(encoding, "replace")
                raise _Undecodable(
                    f"{reading.source}, line {line + _line_ends(before)}: the byte "
                    f"0x{error.object[error.start]:02x} after {quoted(before[-20:])} is not "
                    f"{encoding}. Name the file's encoding with --encoding, such as cp1252."
                ) from None
            except UnicodeError as error:
                raise reading.error(f"not {encoding}: {error}. Check --encoding.") from None
            yield text.lstrip("\ufeff") if is_first else text
            if not block:
                return
            line += _line_ends(text)
            is_first = False


def text_lines(file: LogFile, encoding: str, reading: Reading) -> Iterator[str]:
    """Each with its end, be that LF, CRLF or CR."""

    def blocks() -> Iterator[list[str]]:
        rest, count = "", 0
        for text in text_blocks(file, encoding, reading):
            lines = io.StringIO(rest + text, newline="").readlines()
            # The last line may go on in the next block, if only with the LF of a CRLF.
            rest = lines.pop() if lines else ""
            count += len(lines)
            yield lines
            if len(rest) > limits.LINE_CHARACTERS:
                raise reading.error(
                    f"the line is longer than the limit of {limits.LINE_CHARACTERS:,} "
                    "characters. Check that this is a table with one event a line.",
                    f"line {count + 1}",
                )
        yield [rest] if rest else []

    return chain.from_iterable(blocks())


class _Undecodable(InputError):
    pass


def _line_ends(text: str) -> int:
    return text.count("\n") or text.count("\r")


def _codec(name: str, reading: Reading) -> str:
    try:
        "a".encode(name)
        return codecs.lookup(name).name
    except (LookupError, ValueError):
        raise reading.error(
            f"unknown encoding {quoted(name)}. Give --encoding a name such as utf-8 or cp1252."
        ) from None
