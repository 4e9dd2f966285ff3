import csv
import io

import pytest

from poconf_db.api.query import query
from tests.support.servers import rows

TEXTS = ["=1+1", "\x1b[2Jgone", 'a,"b"\nc', "one\rtwo", "[red]007[/red]", "ü 100% :name"]


@pytest.fixture
def notes(database_url):
    rows(database_url, "CREATE TABLE notes AS SELECT unnest(%s::text[]) AS note", TEXTS)
    rows(database_url, "CREATE SEQUENCE counter")


def test_no_statement_changes_anything(cli, database_url, notes):
    statements = [
        "DELETE FROM notes",
        "DROP TABLE notes",
        "SELECT 1; DELETE FROM notes",
        "COMMIT; DELETE FROM notes",
        "SHOW jit; COMMIT; DELETE FROM notes",
        "SET TRANSACTION READ WRITE",
        "SELECT set_config('transaction_read_only', 'off', false)",
        "WITH gone AS (DELETE FROM notes RETURNING 1) SELECT * FROM gone",
        "EXPLAIN ANALYZE DELETE FROM notes",
        "DO $$ BEGIN DELETE FROM notes; END $$",
        "SELECT * INTO copied FROM notes",
        "SELECT nextval('counter')",
        "COPY notes TO STDOUT",
    ]
    for statement in statements:
        outcome = cli("sql", statement)
        assert (outcome.status, outcome.stdout) == (2, ""), statement
    # Some versions of the server allow these in a read-only transaction. They are rolled back.
    cli("sql", "EXPLAIN ANALYZE CREATE TABLE copied AS TABLE notes")
    cli("sql", "SELECT lo_create(0)")
    state = """
        SELECT count(*), to_regclass('copied'), nextval('counter'),
            EXISTS (TABLE pg_largeobject_metadata)
        FROM notes
    """
    assert rows(database_url, state) == [(len(TEXTS), None, 1, False)]


def test_text_stays_text_in_every_format(cli, notes):
    assert cli("sql", "TABLE notes", "--json").json == [{"note": text} for text in TEXTS]
    as_csv = cli("sql", 'SELECT note AS "@note" FROM notes', "--csv").stdout
    cells = [cell for (cell,) in csv.reader(io.StringIO(as_csv, newline=""))]
    assert cells == ["'@note", "'=1+1", *TEXTS[1:]]
    table = cli("sql", "TABLE notes").stdout.splitlines()
    assert table[1:-1] == ["=1+1", r"\x1b[2Jgone", r'a,"b"\nc', r"one\rtwo", *TEXTS[4:]]


def test_values_come_in_the_formats_own_types(cli):
    select = """
        SELECT -1 AS n, sum(2::bigint) AS n, avg(0.5) AS mean, 'NaN'::float8 AS odd, NULL AS none,
            true AS yes, ARRAY['a'] AS list, '{"k": 1}'::jsonb AS map, DATE '2024-03-09' AS day
    """
    [row] = cli("sql", select, "--json").json
    assert list(row) == ["n", "n_2", "mean", "odd", "none", "yes", "list", "map", "day"]
    assert list(row.values()) == [-1, 2, 0.5, None, None, True, ["a"], {"k": 1}, "2024-03-09"]
    line = cli("sql", select, "--csv").stdout.splitlines()[1]
    assert line == '-1,2,0.5,nan,,true,"[""a""]","{""k"": 1}",2024-03-09'


@pytest.mark.parametrize(
    "text", ["-- a = comment\nSELECT 1 AS n;", "SELECT 1 AS n WHERE ':a%s' LIKE ':%'; -- end"]
)
def test_a_query_runs_as_written_from_an_argument_or_a_pipe(cli, monkeypatch, text):
    monkeypatch.setattr("sys.stdin", io.StringIO(text))
    assert cli("sql", text, "--json").json == cli("sql", "-", "--json").json == [{"n": 1}]


def test_an_empty_result_keeps_its_columns(cli, database_url):
    select = "SELECT log_name, case_count FROM logs"
    assert cli("sql", select, "--csv").stdout == "log_name,case_count\n"
    assert cli("sql", select, "--json").json == []
    assert list(query(select, database=database_url).columns) == ["log_name", "case_count"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["SELECT * FROM results"], 'relation "results" does not exist. To see what there is'),
        (["SELECT log_nam FROM logs"], "logs.log_name"),
        (["SELECT 1 / (3 - n) FROM generate_series(1, 5) n", "--json"], "division by zero"),
        ([" ; "], "Give a query"),
        (["SELECT 1", "--csv", "--json"], "not both"),
        (["SELECT 1", "--cvs"], "--cvs"),
    ],
)
def test_a_bad_query_gets_a_message(cli, arguments, words):
    outcome = cli("sql", *arguments)
    assert (outcome.status, outcome.stdout) == (2, "") and words in outcome.stderr
