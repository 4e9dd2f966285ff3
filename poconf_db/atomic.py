"""Writes a file whole or not at all."""

import os
import secrets
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from poconf_db.errors import InputError

if sys.platform != "win32":
    import fcntl


def output_path(output: str | os.PathLike[str], *endings: str) -> tuple[Path, str]:
    """The path that the user means, and which of the endings it has."""
    path = Path(os.path.expanduser(output))
    for ending in endings:
        if path.name.lower().endswith(ending):
            return path, ending
    raise InputError(
        f"Cannot write {str(output)!r}. Give -o a name ending in {', '.join(endings)}."
    )


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A new file that takes the place of `path` once the block has ended well."""
    target = Path(os.path.realpath(path))
    try:
        if target.exists() and not target.is_file():
            raise InputError(f"Cannot write {path}: it is not a plain file. Choose another name.")
        _remove_abandoned_drafts(target.parent)
        draft, file = _new_draft(target.parent)
    except OSError as error:
        raise InputError(
            f"Cannot write {path}: {error.strerror}. Choose a folder that exists and is writable."
        ) from None
    try:
        with file:
            if target.exists():
                shutil.copymode(target, draft)
            yield file
            file.flush()
            os.fsync(file.fileno())
            if sys.platform == "win32":
                file.close()  # There an open file cannot be renamed.
            draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)


def _new_draft(folder: Path) -> tuple[Path, BinaryIO]:
    while True:
        draft = folder / f".poconf-{secrets.token_hex(8)}.part"
        file = draft.open("xb")
        # Where the file system has no locks, nobody can take the draft for abandoned either.
        with suppress(OSError):
            _lock(file, wait=True)
        # Another command may have removed it just before the lock.
        if draft.exists():
            return draft, file
        file.close()


def _remove_abandoned_drafts(folder: Path) -> None:
    """A command that is killed leaves its draft behind, but not its lock."""
    for draft in folder.glob(f".poconf-{'[0-9a-f]' * 16}.part"):
        # It is in use, or another user's.
        with suppress(OSError), draft.open("r+b") as file:
            _lock(file, wait=False)
            if sys.platform == "win32":
                file.close()
            draft.unlink()


def _lock(file: BinaryIO, *, wait: bool) -> None:
    # Windows needs none: it deletes no file that is open.
    if sys.platform != "win32":
        fcntl.flock(file, fcntl.LOCK_EX | (0 if wait else fcntl.LOCK_NB))
