"""The errors that users see. Each message names the value, the place and the fix."""


class PoconfError(Exception):
    """Base of every error that poconf-db raises on purpose."""


class InputError(PoconfError):
    """A file, a name or a setting is wrong. Nothing was stored."""


class DatabaseError(PoconfError):
    """The database cannot be reached or used."""
