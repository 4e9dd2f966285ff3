"""Writes a file whole or not at all."""

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from poconf_db.errors import InputError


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
    draft = target.with_name(f".poconf-{secrets.token_hex(8)}.part")
    try:
        if target.exists() and not target.is_file():
            raise InputError(f"Cannot write {path}: it is not a plain file. Choose another name.")
        file = draft.open("xb")
    except OSError as error:
        raise InputError(
            f"Cannot write {path}: {error.strerror}. Choose a folder that exists and is writable."
        ) from None
    try:
        with file:
            if target.exists():
                shutil.copymode(target, draft)
            yield file
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
