-- The objects outside these schemas that stand on something inside them, such as a user's views.
WITH edges AS (
    SELECT own.*, coalesce(base.schema, base_address.object_names[1]) AS base_schema
    FROM pg_depend d
    CROSS JOIN pg_identify_object(d.refclassid, d.refobjid, 0) base
    CROSS JOIN pg_identify_object_as_address(d.refclassid, d.refobjid, 0) base_address
    -- A view depends on its tables through its rule.
    LEFT JOIN pg_rewrite r ON d.classid = 'pg_rewrite'::regclass AND r.oid = d.objid
    CROSS JOIN LATERAL (
        SELECT
            CASE WHEN r.oid IS NULL THEN d.classid ELSE 'pg_class'::regclass END AS class,
            coalesce(r.ev_class, d.objid) AS id
    ) o
    CROSS JOIN LATERAL (
        SELECT i.type || ' ' || i.identity AS name, coalesce(i.schema, a.object_names[1]) AS schema
        FROM pg_identify_object(o.class, o.id, d.objsubid) i
        CROSS JOIN pg_identify_object_as_address(o.class, o.id, d.objsubid) a
    ) own
    WHERE d.deptype = 'n' AND d.objid >= 16384  -- Lower numbers are PostgreSQL's own.
)
SELECT DISTINCT name
FROM edges
WHERE base_schema = ANY (:schemas) AND schema <> ALL (:schemas);
