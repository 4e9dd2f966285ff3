"""The account that runs the server: the user's own, or an unprivileged one in place of root."""

import os
import subprocess
import sys
from pathlib import Path
from typing import Any

from poconf_db.errors import DatabaseError

if sys.platform != "win32":
    import pwd

# PostgreSQL refuses to run as root, and adding an account to the system is not our business.
ACCOUNT_FOR_ROOT = "nobody"


def is_root() -> bool:
    return sys.platform != "win32" and os.geteuid() == 0


def server_account() -> dict[str, Any]:
    """The arguments that make `subprocess` run a program as the server's account."""
    if not is_root():
        return {}
    try:
        entry = pwd.getpwnam(ACCOUNT_FOR_ROOT)
    except KeyError:
        raise DatabaseError(
            f"PostgreSQL does not run as root, and there is no account '{ACCOUNT_FOR_ROOT}' to "
            "run it. Run poconf-db as an ordinary user, or name a server with --database."
        ) from None
    return {"user": entry.pw_uid, "group": entry.pw_gid, "extra_groups": []}


def can_enter(folder: Path) -> bool:
    probe = ["/bin/sh", "-c", 'test -x "$0"', str(folder)]
    return subprocess.run(probe, **server_account()).returncode == 0
