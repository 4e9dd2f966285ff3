"""Checks rules on some cases of an analysis, in temporary tables that last for one transaction."""

import math
import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from datetime import UTC, datetime, timedelta, timezone
from typing import Any, NamedTuple

from sqlalchemy import (
    Boolean,
    Column,
    Connection,
    CursorResult,
    Double,
    Integer,
    MetaData,
    Row,
    Table,
    Text,
    text,
    update,
)

from poconf_db.rules import Clause
from poconf_db.settings import DEFAULT_BUDGET, Settings
from poconf_db.store import tables
from poconf_db.store.analyses.clause_sql import DAY, MICROSECONDS, Clock, pieces_of, reads_trigger
from poconf_db.store.analyses.predicates import Parameters, on_cases, pinned_cases
from poconf_db.store.analyses.shapes import prepare_bulk_work, set_clock
from poconf_db.store.database.queries import query
from poconf_db.store.database.wire import copy_columns
from poconf_db.timezones import parse_timezone

# Where `Marks` says whether, the lowest bit is the answer for the times as stamped. This
# one says that the answer turns on the time of day of a dateless event.
DOUBTFUL = 2
# A case with more pairs of a trigger and a candidate goes to the worker, who takes them by kind.
_MOST_PAIRS = 40_000
# With fewer, building an index takes longer than it saves.
_CLAUSES_FOR_INDEX = 6
_ANY_CASE = 2**31 - 1
_UNITS = {"exact": 1, "millisecond": 1_000, "second": MICROSECONDS, "day": DAY}
_UNITS |= {"minute": 60 * MICROSECONDS, "hour": 3_600 * MICROSECONDS}

# `clause_no` is that of a clause that some order breaks.
_worker_verdicts = Table(
    "worker_verdicts",
    MetaData(),
    *(Column(f"{name}_no", Integer) for name in ("rule", "case", "clause")),
    Column("recorded_violated", Boolean),
    Column("verdict", Text),
    Column("probability", Double),
    Column("method", Text),
    Column("detail", Text),
    prefixes=["TEMPORARY"],
    postgresql_on_commit="DROP",
)


class Marks(NamedTuple):
    """The triggers and candidates of one clause in one case, as integers of four bytes."""

    events: bytes  # For each event its step, from 0, its place and its code.
    # For each event its kind as a trigger and as a candidate, or -1, and whether it can wait.
    roles: bytes
    # Whether kinds match, a byte each. It is empty if all do, and None if they are too many.
    pairs: bytes | None


class RuleQueries:
    """Making one stages the cases, and those of their events that the clauses read."""

    def __init__(
        self,
        connection: Connection,
        analysis: Row[Any],
        codes: Sequence[Row[Any]],
        date_only: Sequence[bool],
        clauses: Sequence[Clause],
        case_nos: range | list[int],
    ) -> None:
        """`codes` are the rows of `activity_code`. `date_only` is by activity_no."""
        self._connection, self._analysis = connection, analysis
        self._code_of = {row.name: row.code for row in codes}
        self._names: list[str | None] = [None] * len(date_only)
        for row in codes:
            for number in row.log_activity_nos:
                self._names[number - 1] = row.name
        settings = Settings(**analysis.settings)
        is_range = isinstance(case_nos, range)
        self._span = range(case_nos[0], case_nos[-1] + 1)
        self._clock = _clock_of(analysis, settings)
        self._shared = {
            "analysis_id": analysis.analysis_id,
            "has_ends": bool(settings.end),
            "most_pairs": _MOST_PAIRS,
            "most_kind_pairs": max(settings.budget, DEFAULT_BUDGET),
        }
        prepare_bulk_work(connection)
        # The parameters switch whole parts of these queries off, which a generic plan cannot.
        connection.execute(text("SET LOCAL plan_cache_mode = force_custom_plan"))
        connection.execute(text("SET LOCAL enable_mergejoin = off; SET LOCAL enable_seqscan = off"))

        given, ends = Parameters(), self._codes(settings.end)
        cases = pinned_cases(given, analysis.log_id, analysis.load_count, _ANY_CASE)
        given |= {
            "first_case": case_nos[0],
            "last_case": case_nos[-1],
            "case_nos": None if is_range else case_nos,
            "end_events": [2 * code + is_tied for code in ends for is_tied in (0, 1)],
            "has_conditions": any(one.condition or one.other_condition for one in clauses),
        }
        self._run("cases", {"pinned_cases": cases}, given)

        def named_by(chosen: Iterable[Clause]) -> list[bool]:
            names = {name for one in chosen for name in (*one.activities, *one.others)}
            return [name in names for name in self._names]

        given |= set_clock(connection, settings) | {
            "log_id": analysis.log_id,
            "last_position": analysis.last_position,
            "long_case": math.isqrt(_MOST_PAIRS),
            "cut": self._clock.unit,
            "is_partial": settings.is_partial,
            "midnight_is_date": settings.midnight == "day",
            # These are by activity_no.
            "codes": [None if name is None else self._code_of[name] for name in self._names],
            "date_only": list(date_only),
            "is_read": [is_read or settings.is_partial for is_read in named_by(clauses)],
            "reads_time": named_by(one for one in clauses if one.within or one.is_never),
            "reads_attributes": named_by(c for c in clauses if c.condition or c.other_condition),
        }
        self._run("events", {}, given)
        connection.execute(text("SET LOCAL enable_seqscan = on"))
        if len(clauses) >= _CLAUSES_FOR_INDEX:
            connection.execute(text("CREATE INDEX ON rule_events (code)"))
        has_long_cases = connection.scalar(text("SELECT bool_or(is_long) FROM rule_events"))
        self._shared["has_long_cases"] = bool(has_long_cases)
        if settings.is_partial:
            self._run("misfiled", {}, {})
        self._run("outcomes", {}, {})

    def settle(self, rule_no: int, clause_no: int, clause: Clause, has_siblings: bool) -> Row[Any]:
        """Checks a clause in file order. settle.sql says what comes back."""
        pieces, given = self._pieces(clause)
        applies = "true"
        if clause.cases is not None:
            own = self._analysis
            log = {"log_id": own.log_id, "last_position": own.last_position}
            log |= {"load_count": own.load_count, "case_count": _ANY_CASE}
            chosen = on_cases(clause.cases, given, self._names, case_nos=self._span, **log)
            applies = f"e.case_no IN ({chosen})"
        pieces |= {
            "outcomes": query("rules/paired" if clause.others else "rules/counted").text,
            "marks_case": applies if clause.others else "true",
            "applies": applies,
        }
        given |= {"rule_no": rule_no, "clause_no": clause_no, "has_siblings": has_siblings}
        return self._run("settle", pieces, given).one()

    def read_marks(self, clause: Clause, case_nos: Collection[int]) -> dict[int, Marks]:
        pieces, given = self._pieces(clause)
        pieces["marks_case"] = f"e.case_no = ANY ({given.bind(sorted(case_nos), 'integer[]')})"
        return {row.case_no: Marks._make(row[1:]) for row in self._run("marks", pieces, given)}

    def read_variants(self, case_nos: Collection[int]) -> Sequence[Row[Any]]:
        """The events, the precedence and the chosen cases of each variant that has any."""
        statement = """
            SELECT events, precedence, case_nos
            FROM (
                SELECT variant_no, array_agg(case_no) AS case_nos FROM rule_cases
                WHERE case_no = ANY (CAST(:case_nos AS integer[])) GROUP BY variant_no
            ) chosen, LATERAL (
                SELECT events, precedence FROM poconf_store.variant v
                WHERE analysis_id = :analysis_id AND v.variant_no = chosen.variant_no OFFSET 0
            ) v
        """
        given = self._shared | {"case_nos": list(case_nos)}
        return self._connection.execute(text(statement), given).all()

    def store(
        self,
        verdicts: Sequence[tuple[Any, ...]],
        wording: Mapping[str, Sequence[Any]],
        missing_counts: Mapping[int, int],
    ) -> None:
        """`verdicts` are the worker's rows, and `wording` the arrays of verdicts.sql."""
        _worker_verdicts.create(self._connection)
        if verdicts:
            columns = zip(_worker_verdicts.c.keys(), zip(*verdicts, strict=True), strict=True)
            copy_columns(self._connection, _worker_verdicts, dict(columns))
        self._run("verdicts", {}, {"names": list(self._code_of), **wording})
        for rule_no, count in sorted(missing_counts.items()):
            own = update(tables.rule).filter_by(analysis_id=self._analysis.analysis_id)
            total = tables.rule.c.missing_value_count + count
            self._connection.execute(
                own.filter_by(rule_no=rule_no).values(missing_value_count=total)
            )

    def _codes(self, names: Collection[str]) -> list[int]:
        return sorted({self._code_of[name] for name in names if name in self._code_of})

    def _pieces(self, clause: Clause) -> tuple[dict[str, str], Parameters]:
        given = Parameters()
        pieces = pieces_of(clause, self._clock, given) | {"marked": query("rules/marked").text}
        given |= {
            "activities": self._codes(clause.activities),
            "others": self._codes(clause.others),
            "has_conditions": bool(clause.condition or clause.other_condition),
            "sign": {"followed": 1, "preceded": -1}.get(clause.kind, 0),
            "reads_trigger": reads_trigger(clause),
            "reads_pairs": reads_trigger(clause) or clause.within is not None,
            **{
                name: getattr(clause, name)
                for name in ("kind", "reach", "is_never", "least", "most")
            },
        }
        return pieces, given

    def _run(
        self, name: str, pieces: Mapping[str, str], given: Mapping[str, Any]
    ) -> CursorResult[Any]:
        def filled(statement: str) -> str:
            return re.sub(r"\{(\w+)\}", lambda gap: filled(pieces[gap[1]]), statement)

        statement = text(filled(query(f"rules/{name}").text))
        return self._connection.execute(statement, {**self._shared, **given})


def _clock_of(analysis: Row[Any], settings: Settings) -> Clock:
    unit, last = _UNITS[settings.granularity], analysis.last_time
    if last is None:
        return Clock(settings.has_dates, unit, 0, 0)
    zone = timezone(timedelta(seconds=analysis.last_offset))
    offset = last.astimezone(
        parse_timezone(settings.timezone) if settings.timezone else zone
    ).utcoffset()
    one = timedelta(microseconds=1)
    clock = (last - datetime(1970, 1, 1, tzinfo=UTC) + offset) // one // unit * unit
    return Clock(settings.has_dates, unit, clock - offset // one, clock)
