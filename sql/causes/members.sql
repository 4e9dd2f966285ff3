-- Which case has which level, and on what.
CREATE TEMP TABLE cause_members ON COMMIT DROP AS
SELECT r.case_no, r.variant_no, r.carrier, l.level
FROM cause_records r
CROSS JOIN jsonb_each_text(r.attributes) a
JOIN cause_levels l ON l.attribute = a.key AND l.value = a.value;
