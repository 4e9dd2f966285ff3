"""Files to nets, and nets to automata."""
