"""The grid of random graphs in the New-VR paper's experiment."""

from collections.abc import Callable, Sequence

from bench.report import table
from bench.results import Row

VERTICES = 100
PROBABILITIES = (0.1, 0.2, 0.3, 0.4, 0.5, 0.6)
DIMENSIONS = (2, 3, 4, 5, 6)


def place(row: Row) -> tuple[float, int]:
    """Returns a row's edge probability and dimension."""
    return row.facts["p"], int(row.facts["dimension"])


def grid_table(rows: Sequence[Row], write: Callable[[Row], str]) -> str:
    """Lays rows out by edge probability and dimension."""
    cells = {place(row): write(row) for row in rows}
    lines = [[str(p), *(cells.get((p, d), "") for d in DIMENSIONS)] for p in PROBABILITIES]
    return table(["p", *(f"Dimension {d}" for d in DIMENSIONS)], lines)
