"""The embedded server's folder, and who may enter it.

It holds `password`, `settings.conf`, `port` while TCP is on, and `server/` with the data, the log
and the socket. Only `server/` belongs to the account that runs the server.
"""

import hashlib
import os
import re
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from platformdirs import user_data_path

from poconf_db.errors import DatabaseError
from poconf_db.store.embedded.account import ACCOUNT_FOR_ROOT, can_enter, is_root, server_account

HOME_VARIABLE = "POCONF_HOME"


class Home:
    def __init__(self, path: Path | None = None) -> None:
        self.path = path or _chosen_path()
        self.server = self.path / "server"
        self.data = self.server / "data"
        self.log = self.server / "server.log"

    def password(self) -> str:
        return (self.path / "password").read_text().strip()

    def set_password(self, password: str) -> None:
        self.write("password", password, mode=0o600)

    def major_version(self) -> int | None:
        """That of the PostgreSQL which made the data, if there is any."""
        path = self.data / "PG_VERSION"
        if not path.exists():
            return None
        text = path.read_text(errors="replace").strip()
        if not text.isdecimal():
            raise DatabaseError(f"{path} is damaged: it holds {text[:20]!r}. Restore a backup.")
        return int(text)

    def port(self) -> int | None:
        """The loopback port, if TCP is on."""
        path = self.path / "port"
        return int(path.read_text()) if path.exists() else None

    def set_port(self, port: int | None) -> None:
        if port is None:
            (self.path / "port").unlink(missing_ok=True)
        else:
            self.write("port", str(port))

    def socket_folder(self) -> Path:
        folder = self.server
        # A socket's path has about 100 bytes, and libpq splits it at commas.
        if not re.fullmatch(r"[\w./-]{1,80}", str(folder), re.ASCII):
            secret = self.password().encode() + os.fsencode(self.path)
            folder = Path("/tmp") / f"poconf-db-{hashlib.sha256(secret).hexdigest()[:16]}"
        _check_private(folder)
        return folder

    def write(self, name: str, text: str, *, mode: int = 0o644) -> None:
        """The file is never seen half written, nor with more rights than `mode`."""
        draft = self.path / f"{name}.new"
        with open(draft, "w", opener=lambda path, flags: os.open(path, flags, mode)) as file:
            file.write(text)
            file.flush()
            os.fsync(file.fileno())
        draft.chmod(mode)
        draft.replace(self.path / name)

    @contextmanager
    def file_errors(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            raise DatabaseError(
                f"The embedded server cannot use {error.filename or self.path}: {error.strerror}. "
                f"Set {HOME_VARIABLE} to a folder of your own, or name a server with --database."
            ) from error

    @contextmanager
    def locked(self) -> Iterator[None]:
        """Creates the home if need be, and keeps other commands from changing it."""
        # Slow to load, and not needed while the server runs.
        from filelock import FileLock

        with self.file_errors():
            _create(self.path)
            with FileLock(self.path / "lock", mode=0o600):
                make_private(self.server)
                yield


def make_private(folder: Path) -> None:
    """Creates a folder that only the server's account can enter, unless it is there."""
    if not os.path.lexists(folder):
        folder.mkdir(mode=0o700)
        if account := server_account():
            os.chown(folder, account["user"], account["group"])
    _check_private(folder)


def _check_private(folder: Path) -> None:
    """Refuses a folder in which someone else could pose as our server."""
    if sys.platform == "win32" or not os.path.lexists(folder):
        return
    found = folder.lstat()
    owner = server_account().get("user", os.geteuid())
    if found.st_uid != owner or not stat.S_ISDIR(found.st_mode) or found.st_mode & 0o022:
        raise DatabaseError(
            f"The embedded server's folder {folder} belongs to another account, or others can "
            f"write to it. Run poconf-db as its owner, or set {HOME_VARIABLE} to another folder."
        )


def _chosen_path() -> Path:
    if os.environ.get(HOME_VARIABLE):
        return Path(os.environ[HOME_VARIABLE]).expanduser().resolve()
    if is_root():
        return Path("/var/lib/poconf-db")
    return user_data_path("poconf-db", appauthor=False)


def _create(home: Path) -> None:
    """For root, this also makes sure that the server's account can enter the folder."""
    for folder in (*reversed(home.parents), home):
        if not folder.is_dir():
            folder.mkdir(mode=0o700, exist_ok=True)
            if is_root():
                folder.chmod(0o711)
    if not is_root():
        return
    if can_enter(home.parent) and not can_enter(home) and not any(home.iterdir()):
        # An empty folder that is named as the home is ours. No other is ever opened up.
        home.chmod(home.stat().st_mode | stat.S_IXGRP | stat.S_IXOTH)
    for folder in (*reversed(home.parents), home):
        if not can_enter(folder):
            raise DatabaseError(
                f"PostgreSQL does not run as root, and the account '{ACCOUNT_FOR_ROOT}' that runs "
                f"it instead cannot enter {folder}. Set {HOME_VARIABLE} to a folder that it can "
                f"reach, such as /var/lib/poconf-db, in place of {home}."
            )
