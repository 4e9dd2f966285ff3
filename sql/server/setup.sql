-- Sets up a new server, embedded or in a container, as its superuser. A line is a statement.
\getenv password POSTGRES_PASSWORD
-- The program's role is no superuser, so a query can reach neither files nor programs.
CREATE ROLE poconf LOGIN CREATEDB CREATEROLE PASSWORD :'password' IN ROLE pg_monitor, pg_signal_backend;
CREATE DATABASE poconf OWNER poconf STRATEGY file_copy;
-- Readers may enter only the databases that they are let into, and create nothing there.
REVOKE ALL ON DATABASE poconf, postgres, template1 FROM PUBLIC;
GRANT CONNECT ON DATABASE postgres TO poconf;
-- From here on, no password opens the superuser's login.
ALTER ROLE postgres PASSWORD NULL;
