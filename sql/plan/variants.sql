-- Stores the distinct sequences of event sets in case_sets, their distinct recorded orders, and
-- which of each every case has. The numbers follow the contents, never the order of rows.
WITH grouped AS (
    SELECT
        events,
        recorded,
        count(*) AS case_count,
        array_agg(case_no) AS case_nos,
        array_agg(started_at) AS start_times
    FROM case_sets
    GROUP BY events, recorded
),
numbered AS (
    SELECT
        *,
        dense_rank() OVER by_events AS variant_no,
        row_number() OVER (ORDER BY events, recorded) AS recording_no,
        rank() OVER by_events AS first_recording_no,
        sum(case_count) OVER (by_events RANGE CURRENT ROW) AS variant_case_count
    FROM grouped
    WINDOW by_events AS (ORDER BY events)
),
cases AS (
    INSERT INTO poconf_store.analysis_case (analysis_id, case_no, variant_no, recording_no, started_at)
    SELECT :analysis_id, unnest(case_nos), variant_no, recording_no, unnest(start_times)
    FROM numbered
    ORDER BY 2
),
recordings AS (
    INSERT INTO poconf_store.recording (analysis_id, recording_no, variant_no, case_count, codes)
    SELECT :analysis_id, recording_no, variant_no, case_count, recorded
    FROM numbered
),
variants AS (
    INSERT INTO poconf_store.variant (analysis_id, variant_no, case_count, is_uncertain, events)
    SELECT
        :analysis_id, variant_no, variant_case_count,
        EXISTS (SELECT FROM (SELECT unnest(events)) e (event) WHERE event & 1 = 1),
        events
    FROM numbered
    WHERE recording_no = first_recording_no
    RETURNING variant_no, case_count, is_uncertain
)
SELECT
    coalesce(sum(case_count) FILTER (WHERE is_uncertain), 0) AS uncertain_case_count,
    count(*) AS variant_count,
    ARRAY(
        SELECT recording_no FROM numbered WHERE recording_no = first_recording_no ORDER BY 1
    ) || (SELECT count(*) + 1 FROM numbered) AS recording_starts
FROM variants;
