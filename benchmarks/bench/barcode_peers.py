"""Each peer's barcode call, in the settings that its documentation recommends for speed.

A peer's package is imported inside its call, so that one that is missing fails alone.
"""

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np
from scipy.sparse import coo_matrix
from scipy.spatial import KDTree
from scipy.spatial.distance import pdist, squareform

from bench.cases import MATRIX, Case, Table
from bench.runner import THREADS


def bars(diagrams: Sequence[Any]) -> Table:
    """Turns one diagram for each dimension into rows of dimension, birth and death."""
    parts = [np.reshape(diagram, (-1, 2)).astype(np.float64) for diagram in diagrams]
    return np.vstack([np.insert(part, 0, k, axis=1) for k, part in enumerate(parts)])


def edges_within(points: Table, threshold: float) -> Any:
    """Returns the upper triangle of the distances up to the threshold, as a sparse matrix."""
    ends = KDTree(points).query_pairs(threshold, output_type="ndarray").T
    lengths = np.linalg.norm(points[ends[0]] - points[ends[1]], axis=1)
    return coo_matrix((lengths, tuple(ends)), shape=(len(points), len(points)))


def _matrix(case: Case) -> Table:
    return case.rows if case.kind == MATRIX else squareform(pdist(case.rows))


def _condensed(case: Case) -> Any:
    return squareform(case.rows, checks=False) if case.kind == MATRIX else pdist(case.rows)


def ripser_py(case: Case) -> Table:
    """Ripser.py looks for neither near pairs nor the enclosing radius, so it is given them."""
    from ripser import ripser

    if case.kind != MATRIX and math.isfinite(case.threshold):
        distances, threshold = edges_within(case.rows, case.threshold), case.threshold
    else:
        distances = _matrix(case)
        # It rounds to single precision, which must not lose the edge at the radius itself.
        threshold = min(case.threshold, distances.max(axis=1).min() * (1 + 1e-6))
    return bars(ripser(distances, case.dimension, threshold, distance_matrix=True)["dgms"])


def _giotto(case: Case, collapse: bool) -> Table:
    from gph import ripser_parallel

    result = ripser_parallel(
        case.rows,
        maxdim=case.dimension,
        thresh=case.threshold,
        metric="precomputed" if case.kind == MATRIX else "euclidean",
        collapse_edges=collapse,
        n_threads=THREADS,
    )
    return bars(result["dgms"])


def _gudhi(case: Case, collapse: bool) -> Table:
    from gudhi.sklearn.rips_persistence import RipsPersistence

    persistence = RipsPersistence(
        homology_dimensions=list(range(case.dimension + 1)),
        threshold=case.threshold,
        input_type="full distance matrix" if case.kind == MATRIX else "point cloud",
        num_collapses=int(collapse),
        homology_coeff_field=2,
    )
    return bars(persistence.fit_transform([case.rows])[0])


def _redzed(case: Case) -> Table:
    from redzed_tda import rips

    return bars(rips(_condensed(case), maxdim=case.dimension, threshold=case.threshold))


def geoph(case: Case) -> Table:
    """Is for the plane only, and leaves out the component that never dies."""
    from geoph import ripsPersistenceDiagram2

    components, loops = ripsPersistenceDiagram2(case.rows)
    return bars([[*components, (0, math.inf)], loops])


def _holos(case: Case, collapse: bool) -> Table:
    from holos_tda import rips_condensed, rips_points

    options = {
        "max_dim": case.dimension,
        "threshold": case.threshold if math.isfinite(case.threshold) else None,
        "threads": THREADS,
        "collapse_edges": collapse,
    }
    if case.kind == MATRIX:
        return np.array(rips_condensed(_condensed(case), **options), dtype=np.float64)
    return np.array(rips_points(case.rows, **options), dtype=np.float64)


PEERS: dict[str, Callable[[Case], Table]] = {
    "holos": partial(_holos, collapse=False),
    "GUDHI collapse": partial(_gudhi, collapse=True),
    "RedZeD": _redzed,
    "giotto-ph": partial(_giotto, collapse=False),
    "GUDHI": partial(_gudhi, collapse=False),
    "giotto-ph collapse": partial(_giotto, collapse=True),
    "holos collapse": partial(_holos, collapse=True),
    "Ripser.py": ripser_py,
}
