"""Explicit steps, and the search for events within a step. Vectors are complex numbers."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from apsides.physics.forces import CentralForce, UndefinedForce, radial_energy_gain

if TYPE_CHECKING:
    from collections.abc import Callable

    Field = Callable[[complex], complex]
    Stepper = Callable[[Field, complex, complex, complex, float], tuple[complex, complex]]
    Sample = tuple[float, complex, complex]

# A step of this fraction of the local time scale leaves RK4 an error near 1e-11.
FINE_FRACTION = 0.02
_MAX_SUBSTEPS = 5000


def euler(field: Field, z: complex, v: complex, a: complex, h: float) -> tuple[complex, complex]:
    return z + h * v, v + h * a


def verlet(field: Field, z: complex, v: complex, a: complex, h: float) -> tuple[complex, complex]:
    middle = v + h / 2 * a
    z += h * middle
    return z, middle + h / 2 * field(z)


def rk4(field: Field, z: complex, v: complex, a: complex, h: float) -> tuple[complex, complex]:
    half = h / 2
    a2 = field(z + half * v)
    a3 = field(z + half * (v + half * a))
    a4 = field(z + h * (v + half * a2))
    return z + h * (v + h / 6 * (a + a2 + a3)), v + h / 6 * (a + 2 * (a2 + a3) + a4)


def careful(stepper: Stepper, tolerance: float, budget: int) -> Stepper:
    """Halve a step until its halves agree with it, to get over a jump or off a steep wall."""

    def step(field: Field, z: complex, v: complex, a: complex, h: float) -> tuple[complex, complex]:
        nonlocal budget
        pieces, least_speed = [h], 1e-5 * abs(z) / h if h else 0.0
        while pieces:
            budget -= 1
            if budget < 0:
                raise ValueError("force is too rough to follow within max_steps")
            part = pieces.pop()
            try:
                _, whole = stepper(field, z, v, a, part)
                half_z, half_v = stepper(field, z, v, a, part / 2)
                next_z, next_v = stepper(field, half_z, half_v, field(half_z), part / 2)
                if abs(next_v - whole) <= tolerance * (abs(v) + least_speed) or part < 1e-12 * h:
                    z, v, a = next_z, next_v, field(next_z)
                    continue
            except (UndefinedForce, ArithmeticError):
                if part < 1e-12 * h:
                    raise
            pieces += [part / 2, part / 2]
        return z, v

    return step


def field_of(force: CentralForce) -> Field:
    acceleration = force._acceleration

    def field(z: complex) -> complex:
        r = abs(z)
        return z * (acceleration(r) / r) if r else 0j

    return field


def time_scale(r: float, v: complex, a: complex) -> float:
    """min(r/v, √(r/|a|))."""
    crossing, falling = abs(v) / r, math.sqrt(abs(a) / r)
    rate = falling if falling > crossing else crossing
    return 1 / rate if rate else math.inf


def can_reach(force: CentralForce, z: complex, v: complex, radius: float) -> bool:
    """Whether this state's energy and areal constant let it cross the radius."""
    r, product = abs(z), z.conjugate() * v
    try:
        gain = radial_energy_gain(force, product.imag, r, radius)
    except UndefinedForce:
        return False
    return (product.real / r) ** 2 / 2 + gain > 1e-14 * abs(v) ** 2


def bisect(has_happened: Callable[[float], bool], end: float) -> float:
    """The time, from 0 to end, at which something that holds at the end begins to hold."""
    start = 0.0
    for _ in range(52):
        middle = (start + end) / 2
        start, end = (start, middle) if has_happened(middle) else (middle, end)
    return end


class Boundary:
    """A circle that ends the motion: `side` is −1 if its inside is forbidden, else 1."""

    def __init__(self, force: CentralForce, radius: float, side: int) -> None:
        self.force, self.field, self.radius, self.side = force, field_of(force), radius, side

    def excludes(self, z: complex) -> bool:
        return self.side * (abs(z) - self.radius) > 1e-15 * self.radius

    def crossing(self, start: Sample, duration: float) -> Sample | None:
        """Where the true motion from `start` first crosses, however long the duration."""
        t, z, v = start
        if not can_reach(self.force, z, v, self.radius):
            return None
        for _ in range(_MAX_SUBSTEPS):
            a = self.field(z)
            h = min(duration, FINE_FRACTION * time_scale(abs(z), v, a))
            next_z, next_v = rk4(self.field, z, v, a, h)
            if self.excludes(next_z):
                return self.locate(rk4, (t, z, v), h)
            if self._nears(z, v) and not self._nears(next_z, next_v):
                turn = self._turning_time(z, v, a, h)
                if self.excludes(rk4(self.field, z, v, a, turn)[0]):
                    return self.locate(rk4, (t, z, v), turn)
            t, z, v, duration = t + h, next_z, next_v, duration - h
            if duration <= 0:
                break
        return None

    def locate(self, stepper: Stepper, start: Sample, h: float) -> Sample:
        """Shorten a step that ends on the forbidden side, so that it ends on the circle."""
        t, z, v = start
        a = self.field(z)
        h = bisect(lambda part: self.excludes(stepper(self.field, z, v, a, part)[0]), h)
        z, v = stepper(self.field, z, v, a, h)
        return t + h, z * (self.radius / abs(z)), v

    def _nears(self, z: complex, v: complex) -> bool:
        return self.side * (z.conjugate() * v).real > 0

    def _turning_time(self, z: complex, v: complex, a: complex, h: float) -> float:
        return bisect(lambda part: not self._nears(*rk4(self.field, z, v, a, part)), h)
