"""Ripser.py as a whole process: reads a file, and prints the bars as newvr does.

Usage: python -m bench.ripser_script FILE KIND DIMENSION THRESHOLD
"""

import sys
from pathlib import Path

import numpy as np

from bench.barcode_peers import ripser_py
from bench.cases import Case, read_rows

if __name__ == "__main__":
    file, kind, dimension, threshold = sys.argv[1:]
    case = Case(file, kind, read_rows(Path(file), kind), int(dimension), float(threshold))
    np.savetxt(sys.stdout, ripser_py(case), fmt="%.9g", delimiter=",", header="dim,birth,death")
