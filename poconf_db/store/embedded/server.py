"""Starts and stops the embedded server."""

import logging
import os
import shutil
import time
from pathlib import Path

import psycopg

from poconf_db.errors import DatabaseError, InputError
from poconf_db.store.database.urls import url_from
from poconf_db.store.embedded import cluster, configuration, programs
from poconf_db.store.embedded.configuration import HAS_SOCKETS, LOOPBACK, free_port, is_free
from poconf_db.store.embedded.home import Home

logger = logging.getLogger("poconf_db")

_START_SECONDS = 30


class EmbeddedServer:
    def __init__(self, home: Path | None = None) -> None:
        self.home = Home(home)

    def exists(self) -> bool:
        return os.path.exists(self.home.data / "PG_VERSION")

    def url(self, *, prefer_tcp: bool = False) -> str:
        with self.home.file_errors():
            login = {"user": "poconf", "password": self.home.password(), "dbname": "poconf"}
            return url_from(login | configuration.address(self.home, prefer_tcp=prefer_tcp))

    def is_running(self) -> bool:
        if not self.exists():
            return False
        try:
            psycopg.connect(self.url(), connect_timeout=5).close()
        except psycopg.OperationalError:
            return False
        return True

    def programs_folder(self) -> Path | None:
        """Where the programs are that run the server, or that would. None if there are none."""
        try:
            with self.home.file_errors():
                if cluster.process_on(self.home.data):
                    return programs.last_used(self.home.data)
                return programs.choose(self.home).folder
        except DatabaseError as error:
            logger.warning("%s", error)
            return None

    def start(self, port: int | None = None) -> None:
        """Creates and starts the server as needed. A new `port` restarts one that is running."""
        with self.home.locked():
            is_running = self.is_running()
            if is_running and port in (None, self.home.port()):
                return
            if port is not None and port != self.home.port() and not is_free(port):
                raise InputError(f"Port {port} on {LOOPBACK} is taken or reserved. Pick another.")
            chosen = programs.choose(self.home)
            if not self.exists():
                cluster.create(self.home, chosen)
            if is_running:
                cluster.shut_down(self.home, self.home.data)
            self._launch(chosen.folder, port)
        logger.info(
            "Started the embedded PostgreSQL in %s. It stays up until: poconf-db db stop",
            self.home.path,
        )

    def restart_if_crashed(self) -> None:
        if cluster.has_crashed(self.home):
            self.start()

    def stop(self) -> bool:
        """Stops the server and turns TCP off. Returns whether it was running."""
        if not self.exists():
            return False
        with self.home.locked():
            was_running = cluster.shut_down(self.home, self.home.data)
            self.home.set_port(None)
            if self.home.socket_folder() != self.home.server:
                shutil.rmtree(self.home.socket_folder(), ignore_errors=True)
        return was_running

    def _launch(self, folder: Path, port: int | None) -> None:
        # Replaying the write-ahead log after a crash may take minutes.
        options = "--pgdata", self.home.data, "--log", self.home.log, "--timeout=600"
        deadline = time.monotonic() + _START_SECONDS
        # After a kill, the old server's processes hold on to its memory and port for a moment.
        while not self.is_running():
            if time.monotonic() > deadline:
                raise cluster.failure_to_start(self.home)
            if not cluster.process_on(self.home.data):
                configuration.configure(self.home, port or self._earlier_port())
                if programs.run_program(
                    self.home, folder, "pg_ctl", "start", *options, check=False
                ):
                    configuration.link_socket(self.home)
                    continue
            time.sleep(0.2)

    def _earlier_port(self) -> int | None:
        """The port of a server that ended without `stop`, so that BI tools find it again."""
        port = self.home.port()
        if port is not None and not is_free(port):
            logger.warning("Port %d is taken now, so the embedded server starts without it.", port)
            port = None
        return port if port or HAS_SOCKETS else free_port()
