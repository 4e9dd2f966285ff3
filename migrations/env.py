"""Runs the revisions in the transaction that `schema.upgrade` has opened."""

from alembic import context

connection = context.config.attributes["connection"]
# IF NOT EXISTS alone would ask for the right to create schemas even when there is nothing to do.
if not connection.dialect.has_schema(connection, "poconf_store"):
    connection.exec_driver_sql("CREATE SCHEMA poconf_store")
context.configure(connection=connection, version_table_schema="poconf_store")
context.run_migrations()
