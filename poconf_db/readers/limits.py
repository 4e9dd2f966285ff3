"""The sizes past which a log is refused. docs/inputs.md states them."""

CASE_ID_BYTES = 2_000  # PostgreSQL cannot index a much longer value.
FIELD_CHARACTERS = 1_000_000
LINE_CHARACTERS = 16_000_000
COLUMNS = 5_000
NESTING_DEPTH = 64
EVENTS_PER_CASE = 100_000
DECOMPRESSED_BYTES = 100 * 10**9
# Real logs shrink up to about a hundredfold. Small files are harmless at any ratio.
COMPRESSION_RATIO = 500
RATIO_FREE_BYTES = 100 * 10**6
# A sheet is held in memory whole.
WORKBOOK_BYTES = 2 * 10**9
SHEET_CELLS = 50_000_000
