"""The `poconf-db` program: its commands and its one error handler."""

import importlib
import logging
import pkgutil
import sys

import typer

from poconf_db.cli import commands
from poconf_db.cli.output import notice
from poconf_db.errors import InputError, PoconfError

app = typer.Typer(
    help="Conformance checking for event logs with tied timestamps. Start with: poconf-db demo",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for module in pkgutil.iter_modules(commands.__path__):
    app.add_typer(importlib.import_module(f"{commands.__name__}.{module.name}").app)


class _Notices(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        notice(record.getMessage())


def main() -> None:
    logger = logging.getLogger("poconf_db")
    logger.setLevel(logging.INFO)
    logger.addHandler(_Notices())
    try:
        app(prog_name="poconf-db")
    except PoconfError as error:
        notice(f"Error: {error}")
        sys.exit(2 if isinstance(error, InputError) else 1)
