"""Large seeded clouds, each hard in its own way for a barcode with no threshold."""

import math
from collections.abc import Callable
from functools import partial

import numpy as np
from numpy.random import Generator

from bench.cases import POINTS, Case, Table


def _ring(random: Generator, size: int, coordinates: int = 2, noise: float = 0.05) -> Table:
    angles = random.uniform(0, math.tau, size)
    points = noise * random.normal(size=(size, coordinates))
    points[:, 0] += np.cos(angles)
    points[:, 1] += np.sin(angles)
    return points


def _cheese(random: Generator, size: int) -> Table:
    points = 10 * random.random((3 * size, 2))
    radii = random.uniform(0.1, 0.4, (10, 10))[tuple(points.astype(int).T)]
    outside: Table = points[np.linalg.norm(points % 1 - 0.5, axis=1) > radii]
    return outside[:size]


def _sphere(random: Generator, size: int) -> Table:
    points = random.normal(size=(size, 3))
    points /= np.linalg.norm(points, axis=1, keepdims=True)
    return points


def _torus(random: Generator, size: int) -> Table:
    around, tube = _ring(random, size, noise=0), _ring(random, size, noise=0)
    return np.hstack([around * (2 + tube[:, :1]), tube[:, 1:]])


def _lorenz(random: Generator, size: int) -> Table:
    """A hundred orbits, sampled every tenth of Euler's steps once they have settled."""
    x, y, z = random.normal(size=(3, 100))
    samples = []
    for step in range(-2000, 10 * math.ceil(size / 100)):
        dx, dy, dz = 10 * (y - x), x * (28 - z) - y, x * y - 8 / 3 * z
        x, y, z = x + dx / 500, y + dy / 500, z + dz / 500
        if step >= 0 and step % 10 == 0:
            samples.append(np.column_stack([x, y, z]))
    return np.vstack(samples)[:size]


def _outliers(random: Generator, size: int) -> Table:
    points = _ring(random, size, 3)
    points[: size // 100] = random.uniform(-2, 2, (size // 100, 3))
    points[: size // 10_000] *= 50
    return points


def _roll(random: Generator, size: int) -> Table:
    turn = random.uniform(1.5 * math.pi, 4.5 * math.pi, size)
    return np.column_stack([turn * np.cos(turn), turn * np.sin(turn), 21 * random.random(size)])


def _clusters(random: Generator, size: int, coordinates: int) -> Table:
    centres = 2 * random.normal(size=(12, coordinates))
    points: Table = centres[random.integers(12, size=size)]
    points += random.normal(size=points.shape)
    points /= np.sqrt(np.arange(1, coordinates + 1))
    return points


SHAPES: dict[str, Callable[[Generator, int], Table]] = {
    "circle": _ring,
    "exact-circle": partial(_ring, noise=0),
    "square": lambda random, size: random.random((size, 2)),
    "cheese": _cheese,
    "cube": lambda random, size: random.random((size, 3)),
    "gauss": lambda random, size: random.normal(size=(size, 3)),
    "sphere": _sphere,
    "torus": _torus,
    "lorenz": _lorenz,
    "outliers": _outliers,
    "rounded": lambda random, size: _ring(random, size, 3, 0.1).round(2),
    "roll": _roll,
    "ring-8": partial(_ring, coordinates=8),
    "ring-30": partial(_ring, coordinates=30),
    "clusters-50": partial(_clusters, coordinates=50),
    "clusters-768": partial(_clusters, coordinates=768),
}


def cloud(shape: str, size: int, dimension: int = 1) -> Case:
    """Returns so many points of a shape, with no threshold."""
    points = SHAPES[shape](np.random.default_rng(2023), size)
    return Case(f"{shape}_{size}", POINTS, points, dimension)
