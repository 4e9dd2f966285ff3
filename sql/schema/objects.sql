-- What these schemas hold, with the indexes, triggers and policies on their tables.
WITH inside AS (
    SELECT classid, objid
    FROM pg_depend
    JOIN pg_namespace n ON refclassid = 'pg_namespace'::regclass AND refobjid = n.oid
    WHERE deptype = 'n' AND n.nspname = ANY (:schemas)
)
SELECT i.type || ' ' || i.identity
FROM (
    TABLE inside
    UNION
    SELECT d.classid, d.objid
    FROM pg_depend d
    JOIN inside t ON (d.refclassid, d.refobjid) = (t.classid, t.objid)
    WHERE d.deptype = 'a' AND d.classid IN ('pg_class'::regclass, 'pg_trigger'::regclass, 'pg_policy'::regclass)
) o
CROSS JOIN pg_identify_object(o.classid, o.objid, 0) i;
