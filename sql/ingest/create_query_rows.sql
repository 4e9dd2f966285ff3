-- The rows of the user's query. It runs once, into this table.
CREATE TEMPORARY TABLE query_row (
    row_no bigint NOT NULL,
    case_id text,
    activity text,
    lifecycle text,
    written_time text,
    written_sort text,
    cells jsonb NOT NULL
) ON COMMIT DROP
