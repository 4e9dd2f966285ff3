"""The `poconf-db` program: its commands and its one error handler."""

import gc
import io
import logging
import os
import re
import signal
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

import typer

from poconf_db.cli.commands import (
    analyze,
    catalog,
    causes,
    db,
    demo,
    discover,
    evaluate,
    explain,
    export,
    ingest,
    profile,
    report,
    sql,
    work,
    worklist,
)
from poconf_db.cli.output import notice
from poconf_db.errors import InputError, PoconfError

_PASSWORD = re.compile(r"(://[^\s:/@]*:)\S+(?=@)|(password=)[^\s&]+")

app = typer.Typer(
    help="Conformance checking for event logs with tied timestamps. Start with: poconf-db demo",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
# In the order in which a newcomer needs them.
_JOBS = demo, ingest, profile, analyze, worklist, causes, report, explain, export, discover
for module in (*_JOBS, evaluate, sql, catalog, work, db):
    app.add_typer(module.app)


def main() -> None:
    # Imports make many objects and no garbage. At Python's own pace, collecting during them and
    # again on the way out takes a third of a short command's time.
    gc.set_threshold(200_000)
    # numpy's threads would spin on the cores that the workers and the database need.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A terminal that cannot show an activity's name is no reason to fail.
            stream.reconfigure(errors="backslashreplace")
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    status = run(sys.argv[1:])
    gc.freeze()
    sys.exit(status)


def run(arguments: Sequence[str]) -> int:
    """Runs one command, and returns its exit status."""
    try:
        with _notices():
            _invoke(arguments)
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough. Python would complain on its last flush.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except typer.Exit as ending:
        return ending.exit_code
    except KeyboardInterrupt as interrupt:
        notice(" ".join(["Interrupted.", *getattr(interrupt, "__notes__", [])]))
        return 1
    except Exception as error:
        if os.environ.get("POCONF_DEBUG"):
            raise
        return _report(error)
    return 0


def _invoke(arguments: Sequence[str]) -> None:
    # Calling `app` would let typer handle interrupts and errors, and print users' text as it is.
    command = typer.main.get_command(app)
    try:
        with command.make_context("poconf-db", list(arguments)) as context:
            command.invoke(context)
    finally:
        sys.stdout.flush()


def _report(error: Exception) -> int:
    status, message = 1, f"Error: {error}"
    if hasattr(error, "format_message"):
        status, message = 2, _usage_message(error)
    elif isinstance(error, InputError):
        status = 2
    elif isinstance(error, MemoryError):
        message = "Error: Out of memory. Close other programs, or use fewer --workers."
    elif not isinstance(error, PoconfError | OSError):
        message = (
            f"Error: Unexpected {type(error).__name__}: {error}\n"
            "This is a bug in poconf-db. Set POCONF_DEBUG=1 to see where it happens."
        )
    notice(_PASSWORD.sub(r"\1\2***", message))
    return status


def _usage_message(error: Exception) -> str:
    text = io.StringIO()
    error.show(text)  # type: ignore[attr-defined]
    return text.getvalue().rstrip()


class _Notices(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        if not getattr(record, "is_in_summary", False):
            notice(record.getMessage())


@contextmanager
def _notices() -> Iterator[None]:
    logger, handler = logging.getLogger("poconf_db"), _Notices()
    level = logger.level
    logger.setLevel(logging.INFO)
    logger.addHandler(handler)
    try:
        yield
    finally:
        logger.removeHandler(handler)
        logger.setLevel(level)
