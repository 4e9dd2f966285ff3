-- Sets up a new embedded server. It runs in single-user mode, where a line is a statement.
-- The program's role is no superuser, so a query can reach neither files nor programs.
CREATE ROLE poconf LOGIN CREATEDB CREATEROLE PASSWORD :'password' IN ROLE pg_monitor, pg_signal_backend;
CREATE DATABASE poconf OWNER poconf STRATEGY file_copy;
-- Readers may enter only the databases that they are let into, and create nothing there.
REVOKE ALL ON DATABASE poconf, postgres, template1 FROM PUBLIC;
GRANT CONNECT ON DATABASE postgres TO poconf;
