-- Checks in file order a clause that looks for a match of each trigger, and says where that is all.
--
-- `outcome` is 0 for kept, 1 for pending and 2 for broken. `is_open` says that another order may
-- give another outcome. `step` is a trigger at fault, or else one in a tie, and `other_step` is the
-- event that matches it where none may, or that only misses the time limit.
--
-- `turn` counts the steps in the direction in which a match comes before its trigger.
WITH looked_back AS {materialized} (
    SELECT
        *,
        -- The next event or trigger, which ends a trigger's reach. NULL if there is none.
        CASE
            WHEN :reach = 'directly' AND NOT (:kind = 'followed' AND is_last) THEN turn - 1
            WHEN :reach = 'in turn' THEN max(turn) FILTER (WHERE is_trigger) OVER before
        END AS first_turn,
        CASE WHEN :kind = 'with' THEN
            coalesce(
                max(turn) FILTER (WHERE is_candidate) OVER before,
                nullif(max(turn) FILTER (WHERE is_candidate) OVER whole_case, turn)
            )
        ELSE max(turn) FILTER (WHERE is_candidate) OVER before END AS nearest_turn,
        CASE WHEN :reads_pairs THEN
            count(*) FILTER (WHERE is_trigger) OVER whole_case
            * count(*) FILTER (WHERE is_candidate) OVER whole_case > :most_pairs
        ELSE false END AS has_too_many_pairs,
        :kind <> 'with' AND (
            is_trigger AND (lag(is_candidate) OVER before OR :reach = 'in turn' AND lag(is_trigger) OVER before)
            OR is_candidate AND lag(is_trigger) OVER before
        ) AND (
            block = lag(block) OVER before
            OR :reach = 'directly' AND abs(block - lag(block) OVER before) = 1 AND (is_tied OR lag(is_tied) OVER before)
        ) AS is_near_tie
    FROM (SELECT *, CASE WHEN :kind = 'followed' THEN -step ELSE step END AS turn FROM ({marked}) marked) turned
    WINDOW
        before AS (PARTITION BY case_no ORDER BY turn ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
        whole_case AS (PARTITION BY case_no ORDER BY turn ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING)
),
-- For each trigger: whether its best candidate misses the time limit, the gap, and the step.
pairs AS (
    SELECT
        t.case_no, t.step,
        min(ARRAY[(NOT {is_in_time})::integer, {gap}, m.step]) FILTER (WHERE {is_pair}) AS best,
        bool_or({candidate_lacks_value}) AS lacks_value
    FROM looked_back t
    JOIN looked_back m ON m.case_no = t.case_no AND m.is_candidate
        AND (m.turn < t.first_turn) IS NOT TRUE AND (m.turn < t.turn OR :kind = 'with' AND m.turn <> t.turn)
    CROSS JOIN LATERAL (SELECT t.case_attributes) AS c (attributes)
    WHERE :reads_pairs AND t.is_trigger AND NOT t.has_too_many_pairs
    GROUP BY t.case_no, t.step
),
judged AS (
    SELECT
        t.case_no, t.step, t.is_trigger, t.is_tied, t.has_too_many_pairs, can_wait,
        t.is_near_tie OR {is_doubtful} AS may_change,
        t.is_trigger AND ({trigger_lacks_value} OR p.lacks_value) AS lacks_value,
        CASE WHEN :reads_pairs THEN p.best[3] WHEN has_match THEN abs(nearest_turn) END AS other_step,
        CASE
            WHEN NOT t.is_trigger OR has_match <> :is_never THEN 0
            WHEN can_wait AND first_turn IS NULL THEN 1
            ELSE 2
        END AS outcome
    FROM looked_back t
    LEFT JOIN pairs p ON :reads_pairs AND (p.case_no, p.step) = (t.case_no, t.step)
    CROSS JOIN LATERAL (SELECT t.case_attributes) AS c (attributes)
    CROSS JOIN LATERAL (
        SELECT CASE WHEN :reads_pairs THEN p.best[1] = 0 ELSE nearest_turn >= coalesce(first_turn, nearest_turn) END IS TRUE,
            {can_wait}
    ) AS own (has_match, can_wait)
)
SELECT
    case_no,
    CASE WHEN NOT bool_or(has_too_many_pairs) THEN max(outcome) END AS outcome,
    bool_or(
        has_too_many_pairs OR may_change OR :reach = 'directly' AND is_trigger AND is_tied AND can_wait
    ) IS TRUE AS is_open,
    coalesce(
        min(step) FILTER (WHERE outcome = 2 AND NOT has_too_many_pairs),
        min(step) FILTER (WHERE outcome = 1 AND NOT has_too_many_pairs),
        min(step) FILTER (WHERE is_trigger AND is_tied AND may_change),
        min(step) FILTER (WHERE is_trigger AND is_tied)
    ) AS step,
    (min(ARRAY[step, other_step]) FILTER (WHERE outcome = 2))[2]::integer AS other_step,
    NULL::integer AS trigger_count,
    count(*) FILTER (WHERE lacks_value) AS missing_count
FROM judged
GROUP BY case_no
HAVING bool_or(is_trigger)
