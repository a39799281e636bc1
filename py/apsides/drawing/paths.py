"""Lists of pixels as short SVG path data."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from apsides.drawing.digits import spell
from apsides.drawing.frame import WIDTH

if TYPE_CHECKING:
    from collections.abc import Sequence

    from apsides.drawing.frame import Box, Pixels


# A line of more points than this is worth thinning.
_FEW = 260
# One that strays no further from its panel, in pixels, is not worth cutting.
_NEAR = 200


def distances(points: Pixels) -> Pixels:
    """The length of a line from its start to each of its points."""
    steps = points[1:] - points[:-1]
    along = np.zeros(len(points))
    np.add.accumulate(np.hypot(steps[:, 0], steps[:, 1]), out=along[1:])
    return along


def whole_path(points: Pixels) -> str:
    """Through all the points, but for those that a screen could not tell apart."""
    if len(points) > _FEW:
        stretch = distances(points) // 1.5
        kept = np.ones(len(points), dtype=bool)
        kept[1:-1] = stretch[2:] != stretch[:-2]
        points = points[kept]
    return "M" + spell(points) if len(points) else ""


def outline(words: Sequence[str], curved: bool) -> str:
    """A polygon, or Bézier arcs, from the coordinates of their points."""
    if curved:
        return f"M{' '.join(words[:2])}C{' '.join(words[2:])}"
    return f"M{' '.join(words)}Z"


def circles(centres: Pixels, radius: float) -> str:
    """Each is an arc that ends a hair from its start."""
    words = spell(centres - (radius, 0)).split()
    arc = f"a{radius:.1f} {radius:.1f} 0 1 0 0-.01z"
    return "".join([f"M{x} {y}{arc}" for x, y in zip(words[::2], words[1::2], strict=True)])


def is_near(points: Pixels) -> bool:
    flat = points.ravel()
    return len(flat) > 2 and -_NEAR < flat[flat.argmin()] <= flat[flat.argmax()] < WIDTH + _NEAR


def visible_pieces(points: Pixels, box: Box) -> list[Pixels]:
    """Cut out the segments that lie wholly beyond one side of the box."""
    if len(points) < 2:
        return []
    if len(points) <= _FEW:
        x, y = points.T.tolist()
        if box.holds(min(x), min(y)) and box.holds(max(x), max(y)):
            return [points]
    before = points < (box.left - 8, box.top - 8)
    after = points > (box.right + 8, box.bottom + 8)
    beyond = (before[1:] & before[:-1]) | (after[1:] & after[:-1])
    if not beyond.any():
        return [points]
    seen = np.zeros(len(points) + 1, dtype=bool)
    seen[1:-1] = ~(beyond[:, 0] | beyond[:, 1])
    edges = (seen[1:] != seen[:-1]).nonzero()[0].tolist()
    return [points[start : end + 1] for start, end in zip(edges[::2], edges[1::2], strict=True)]


def sample(lines: Sequence[Pixels], box: Box) -> Pixels:
    """Points about six pixels apart along lines, inside the box."""
    points = np.concatenate(lines)
    along = distances(points)
    spots, end = [], 0
    for line in lines:
        start, end = end, end + len(line)
        first, last = float(along[start]), float(along[end - 1])
        spots.append(np.arange(first, last + 1e-9, max(6.0, (last - first) / 600)))
    places = np.concatenate(spots)
    x, y = np.interp(places, along, points[:, 0]), np.interp(places, along, points[:, 1])
    inside = (x >= box.left) & (x <= box.right) & (y >= box.top) & (y <= box.bottom)
    return np.array((x[inside], y[inside])).T
