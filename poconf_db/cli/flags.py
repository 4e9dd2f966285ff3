"""The options that several commands share."""

import inspect
from collections.abc import Callable
from typing import Annotated, Any

import typer

from poconf_db.options import flag_of
from poconf_db.settings import Settings

DatabaseOption = Annotated[
    str | None,
    typer.Option(
        "--database",
        metavar="URL",
        help="A PostgreSQL URL. Default: POCONF_DATABASE_URL, else the embedded server.",
    ),
]
JsonOption = Annotated[bool, typer.Option("--json", help="Print one JSON document.")]
AnalysisArgument = Annotated[
    str, typer.Argument(metavar="ANALYSIS", help="An analysis id, or 'latest'.")
]
LogArgument = Annotated[str, typer.Argument(metavar="LOG", help="The name of a stored log.")]
MODEL = typer.Option("--model", metavar="FILE", help="A PNML, BPMN or PTML file.")
WorkersOption = Annotated[
    int | None,
    typer.Option(metavar="N", help="Local worker processes. Default: one for each core."),
]

_Command = Callable[..., None]
# These are typed as text, although they are stored as something else.
_AS_TEXT = ("tolerance", "costs", "rules")


def with_settings(taken: Any) -> Callable[[_Command], _Command]:
    """Turns a command's `**settings` into the flags that the TypedDict `taken` names.

    They stand before the command's own keyword-only flags.
    """
    flags = [_flag(name) for name in Settings.declared() if name in taken.__annotations__]

    def decorate(command: _Command) -> _Command:
        own = list(inspect.signature(command).parameters.values())[:-1]
        first = sum(one.kind is not one.KEYWORD_ONLY for one in own)
        command.__signature__ = inspect.Signature([*own[:first], *flags, *own[first:]])  # type: ignore[attr-defined]
        return command

    return decorate


def _flag(name: str) -> inspect.Parameter:
    default, metavar, help, _ = Settings.declared()[name]
    kind: Any = type(default)
    if default is None or name in _AS_TEXT:
        kind, default = str | None, None
    elif isinstance(default, tuple | dict):
        kind, default = list[str] | None, None
    annotation = Annotated[kind, typer.Option(flag_of(name), metavar=metavar or None, help=help)]
    return inspect.Parameter(
        name, inspect.Parameter.KEYWORD_ONLY, default=default, annotation=annotation
    )
