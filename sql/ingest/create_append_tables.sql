-- The cases of earlier loads that an append continues; its events, if they have to wait; and the
-- positions of those that the log holds already.
CREATE TEMPORARY TABLE old_case (case_no integer NOT NULL) ON COMMIT DROP;

CREATE TEMPORARY TABLE new_event (LIKE poconf_store.log_event) ON COMMIT DROP;

CREATE TEMPORARY TABLE known_event (position bigint NOT NULL) ON COMMIT DROP
