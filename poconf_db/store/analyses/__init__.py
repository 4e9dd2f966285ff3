"""Plans analyses, and keeps their batches and progress."""
