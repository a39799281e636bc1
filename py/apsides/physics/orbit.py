"""The exact motion under a Newtonian force, attractive or repulsive.

Legend: mu = k/m; p is the semi-latus rectum, e the eccentricity, C the areal constant.
"""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from apsides.physics import _checks as check
from apsides.physics._checks import ROUNDING
from apsides.physics._kepler import Conic

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

    from apsides.physics._checks import Array

# Times are solved in blocks that fit the processor's cache, which also bounds the memory.
_BLOCK = 8192


class OrbitKind(StrEnum):
    """The shape of an `Orbit`."""

    CIRCLE = "circle"
    ELLIPSE = "ellipse"
    PARABOLA = "parabola"
    HYPERBOLA = "hyperbola"
    RADIAL = "radial"


class CollisionError(ValueError):
    """The motion reaches the centre, so that what was asked does not exist."""


@dataclass(frozen=True, init=False)
class Orbit:
    """The motion under the acceleration −mu/r², from a position and a velocity at t = 0.

    `mu` is GM for gravity, and negative for a repulsion. An orbit is immutable.

    >>> orbit = Orbit(1.0, position=(1, 0), velocity=(0, 1.2))
    >>> print(orbit.kind, round(orbit.eccentricity, 2), round(orbit.period, 2))
    ellipse 0.44 14.99
    >>> position, velocity = orbit.state_at(2.0)
    >>> position.round(3)
    array([-0.234,  1.525])
    """

    mu: float
    position: tuple[float, float]
    velocity: tuple[float, float]
    _conic: Conic = field(repr=False, compare=False)

    def __init__(self, mu: float, position: ArrayLike, velocity: ArrayLike) -> None:
        mu = check.nonzero("mu", mu)
        z, v = check.off_centre("position", position), check.vector("velocity", velocity)
        vars(self).update(
            mu=mu, position=(z.real, z.imag), velocity=(v.real, v.imag), _conic=Conic(mu, z, v)
        )

    @classmethod
    def from_apsides(
        cls, mu: float, periapsis: float, apoapsis: float, *, clockwise: bool = False
    ) -> Orbit:
        """The ellipse with these extreme distances, starting at its periapsis on the x axis."""
        mu, near = check.positive("mu", mu), check.positive("periapsis", periapsis)
        far = check.positive("apoapsis", apoapsis, or_infinite=True)
        if far < near:
            raise ValueError(f"apoapsis ({far:g}) must not be less than periapsis ({near:g})")
        speed = math.sqrt(2 * mu / near / (1 + near / far))
        return cls(mu, (near, 0), (0, -speed if clockwise else speed))

    @classmethod
    def from_elements(
        cls,
        mu: float,
        semi_latus_rectum: float,
        eccentricity: float,
        *,
        true_anomaly: float = 0.0,
        periapsis_angle: float = 0.0,
        clockwise: bool = False,
    ) -> Orbit:
        """The conic r = p/(1 + e cos θ), or r = p/(e cos θ − 1) for a repulsion.

        It starts at θ = `true_anomaly`. `periapsis_angle` is the polar angle of its periapsis.
        """
        mu, p = check.nonzero("mu", mu), check.positive("semi_latus_rectum", semi_latus_rectum)
        e = check.non_negative("eccentricity", eccentricity)
        if mu < 0 and e <= 1:
            raise ValueError(f"eccentricity must exceed 1 for a repulsion, not {e:g}")
        direction = cmath.rect(1, check.finite("true_anomaly", true_anomaly))
        sign = math.copysign(1, mu)
        if sign + e * direction.real <= 0:
            raise ValueError(f"true_anomaly ({true_anomaly:g}) lies beyond the asymptotes")
        z = direction * p / (sign + e * direction.real)
        v = 1j * math.sqrt(abs(mu) / p) * (sign * direction + e)
        if clockwise:
            z, v = z.conjugate(), v.conjugate()
        axis = cmath.rect(1, check.finite("periapsis_angle", periapsis_angle))
        return cls(mu, check.pairs(axis * z), check.pairs(axis * v))

    @cached_property
    def kind(self) -> OrbitKind:
        """The shape. A start within 8 ulps (2e-15) of a circle, a parabola or a line is that."""
        if self._conic.c == 0:
            return OrbitKind.RADIAL
        if self._conic.a <= ROUNDING * self.mu:
            return OrbitKind.CIRCLE
        if self.energy == 0:
            return OrbitKind.PARABOLA
        return OrbitKind.ELLIPSE if self.energy < 0 else OrbitKind.HYPERBOLA

    @cached_property
    def energy(self) -> float:
        """v²/2 − mu/r, per unit mass. Exactly 0 at escape speed, up to rounding."""
        beta = self._conic.beta
        return 0.0 if abs(beta) <= ROUNDING * math.hypot(*self.velocity) ** 2 else -beta / 2

    @property
    def areal_constant(self) -> float:
        """C = r² dθ/dt, the angular momentum per unit mass. Negative when clockwise."""
        return self._conic.c

    @property
    def eccentricity(self) -> float:
        """e, which is 1 for any radial motion, bound or not."""
        exact = {OrbitKind.CIRCLE: 0.0, OrbitKind.PARABOLA: 1.0, OrbitKind.RADIAL: 1.0}
        return exact.get(self.kind, self._conic.a / abs(self.mu))

    @property
    def semi_latus_rectum(self) -> float:
        """The parameter p = C²/|mu|."""
        return self._conic.c**2 / abs(self.mu)

    @property
    def semi_major_axis(self) -> float:
        """a = −mu/(2E): negative for an attractive hyperbola, and infinite for a parabola."""
        return self.mu / self._conic.beta if self.energy else math.inf

    @property
    def semi_minor_axis(self) -> float:
        """b = |C|/√(2|E|). For a hyperbola, this is the impact parameter."""
        if self.kind is OrbitKind.RADIAL:
            return 0.0
        return abs(self._conic.c) / self._conic.w if self.energy else math.inf

    @property
    def periapsis(self) -> float:
        """The least distance from the centre."""
        return min(self._conic.near, math.hypot(*self.position))

    @property
    def apoapsis(self) -> float:
        """The greatest distance from the centre; infinite when unbound."""
        return max(self._conic.far, math.hypot(*self.position)) if self.energy < 0 else math.inf

    @property
    def period(self) -> float:
        """2π√(a³/mu); infinite when unbound. A radial flight lasts this from centre to centre."""
        return self._conic.period if self.energy < 0 else math.inf

    @property
    def periapsis_angle(self) -> float:
        """The polar angle of the periapsis. A circle's is taken to be that of the start."""
        axis = complex(*self.position) if self.kind is OrbitKind.CIRCLE else self._conic.axis
        return math.atan2(axis.imag, axis.real)

    @property
    def true_anomaly(self) -> float:
        """The angle from the periapsis to the start, along the motion, from −π to π."""
        angle = math.atan2(self.position[1], self.position[0]) - self.periapsis_angle
        return math.remainder(-angle if self.areal_constant < 0 else angle, math.tau)

    @property
    def eccentricity_vector(self) -> Array:
        """The Runge–Lenz vector over |mu|. It points to the periapsis, for a repulsion too."""
        return check.pairs(self.eccentricity * self._conic.axis) + 0.0

    @property
    def runge_lenz_vector(self) -> Array:
        """v × C − mu u_r, which is the usual vector divided by m²."""
        return abs(self.mu) * self.eccentricity_vector

    @property
    def time_to_periapsis(self) -> float:
        """The wait for the next periapsis passage: 0 at the periapsis, infinite if none is left."""
        if self.kind is OrbitKind.CIRCLE or self._starts_at(self._conic.near, turning=True):
            return 0.0
        since = self._conic.since_periapsis
        return abs(since) if since <= 0 else self.period - since

    def time_to_radius(self, radius: float) -> float:
        """The first time t > 0 at this distance, or infinity. A circle crosses no radius.

        >>> round(Orbit(1.0, (1, 0), (0, 0)).time_to_radius(0), 6)  # a fall from rest: π/√8
        1.110721
        """
        radius, conic = check.non_negative("radius", radius), self._conic
        reached = self.periapsis * (1 - ROUNDING) <= radius <= self.apoapsis * (1 + ROUNDING)
        if not reached or self.kind is OrbitKind.CIRCLE:
            return math.inf
        since = conic.since_periapsis
        if self._starts_at(radius):
            if self._starts_at(radius, turning=True):
                return self.period
            return -2 * since if since < 0 else self.period - 2 * since
        outward = conic.time(conic.variable_at_radius(radius))
        if radius > math.hypot(*self.position):
            return max(outward - since, 0.0)
        return max((0.0 if since < 0 else self.period) - outward - since, 0.0)

    def time_of_flight(self, start_anomaly: float, end_anomaly: float) -> float:
        """The time from one true anomaly to another. On an ellipse, each 2π adds a period."""
        start = self._time_at_anomaly("start_anomaly", start_anomaly)
        return self._time_at_anomaly("end_anomaly", end_anomaly) - start

    def swept_area(self, duration: float) -> float:
        """The area that the radius sweeps in this time, |C| t/2."""
        return abs(self.areal_constant) * check.finite("duration", duration) / 2

    def state_at(self, t: ArrayLike) -> tuple[Array, Array]:
        """The position and the velocity at a time or an array of times, with shapes (..., 2).

        Raises `CollisionError` for a time at or beyond a radial motion's meeting with the centre.
        """
        times = check.array("t", t)
        flat = times.ravel()
        self._refuse_collision(flat)
        states = np.empty((2, flat.size), dtype=complex)
        with np.errstate(all="ignore"):
            for start in range(0, flat.size, _BLOCK):
                # numpy is quicker on a scalar than on an array of one.
                block = slice(start, start + _BLOCK) if flat.size > 1 else 0
                self._conic.write_states(flat[block], states[:, block])
        if not np.isfinite(states.view(float)).all():
            raise ValueError("t is too large, or too near a collision: the state overflows")
        states[:, np.flatnonzero(flat == 0)] = [
            [complex(*self.position)],
            [complex(*self.velocity)],
        ]
        positions, velocities = states.view(float).reshape(2, *times.shape, 2)
        return positions, velocities

    def path(self, max_radius: float = math.inf, count: int = 257) -> Array:
        """`count` points that draw the conic smoothly, in the order of the motion.

        They cover the arc within `max_radius`, which an unbound orbit needs. The shape is
        (count, 2), or (0, 2) if the orbit never comes that close.
        """
        max_radius = check.positive("max_radius", max_radius, or_infinite=True)
        count = check.whole("count", count, 2, 1_000_000)
        if max_radius == self.apoapsis == math.inf:
            raise ValueError("max_radius must be finite for an unbound orbit")
        if max_radius < self.periapsis:
            return np.empty((0, 2))
        return check.pairs(self._conic.outline(max_radius, count))

    def _starts_at(self, radius: float, *, turning: bool = False) -> bool:
        z, v = complex(*self.position), complex(*self.velocity)
        if turning and abs((z.conjugate() * v).real) > ROUNDING * abs(z) * abs(v):
            return False
        return abs(radius - abs(z)) <= ROUNDING * radius

    def _time_at_anomaly(self, name: str, anomaly: float) -> float:
        anomaly, conic = check.finite(name, anomaly), self._conic
        if self.kind is OrbitKind.RADIAL:
            raise ValueError(f"{name} does not vary on a radial orbit: use time_to_radius")
        angle = math.remainder(anomaly, math.tau)
        tangent = conic.near / abs(conic.c) * math.tan(angle / 2)
        if self.energy < 0:
            turns = round((anomaly - angle) / math.tau)
            return conic.time(2 * math.atan(conic.w * tangent) / conic.w) + turns * self.period
        if abs(anomaly) >= math.pi or (self.energy and abs(conic.w * tangent) >= 1):
            raise ValueError(f"{name} ({anomaly:g}) lies beyond the asymptotes")
        return conic.time(2 * (math.atanh(conic.w * tangent) / conic.w if self.energy else tangent))

    def _refuse_collision(self, times: Array) -> None:
        if self._conic.near > 0:
            return
        since = self._conic.since_periapsis
        left, meets = (-since - self.period, -since) if since < 0 else (-since, self.period - since)
        if (times >= meets).any():
            raise CollisionError(f"t is beyond the collision with the centre, at t = {meets:.12g}")
        if (times <= left).any():
            raise CollisionError(f"t is before the collision with the centre, at t = {left:.12g}")
