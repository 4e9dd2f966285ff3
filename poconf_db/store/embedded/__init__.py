"""The embedded PostgreSQL: one server per home, which stays up between commands."""

from poconf_db.store.embedded.server import EmbeddedServer

__all__ = ["EmbeddedServer"]
