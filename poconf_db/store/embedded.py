"""The embedded PostgreSQL: one server per home, which stays up between commands.

The home holds `password`, `settings.conf`, `port` while TCP is on, and `server/` with the data,
the log and the socket. Only `server/` belongs to the account that runs the server.
"""

import hashlib
import logging
import os
import re
import secrets
import shutil
import socket
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import psycopg

from poconf_db.errors import DatabaseError, InputError
from poconf_db.resources import resource_folder
from poconf_db.store import home as homes
from poconf_db.store.home import HOME_VARIABLE, MAJOR_VERSION, run_program
from poconf_db.store.urls import url_from

logger = logging.getLogger("poconf_db")

_LOOPBACK = "127.0.0.1"
_HAS_SOCKETS = sys.platform != "win32"
# It only names the socket file: nothing listens on this port unless it is asked for.
_SOCKET_PORT = 5432
_START_SECONDS = 30


class EmbeddedServer:
    def __init__(self, home: Path | None = None) -> None:
        self.home = home or homes.chosen_home()
        self._folder = self.home / "server"
        self.data = self._folder / "data"
        self.log = self._folder / "server.log"

    def exists(self) -> bool:
        return os.path.exists(self.data / "PG_VERSION")

    def port(self) -> int | None:
        """The loopback port, if TCP is on."""
        path = self.home / "port"
        return int(path.read_text()) if path.exists() else None

    def url(self, *, prefer_tcp: bool = False) -> str:
        with self._file_errors():
            password = (self.home / "password").read_text().strip()
            port = self.port()
            if port and (prefer_tcp or not _HAS_SOCKETS):
                address = {"host": _LOOPBACK, "port": str(port)}
            else:
                address = {"host": str(self._socket_folder()), "port": str(_SOCKET_PORT)}
        return url_from({"user": "poconf", "password": password, "dbname": "poconf"} | address)

    def is_running(self) -> bool:
        if not self.exists():
            return False
        try:
            psycopg.connect(self.url(), connect_timeout=5).close()
        except psycopg.OperationalError:
            return False
        return True

    def start(self, port: int | None = None) -> None:
        """Creates and starts the server as needed. A new `port` restarts one that is running."""
        with self._locked():
            is_running = self.is_running()
            if is_running and port in (None, self.port()):
                return
            if port is not None and port != self.port() and not _is_free(port):
                raise InputError(f"Port {port} on {_LOOPBACK} is taken or reserved. Pick another.")
            if not self.exists():
                self._create()
            self._check_version()
            if is_running:
                self._shut_down()
            self._launch(port)
        logger.info(
            "Started the embedded PostgreSQL in %s. It stays up until: poconf-db db stop", self.home
        )

    def stop(self) -> bool:
        """Stops the server and turns TCP off. Returns whether it was running."""
        if not self.exists():
            return False
        with self._locked():
            was_running = self._has_process()
            if was_running:
                self._shut_down()
            (self.home / "port").unlink(missing_ok=True)
            if self._socket_folder() != self._folder:
                shutil.rmtree(self._socket_folder(), ignore_errors=True)
        return was_running

    @contextmanager
    def _file_errors(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            raise DatabaseError(
                f"The embedded server cannot use {error.filename or self.home}: {error.strerror}. "
                f"Set {HOME_VARIABLE} to a folder of your own, or name a server with --database."
            ) from error

    @contextmanager
    def _locked(self) -> Iterator[None]:
        from filelock import FileLock

        with self._file_errors():
            homes.prepare_home(self.home)
            with FileLock(self.home / "lock", mode=0o600):
                homes.make_private(self._folder)
                yield

    def _socket_folder(self) -> Path:
        folder = self._folder
        # A socket's path has about 100 bytes, and libpq splits it at commas.
        if not re.fullmatch(r"[\w./-]{1,80}", str(folder), re.ASCII):
            secret = (self.home / "password").read_bytes() + os.fsencode(self.home)
            folder = Path("/tmp") / f"poconf-db-{hashlib.sha256(secret).hexdigest()[:16]}"
        homes.check_private(folder)
        return folder

    def _create(self) -> None:
        """Builds the data folder under another name, so that it is there whole or not at all."""
        draft = self._folder / "data.new"
        shutil.rmtree(draft, ignore_errors=True)
        password = secrets.token_hex(24)
        _write(self.home / "password", password, mode=0o600)
        # The superuser gets no password, so nobody can log in as it.
        self._run(
            "initdb",
            *("--pgdata", draft, "--username=postgres", "--auth=reject", "--encoding=UTF8"),
            *("--locale=C", "--locale-provider=builtin", "--builtin-locale=C.UTF-8"),
            *("--no-sync", "--no-instructions"),
        )
        (draft / "pg_hba.conf").write_text(
            ("local all all scram-sha-256\n" if _HAS_SOCKETS else "")
            + f"host all all {_LOOPBACK}/32 scram-sha-256\n"
        )
        script = (resource_folder("sql") / "schema" / "embedded.sql").read_text(encoding="utf-8")
        self._run(
            "postgres",
            *("--single", "-D", draft, "-c", "exit_on_error=on", "-c", "fsync=off"),
            *("-c", "log_min_error_statement=panic", "postgres"),
            script=script.replace(":'password'", f"'{password}'"),
        )
        with (draft / "postgresql.conf").open("a") as configuration:
            configuration.write("include '../../settings.conf'\n")
        self._run("initdb", "--sync-only", "--pgdata", draft)
        draft.rename(self.data)

    def _check_version(self) -> None:
        found = (self.data / "PG_VERSION").read_text().strip()
        if found != MAJOR_VERSION:
            raise DatabaseError(
                f"{self.data} holds data of PostgreSQL {found}, and the embedded server is "
                f"{MAJOR_VERSION}. It was left untouched. Dump it with PostgreSQL {found}, and "
                f"restore it with {HOME_VARIABLE} set to a new folder."
            )

    def _launch(self, port: int | None) -> None:
        deadline = time.monotonic() + _START_SECONDS
        # After a kill, the old server's processes hold on to its memory and port for a moment.
        while not self.is_running():
            if time.monotonic() > deadline:
                lines = self.log.read_text(errors="replace").splitlines() or ["nothing"]
                raise DatabaseError(
                    f"The embedded server did not start. Its log, {self.log}, ends: {lines[-1]}"
                )
            if not self._has_process():
                self._configure(port or self._earlier_port())
                # Replaying the write-ahead log after a crash may take minutes.
                arguments = ("start", "--pgdata", self.data, "--log", self.log, "--timeout=600")
                if run_program(self.home, "pg_ctl", *arguments).returncode == 0:
                    self._link_socket()
                    continue
            time.sleep(0.2)

    def _earlier_port(self) -> int | None:
        """The port of a server that ended without `stop`, so that BI tools find it again."""
        port = self.port()
        if port is not None and not _is_free(port):
            logger.warning("Port %d is taken now, so the embedded server starts without it.", port)
            port = None
        return port if port or _HAS_SOCKETS else free_port()

    def _configure(self, port: int | None) -> None:
        if port is None:
            (self.home / "port").unlink(missing_ok=True)
        else:
            _write(self.home / "port", str(port), mode=0o644)
        if _HAS_SOCKETS:
            homes.make_private(self._socket_folder())
        settings = _tuning() | {
            "listen_addresses": _LOOPBACK if port else "",
            "port": port or _SOCKET_PORT,
            "unix_socket_directories": self._socket_folder() if _HAS_SOCKETS else "",
        }
        lines = [f"{name} = '{value}'\n" for name, value in settings.items()]
        header = "# Written at every start. Put your own in server/data/postgresql.auto.conf.\n"
        _write(self.home / "settings.conf", header + "".join(lines), mode=0o644)

    def _link_socket(self) -> None:
        """The socket is named after the port. A link keeps running workers' URL good."""
        port = self.port()
        if _HAS_SOCKETS and port not in (None, _SOCKET_PORT):
            link = self._socket_folder() / f".s.PGSQL.{_SOCKET_PORT}"
            link.unlink(missing_ok=True)
            link.symlink_to(f".s.PGSQL.{port}")

    def _has_process(self) -> bool:
        """Whether a server works on the data, even one that takes no connections yet."""
        import psutil

        lock = self.data / "postmaster.pid"
        try:
            pid, _folder, started = lock.read_text(errors="replace").splitlines()[:3]
            process = psutil.Process(int(pid))
            is_server = process.name().startswith("postgres") and process.status() != "zombie"
            if is_server and process.create_time() < int(started) + 3600:
                return True
        except (FileNotFoundError, ValueError, psutil.NoSuchProcess):
            return False
        return False

    def _shut_down(self) -> None:
        self._run("pg_ctl", "stop", "--pgdata", self.data, "--mode=fast", "--timeout=600")

    def _run(self, name: str, *arguments: str | Path, script: str = "") -> None:
        result = run_program(self.home, name, *arguments, script=script)
        if result.returncode != 0:
            output = " ".join(result.stdout.strip().splitlines()[-3:])
            raise DatabaseError(f"The embedded server's {name} failed in {self.home}: {output}")


def free_port() -> int:
    with socket.create_server((_LOOPBACK, 0)) as probe:
        return int(probe.getsockname()[1])


def _is_free(port: int) -> bool:
    try:
        socket.create_server((_LOOPBACK, port)).close()
    except OSError:
        return False
    return True


def _tuning() -> dict[str, object]:
    """Settings for bulk loads and large sorts on a machine that has other work too."""
    import psutil

    megabytes = psutil.virtual_memory().total >> 20
    return {
        "shared_buffers": f"{min(max(megabytes // 16, 128), 1024)}MB",
        "effective_cache_size": f"{megabytes // 2}MB",
        "work_mem": f"{min(max(megabytes // 128, 16), 128)}MB",
        "maintenance_work_mem": "256MB",
        # Parallel joins would otherwise take it from /dev/shm, which is tiny in a container.
        "min_dynamic_shared_memory": "256MB",
        "max_connections": 100 + 3 * (os.cpu_count() or 1),
        "max_wal_size": "4GB",
        "wal_level": "minimal",
        "max_wal_senders": 0,
        "random_page_cost": 1.1,
        "jit": "off",
        "timezone": "UTC",
        "log_checkpoints": "off",
    }


def _write(path: Path, text: str, *, mode: int) -> None:
    draft = path.with_name(f"{path.name}.new")
    with open(draft, "w", opener=lambda name, flags: os.open(name, flags, mode)) as file:
        file.write(text)
        file.flush()
        os.fsync(file.fileno())
    draft.chmod(mode)
    draft.replace(path)
