"""Inputs for barcodes and Euler curves, and the reading of a data folder."""

import csv
import math
import shlex
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Table = NDArray[np.float64]

POINTS = "point-cloud"
MATRIX = "distance"


@dataclass(frozen=True)
class Case:
    """Points or a distance matrix, with the highest homology dimension and the threshold."""

    name: str
    kind: str
    rows: Table
    dimension: int
    threshold: float = math.inf
    file: Path | None = None

    @property
    def label(self) -> str:
        """The name and the options, as the tables show them."""
        cut = f", r ≤ {self.threshold:g}" if math.isfinite(self.threshold) else ""
        return f"`{self.name}` H{self.dimension}{cut}"

    @property
    def flags(self) -> list[str]:
        """The options, which Ripser and newvr spell alike."""
        cut = ["--threshold", repr(self.threshold)] if math.isfinite(self.threshold) else []
        return ["--format", self.kind, "--dim", str(self.dimension), *cut]


def read_group(folder: Path, group: str) -> list[Case]:
    """Reads the cases of one group of the folder's cases.tsv."""
    with (folder / "cases.tsv").open(newline="", encoding="utf-8-sig") as lines:
        reader = csv.DictReader(lines, delimiter="\t", restval="")
        if not {"group", "name", "arguments"} <= set(reader.fieldnames or ()):
            raise ValueError("cases.tsv needs the columns group, name and arguments.")
        rows = list(reader)
    return [_case(folder, row["name"], row["arguments"]) for row in rows if row["group"] == group]


def _case(folder: Path, name: str, arguments: str) -> Case:
    command, file, *flags = shlex.split(arguments)
    options = dict(zip(flags[::2], flags[1::2], strict=True))
    kind = options.pop("--format", POINTS)
    dimension = int(options.pop("--dim", "1"))
    threshold = float(options.pop("--threshold", "inf"))
    if command != "barcode" or kind not in (POINTS, MATRIX) or options:
        raise ValueError(
            f"Write case {name} as: barcode @FILE --format {POINTS}|{MATRIX} --dim K"
            " [--threshold R]"
        )
    path = folder / file.removeprefix("@")
    return Case(name, kind, read_rows(path, kind), dimension, threshold, path)


def read_rows(path: Path, kind: str) -> Table:
    """Reads numbers separated by spaces or commas. A matrix is taken from its lower triangle."""
    rows = np.loadtxt(path.read_text(encoding="utf-8").replace(",", " ").splitlines(), ndmin=2)
    return symmetric(rows) if kind == MATRIX else rows


def symmetric(square: Table) -> Table:
    """Returns the distance matrix that has this lower triangle."""
    lower = np.tril(square, -1)
    return lower + lower.T
