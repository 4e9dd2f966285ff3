"""The counts and cases that estimators learn from, and the parameters of the trained ones."""

import io
from collections.abc import Mapping, Sequence
from typing import Any, cast

import numpy as np
from numpy.typing import NDArray
from sqlalchemy import Connection, CursorResult, LargeBinary, func, literal, select, text
from sqlalchemy.dialects.postgresql import insert

from poconf_db.estimators.counts import Cases
from poconf_db.store import tables
from poconf_db.store.analyses.variants import read_variants
from poconf_db.store.database.queries import query, run
from poconf_db.store.database.slices import in_slices
from poconf_db.store.database.wire import unpack_integers

# Weak-order counts take the square of the activities: of the log in memory, of a case in time.
_MOST_PAIRED_ACTIVITIES, _MOST_PAIRS_COUNTED = 2_000, 30_000_000
_MOST_PAIRS_OF_A_CASE = 1_000_000
# Of the distinct variants that training reads, from the log and again from --learn-from.
_MOST_TRAINING_EVENTS = 300_000
_VARIANTS_PER_SLICE = 1_500
_LAST = 2**31 - 1


def count_ngrams(connection: Connection, analysis_id: int, length: int) -> None:
    if length == 2:
        run(connection, "counts/bigrams", analysis_id=analysis_id)
    else:
        run(connection, "counts/ngrams", analysis_id=analysis_id, length=length)


def has_ngrams(connection: Connection, analysis_id: int) -> bool:
    any_row = select(tables.ngram_count).filter_by(analysis_id=analysis_id).exists()
    return bool(connection.scalar(select(any_row)))


def count_traces(connection: Connection, analysis_id: int) -> None:
    run(connection, "counts/traces", analysis_id=analysis_id)


def count_weak_order(connection: Connection, analysis_id: int) -> None:
    numbers = read_variant_range(connection, analysis_id)
    with in_slices(
        connection,
        query("counts/weak_order").text,
        {"analysis_id": analysis_id, "most": _MOST_PAIRS_OF_A_CASE},
        columns="earlier integer, later integer, ordered_case_count bigint, both_case_count bigint",
        keys=numbers,
        count=len(numbers) // _VARIANTS_PER_SLICE + 1,
    ) as slices:
        connection.execute(text(f"CREATE TEMPORARY TABLE sliced_pairs AS {slices}"))
    run(connection, "counts/add_weak_order", analysis_id=analysis_id)
    connection.execute(text("DROP TABLE sliced_pairs"))


def read_sequence_counts(connection: Connection, analysis_id: int) -> dict[tuple[int, ...], int]:
    counts = tables.ngram_count.c
    wanted = select(counts.codes, counts.case_count).where(counts.analysis_id == analysis_id)
    return {
        tuple(codes): count for codes, count in connection.execute(wanted.order_by(counts.codes))
    }


def read_pair_counts(connection: Connection, analysis_id: int) -> NDArray[np.int32]:
    """Four rows: the earlier activity, the later one, the ordered cases and those with both."""
    counts = tables.weak_order_count.c
    columns = counts.earlier, counts.later, counts.ordered_case_count, counts.both_case_count
    arrays = select(*(func.array_send(func.array_agg(column)) for column in columns))
    packed = connection.execute(arrays.filter_by(analysis_id=analysis_id)).one()
    pairs = unpack_integers([array or b"" for array in packed])[0].reshape(4, -1)
    return np.ascontiguousarray(pairs[:, np.lexsort(pairs[1::-1])])


def can_count_pairs(connection: Connection, analysis_id: int, activity_count: int) -> bool:
    """Whether the weak-order counts are cheap enough to take unasked."""
    if activity_count > _MOST_PAIRED_ACTIVITIES:
        return False
    found = run(connection, "evidence/few_pairs", analysis_id=analysis_id, most=_MOST_PAIRS_COUNTED)
    return bool(found.scalar_one())


def read_training_cases(connection: Connection, analysis_id: int) -> Cases:
    """The variants, those of --learn-from too. Of a large log, a sample that is always the same."""
    most, size = _MOST_TRAINING_EVENTS, func.sum(func.cardinality(tables.variant.c.events))
    if (connection.scalar(select(size).filter_by(analysis_id=analysis_id)) or 0) <= most:
        return read_cases(connection, analysis_id, -_LAST, _LAST)
    return _cases(run(connection, "evidence/training_cases", analysis_id=analysis_id, most=most))


def read_open_variants(connection: Connection, analysis_id: int) -> NDArray[np.float64]:
    """A row for each figure of `open_variants.sql`, with the variants by their numbers."""
    found = run(connection, "evidence/open_variants", analysis_id=analysis_id).one()
    figures = np.array([column or [] for column in found], np.float64)
    return figures[:, np.argsort(figures[0])]


def read_chosen_cases(connection: Connection, analysis_id: int, numbers: list[int]) -> Cases:
    return _cases(
        run(connection, "evidence/chosen_variants", analysis_id=analysis_id, numbers=numbers)
    )


def read_variant_range(connection: Connection, analysis_id: int) -> range:
    number = tables.variant.c.variant_no
    wanted = select(func.min(number), func.max(number))
    first, last = connection.execute(wanted.filter_by(analysis_id=analysis_id)).one()
    return range(0) if first is None else range(first, last + 1)


def read_cases(connection: Connection, analysis_id: int, first: int, last: int) -> Cases:
    *arrays, case_counts, _ = read_variants(connection, analysis_id, first, last)
    return Cases._make([*arrays, case_counts.astype(np.float64)])


def _cases(result: CursorResult[Any]) -> Cases:
    events, precedence, case_counts = list(zip(*result.all(), strict=True)) or ((), (), ())
    return Cases(
        *unpack_integers(events), *unpack_integers(precedence), np.array(case_counts, np.float64)
    )


def copy_counts(connection: Connection, old_id: int, new_id: int, new_codes: Sequence[int]) -> None:
    codes = [int(code) for code in new_codes]
    run(connection, "evidence/copy_counts", old_id=old_id, new_id=new_id, new_codes=codes)


def store_parameters(
    connection: Connection, analysis_id: int, arrays: Mapping[str, NDArray[Any]]
) -> None:
    """Does nothing if the analysis has parameters already, or is gone."""
    buffer, analysis = io.BytesIO(), tables.analysis.c
    np.savez(buffer, **cast(dict[str, Any], arrays))
    # The lock makes a removal wait, so that it sees this row and leaves no orphan.
    row = (
        select(analysis.analysis_id, literal(buffer.getvalue(), LargeBinary))
        .where(analysis.analysis_id == analysis_id)
        .with_for_update(read=True, key_share=True)
    )
    statement = insert(tables.estimator).from_select(["analysis_id", "parameters"], row)
    connection.execute(statement.on_conflict_do_nothing())


def read_parameters(connection: Connection, analysis_id: int) -> dict[str, NDArray[Any]] | None:
    estimator = tables.estimator.c
    wanted = select(estimator.parameters).where(estimator.analysis_id == analysis_id)
    stored = connection.scalar(wanted)
    return None if stored is None else dict(np.load(io.BytesIO(stored)))
