-- Whether two events of one case and time have different sort values.
SELECT EXISTS (
    SELECT FROM poconf_store.log_event
    WHERE log_id = :log_id
    GROUP BY case_no, occurred_at
    HAVING min(sort_number) < max(sort_number) OR min(sort_text) < max(sort_text)
)
