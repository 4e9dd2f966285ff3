-- Lists the cases of earlier loads that the query continues.
INSERT INTO pg_temp.old_case
SELECT case_no FROM pg_temp.query_case WHERE case_no <= :case_count
