"""What the methods of aligning share: moves, aligners, the problem and its answer."""
