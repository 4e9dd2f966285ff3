"""The functions that `poconf_db` exports. Import them from there."""
