"""Turns shapes of three dimensions into flat ones, with the cues that give depth.

Surfaces are painted first, from far to near, then lines, then points. What a surface hides is
dashed if it is a line, and pale if it is a point or moves.
"""

from __future__ import annotations

import math
from itertools import pairwise
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np

from apsides.drawing import surfaces
from apsides.drawing.shapes import (
    Arrow,
    Cone,
    Curve,
    Disc,
    Dot,
    Grid,
    Ground,
    Handle,
    Label,
    Measure,
    Note,
    Region,
    Segment,
    Shape,
    Trail,
)

if TYPE_CHECKING:
    from collections.abc import Iterator, Sequence

    from numpy.typing import ArrayLike, NDArray

    from apsides.drawing.camera import Camera, Points

Kind = TypeVar("Kind", bound=Shape)
_FLOOR, _SURFACES, _HIDDEN, _LINES, _POINTS, _WORDS = range(6)
_SURFACE = Disc | Region | Cone | Ground
_PALE = 0.3
_ALONG = np.linspace(0, 1, 33)[:, None]
_RIM = np.array((np.cos(surfaces.TURN), np.sin(surfaces.TURN), 0 * surfaces.TURN)).T
_CHORDS = [(k / 4, math.sqrt(1 - (k / 4) ** 2)) for k in range(-3, 4)]
_GRID = np.array([[(a, -b, 0), (a, b, 0), (-b, a, 0), (b, a, 0)] for a, b in _CHORDS]).reshape(
    -1, 3
)


def project(shapes: Sequence[Shape], camera: Camera, scale: float) -> list[Shape]:
    """`scale` is the number of pixels in a unit of length."""
    projection = _Projection(camera, scale)
    # Surfaces come first, since lines must know what hides them.
    for shape in sorted(shapes, key=lambda s: not isinstance(s, _SURFACE)):
        projection.add(shape)
    return [shape for _, _, shape in sorted(projection.flat, key=lambda entry: entry[:2])]


def _like(shape: Kind, **changes: Any) -> Kind:
    """`dataclasses.replace`, several times quicker."""
    copy = object.__new__(type(shape))
    copy.__dict__ = shape.__dict__ | changes
    return copy


def _stretches(hidden: NDArray[np.bool_]) -> Iterator[tuple[int, int]]:
    """The start and end of each run of points that are all hidden, or all in sight."""
    lasts = (hidden[1:] != hidden[:-1]).nonzero()[0].tolist()
    return pairwise([0, *[last + 1 for last in lasts], len(hidden)] if len(hidden) else [])


def _veiled(style: str) -> str:
    return f"{style.split()[0]} thin dashed faint"


class _Projection:
    def __init__(self, camera: Camera, scale: float) -> None:
        self.camera, self.see, self.scale = camera, camera.see, scale
        self.flat: list[tuple[int, float, Shape]] = []
        self.screens: list[surfaces.Screen] = []
        self.floor: float | None = None

    def add(self, shape: Shape) -> None:
        match shape:
            case Ground():
                self._ground(shape)
            case Disc():
                self._ball(shape)
            case Region():
                self._sheet(shape)
            case Cone():
                self._cone(shape)
            case Curve():
                self._curve(shape)
            case Segment():
                self._segment(shape)
            case Arrow():
                self._arrow(shape)
            case Dot():
                self._dot(shape)
            case Label() | Handle():
                self._put(_WORDS, 0, _like(shape, position=self.see(shape.position)[..., :2]))
            case Note():
                self._put(_WORDS, 0, shape)
            case _:
                raise ValueError(f"a panel with a camera cannot hold a {type(shape).__name__}")

    def _put(self, layer: int, depth: float, shape: Shape) -> None:
        self.flat.append((layer, depth, shape))

    def _hidden(self, seen: Points) -> NDArray[np.bool_]:
        seen = seen.reshape(-1, 3)
        hidden = self.screens[0](seen) if self.screens else np.zeros(len(seen), dtype=bool)
        for screen in self.screens[1:]:
            hidden |= screen(seen)
        return hidden

    def _fading(self, shape: Shape, seen: Points) -> ArrayLike | None:
        hidden = self._hidden(seen)
        if not hidden.any():
            return shape.opacity
        return np.multiply(
            np.where(hidden, _PALE, 1), 1 if shape.opacity is None else shape.opacity
        )

    def _dropped(self, points: ArrayLike) -> Points | None:
        """The shadow of points on the floor, unless they lie on it."""
        if self.floor is None:
            return None
        below = np.array(points, dtype=float)
        if np.abs(below[..., 2] - self.floor).max() * self.scale < 1:
            return None
        below[..., 2] = self.floor
        return self.see(below)[..., :2]

    def _ground(self, ground: Ground) -> None:
        lift = (0, 0, ground.height)
        self.floor = ground.height if ground.shadows else None
        rim = self.see(ground.radius * _RIM + lift)[:, :2]
        self._put(_FLOOR, -2, Region(rim, "muted faint"))
        self._put(_FLOOR, -1, Grid(self.see(ground.radius * _GRID + lift)[:, :2]))
        if ground.label:
            edge = rim[rim[:, 0].argmin() - 6]
            self._put(
                _WORDS, 0, Label(edge, ground.label, "muted", toward=ground.toward or (0, -1))
            )

    def _ball(self, disc: Disc) -> None:
        seen, radius = self.see(disc.position), max(disc.radius, disc.least / self.scale)
        light = None if disc.light is None else self.see(disc.light)[..., :2]
        facing = self.camera.elevation, self.camera.azimuth
        flat = _like(disc, position=seen[..., :2], light=light, facing=facing)
        if disc.times is not None or seen.ndim > 1 or radius * self.scale < 10:
            flat.opacity = self._fading(disc, seen)
            self._put(_POINTS, float(seen[..., 2].mean()), flat)
            return
        self.screens.append(surfaces.ball(seen, radius))
        # A plane through a ball is painted before it, and does not veil its near half.
        self._put(_SURFACES, float(seen[2]) + radius, flat)

    def _sheet(self, region: Region) -> None:
        seen = self.see(region.points)
        self._put(_SURFACES, float(seen[..., 2].mean()), _like(region, points=seen[..., :2]))
        hides = region.times is None and region.during is None and "faint" not in region.style
        if hides and "hollow" not in region.style and (screen := surfaces.sheet(seen)):
            self.screens.append(screen)

    def _cone(self, cone: Cone) -> None:
        apex, axis = self.see(cone.apex), self.see(cone.axis)
        rim, faces = surfaces.cone_faces(apex, axis, cone.radius)
        colour, depth = cone.style.split()[0], float(apex[2] + axis[2] / 2)
        for face in faces:
            self._put(_SURFACES, depth, Region(face[:, :2], cone.style, during=cone.during))
        outline = [rim, faces[0][[1, 0, -1]]] if len(faces) > 1 else [rim]
        for line, label in zip(outline, (cone.label, ""), strict=False):
            edge = Curve(line[:, :2], f"{colour} thin", label=label, toward=cone.toward)
            self._put(_SURFACES, depth, _like(edge, during=cone.during))
        if "faint" not in cone.style and cone.during is None:
            self.screens.append(surfaces.funnel(apex, axis, cone.radius))

    def _split(self, shape: Shape, style: str, seen: Points, at: float) -> None:
        """A line in pieces, dashed where it is hidden. The longest in sight has the label."""
        hidden = self._hidden(seen)
        pieces = sorted(_stretches(hidden), key=lambda cut: (hidden.item(cut[0]), cut[0] - cut[1]))
        label = shape.label
        for start, end in pieces:
            veiled = hidden[start]
            piece = seen[max(start - 1, 0) : end + 1] if veiled else seen[start:end]
            curve = Curve(piece[:, :2], _veiled(style) if veiled else style, at, ghost=False)
            curve.label, curve.toward, curve.during = label, shape.toward, shape.during
            self._put(_HIDDEN if veiled else _LINES, float(piece[len(piece) // 2, 2]), curve)
            label = ""

    def _curve(self, curve: Curve) -> None:
        seen = self.see(curve.points)
        if curve.style.startswith("path") and (shadow := self._dropped(curve.points)) is not None:
            self._put(_FLOOR, 0, Curve(shadow, "muted faint", during=curve.during))
        if curve.times is None:
            self._split(curve, curve.style, seen, curve.at)
            return
        if isinstance(curve, Trail):
            self._split(curve, f"{curve.style} faint", seen, curve.at)
        hidden, times = self._hidden(seen), np.asarray(curve.times)
        for start, end in _stretches(hidden):
            if not hidden[start] and end - start > 1:
                # Before its time, a traced line would show the dot of its round cap.
                during = curve.during or (float(times[start]), math.inf)
                traced = Curve(
                    seen[start:end, :2], curve.style, times=times[start:end], during=during
                )
                self._put(_LINES, float(seen[(start + end) // 2, 2]), traced)

    def _segment(self, segment: Segment) -> None:
        start, end = self.see(segment.start), self.see(segment.end)
        flat = _like(segment, start=start[..., :2], end=end[..., :2])
        if segment.times is None and not isinstance(segment, Measure) and self.screens:
            seen = start + _ALONG * (end - start)
            if self._hidden(seen).any():
                self._split(segment, segment.style, seen, 0.5)
                return
        self._put(_LINES, float((start + end)[..., 2].mean()) / 2, flat)

    def _arrow(self, arrow: Arrow) -> None:
        vector = np.multiply(arrow.vector, 1 if arrow.scale is None else arrow.scale / self.scale)
        tail, reach = self.see(arrow.tail), self.see(vector)
        tip = tail + reach
        flat = _like(arrow, tail=tail[..., :2], vector=reach[..., :2], scale=None)
        if arrow.times is not None:
            flat.opacity = self._fading(arrow, tail + reach / 2)
            self._put(_LINES, float(tip[..., 2].mean()), flat)
            return
        ends = np.array((arrow.tail, np.add(arrow.tail, vector)))
        if (shadow := self._dropped(ends)) is not None:
            self._put(_FLOOR, 0, Segment(shadow[0], shadow[1], "muted faint", during=arrow.during))
            self._put(
                _FLOOR, 0, Segment(shadow[1], tip[:2], "muted thin dotted", during=arrow.during)
            )
        seen = tail + _ALONG * reach
        hidden = self._hidden(seen).nonzero()[0].tolist()
        if hidden and hidden[-1] > len(seen) - 4:
            flat.style += " dashed"
        elif hidden:
            emerges = seen[hidden[-1] + 1]
            self._split(Shape(during=arrow.during), arrow.style, seen[: hidden[-1] + 2], 0)
            flat.tail, flat.vector = emerges[:2], (tip - emerges)[:2]
        self._put(_LINES, float(tip[2]), flat)

    def _dot(self, dot: Dot) -> None:
        seen = self.see(dot.position)
        flat = _like(dot, position=seen[..., :2])
        if dot.times is not None:
            flat.opacity = self._fading(dot, seen)
        elif (hidden := self._hidden(seen)).all():
            flat.style += " hollow"
        elif hidden.any():
            flat.position = seen[~hidden, :2]
            self._put(
                _HIDDEN, 0, Dot(seen[hidden, :2], f"{dot.style} faint", dot.size, during=dot.during)
            )
        self._put(_POINTS, float(seen[..., 2].mean()) if seen.size else 0, flat)
