"""Opens a log file, whatever it is packed in. Content decides, not the file's ending."""

import bz2
import gzip
import hashlib
import io
import lzma
import re
import shutil
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from copy import copy
from pathlib import Path, PurePosixPath
from typing import IO, Any

from poconf_db.errors import InputError
from poconf_db.readers import limits
from poconf_db.readers.reading import listed, storable

ZIP_MAGIC = b"PK\x03\x04"
_OPENERS: dict[bytes, Any] = {b"\x1f\x8b": gzip.open, b"BZh": bz2.open, b"\xfd7zXZ": lzma.open}
_PACKED_ENDINGS = {".gz", ".zip", ".bz2", ".xz"}
_LOG_ENDINGS = {".xes", ".csv", ".tsv", ".parquet", ".xlsx", ".jsonl", ".ndjson"}
_WORKBOOK_PARTS = {"xl/workbook.xml", "xl/workbook.bin", "content.xml"}
_MOST_LAYERS = 2
# zipfile raises RuntimeError for a password and for an unknown compression method.
_DAMAGE = (OSError, EOFError, RuntimeError, zlib.error, lzma.LZMAError, zipfile.BadZipFile)


def default_log_name(path: Path) -> str:
    """`orders` for `orders.xes.gz`."""
    return Path(path.stem).stem if path.suffix.lower() in _PACKED_ENDINGS else path.stem


class LogFile:
    """A file that can be read any number of times."""

    def __init__(self, path: Path, name: str) -> None:
        self.name = name
        self._path = path
        # Which of the logs in a zip archive it stands for.
        self._member: str | None = None
        with path.open("rb") as file:
            self.sha256 = hashlib.file_digest(file, "sha256").hexdigest()
            self._size = file.tell()

    def parts(self) -> list["LogFile"]:
        """The logs of a zip archive that has several, or else the file itself."""
        try:
            with zipfile.ZipFile(self._path) as archive:
                is_workbook = _WORKBOOK_PARTS.intersection(archive.namelist())
                members = [] if is_workbook else _logs_in(archive)
        except (*_DAMAGE, ValueError):  # It is no archive, or `open` will tell what is wrong.
            members = []
        parts = [copy(self) for _ in members]
        for part, member in zip(parts, members, strict=True):
            part.name, part._member = f"{self.name}, {storable(member)}", member
        return parts if len(parts) > 1 else [self]

    @contextmanager
    def open(self) -> Iterator[IO[bytes]]:
        """The unpacked content. Damage found while it is read becomes an InputError."""
        with ExitStack() as stack:
            try:
                stream: IO[bytes] = stack.enter_context(self._path.open("rb"))
                for layer in range(_MOST_LAYERS):
                    member = None if layer else self._member
                    stream = stack.enter_context(self._unpack(stream, member))
            except (*_DAMAGE, ValueError) as error:
                raise _damaged(self.name, error) from None
            yield io.BufferedReader(_Metered(stream, self), 1 << 16)

    @contextmanager
    def seekable(self) -> Iterator[IO[bytes]]:
        """The unpacked content, for formats that are read from the end."""
        with self.open() as stream, self._path.open("rb") as plain:
            if stream.read(64) == plain.read(64):
                plain.seek(0)
                yield plain
                return
        with self.open() as stream, tempfile.TemporaryFile() as unpacked:
            shutil.copyfileobj(stream, unpacked)
            unpacked.seek(0)
            yield unpacked

    def head(self, size: int) -> bytes:
        with self.open() as stream:
            return stream.read(size)

    def check_unpacked_size(self, size: int, limit: int) -> None:
        if size > max(limits.RATIO_FREE_BYTES, limits.COMPRESSION_RATIO * self._size):
            raise InputError(
                f"{self.name} unpacks to more than the limit of {limits.COMPRESSION_RATIO} times "
                "its size. If it is a real log, unpack it first."
            )
        if size > limit:
            raise InputError(
                f"{self.name} holds more than the limit of {limit // 10**9} GB. Split it, and "
                "add the parts with --append."
            )

    def _unpack(self, stream: IO[bytes], member: str | None) -> IO[bytes]:
        magic = stream.read(8)
        stream.seek(0)
        for prefix, opener in _OPENERS.items():
            if magic.startswith(prefix):
                return opener(stream)
        if magic.startswith(ZIP_MAGIC):
            archive = zipfile.ZipFile(stream)
            if not _WORKBOOK_PARTS.intersection(archive.namelist()):
                return archive.open(member or self._only_member(archive))
            stream.seek(0)
        return stream

    def _only_member(self, archive: zipfile.ZipFile) -> str:
        if len(names := _logs_in(archive)) != 1:
            raise InputError(
                f"{self.name} must hold one log, but holds {listed(names) or 'nothing'}. "
                "Unpack it, and ingest the file that you mean."
            )
        return names[0]


def _logs_in(archive: zipfile.ZipFile) -> list[str]:
    """In the order in which people count: part2 comes before part10."""
    names = [
        name
        for name in archive.namelist()
        if not name.endswith("/") and not PurePosixPath(name).name.startswith(".")
    ]
    logs = [n for n in names if _LOG_ENDINGS.intersection(PurePosixPath(n.lower()).suffixes)]
    logs = logs or [n for n in names if not re.search("readme|licen[cs]e|_success", n.lower())]
    return sorted(logs, key=lambda name: re.sub(r"\d+", lambda digits: digits[0].zfill(20), name))


@contextmanager
def open_log_file(path: Path) -> Iterator[LogFile]:
    with ExitStack() as stack:
        try:
            content = path
            if not path.is_file():
                # Readers pass over a file more than once, which a pipe does not allow.
                content = Path(stack.enter_context(tempfile.TemporaryDirectory())) / "log"
                with path.open("rb") as pipe, content.open("wb") as kept:
                    shutil.copyfileobj(pipe, kept)
            file = LogFile(content, str(path))
        except (OSError, ValueError) as error:
            cause = getattr(error, "strerror", None) or error
            raise InputError(f"Cannot read {path}: {cause}. Check the path of the log.") from None
        yield file


class _Metered(io.RawIOBase):
    def __init__(self, stream: IO[bytes], file: LogFile) -> None:
        self._stream = stream
        self._file = file
        self._size = 0

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        try:
            data = self._stream.read(len(buffer))
        except _DAMAGE as error:
            raise _damaged(f"{self._file.name}, after {self._size:,} bytes,", error) from None
        self._size += len(data)
        self._file.check_unpacked_size(self._size, limits.DECOMPRESSED_BYTES)
        buffer[: len(data)] = data
        return len(data)


def _damaged(name: str, error: Exception) -> InputError:
    return InputError(
        f"{name} is truncated or cannot be unpacked: {error}. Copy or export it again."
    )
