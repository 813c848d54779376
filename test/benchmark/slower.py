# Copyright 2026 The boost_succinct authors.
# Distributed under the Boost Software License, Version 1.0: see LICENSE.

"""Compares the runs that test/benchmark/against has left in a folder.

Usage: slower.py FOLDER
"""

import statistics
import sys
from pathlib import Path

from render import read

LIMIT = 1.15

Cell = tuple[str, str, str]


def ratios(folder: Path, side: str) -> dict[Cell, list[float]]:
    """Each cell's ratios to BGL in the same run, which cancels most of the machine's drift."""
    found: dict[Cell, list[float]] = {}
    for path in folder.glob(f"{side}*.csv"):
        for row in read(path):
            if row.name != "BGL":
                found.setdefault((row.algorithm, row.name, row.graph), []).append(row.ratio)
    return found


def main(folder: Path) -> int:
    old, new = ratios(folder, "old"), ratios(folder, "new")
    slower = 0
    for cell, figures in new.items():
        before, now = statistics.median(old[cell]), statistics.median(figures)
        if now > LIMIT * before:
            slower += 1
            print(f"{', '.join(cell)}: {before:.2f} of BGL's time before, {now:.2f} now")
    print(f"{slower} of {len(new)} cells are more than {LIMIT - 1:.0%} slower.")
    return 1 if slower else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
