-- What SQL says of each clause and case. paired.sql describes the columns.
CREATE TEMPORARY TABLE clause_outcomes (
    rule_no integer, clause_no integer, case_no integer, outcome integer, is_open boolean,
    step integer, other_step integer, trigger_count integer
) ON COMMIT DROP;
