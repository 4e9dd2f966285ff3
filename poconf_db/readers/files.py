"""Opens a log file, whatever it is packed in. Content decides, not the file's ending."""

import bz2
import gzip
import hashlib
import io
import lzma
import shutil
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path, PurePosixPath
from typing import IO, Any

from poconf_db.errors import InputError
from poconf_db.readers import limits
from poconf_db.readers.reading import listed

ZIP_MAGIC = b"PK\x03\x04"
_OPENERS: dict[bytes, Any] = {b"\x1f\x8b": gzip.open, b"BZh": bz2.open, b"\xfd7zXZ": lzma.open}
_PACKED_ENDINGS = {".gz", ".zip", ".bz2", ".xz"}
_LOG_ENDINGS = {".xes", ".csv", ".tsv", ".parquet", ".xlsx"}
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
        with path.open("rb") as file:
            self.sha256 = hashlib.file_digest(file, "sha256").hexdigest()
            self._size = file.tell()

    @contextmanager
    def open(self) -> Iterator[IO[bytes]]:
        """The unpacked content. Damage found while it is read becomes an InputError."""
        with ExitStack() as stack:
            try:
                stream: IO[bytes] = stack.enter_context(self._path.open("rb"))
                for _ in range(_MOST_LAYERS):
                    stream = stack.enter_context(self._unpack(stream))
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
        with self.open() as stream, tempfile.TemporaryFile() as copy:
            shutil.copyfileobj(stream, copy)
            copy.seek(0)
            yield copy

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

    def _unpack(self, stream: IO[bytes]) -> IO[bytes]:
        magic = stream.read(8)
        stream.seek(0)
        for prefix, opener in _OPENERS.items():
            if magic.startswith(prefix):
                return opener(stream)
        if magic.startswith(ZIP_MAGIC):
            archive = zipfile.ZipFile(stream)
            if not _WORKBOOK_PARTS.intersection(archive.namelist()):
                return archive.open(self._only_member(archive))
            stream.seek(0)
        return stream

    def _only_member(self, archive: zipfile.ZipFile) -> str:
        names = [
            name
            for name in archive.namelist()
            if not name.endswith("/") and not PurePosixPath(name).name.startswith(".")
        ]
        logs = [n for n in names if _LOG_ENDINGS.intersection(PurePosixPath(n.lower()).suffixes)]
        if len(logs or names) != 1:
            raise InputError(
                f"{self.name} must hold one log, but holds {listed(names) or 'nothing'}. "
                "Unpack it, and ingest the file that you mean."
            )
        return (logs or names)[0]


@contextmanager
def open_log_file(path: Path) -> Iterator[LogFile]:
    with ExitStack() as stack:
        try:
            content = path
            if not path.is_file():
                # Readers pass over a file more than once, which a pipe does not allow.
                content = Path(stack.enter_context(tempfile.TemporaryDirectory())) / "log"
                with path.open("rb") as pipe, content.open("wb") as copy:
                    shutil.copyfileobj(pipe, copy)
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
