"""Finds the columns of a role by a flag, by the log's earlier loads, or by the usual names."""

import re
from collections.abc import Callable, Collection, Sequence

from poconf_db.readers.reading import Reading, listed, quoted
from poconf_db.readers.tables.headers import (
    ROLE_NAMES,
    matching,
    missing_header_hint,
    plain_name,
    recalled_names,
)

_MOST_JOINED = 10


def flag_for(role: str) -> str:
    return "--lifecycle-column" if role == "lifecycle" else f"--{role.replace('_', '-')}"


def asked_columns(header: Sequence[str], role: str, reading: Reading, most: int = 1) -> list[int]:
    """The columns that the role's flag names, or else those of an earlier load that are here."""
    asked = getattr(reading.options, role)
    if asked is None:
        recalled = (named_columns(header, name, most) for name in recalled_names(reading, role))
        return next(filter(None, recalled), [])
    if indexes := named_columns(header, asked, most):
        return indexes
    pieces = asked.split("+") if most > 1 else [asked]
    wrong = next((piece for piece in pieces if len(_matches(header, piece)) != 1), asked)
    raise reading.error(
        f"{flag_for(role)} {quoted(wrong)} names "
        f"{'several' if _matches(header, wrong) else 'none'} of the columns {listed(header)}. "
        f"It must name one.{missing_header_hint(header, reading)}"
    )


def named_columns(header: Sequence[str], name: str, most: int = _MOST_JOINED) -> list[int]:
    """The column of that name, or up to `most` whose names it joins with +. Else none."""
    if most > 1 and name.strip() not in header:
        pieces = name.split("+")
        if len(pieces) <= most and all(header.count(piece) == 1 for piece in pieces):
            return list(map(header.index, pieces))
        for count in range(1, len(pieces)) if len(pieces) <= _MOST_JOINED else ():
            if len(first := _matches(header, "+".join(pieces[:count]))) == 1 and (
                rest := named_columns(header, "+".join(pieces[count:]), most - 1)
            ):
                return first + rest
    matches = _matches(header, name)
    return matches if len(matches) == 1 else []


def by_name(
    header: Sequence[str],
    role: str,
    reading: Reading,
    passed_over: Collection[int | None] = (),
    is_unlikely: Callable[[int], bool] = lambda _: False,
) -> list[int]:
    """The column with the surest usual name, or none. `is_unlikely` decides between equals."""
    for pattern in ROLE_NAMES[role]:
        matches = [index for index in matching(header, pattern) if index not in passed_over]
        if len(matches) > 1:
            matches = [index for index in matches if not is_unlikely(index)] or matches
        if len(matches) > 1:
            raise reading.error(
                f"each of the columns {listed([header[index] for index in matches])} could be "
                f"the {role}. Choose one with --{role}, or rename the others."
            )
        if matches:
            return matches
    return []


def _matches(header: Sequence[str], name: str) -> list[int]:
    exact = [index for index, each in enumerate(header) if each == name.strip()]
    return exact or matching(header, re.escape(plain_name(name)))
