-- What SQL says of each clause. paired.sql describes the columns. The cases that plainly keep a rule
-- are most, so neighbours share a row, with their numbers in `kept`.
CREATE TEMPORARY TABLE clause_outcomes (
    rule_no integer, clause_no integer, case_no integer, outcome integer, is_open boolean,
    step integer, other_step integer, trigger_count integer, kept integer[]
) ON COMMIT DROP;
