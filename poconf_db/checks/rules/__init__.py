"""Checks cases against rules: deadlines, four eyes, counts and the like."""
