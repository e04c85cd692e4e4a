"""The big-endian files that carry inputs to, and answers from, the Java class Exchange."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from bench.cases import Table


def write_table(path: Path, rows: Table) -> None:
    with path.open("wb") as out:
        np.array(rows.shape, dtype=">i4").tofile(out)
        rows.astype(">f8").tofile(out)


def read_table(path: Path) -> Table:
    shape = np.fromfile(path, dtype=">i4", count=2)
    return np.fromfile(path, dtype=">f8", offset=shape.nbytes).reshape(shape).astype(np.float64)


def write_graphs(path: Path, graphs: Sequence[Any]) -> None:
    """Writes SciPy COO matrices that hold each edge once."""
    with path.open("wb") as out:
        np.array([len(graphs)], dtype=">i4").tofile(out)
        for graph in graphs:
            for whole in ([graph.shape[0], graph.nnz], graph.row, graph.col):
                np.asarray(whole).astype(">i4").tofile(out)
            graph.data.astype(">f8").tofile(out)
