-- What each case id, readable time and sort value of the user's query stands for.
CREATE TEMPORARY TABLE query_case (
    case_id text NOT NULL,
    case_no integer NOT NULL
) ON COMMIT DROP;

CREATE TEMPORARY TABLE query_time (
    written_time text NOT NULL,
    occurred_at timestamptz NOT NULL,
    utc_offset integer NOT NULL
) ON COMMIT DROP;

CREATE TEMPORARY TABLE query_sort (
    written_sort text NOT NULL,
    sort_number numeric,
    sort_text text
) ON COMMIT DROP
