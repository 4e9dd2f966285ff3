-- Reads a sort column of numbers, dates or timestamps. NaN and the infinities stay unread.
INSERT INTO pg_temp.query_sort (written_sort, sort_number)
SELECT
    written_sort,
    CASE
        WHEN :is_time THEN extract(epoch FROM written_sort::timestamptz)
        ELSE written_sort::numeric
    END
FROM (SELECT DISTINCT written_sort FROM pg_temp.query_row WHERE written_sort ~ '^-?\d') finite
