"""Connections, the schema's version, logins and the wire formats."""
