"""Where the server listens, whom it lets in, and how much memory it takes."""

import os
import socket
import sys

import psutil

from poconf_db.store.embedded.home import Home, make_private

LOOPBACK = "127.0.0.1"
HAS_SOCKETS = sys.platform != "win32"
SETTINGS_FILE = "settings.conf"
ACCESS_RULES = (
    "local all all scram-sha-256\n" if HAS_SOCKETS else ""
) + f"host all all {LOOPBACK}/32 scram-sha-256\n"

# It only names the socket file: nothing listens on this port unless it is asked for.
_SOCKET_PORT = 5432


def address(home: Home, *, prefer_tcp: bool) -> dict[str, str]:
    port = home.port()
    if port and (prefer_tcp or not HAS_SOCKETS):
        return {"host": LOOPBACK, "port": str(port)}
    return {"host": str(home.socket_folder()), "port": str(_SOCKET_PORT)}


def configure(home: Home, port: int | None) -> None:
    """Writes the settings for the next start. Without a port, TCP is off."""
    home.set_port(port)
    if HAS_SOCKETS:
        make_private(home.socket_folder())
    settings = _tuning() | {
        "listen_addresses": LOOPBACK if port else "",
        "port": port or _SOCKET_PORT,
        "unix_socket_directories": home.socket_folder() if HAS_SOCKETS else "",
    }
    lines = [f"{name} = '{value}'\n" for name, value in settings.items()]
    header = "# Written at every start. Put your own in server/data/postgresql.auto.conf.\n"
    home.write(SETTINGS_FILE, header + "".join(lines))


def link_socket(home: Home) -> None:
    """The socket is named after the port. A link keeps running workers' URL good."""
    port = home.port()
    if HAS_SOCKETS and port not in (None, _SOCKET_PORT):
        link = home.socket_folder() / f".s.PGSQL.{_SOCKET_PORT}"
        link.unlink(missing_ok=True)
        link.symlink_to(f".s.PGSQL.{port}")


def free_port() -> int:
    with socket.create_server((LOOPBACK, 0)) as probe:
        return int(probe.getsockname()[1])


def is_free(port: int) -> bool:
    try:
        socket.create_server((LOOPBACK, port)).close()
    except OSError:
        return False
    return True


def _tuning() -> dict[str, object]:
    """Settings for bulk loads and large sorts on a machine that has other work too."""
    megabytes, cores = psutil.virtual_memory().total >> 20, os.cpu_count() or 1
    return {
        "shared_buffers": f"{min(max(megabytes // 16, 128), 1024)}MB",
        "effective_cache_size": f"{megabytes // 2}MB",
        "work_mem": f"{min(max(megabytes // 128, 16), 128)}MB",
        "maintenance_work_mem": "256MB",
        # Parallel joins would otherwise take it from /dev/shm, which is tiny in a container.
        "min_dynamic_shared_memory": "256MB",
        "max_connections": 100 + 3 * cores,
        "max_parallel_workers_per_gather": min(max(cores, 2), 8),
        "max_wal_size": "4GB",
        "wal_level": "minimal",
        "max_wal_senders": 0,
        "random_page_cost": 1.1,
        "jit": "off",
        "timezone": "UTC",
        "log_checkpoints": "off",
    }
