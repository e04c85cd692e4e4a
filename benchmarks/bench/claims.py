"""The claims of Rieser's "A New Construction of the Vietoris-Rips Complex", judged by a run."""

import math
from collections.abc import Callable, Iterable, Sequence

from bench.grid import DIMENSIONS, VERTICES, place
from bench.report import UNKNOWN, figure, table
from bench.results import Row

NEW_VR = "NEW_VR"
LOOK_UP = "SIMPLIFIED_NEW_VR"
INCREMENTAL = "INCREMENTAL_VR"
MERGE = "SIMPLIFIED_INCREMENTAL_VR"
COUNTED = (NEW_VR, LOOK_UP, INCREMENTAL, MERGE, "INDUCTIVE_VR")
ALGORITHMS = {
    NEW_VR: "New-VR",
    LOOK_UP: "Simplified New-VR",
    INCREMENTAL: "Incremental-VR",
    MERGE: "Simplified Incremental-VR",
    "INDUCTIVE_VR": "Inductive-VR",
    "LIBRARY": "newvr's builder",
}

# The paper's second table: GUDHI 3.9.0's microseconds for dimensions 2 to 6.
PAPER_GUDHI = {
    0.1: (1081.24, 1142.45, 1213.76, 1280.47, 1345.54),
    0.2: (2853.89, 3892.48, 4369.18, 4693.18, 4662.37),
    0.3: (5559.44, 11509.93, 14834.08, 16121.94, 16414.89),
    0.4: (9230.05, 31173.14, 56338.33, 68455.99, 71643.62),
    0.5: (14364.26, 75938.71, 221483.81, 367614.49, 446944.97),
    0.6: (21133.60, 716949.53, 829931.88, 2259241.63, math.nan),
}


def look_up_bound(row: Row) -> float:
    return VERTICES * math.pow(row.facts["p"], row.facts["k"])


def merge_bound(row: Row) -> float:
    return VERTICES * row.facts["p"] + look_up_bound(row)


def advantage(row: Row) -> float:
    """Incremental-VR's time over New-VR's."""
    return row.timings[INCREMENTAL].median / row.timings[NEW_VR].median


def gudhi_slowdown(row: Row) -> float:
    """The paper's time for GUDHI over GUDHI's time in a row of the section `trees`."""
    p, dimension = place(row)
    return PAPER_GUDHI[p][DIMENSIONS.index(dimension)] / 1e6 / row.timings["GUDHI"].median


def _claim(
    text: str, measure: str, ratios: Iterable[float], holds: Callable[[float], bool]
) -> list[str]:
    known = [ratio for ratio in ratios if math.isfinite(ratio)]
    if not known:
        return [text, measure, UNKNOWN, "not measured"]
    count = sum(map(holds, known))
    partly = f"holds in {count} of {len(known)} cases" if count else "**does not hold**"
    found = f"{figure(min(known))} to {figure(max(known))}"
    return [text, measure, found, "holds" if count == len(known) else partly]


def _about_comparisons(counts: Sequence[Row]) -> list[list[str]]:
    return [
        _claim(
            "A look-up takes O(np^k) comparisons",
            "simplified look-up / np^k",
            (row.facts[LOOK_UP] / look_up_bound(row) for row in counts),
            lambda ratio: ratio <= 1,
        ),
        _claim(
            "A merge takes O(n(p + p^k)) comparisons",
            "simplified merge / n(p + p^k)",
            (row.facts[MERGE] / merge_bound(row) for row in counts),
            lambda ratio: ratio <= 1,
        ),
        _claim(
            "A merge takes at least the order of np comparisons, in every layer",
            "simplified merge / np, at least 0.1",
            (row.facts[MERGE] / VERTICES / row.facts["p"] for row in counts),
            lambda ratio: ratio >= 0.1,
        ),
        _claim(
            "New-VR makes fewer comparisons",
            "Merge-Intersect / Table-Lookup",
            (row.facts[INCREMENTAL] / row.facts[NEW_VR] for row in counts),
            lambda ratio: ratio > 1,
        ),
        _claim(
            "The merge's extra stopping conditions do not change its cost (a conjecture)",
            "simplified merge / Merge-Intersect, within a factor of 2",
            (row.facts[MERGE] / row.facts[INCREMENTAL] for row in counts),
            lambda ratio: ratio <= 2,
        ),
    ]


def _about_time(timed: Sequence[Row], gudhi: Sequence[Row]) -> list[list[str]]:
    grid = {place(row): row for row in timed if row.facts["p"] < 1}
    sparse = [row for row in gudhi if row.facts["p"] <= 0.3 and place(row) in grid]
    return [
        _claim(
            "New-VR is faster than Incremental-VR",
            "Incremental-VR / New-VR, same data structures",
            map(advantage, grid.values()),
            lambda ratio: ratio > 1,
        ),
        _claim(
            "It is 5 to 10 times faster on sparse graphs",
            "the same, for p ≤ 0.3",
            (advantage(row) for (p, _), row in grid.items() if p <= 0.3),
            lambda ratio: ratio >= 5,
        ),
        _claim(
            "It is 5 to 10 times faster than GUDHI on sparse graphs",
            "GUDHI / New-VR as stated, for p ≤ 0.3",
            (r.timings["GUDHI"].median / grid[place(r)].timings[NEW_VR].median for r in sparse),
            lambda ratio: ratio >= 5,
        ),
        _claim(
            "GUDHI takes 1 to 5 ms on the sparsest graphs",
            "the paper's time / GUDHI's here, for p ≤ 0.2, within a factor of 5",
            (gudhi_slowdown(row) for row in gudhi if row.facts["p"] <= 0.2),
            lambda ratio: ratio <= 5,
        ),
    ]


def verdicts(timed: Sequence[Row], counts: Sequence[Row], gudhi: Sequence[Row]) -> str:
    """Returns the table of claims, from the timed cells, the counted layers and GUDHI's cells."""
    lines = _about_comparisons(counts) + _about_time(timed, gudhi)
    return table(["Claim", "Ratio that tests it", "Found", "Verdict"], lines)
