-- Counts the load's events in the given cases that equal an earlier one of the load, and deletes
-- them if that is asked for.
WITH ranked AS (
    SELECT ctid AS row_id, row_number() OVER (
        PARTITION BY
            case_no, activity_no, occurred_at, utc_offset, attributes,
            -- Nanoseconds. The values of a sort column are among the attributes.
            coalesce(sort_number, 0)
        ORDER BY position
    ) AS rank
    FROM poconf_store.log_event
    WHERE log_id = :log_id
        AND case_no = ANY(CAST(:case_nos AS integer[]))
        AND position > :earlier_position
),

dropped AS (
    DELETE FROM poconf_store.log_event
    WHERE :drop AND ctid = ANY(ARRAY(SELECT row_id FROM ranked WHERE rank > 1))
)

SELECT count(*) FROM ranked WHERE rank > 1
