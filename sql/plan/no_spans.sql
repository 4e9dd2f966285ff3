-- Stands in for spans.sql without --overlap.
CREATE TEMPORARY TABLE spans (
    position bigint, started_at timestamptz, utc_offset integer, is_merged boolean
) ON COMMIT DROP;
