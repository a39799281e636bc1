"""What surfaces hide. Points are as a camera sees them: rightward, upward, toward the reader."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

if TYPE_CHECKING:
    from collections.abc import Callable

    from numpy.typing import NDArray

    from apsides.drawing.camera import Points

    # Says which of the points are hidden.
    Screen = Callable[[Points], NDArray[np.bool_]]

# As a share of a surface's size: what lies on it is not behind it.
_SKIN = 2e-3
TURN = np.linspace(0, math.tau, 49)
_COS_SIN = np.array((np.cos(TURN), np.sin(TURN))).T


def cross(a: Points, b: Points) -> Points:
    (x, y, z), (u, v, w) = a.tolist(), b.tolist()
    return np.array((y * w - z * v, z * u - x * w, x * v - y * u))


def square_to(axis: Points) -> Points:
    """Two unit vectors that make a right-handed basis with the axis: x and y, for z."""
    unit = axis / math.hypot(*axis)
    first = cross(np.array((0.0, 1, 0) if abs(unit[1]) < 0.99 else (0.0, 0, -1)), unit)
    first /= math.hypot(*first)
    return np.array((first, cross(unit, first)))


def ball(centre: Points, radius: float) -> Screen:
    inside = (radius * (1 - _SKIN)) ** 2
    outline = inside + 4 * _SKIN * radius**2

    def hides(points: Points) -> NDArray[np.bool_]:
        offsets = points - centre
        squares = offsets * offsets
        limits = inside - squares[:, 2]
        limits[offsets[:, 2] < 0.0] = outline
        return np.less(squares[:, 0] + squares[:, 1], limits)

    return hides


def sheet(corners: Points) -> Screen | None:
    """A flat, convex polygon. Seen edge-on, it hides nothing."""
    centre = corners.mean(axis=0)
    spokes = corners[:: max(len(corners) // 16, 1)] - centre
    following = np.concatenate((spokes[1:], spokes[:1]))
    normal = cross(spokes[0], spokes[max(len(spokes) // 4, 1)]) if len(spokes) > 2 else np.zeros(3)
    if abs(normal[2]) <= 1e-3 * math.hypot(*normal):
        return None
    edges = (following - spokes) * math.copysign(1, normal[2])
    inward = np.array((-edges[:, 1], edges[:, 0]))
    limits = (spokes[:, :2] * inward.T).sum(axis=1)
    slope, skin = normal / normal[2], _SKIN * float(np.abs(spokes).max())

    def hides(points: Points) -> NDArray[np.bool_]:
        offsets = points - centre
        behind = offsets.dot(slope) < -skin
        return np.asarray(behind & (offsets[:, :2].dot(inward) >= limits).all(axis=1))

    return hides


def funnel(apex: Points, axis: Points, radius: float) -> Screen:
    """The side of a cone hides a point if the line of sight from that point crosses it."""
    height = math.hypot(*axis)
    unit, cos2 = axis / height, height**2 / (height**2 + radius**2)
    a = float(unit[2] ** 2 - cos2) or 1e-12

    def hides(points: Points) -> NDArray[np.bool_]:
        offsets = points - apex
        along = offsets.dot(unit)
        b = along * unit[2] - cos2 * offsets[:, 2]
        square = b * b - a * (along * along - cos2 * (offsets * offsets).sum(axis=1))
        root, hidden = np.sqrt(np.abs(square)), np.zeros(len(points), dtype=bool)
        for distance in ((root - b) / a, (-root - b) / a):
            level = along + distance * unit[2]
            hidden |= (distance > 10 * _SKIN * height) & (level > 0) & (level < height)
        return np.asarray(hidden & (square > 0))

    return hides


def cone_faces(apex: Points, axis: Points, radius: float) -> tuple[Points, list[Points]]:
    """A cone's rim, and its side as one polygon, or as the two that meet along its outline."""
    spokes = radius * square_to(axis)
    rim = apex + axis + _COS_SIN.dot(spokes)
    # The side is edge-on where its normal, spoke / radius² − axis / height², has no depth.
    reach, wanted = math.hypot(*spokes[:, 2]), radius**2 * float(axis[2] / axis.dot(axis))
    if reach <= abs(wanted):
        return rim, [rim]
    middle, half = math.atan2(spokes[1, 2], spokes[0, 2]), math.acos(wanted / reach)
    faces = []
    for start, sweep in ((middle + half, math.tau - 2 * half), (middle - half, 2 * half)):
        angles = start + TURN[::2] * (sweep / math.tau)
        arc = apex + axis + np.array((np.cos(angles), np.sin(angles))).T.dot(spokes)
        faces.append(np.concatenate(([apex], arc)))
    return rim, faces
