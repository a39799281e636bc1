"""Writes labels where they hide neither one another nor, if it can be helped, the drawing."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from apsides.drawing.frame import Box
from apsides.notation.symbols import escape, runs

if TYPE_CHECKING:
    from collections.abc import Sequence

    from apsides.drawing.frame import Pixels

    Point = tuple[float, float]

FONT_SIZE = 13
HALF_HEIGHT = 8.5
_BASELINE = 4.5
_ACCENT = 0.7
_TURNS = [math.radians(degrees) for degrees in (0, 45, -45, 90, -90, 135, -135, 180)]
# Further rings are for crowds: the cost keeps a label near its shape while there is room.
_RINGS = ((0, 0.0), (9, 2.5), (22, 8.0))


class Request(NamedTuple):
    """A label to write `gap` pixels from (x, y), at the angle `side`; or on it, if that is None."""

    text: str
    classes: str
    x: float
    y: float
    side: float | None
    gap: float


@lru_cache(maxsize=512)
def text_width(label: str) -> float:
    """An estimate on the wide side, since the reader's font is unknown."""
    width = 0.0
    for text, style, shift in runs(label):
        ems = sum(
            0.33 if letter in "iljtfr.,:;’'()  \u202f" else 0.8 if letter.isupper() else 0.6
            for letter in text
        )
        width += ems * (0.85 if shift else 1.0) * (1.0 if style == "text" else 1.15)
    return width * FONT_SIZE


@lru_cache(maxsize=512)
def _spans(label: str) -> str:
    parts, height = [], 0.0
    for text, style, shift in runs(label):
        # `dy` is in the span's own font size, and lasts until it is undone.
        size = 0.92 if shift else 1.0 if style == "text" else 1.2
        wanted = {-1: 0.28, 0: 0.0, 1: -0.42}[shift]
        move = f' dy="{(wanted - height) / size:.2f}em"' if wanted != height else ""
        kind = "script" if shift else "italic" if style == "vector" else style
        parts.append(f'<tspan class="ap-{kind}"{move}>{escape(text)}</tspan>')
        height = wanted
        if style == "vector":
            lift = -0.86 if text[-1].isupper() or text[-1] in "bdfhklθτ" else -0.58
            # The arrow steps back by its own width, so that it takes no room.
            arrow, width = ("⟶", 1.64) if len(text) > 1 else ("→", 1.0)
            parts.append(
                f'<tspan class="ap-accent" dx="{-width}em" dy="{lift / _ACCENT:.2f}em">'
                f"{arrow}</tspan>"
            )
            height += lift
    return "".join(parts)


def text(label: str, x: float, y: float, classes: str, anchor: str = "middle") -> str:
    """A label whose middle is at height y."""
    return (
        f'<text class="{classes}" x="{x:.1f}" y="{y + _BASELINE:.1f}" text-anchor="{anchor}">'
        f"{_spans(label)}</text>"
    )


def corner(label: str, which: tuple[int, int], box: Box, taken: list[Box]) -> Box:
    """The room for a note in a corner, past the notes and the scale bar that are already there."""
    width, height = 1.1 * text_width(label), 2 * HALF_HEIGHT + 2
    left = box.left + 8 if which[0] < 0 else box.right - 8 - width
    top, step = (box.top + 5, height) if which[1] > 0 else (box.bottom - 5 - height, -height)
    wide = [other for other in taken if other.right - other.left > 28 or other.left == left]
    while any(_overlap(Box(left, top, left + width, top + height), other) for other in wide):
        top += step
    return Box(left, top, left + width, top + height)


def place(
    requests: list[Request], box: Box, ink: Pixels, taken: list[Box], dots: Sequence[Point] = ()
) -> str:
    """Write the labels in turn, each in its cheapest spot. `ink` is points of the drawing.

    A label that is nearer to another of the `dots` than to its own would be read as that one's.
    """
    parts = []
    for request in sorted(requests, key=lambda request: request.side is not None):
        spot, lean = _best_spot(request, box, ink, taken, dots)
        gap = _gap(spot, request.x, request.y)
        misleads = (request.x, request.y) in dots and any(
            _gap(spot, *dot) < gap - 2 for dot in dots
        )
        if gap > request.gap + (1 if misleads else 12):
            parts.append(_leader(request, spot))
        taken.append(spot)
        # Anchored on the side of its shape, so that it stays near it in a narrower font.
        anchor, x = "middle", (spot.left + spot.right) / 2
        if abs(lean) > 0.5:
            anchor, x = ("start", spot.left) if lean > 0 else ("end", spot.right)
        parts.append(text(request.text, x, spot.top + HALF_HEIGHT, request.classes, anchor))
    return "".join(parts)


def _gap(spot: Box, x: float, y: float) -> float:
    return math.hypot(max(spot.left - x, x - spot.right, 0), max(spot.top - y, y - spot.bottom, 0))


def _leader(request: Request, spot: Box) -> str:
    """A hairline from a shape to a label that a crowd has pushed away."""
    start = complex(request.x, request.y)
    end = complex(
        min(max(request.x, spot.left), spot.right), min(max(request.y, spot.top), spot.bottom)
    )
    start += (end - start) * request.gap / abs(end - start)
    data = f"M{start.real:.1f} {start.imag:.1f} {end.real:.1f} {end.imag:.1f}"
    return f'<path class="ap-line ap-thin ap-faint {request.classes}" d="{data}"/>'


def _best_spot(
    request: Request, box: Box, ink: Pixels, taken: list[Box], dots: Sequence[Point]
) -> tuple[Box, float]:
    half = text_width(request.text) / 2

    def spot_at(x: float, y: float) -> tuple[Box, float]:
        inside_x = min(max(x, box.left + half + 2), box.right - half - 2)
        inside_y = min(max(y, box.top + HALF_HEIGHT + 1), box.bottom - HALF_HEIGHT - 1)
        spot = Box(inside_x - half, inside_y - HALF_HEIGHT, inside_x + half, inside_y + HALF_HEIGHT)
        return spot, abs(inside_x - x) + abs(inside_y - y)

    if request.side is None:
        return spot_at(request.x, request.y)[0], 0.0
    reach = (2 * half + request.gap + 24, 2 * HALF_HEIGHT + request.gap + 24)
    close = (np.abs(ink[:, 0] - request.x) < reach[0]) & (np.abs(ink[:, 1] - request.y) < reach[1])
    near = close.nonzero()[0]
    points = ink.take(near[:: len(near) // 60 + 1], axis=0).tolist()
    region = Box(
        request.x - reach[0], request.y - reach[1], request.x + reach[0], request.y + reach[1]
    )
    neighbours = [other for other in taken if _overlap(region, other)]
    named = (request.x, request.y) in dots
    rivals = [
        dot for dot in dots if named and region.holds(*dot) and math.dist(dot, request[2:4]) > 2
    ]
    best, least = (spot_at(request.x, request.y)[0], 0.0), math.inf
    for further, ring_cost in _RINGS:
        for turn in _TURNS:
            cost = ring_cost + 0.5 * abs(turn)
            if cost >= least:
                break
            cos, sin = math.cos(request.side + turn), math.sin(request.side + turn)
            corner, gap = max(abs(cos), abs(sin)), request.gap + further
            spot, pushed = spot_at(
                request.x + cos * (gap + half / corner),
                request.y + sin * (gap + HALF_HEIGHT / corner),
            )
            left, top, right, bottom = spot
            cost += 0.15 * pushed + sum([_overlap(spot, other) for other in neighbours])
            if cost < least and rivals:
                own = _gap(spot, request.x, request.y) + 2
                cost += 11 * any(_gap(spot, x, y) < own for x, y in rivals)
            if cost < least:
                cost += 1.5 * len([x for x, y in points if left < x < right and top < y < bottom])
            if cost < least:
                best, least = (spot, cos), cost
    return best


def _overlap(a: Box, b: Box) -> float:
    if a.left >= b.right or b.left >= a.right or a.top >= b.bottom or b.top >= a.bottom:
        return 0.0
    across = min(a.right, b.right) - max(a.left, b.left)
    return 12 + 0.1 * across * (min(a.bottom, b.bottom) - max(a.top, b.top))
