"""The largest models that are read. docs/models.md states each of these."""

MAX_FILE_BYTES = 32 * 2**20
MAX_ELEMENTS = 500_000
MAX_DEPTH = 100
MAX_NODES = 20_000
MAX_ARCS = 200_000
MAX_TOKENS = 10_000
MAX_LABEL_LENGTH = 10_000
