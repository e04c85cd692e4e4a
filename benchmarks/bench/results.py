"""What a section measures, and the JSON file that keeps it."""

import json
import math
import statistics
from dataclasses import asdict, dataclass, field
from pathlib import Path

OURS = "newvr"


@dataclass
class Timing:
    """One program on one input: its times, or the cap it ran into, or why it failed."""

    seconds: list[float] = field(default_factory=list)
    over: float | None = None
    failure: str = ""
    peak_bytes: int | None = None
    agrees: bool | None = None

    @property
    def median(self) -> float:
        """The median time, or NaN if it did not finish."""
        return statistics.median(self.seconds) if self.seconds else math.nan

    @property
    def at_least(self) -> float:
        """The median time or the cap that it passed, or NaN if it failed."""
        return self.median if self.over is None else self.over


@dataclass
class Row:
    """The programs that ran on one input, and figures that describe the input."""

    label: str
    timings: dict[str, Timing] = field(default_factory=dict)
    facts: dict[str, float] = field(default_factory=dict)

    @property
    def ours(self) -> Timing:
        return self.timings[OURS]

    @property
    def peers(self) -> dict[str, Timing]:
        return {name: timing for name, timing in self.timings.items() if name != OURS}

    @property
    def best_peer(self) -> str:
        """The peer with the least time or cap, or "" if all failed. A wrong answer is no time."""
        times = {
            name: timing.at_least
            for name, timing in self.peers.items()
            if timing.agrees is not False and not math.isnan(timing.at_least)
        }
        return min(times, key=times.__getitem__, default="")

    @property
    def speed_up(self) -> float:
        """The best peer's time or cap over our time, or NaN if either is unknown."""
        if not self.best_peer:
            return math.nan
        return self.timings[self.best_peer].at_least / self.ours.median


@dataclass
class Results:
    """One section's rows. `error` says why it stopped short, and `run` when its run began."""

    run: str
    machine: dict[str, str]
    rows: list[Row] = field(default_factory=list)
    seconds: float = 0
    error: str = ""

    def save(self, path: Path) -> None:
        partial = path.with_suffix(".part")
        partial.write_text(json.dumps(asdict(self), indent=1), encoding="utf-8")
        partial.replace(path)

    @staticmethod
    def load(path: Path) -> "Results":
        saved = json.loads(path.read_text(encoding="utf-8"))
        for row in saved["rows"]:
            row["timings"] = {name: Timing(**each) for name, each in row["timings"].items()}
        return Results(**(saved | {"rows": [Row(**row) for row in saved["rows"]]}))
