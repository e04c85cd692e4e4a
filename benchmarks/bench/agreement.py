"""Whether two programs gave the same answer, allowing for peers that work in single precision."""

import math

import numpy as np
from scipy.spatial import KDTree

from bench.cases import Table

# Ripser prints six digits.
PRECISION = 1e-5


def same_bars(a: Table, b: Table, threshold: float = math.inf, slack: float = 0) -> bool:
    """Compares rows of dimension, birth and death.

    Ends may differ by `slack` plus PRECISION times the largest end, and a bar no longer than twice
    that may be missing. An open bar counts as ending at the threshold, since rounding decides
    whether an edge of just that length is present.
    """
    both = np.vstack([a.reshape(-1, 3), b.reshape(-1, 3)])
    largest = both[:, 1:][np.isfinite(both[:, 1:])].max(initial=0)
    tolerance = slack + PRECISION * largest
    end = min(threshold, 2 * largest + 1)
    for dimension in np.unique(both[:, 0]):
        x, y = (_diagram(bars, dimension, end) for bars in (a, b))
        if not (
            _same_betti_curve(x, y, tolerance)
            and _each_has_a_twin(x, y, tolerance)
            and _each_has_a_twin(y, x, tolerance)
        ):
            return False
    return True


def _diagram(bars: Table, dimension: float, end: float) -> Table:
    rows = bars.reshape(-1, 3)
    return np.minimum(rows[rows[:, 0] == dimension, 1:], end)


def _same_betti_curve(x: Table, y: Table, tolerance: float) -> bool:
    """The difference of the curves must step down wherever it steps up."""
    ups = np.sort(np.concatenate([x[:, 0], y[:, 1]]))
    downs = np.sort(np.concatenate([x[:, 1], y[:, 0]]))
    return bool(np.all(np.abs(ups - downs) <= 2 * tolerance))


def _each_has_a_twin(x: Table, y: Table, tolerance: float) -> bool:
    long = x[x[:, 1] - x[:, 0] > 2 * tolerance]
    gaps, _ = KDTree(np.unique(y, axis=0)).query(long, p=np.inf)
    return bool(np.all(gaps <= tolerance))


def same_curve(a: Table, b: Table) -> bool:
    """Compares step functions, given as rows of scale and value, everywhere but at the steps."""
    steps = np.unique(np.concatenate([a[:, 0], b[:, 0]]))
    steps = np.append(steps, 2 * steps[-1] + 1)
    between = ((steps[:-1] + steps[1:]) / 2)[np.diff(steps) > 1e-6 * steps[1:]]
    x, y = (np.append(0, c[:, 1])[np.searchsorted(c[:, 0], between)] for c in (a, b))
    return bool(np.array_equal(x, y))


def same_numbers(a: Table, b: Table) -> bool:
    """Compares counts, or distances computed in double precision."""
    return a.shape == b.shape and bool(np.allclose(a, b, rtol=1e-10, atol=0))
