-- The distinct pairs of an attribute and a value in each block of records. `json` is the text
-- between a record's braces, less its first quote.
CREATE TEMP TABLE cause_pairs (
    code bigint,
    json text,
    record_count bigint,
    first_case integer,
    last_case integer,
    lowest_sequence integer,
    highest_sequence integer
) ON COMMIT DROP;
