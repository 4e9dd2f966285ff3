"""The queue's tasks, their supervisor, and waiting for an analysis."""
