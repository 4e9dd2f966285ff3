-- Some events of the log's first cases and of its last, up to a position. Replaced events
-- count too, so that the same column is found for every analysis.
WITH events AS NOT MATERIALIZED (
    SELECT case_no, to_jsonb(occurred_at) #>> '{}' AS occurred_at, attributes
    FROM poconf_store.log_event
    WHERE log_id = :log_id AND position <= :last
)

(SELECT false AS is_late, * FROM events ORDER BY case_no LIMIT :count)
UNION ALL
(SELECT true, * FROM events ORDER BY case_no DESC LIMIT :count)
