"""The loop that steps a motion until its end or an event. Vectors are complex numbers."""

from __future__ import annotations

import math
from contextlib import suppress
from typing import TYPE_CHECKING

import numpy as np

from apsides.physics import _adaptive
from apsides.physics import _checks as check
from apsides.physics._coasting import coast
from apsides.physics._stepping import (
    FINE_FRACTION,
    Boundary,
    can_reach,
    careful,
    field_of,
    rk4,
    time_scale,
)
from apsides.physics.forces import CentralForce, Newtonian, UndefinedForce
from apsides.physics.orbit import Orbit
from apsides.physics.trajectory import Ending, TooManySteps

if TYPE_CHECKING:
    from collections.abc import Sequence

    from apsides.physics._checks import Array
    from apsides.physics._stepping import Sample, Stepper

# How far numerical error may carry a path past a radius that the true motion does not cross.
_GRAZING_MARGIN = 0.01
# The size given to a point centre, as a fraction of the starting distance.
_POINT_CENTRE = 1e-4


class Run:
    """One start, forward in time, with the radii that end it. A result has rows t, x, y, vx, vy."""

    def __init__(
        self,
        force: CentralForce,
        z: complex,
        v: complex,
        duration: float,
        inner: float,
        outer: float,
        limit: int,
    ) -> None:
        r = abs(z)
        inner = check.non_negative("collision_radius", inner)
        outer = check.positive("escape_radius", outer, or_infinite=True)
        if r < inner * (1 - check.ROUNDING):
            raise ValueError(f"position is inside collision_radius: {r:g} < {inner:g}")
        if r > outer * (1 + check.ROUNDING):
            raise ValueError(f"position is beyond escape_radius: {r:g} > {outer:g}")
        force = force._prepared(inner, outer)
        self.force, self.field, self.z, self.v = force, field_of(force), z, v
        self.duration, self.limit = duration, limit
        # Steps that shrink with r would never get through a harmless centre, such as a spring's.
        self.least_radius = 0.0
        if not inner and can_reach(force, z, v, 1e-12 * r):
            if _is_singular(force, r):
                inner = _POINT_CENTRE * r
            else:
                self.least_radius = _POINT_CENTRE * r
        self.inner, self.outer = inner, outer
        # Near an equilibrium, v and the force are small, but the oscillation may still be quick.
        # The start may lie on a jump, which is no stiffness, so the gentler side counts.
        pull, slope = force._acceleration(r), math.inf
        for side in (1e-6,) if force._is_gentle else (1e-6, -1e-6):
            with suppress(UndefinedForce):
                slope = min(slope, abs(force._acceleration(r * (1 + side)) - pull) / (1e-6 * r))
        is_stiff = slope * time_scale(r, v, self.field(z)) ** 2 > 4
        self.longest_scale = 1 / math.sqrt(slope) if is_stiff else math.inf

    def spiral(self) -> tuple[Array, Ending] | None:
        if type(self.force) is Newtonian or not self.inner:
            return None
        from apsides.physics._spiral import tight_spiral

        with suppress(UndefinedForce):
            if fall := tight_spiral(self.force, self.z, self.v, self.duration, self.inner):
                return _table(fall[0]), fall[1]
        return None

    def explicit(self, stepper: Stepper, step: float, fraction: float) -> tuple[Array, Ending]:
        if not step:
            self._refuse_many_turns(fraction)
        mu = self.force.mu if stepper is rk4 and type(self.force) is Newtonian else 0.0
        if stepper is rk4 and not (mu or step or self.force._is_gentle):
            stepper = careful(rk4, max(fraction**5 / 10, 1e-14), 10 * self.limit)
        field, duration, z, v = self.field, self.duration, self.z, self.v
        inner, outer = self._trigger(self.inner, -1), self._trigger(self.outer, 1)
        least, longest = self.least_radius, self.longest_scale
        last, sqrt = duration * (1 - check.ROUNDING), math.sqrt
        t, r, reach, count = 0.0, abs(z), 0.0, 0
        # An event may take back the last samples, but none of the earlier rows.
        earlier: list[float] = []
        samples = [(t, z, v)]
        while t < duration:
            count += 1
            if mu and self.inner < r - reach and r + reach < self.outer:
                earlier += _flat(samples)
                counts, radii = range(count, self.limit + 1), (self.inner, self.outer)
                coast(earlier, mu, counts, step, fraction, last, radii)
                count = len(earlier) // 5
                t, x, y, vx, vy = earlier[-5:]
                del earlier[-5:]
                z, v = complex(x, y), complex(vx, vy)
                r, samples = abs(z), [(t, z, v)]
            if count > self.limit:
                raise TooManySteps(self.limit)
            # `time_scale` is written out, and min and max too, as calls are slow in such a loop.
            a = field(z)
            near = r if r > least else least
            crossing, falling = abs(v) / near, sqrt(abs(a) / near)
            rate = falling if falling > crossing else crossing
            scale = 1 / rate if rate else math.inf
            scale = longest if scale > longest else scale
            h = count * step - t if step else fraction * scale
            end = t + h
            if end >= last:
                end, h = duration, duration - t
            # The most that r can change in this step; a coarse step could go anywhere.
            part = h / scale
            reach = r * part * (1 + 2 * part) if part < 0.25 else math.inf
            next_z, next_v = stepper(field, z, v, a, h)
            next_r = abs(next_z)
            near_inner = inner > 0 and (r - reach < inner or next_r < inner)
            if near_inner and self._ends(samples, stepper, h, next_z, inner, -1):
                return _table(samples, earlier), Ending.COLLISION
            near_outer = r + reach > outer or next_r > outer
            if near_outer and self._ends(samples, stepper, h, next_z, outer, 1):
                return _table(samples, earlier), Ending.ESCAPE
            if not next_r + abs(next_v) < 1e100:
                raise OverflowError
            t, z, v, r = end, next_z, next_v, next_r
            samples.append((t, z, v))
        return _table(samples, earlier), Ending.COMPLETED

    def adaptive(
        self, method: str, step: float, fraction: float, tolerance: float
    ) -> tuple[Array, Ending]:
        # odeint has no events and wants its output times first. A quick RK4 run finds both, and
        # bounds the work that scipy is then given.
        stride = math.ceil(fraction / FINE_FRACTION)
        scout, ending = self.explicit(rk4, 0.0, fraction / stride)
        end, x, y, vx, vy = scout[-1].tolist()
        if step:
            times = [index * step for index in range(math.ceil(end / step * (1 - check.ROUNDING)))]
        else:
            times = scout[:-1:stride, 0].tolist()
        if ending is Ending.COMPLETED:
            samples = _adaptive.solve(method, self.field, self.z, self.v, [*times, end], tolerance)
            return _table(samples), ending
        if len(scout) == 1:
            return scout, ending
        radius, side = (self.inner, -1) if ending is Ending.COLLISION else (self.outer, 1)
        boundary = Boundary(self.force, radius, side)
        samples = _adaptive.solve(method, self.field, self.z, self.v, times, tolerance)
        while boundary.excludes(samples[-1][1]) and len(samples) > 1:
            samples.pop()
        last = boundary.crossing(samples[-1], 2 * (end - samples[-1][0]))
        return _table([*samples, last or (end, complex(x, y), complex(vx, vy))]), ending

    def _trigger(self, radius: float, side: int) -> float:
        if radius in (0, math.inf) or can_reach(
            self.force, self.z, self.v, radius * (1 + side * 1e-9)
        ):
            return radius
        return radius * (1 + side * _GRAZING_MARGIN)

    def _ends(
        self,
        samples: list[Sample],
        stepper: Stepper,
        h: float,
        next_z: complex,
        trigger: float,
        side: int,
    ) -> bool:
        """If the step from the last sample crosses the trigger, end the samples on the radius."""
        boundary = Boundary(self.force, trigger, side)
        last = boundary.crossing(samples[-1], h)
        if last is None and boundary.excludes(next_z):
            last = boundary.locate(stepper, samples[-1], h)
        if last is None:
            return False
        radius = self.inner if side < 0 else self.outer
        if trigger != radius:
            boundary = Boundary(self.force, radius, side)
            while boundary.excludes(samples[-1][1]) and len(samples) > 1:
                last = samples.pop()
            h = last[0] - samples[-1][0]
            last = boundary.crossing(samples[-1], h) or boundary.locate(stepper, samples[-1], h)
        if abs(last[1] - samples[-1][1]) > 1e-12 * radius:
            samples.append(last)
        return True

    def _refuse_many_turns(self, fraction: float) -> None:
        """A step turns by at most `fraction` radians, which bounds an ellipse's count at once."""
        if not isinstance(self.force, Newtonian):
            return
        # The mean motion first, since it is far cheaper than the orbit.
        binding = max(2 * self.force.mu / abs(self.z) - abs(self.v) ** 2, 0)
        if self.duration * binding**1.5 > abs(self.force.mu) * fraction * self.limit:
            orbit = Orbit(self.force.mu, check.pairs(self.z), check.pairs(self.v))
            endless = self.inner < orbit.periapsis and orbit.apoapsis < self.outer
            if endless and (self.duration / orbit.period - 1) * math.tau > fraction * self.limit:
                raise TooManySteps(self.limit)


def _flat(samples: list[Sample]) -> list[float]:
    rows: list[float] = []
    for t, z, v in samples:
        rows += (t, z.real, z.imag, v.real, v.imag)
    return rows


def _table(samples: list[Sample], earlier: Sequence[float] = ()) -> Array:
    rows = [*earlier, *_flat(samples)]
    return np.fromiter(rows, float, len(rows)).reshape(-1, 5)


def _is_singular(force: CentralForce, r: float) -> bool:
    try:
        deep, shallow = force._acceleration(1e-12 * r), force._acceleration(_POINT_CENTRE * r)
    except (ArithmeticError, UndefinedForce):
        return True
    return bool(abs(deep) > 1e3 * abs(shallow))
