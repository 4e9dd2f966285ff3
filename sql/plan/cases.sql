-- Stores which variant and which file order each case has. In order, the index fills fastest.
-- With the bundles sorted first, only the neighbours of bundles.sql are sorted at a time.
INSERT INTO poconf_store.analysis_case (analysis_id, case_no, variant_no, recording_no, started_at)
SELECT :analysis_id, case_no, variant_no, recording_no, started_at
FROM (
    SELECT
        stretch, unnest(case_nos) AS case_no, variant_no, recording_no,
        unnest(first_times) AS started_at
    FROM (
        SELECT case_nos[1] / 2048 AS stretch, case_nos, first_times, variant_no, recording_no
        FROM case_shapes
        JOIN numbered USING (shape)
        ORDER BY 1
    ) bundles
) cases
ORDER BY stretch, case_no;
