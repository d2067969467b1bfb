"""Sizes past which a file is refused, or looked at only in part. docs/inputs.md lists them for users."""

MAX_COLUMNS = 1_000
MAX_LINE_BYTES = 1_000_000
MAX_CELL_CHARACTERS = 32_767
MAX_WORKBOOK_BYTES = 200_000_000
MAX_UNPACKED_BYTES = 1_000_000_000
MAX_SHEET_CELLS = 50_000_000
# Past a million cells, a sheet may span this many for each that it fills.
MAX_CELLS_FOR_EACH_FILLED = 50
MAX_ROWS_ABOVE_HEADER = 100

SAMPLE_ROWS = 20_000
WHOLE_FILE_ROWS = 250_000
MAX_ROWS_TO_ADD_UP = 1_048_576
MAX_DATE_SPELLINGS = 100_000
