-- Attributes for cases that are stored already. Of two values for a key, the later one holds.
CREATE TEMPORARY TABLE case_change (
    change_no bigint GENERATED ALWAYS AS IDENTITY,
    case_no integer NOT NULL,
    attributes jsonb NOT NULL
) ON COMMIT DROP
