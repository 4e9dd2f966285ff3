"""A model file as an XML tree without namespaces, whose elements know their line."""

import codecs
import gzip
import re
import zlib
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import NoReturn
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from poconf_db.errors import InputError

MAX_FILE_BYTES = 32 * 2**20
MAX_ELEMENTS = 500_000
MAX_DEPTH = 100

# No XML attribute can have this name.
_LINE = "#line"
_DECLARED = re.compile(rb"\s*<\?xml[^>]{0,100}?encoding\s*=\s*[\"']([\w.:-]{1,40})[\"']")
_ENTITY = re.compile(r"&(?!(?:lt|gt|amp|quot|apos);)[^#&;<>\s]+;")
_SIGNATURES = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (b"<\0", "utf-16-le"),
    (b"\0<", "utf-16-be"),
)


def read_xml(path: Path) -> Element:
    return _parse(_decode(_read_bytes(path)))


def describe(element: Element) -> str:
    """The element as a message names it, such as `task 'Pay' (line 12)`."""
    name = " ".join(element.get("name", "").split()) or element.get("id", "")
    shown = f" {name[:80]!r}" if name else ""
    return f"{element.tag}{shown} (line {element.get(_LINE)})"


def index_by_id(elements: Iterable[Element]) -> dict[str, Element]:
    """The elements that have an id, which no two may share."""
    index: dict[str, Element] = {}
    for element in elements:
        key = element.get("id", "").strip()
        if key and index.setdefault(key, element) is not element:
            raise InputError(
                f"{describe(element)} has the id of {describe(index[key])}. Change one."
            )
    return index


def _read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            stream = gzip.GzipFile(fileobj=file) if file.peek(2)[:2] == b"\x1f\x8b" else file
            data = stream.read(MAX_FILE_BYTES + 1)
    except FileNotFoundError:
        raise InputError("there is no such file. Check the path.") from None
    except (gzip.BadGzipFile, EOFError, zlib.error):
        raise InputError("the compressed file is damaged. Copy or export it again.") from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(f"{reason}. Give a readable PNML, BPMN or PTML file.") from None
    if len(data) > MAX_FILE_BYTES:
        raise InputError(
            f"the file is larger than the limit of {MAX_FILE_BYTES >> 20} MB for a model. "
            "Check that it is the model and not the log."
        )
    return data


def _decode(data: bytes) -> str:
    encoding = next((name for start, name in _SIGNATURES if data.startswith(start)), None)
    if encoding is None:
        declared = _DECLARED.match(data)
        encoding = declared[1].decode().lower() if declared else "utf-8"
        if encoding.startswith(("utf-16", "utf-32")):
            encoding = "utf-8"  # Wide characters would not have matched the declaration.
        elif encoding in ("iso-8859-1", "latin1", "windows-1252", "us-ascii"):
            # Tools declare these and write their platform's encoding. Western text is all but
            # never valid UTF-8 by accident, and Windows-1252 only replaces control characters.
            for likelier in ("utf-8", "cp1252"):
                with suppress(UnicodeDecodeError):
                    return data.decode(likelier)
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(
            f"line {line} is not {encoding} text. Give a PNML, BPMN or PTML file that is saved "
            "as UTF-8 or names its encoding in its first line."
        ) from None
    except (LookupError, UnicodeError):
        raise InputError(f"the encoding {encoding!r} is unknown. Save the file as UTF-8.") from None


def _parse(text: str) -> Element:
    document = text.lstrip("\ufeff \t\r\n")
    if not document:
        raise InputError("the file is empty. Export the model again.")
    skipped_lines = text.count("\n", 0, len(text) - len(document))
    parser = expat.ParserCreate("utf-8")
    tree = TreeBuilder()
    depth = count = 0

    def refuse(problem: str) -> NoReturn:
        raise InputError(f"line {parser.CurrentLineNumber + skipped_lines} {problem}")

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth, count
        depth += 1
        count += 1
        if depth > MAX_DEPTH:
            refuse(f"is nested past the limit of {MAX_DEPTH} levels. Flatten the model.")
        if count > MAX_ELEMENTS:
            refuse(f"is past the limit of {MAX_ELEMENTS:,} XML elements. Use a smaller model.")
        attributes[_LINE] = str(parser.CurrentLineNumber + skipped_lines)
        tree.start(tag.rpartition(":")[2], attributes)

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        tree.end(tag.rpartition(":")[2])

    def definition(*_: object) -> None:
        refuse("relies on a DOCTYPE's entities or defaults, which are never expanded. Remove them.")

    def doctype(*_: object) -> None:
        # After a DOCTYPE, expat drops an unknown entity from an attribute without a word.
        if _ENTITY.search(document):
            definition()

    parser.buffer_text = True
    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = tree.data
    parser.EntityDeclHandler = definition
    parser.AttlistDeclHandler = definition
    parser.StartDoctypeDeclHandler = doctype
    try:
        parser.Parse(document.encode(errors="surrogatepass"), True)
    except expat.ExpatError as error:
        raise InputError(
            f"malformed XML at line {error.lineno + skipped_lines}, column {error.offset + 1}: "
            f"{expat.ErrorString(error.code)}. Export the model again as PNML, BPMN or PTML."
        ) from None
    return tree.close()
