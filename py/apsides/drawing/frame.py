"""The map between a panel's coordinates and its pixels."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import ArrayLike, NDArray

    from apsides.drawing.scene import Window

    Pixels = NDArray[np.float64]

WIDTH = 340
# Browsers draw badly, or slowly, what lies much further off.
_FAR = 2e4


class Box(NamedTuple):
    """A rectangle of pixels, which count downward."""

    left: float
    top: float
    right: float
    bottom: float

    def holds(self, x: float, y: float) -> bool:
        return self.left - 1 <= x <= self.right + 1 and self.top - 1 <= y <= self.bottom + 1


class Frame(NamedTuple):
    """pixel = origin + scale × coordinate, taking its logarithm first on a log axis."""

    box: Box
    scale: tuple[float, float]
    origin: tuple[float, float]
    log: tuple[bool, bool]

    @classmethod
    def fit(cls, window: Window, box: Box, log: tuple[bool, bool], equal: bool) -> Frame:
        left, right = map(math.log10, window[:2]) if log[0] else window[:2]
        bottom, top = map(math.log10, window[2:]) if log[1] else window[2:]
        if not (0 < right - left < math.inf and 0 < top - bottom < math.inf):
            raise ValueError(f"a panel cannot show {window}")
        across, up = (
            (box.right - box.left) / (right - left),
            (box.bottom - box.top) / (top - bottom),
        )
        if equal:
            across = up = min(across, up)
        origin = (
            float(box.left + box.right - across * (left + right)) / 2,
            float(box.top + box.bottom + up * (bottom + top)) / 2,
        )
        return cls(box, (float(across), float(-up)), origin, log)

    def pixels(self, points: ArrayLike) -> Pixels:
        """Shape (n, 2). Distant points are brought nearer, in their own direction."""
        plane = np.array(points, dtype=float).reshape(-1, 2)
        if len(plane) <= 2:
            # numpy is slower than plain floats on so few.
            few = [(self.pixel(0, x), self.pixel(1, y)) for x, y in plane.tolist()]
            if few and all(abs(x) <= _FAR >= abs(y) for x, y in few):
                return np.array(few)
        for axis in (0, 1):
            if self.log[axis]:
                plane[:, axis] = np.log10(np.maximum(plane[:, axis], 1e-300))
        plane *= self.scale
        plane += self.origin
        reach = np.abs(plane)
        if len(plane) and not reach.item(reach.argmax()) <= _FAR:
            if not np.isfinite(plane).all():
                raise ValueError("a shape has a point that is not finite")
            plane *= _FAR / np.maximum(reach.max(axis=1, keepdims=True), _FAR)
        return plane

    def point(self, point: ArrayLike) -> tuple[float, float]:
        """The pixel of one point, without numpy, which is slower on so little."""
        try:
            x, y = point.tolist() if isinstance(point, np.ndarray) else point  # type: ignore[misc, str-unpack]
            x, y = self.pixel(0, float(x)), self.pixel(1, float(y))  # type: ignore[arg-type]
            if abs(x) <= _FAR >= abs(y):
                return x, y
        except (TypeError, ValueError):
            pass
        x, y = self.pixels(point)[0].tolist()
        return x, y

    def pixel(self, axis: int, value: float) -> float:
        flat = math.log10(max(value, 1e-300)) if self.log[axis] else value
        return self.origin[axis] + self.scale[axis] * flat

    def coordinate(self, axis: int, pixel: float) -> float:
        flat = (pixel - self.origin[axis]) / self.scale[axis]
        return 10**flat if self.log[axis] else flat

    def span(self, axis: int) -> tuple[float, float]:
        """The least and greatest coordinates in sight."""
        ends = (self.box.bottom, self.box.top) if axis else (self.box.left, self.box.right)
        return self.coordinate(axis, ends[0]), self.coordinate(axis, ends[1])
