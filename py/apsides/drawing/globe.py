"""The Earth's coasts, and what is seen of them on a globe."""

from __future__ import annotations

import math
from functools import cache, lru_cache
from itertools import accumulate, pairwise
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from apsides.drawing.digits import spell

if TYPE_CHECKING:
    from numpy.typing import NDArray

COASTS = Path(__file__).with_name("coasts.txt")
# Whole numbers are fine enough at this radius. site/web/widget/globe.ts uses the same.
RADIUS = 250

Coast = list[tuple[float, float]]


@cache
def coasts() -> list[Coast]:
    """Each is a ring of (longitude, latitude), in degrees."""
    lines = COASTS.read_text(encoding="utf-8").splitlines()
    rings = [[pair.split(",") for pair in line.split()] for line in lines if line[0] != "#"]
    return [[(float(x), float(y)) for x, y in ring] for ring in rings]


@cache
def _rings(icy: bool, coarse: bool) -> list[Coast]:
    def is_icy(ring: Coast) -> bool:
        latitude = sum(y for _, y in ring) / len(ring)
        return not -60 < latitude < 72

    def off_the_edge(ring: Coast) -> Coast:
        """A flat map closes some coasts along its edges, which a globe has not."""
        inland = [abs(x) < 180 for x, _ in ring]
        return [
            p for k, p in enumerate(ring) if any(inland[j % len(ring)] for j in (k - 1, k, k + 1))
        ]

    rings = [off_the_edge(ring) for ring in coasts() if is_icy(ring) == icy]
    return [ring[::3] for ring in rings if len(ring) > 14] if coarse else rings


@cache
def _on_sphere(icy: bool, coarse: bool) -> tuple[NDArray[np.float64], list[int]]:
    rings = _rings(icy, coarse)
    longitude, latitude = np.radians([point for ring in rings for point in ring]).T
    across = np.cos(latitude)
    points = np.array((across * np.cos(longitude), across * np.sin(longitude), np.sin(latitude)))
    return RADIUS * points.T, [0, *accumulate(map(len, rings))]


@cache
def as_text(icy: bool, coarse: bool) -> str:
    """The coasts in half degrees, for the page to turn."""
    rings = _rings(icy, coarse)
    return ",".join(" ".join(f"{2 * x:.0f} {2 * y:.0f}" for x, y in ring) for ring in rings)


@lru_cache(maxsize=16)
def land(latitude: float, longitude: float, icy: bool, coarse: bool) -> str:
    """Path data for the land or the ice, seen from above that place with the north upward."""
    points, edges = _on_sphere(icy, coarse)
    cos, sin = math.cos(longitude), math.sin(longitude)
    flat, up = math.cos(latitude), math.sin(latitude)
    seen = points.dot(((-sin, up * cos, flat * cos), (cos, up * sin, flat * sin), (0, -flat, up)))
    words, depths = spell(np.rint(seen[:, :2])).split(), seen[:, 2].tolist()
    parts = []
    for start, end in pairwise(edges):
        ring = depths[start:end]
        if min(ring) > 0:
            parts.append(f"M{' '.join(words[2 * start : 2 * end])}z")
        elif (nearest := max(ring)) > 0:
            first = start + ring.index(nearest)
            order = [*range(first, end), *range(start, first + 1)]
            parts.append(_cut_at_the_limb(order, seen, depths, words))
    return "".join(parts)


def _cut_at_the_limb(
    order: list[int], seen: NDArray[np.float64], depths: list[float], words: list[str]
) -> str:
    """No land spans half a great circle, so the limb is always followed the short way."""
    parts, left = ["M"], 0j
    for here, after in pairwise(order):
        if shown := depths[here] > 0:
            parts += words[2 * here : 2 * here + 2]
        if shown != (depths[after] > 0):
            share = depths[here] / (depths[here] - depths[after])
            (x0, y0, _), (x1, y1, _) = seen[here].tolist(), seen[after].tolist()
            limb = complex(x0 + share * (x1 - x0), y0 + share * (y1 - y0))
            limb *= RADIUS / abs(limb)
            place = f"{round(limb.real)} {round(limb.imag)}"
            if shown:
                parts.append(place)
                left = limb
            else:
                parts.append(f"A{RADIUS} {RADIUS} 0 0 {int((limb / left).imag > 0)} {place}L")
    return " ".join(parts).removesuffix("L") + "z"
