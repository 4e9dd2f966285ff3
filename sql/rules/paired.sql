-- Checks in file order a clause that looks for a match of each trigger, and says where that is all.
--
-- `outcome` is 0 for kept, 1 for pending and 2 for broken. It is NULL for a case with too many pairs
-- to read here. `is_open` says that another order may give another outcome. `step` is a trigger at
-- fault, or else one in a tie, and `other_step` is the event that matches it where none may, or
-- that only misses the time limit. :sign is 1 if the clause looks forward, -1 if it looks back, and
-- else 0.
WITH marked AS NOT MATERIALIZED ({marked}),
unread AS (
    SELECT case_no
    FROM marked
    WHERE :has_long_cases AND is_long
    GROUP BY case_no
    HAVING count(*) FILTER (WHERE is_trigger) * count(*) FILTER (WHERE is_candidate) > :most_pairs
),
triggers AS (
    SELECT
        *,
        -- How many steps away the next event or trigger ends its reach. NULL if nothing does.
        CASE
            WHEN :reach = 'directly' AND NOT (:sign = 1 AND is_last) THEN 1
            WHEN :reach = 'in turn' THEN abs(lead(step) OVER onward - step)
        END AS reach,
        :reach = 'in turn' AND block = lead(block) OVER onward AS ties_with_trigger
    FROM marked
    WHERE is_trigger
    WINDOW onward AS (PARTITION BY case_no ORDER BY :sign * step)
),
pairs AS (
    SELECT
        t.case_no, t.step, t.is_tied, t.ties_with_trigger,
        m.step - t.step AS steps, m.block - t.block AS blocks, m.is_tied AS is_other_tied,
        is_in_reach,
        m.step IS NOT NULL AND {is_pair} AS is_pair,
        {is_in_time} AS is_in_time,
        {can_wait} AS can_wait,
        t.reach IS NULL AS is_unclosed,
        {is_doubtful} AS is_doubtful,
        {trigger_lacks_value} OR is_in_reach AND {candidate_lacks_value} AS lacks_value
    FROM triggers t
    LEFT JOIN marked m ON m.is_candidate AND m.case_no = t.case_no AND m.step <> t.step
        -- No order brings a candidate of any other block within reach.
        AND :sign * (m.block - t.block) BETWEEN 0 AND CASE WHEN :reach = 'directly' THEN 1 ELSE 2147483647 END
        AND NOT (:has_long_cases AND m.is_long AND m.case_no IN (SELECT case_no FROM unread))
    CROSS JOIN LATERAL (SELECT t.case_attributes) AS c (attributes)
    CROSS JOIN LATERAL (
        SELECT m.step IS NOT NULL AND :sign * (m.step - t.step) BETWEEN 0 AND coalesce(t.reach, 2147483647)
    ) AS pair (is_in_reach)
    -- Without this, a condition would be worked out again for each use.
    OFFSET 0
),
searched AS (
    SELECT
        case_no, step,
        bool_or(is_pair AND is_in_reach AND is_in_time) IS TRUE <> :is_never AS is_kept,
        bool_or(can_wait AND is_unclosed) AS can_wait,
        -- The lowest bit says whether that event comes later.
        min(2 * abs(steps) + (steps > 0)::integer)
            FILTER (WHERE is_pair AND is_in_reach AND (is_in_time OR NOT :is_never)) AS nearest,
        bool_or(is_doubtful) OR CASE
            WHEN :sign = 0 THEN false
            -- A match in another block settles the trigger, whatever else ties with it.
            WHEN :reach = 'any' THEN
                bool_or(is_pair AND blocks = 0 AND is_in_time)
                AND NOT bool_or(is_pair AND is_in_reach AND blocks <> 0 AND is_in_time)
            WHEN :reach = 'in turn' THEN bool_or(blocks = 0 OR ties_with_trigger)
            ELSE bool_or(blocks IS NOT NULL AND (is_tied OR is_other_tied) OR is_tied AND can_wait)
        END AS may_change,
        bool_or(lacks_value) AS lacks_value
    FROM pairs
    GROUP BY case_no, step
),
cases AS (
    SELECT
        case_no,
        :has_long_cases AND case_no IN (SELECT case_no FROM unread) AS is_unread,
        bool_or(may_change) IS TRUE AS may_change,
        min(ARRAY[step, nearest]) FILTER (WHERE NOT (is_kept OR can_wait)) AS broken,
        min(step) FILTER (WHERE NOT is_kept) AS waiting,
        min(step) FILTER (WHERE may_change) AS tied,
        count(*) FILTER (WHERE lacks_value) AS missing_count
    FROM searched
    GROUP BY case_no
)
SELECT
    case_no,
    CASE WHEN is_unread THEN NULL WHEN broken IS NOT NULL THEN 2 ELSE (waiting IS NOT NULL)::integer END AS outcome,
    is_unread OR may_change AS is_open,
    CASE WHEN NOT is_unread THEN coalesce(broken[1], waiting, tied) END AS step,
    broken[1] + broken[2] / 2 * (broken[2] % 2 * 2 - 1) AS other_step,
    NULL::integer AS trigger_count,
    missing_count
FROM cases
