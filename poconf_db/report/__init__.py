"""Shows results to people and hands them to other tools."""
