"""Finds the steps of a wide table, which has a row a case and a time column a step."""

import re
from collections.abc import Collection, Sequence
from functools import partial

from poconf_db.readers.reading import Reading, listed
from poconf_db.readers.tables.cells import Cells, Part
from poconf_db.readers.tables.roles import asked_columns
from poconf_db.readers.tables.time_fields import TimeField, TimeFields

_TELLING = re.compile(r"(?!.*\b(9999|0001)(\d{4})?\b).*[1-9]")


def is_wide(header: Sequence[str], reading: Reading) -> bool:
    return reading.options.wide or not set(header).isdisjoint(reading.recalled("steps"))


def find_steps(cells: Cells, taken: Collection[int], reading: Reading) -> list[TimeField]:
    """The columns that --activity names, or else all that hold times."""
    header, first = cells.header, TimeFields(cells, [], reading)
    is_named = reading.options.activity or reading.recalled("has_named_steps")
    steps = [first.at(i) for i, name in enumerate(header) if name in reading.recalled("steps")]
    if reading.options.activity:
        steps = list(map(first.at, asked_columns(header, "activity", reading, len(header))))
    settled = {*taken, *(index for field in steps for index in field)}
    # A rare step may have its first time far down.
    for part in () if is_named else cells.parts():
        telling = Cells(header, partial(iter, [partial(_telling, part, reading)]))
        fields = TimeFields(telling, [], reading)
        # Amounts read as times too. They are none beside written times, or in unlikely years.
        are_numbers = all(map(first.is_numeric, steps))
        steps += [
            field
            for field in fields.others(settled)
            if not fields.is_numeric(field)
            or (are_numbers and (fields.is_elapsed or fields.is_likely(field)))
        ]
        settled.update(i for i in range(len(header)) if i not in settled and telling.filled(i))
        if settled.issuperset(range(len(header))):
            break
    if not steps:
        raise reading.error(
            f"--wide found no times in the columns {listed(header)}. Name the steps with "
            "--activity A+B+C, and an unusual form with --time-format."
        )
    steps = sorted(set(steps), key=lambda field: field.column)
    names = [header[field.column] for field in steps]
    reading.detected.update(wide=True, steps=names, timestamp="+".join(names))
    if is_named:
        reading.detected["has_named_steps"] = True
    elif set(names) - set(reading.recalled("steps")):
        reading.notices.append(
            f"The steps are the columns that hold times: {listed(names)}. If some are none, name "
            "the steps with --activity A+B+C."
        )
    return steps


def _telling(part: Part, reading: Reading, index: int) -> list[str]:
    """Cells such as n/a, 00000000 and 9999-12-31 say nothing of what a column holds."""
    return [t if _TELLING.match(t) and t not in reading.no_time else "" for t in part(index)]
