"""How much intake takes in. Each limit is far above what a real class brings."""

MB = 1_000_000

FILE_BYTES = 20 * MB
WORKBOOK_BYTES = 50 * MB  # one workbook, unpacked
CELLS = 1_000_000  # in one file, counted from A1 to the last filled row and column of each tab
ROWS = 100_000  # in one tab
FILES = 50_000
UNPACKED_BYTES = 2_000 * MB  # all the zips of a run
ZIP_RATIO = 100  # how much a zip may grow, once it is past WORKBOOK_BYTES
ZIP_DEPTH = 4
ANSWER_LENGTH = 2_000
ANSWER_NESTING = 30
FORMULAS = 1_000  # computed in one file that was saved without their values
