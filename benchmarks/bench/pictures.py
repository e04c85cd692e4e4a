"""The two pictures of the docs."""

from pathlib import Path
from typing import Any

from matplotlib.figure import Figure

Curves = dict[str, list[tuple[float, float]]]

# Okabe and Ito's colour-blind-safe palette.
COLOURS = ("#0072B2", "#56B4E9", "#D55E00", "#E69F00", "#CC79A7", "#009E73")
MARKERS = "os^vDP"


def _panels() -> tuple[Figure, Any, Any]:
    figure = Figure(figsize=(10, 4.2), dpi=110, layout="constrained")
    return figure, figure.add_subplot(1, 2, 1), figure.add_subplot(1, 2, 2)


def _draw(axes: Any, curves: Curves, **labels: object) -> None:
    for (label, points), colour, marker in zip(curves.items(), COLOURS, MARKERS, strict=False):
        axes.plot(*zip(*points, strict=True), label=label, color=colour, marker=marker, ms=5)
    axes.set(**labels)
    axes.grid(alpha=0.3)
    axes.spines[["top", "right"]].set_visible(False)


def _save(figure: Figure, file: Path, columns: int) -> None:
    """Takes the legend from the left panel, since the right one uses the same colours."""
    handles, labels = figure.axes[0].get_legend_handles_labels()
    figure.legend(handles, labels, loc="outside lower center", ncols=columns, frameon=False)
    figure.savefig(file)


def growth(file: Path, time: Curves, memory: Curves) -> None:
    figure, left, right = _panels()
    _draw(left, time, title="Time", ylabel="nanoseconds an edge")
    _draw(right, memory, title="Peak resident memory", ylabel="bytes an edge")
    sizes = sorted({size for points in time.values() for size, _ in points})
    for axes in (left, right):
        axes.set(xscale="log", xlabel="points", ylim=(0, 1.05 * axes.get_ylim()[1]))
        axes.set_xticks(sizes, [f"{size:,.0f}" for size in sizes])
        axes.minorticks_off()
    _save(figure, file, columns=4)


def paper(
    file: Path, titles: tuple[str, str], seconds: Curves, counted: Curves, bounds: Curves
) -> None:
    figure, left, right = _panels()
    _draw(left, seconds, xlabel="edge probability p", ylabel="seconds a graph")
    _draw(right, counted, xlabel="layer k", ylabel="comparisons a node")
    lines = [
        right.plot(*zip(*points, strict=True), color="black", linestyle=style)[0]
        for points, style in zip(bounds.values(), ("--", ":"), strict=True)
    ]
    right.legend(lines, list(bounds), title="The paper's bounds", frameon=False)
    right.xaxis.get_major_locator().set_params(integer=True)
    for axes, title in zip((left, right), titles, strict=True):
        axes.set(title=title, yscale="log")
    _save(figure, file, columns=3)
