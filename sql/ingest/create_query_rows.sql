-- The rows of the user's query. It runs once, into the first table; the second has them by role.
CREATE TEMPORARY TABLE query_result (
    row_no bigint NOT NULL,
    cells jsonb NOT NULL
) ON COMMIT DROP;

CREATE TEMPORARY TABLE query_row (
    row_no bigint NOT NULL,
    case_id text,
    activity text,
    lifecycle text,
    written_time text,
    written_sort text,
    cells jsonb NOT NULL
) ON COMMIT DROP
