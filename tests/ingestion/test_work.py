"""A load reads about as many stored rows as its source has, however large the logs are."""

import pytest
from sqlalchemy import text

import poconf_db
from poconf_db.ingestion import storing
from poconf_db.readers import limits
from poconf_db.store.logs.loads import Load

ROWS_READ = text("""
    SELECT sum(seq_tup_read + idx_tup_fetch) FROM pg_stat_xact_user_tables
    WHERE schemaname = 'poconf_store' AND relname IN ('log_event', 'log_case')
""")


@pytest.fixture
def rows_read(monkeypatch):
    """By the last load. The server may not have reset its counts since the one before."""
    counts = []
    begin, finish = storing.begin_load, Load.finish

    def counted_begin(connection, *arguments, **options):
        counts.append(connection.scalar(ROWS_READ))
        return begin(connection, *arguments, **options)

    def counted_finish(load, *arguments):
        counts.append(load.connection.scalar(ROWS_READ))
        finish(load, *arguments)

    monkeypatch.setattr(storing, "begin_load", counted_begin)
    monkeypatch.setattr(Load, "finish", counted_finish)
    return lambda: counts[-1] - counts[-2]


@pytest.mark.parametrize("is_query", [False, True])
def test_small_loads_beside_a_large_one(database_url, tmp_path, monkeypatch, rows_read, is_query):
    monkeypatch.setattr(limits, "EVENTS_PER_CASE", 100)

    def ingest(first, last, **options):
        select = f"""
            SELECT 'Order ' || n / 2 AS case_id, 'A' AS activity, 1750000000 + n AS timestamp,
                1750000000 AS opened, {last} AS "case:export"
            FROM generate_series({first}, {last}) n
        """
        if is_query:
            return poconf_db.ingest(query=select, database=database_url, **options)
        lines = (
            f"Order {n // 2},A,{1750000000 + n},1750000000,{last}" for n in range(first, last + 1)
        )
        path = tmp_path / "export.csv"
        path.write_text("\n".join(["case_id,activity,timestamp,opened,case:export", *lines]))
        return poconf_db.ingest(path, database=database_url, **options)

    ingest(1, 6000, log="large")
    result = ingest(5951, 6050, log="large", start="opened", append=True, skip_known=True)
    assert result.added_event_count == 50
    assert 0 < rows_read() < 1000
    # The statistics know nothing of a new log.
    ingest(1, 400, log="new")
    assert rows_read() < 4000
