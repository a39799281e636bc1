"""From the explorer's controls to the exact orbit and the integrated path."""

from __future__ import annotations

import cmath
import math
from typing import Any, NamedTuple

import numpy as np

from apsides.notation.quantity import Quantity
from apsides.physics.forces import Newtonian
from apsides.physics.integrators import integrate
from apsides.physics.orbit import Orbit
from apsides.physics.trajectory import TooManySteps, Trajectory
from apsides.widgets.core import Refusal, Values
from apsides.widgets.explorer.centres import CENTRES, Centre
from apsides.widgets.explorer.controls import LAUNCH

MAX_STEPS = 20_000
# In starting distances: an ellipse longer than this is followed like an open orbit.
_LONGEST = 1000
# Students take 6371 km, or the polar radius, for the Earth's, which is within this of ours.
_GROUND_LEVEL = 0.996


class Flight(NamedTuple):
    """`turns` is 0 unless whole turns are flown. `frames` are the points that are animated."""

    centre: Centre
    orbit: Orbit
    path: Trajectory
    options: dict[str, Any]
    outcome: str
    turns: int
    reach: float
    duration: Quantity
    frames: Trajectory

    @property
    def closed(self) -> bool:
        return self.turns > 0 and self.path.ending != "collision"


def launch(values: Values, prefix: str = "") -> Orbit:
    r0, v0, angle, theta0 = (values.number(prefix + name) for name in LAUNCH)
    # Turned last, so that a radial or a circular start stays one through the rounding.
    outward = cmath.rect(1, theta0)
    position, velocity = r0 * outward, cmath.rect(v0, angle) * outward
    mu = CENTRES[values.choice("centre")].mu
    return Orbit(mu, (position.real, position.imag), (velocity.real, velocity.imag))


def fly(values: Values) -> Flight:
    centre, r0 = CENTRES[values.choice("centre")], values.number("r0")
    if r0 < _GROUND_LEVEL * centre.radius:
        raise Refusal("bad.inside", radius=Quantity(centre.radius, centre.length, 4))
    orbit = launch(values)
    surface = min(centre.radius, math.hypot(*orbit.position))
    turns = int(values.number("turns")) if orbit.apoapsis < _LONGEST * r0 else 0
    reach = orbit.apoapsis if turns else max(6 * orbit.periapsis, 1.5 * r0)
    if not turns and orbit.mu < 0:
        reach = max(3 * orbit.periapsis, 1.2 * r0)
    elif not turns and abs(values.number("angle")) < 1:
        reach = 6 * r0
    duration = turns * orbit.period if turns else orbit.time_to_radius(reach)
    own_time = math.sqrt(r0**3 / abs(orbit.mu))
    own_time = min(own_time, r0 / values.number("v0")) if values.number("v0") else own_time
    if duration == math.inf:
        duration = 2 * orbit.time_to_radius(surface)
    options: dict[str, Any] = {"duration": float(duration), "method": values.choice("method")}
    if values.on("fixed_step"):
        options["step"] = values.number("step") * own_time
    else:
        options["step_fraction"] = values.number("step")
    options["collision_radius"] = surface
    path = _integrate(orbit, options)
    frames = _thinned(path, 80 * max(turns, 1))
    flown = centre.time(float(path.times[-1]))
    outcome = _outcome(orbit, path, centre, turns)
    return Flight(centre, orbit, path, options, outcome, turns, reach, flown, frames)


def _thinned(path: Trajectory, most: int) -> Trajectory:
    if len(path.times) <= most:
        return path
    rows = np.arange(most) * (len(path.times) - 1) // (most - 1)
    kept = (each.take(rows, axis=0) for each in (path.times, path.positions, path.velocities))
    times, positions, velocities = kept
    return Trajectory(path.force, times, positions, velocities, path.ending)


def _integrate(orbit: Orbit, options: dict[str, Any]) -> Trajectory:
    # A variable step turns the radius by at most its own fraction of a radian.
    whole_turns = options["duration"] / orbit.period if orbit.periapsis > 0 else 0
    clear = orbit.periapsis > options["collision_radius"]
    fewest = max(math.tau * whole_turns * clear, 0.1) / options.get("step_fraction", math.inf)
    try:
        if fewest > MAX_STEPS:
            raise TooManySteps(MAX_STEPS)
        force = Newtonian(orbit.mu)
        return integrate(force, orbit.position, orbit.velocity, max_steps=MAX_STEPS, **options)
    except TooManySteps:
        raise Refusal("bad.steps", limit=Quantity(MAX_STEPS, digits=5)) from None


def _outcome(orbit: Orbit, path: Trajectory, centre: Centre, turns: int) -> str:
    if path.ending == "collision":
        return "collision" if centre.radius else "fall"
    if path.energy_drift > 0.01:
        return "inaccurate"
    if orbit.mu < 0:
        return "repulsion"
    if orbit.energy < 0 and not turns:
        return "long"
    return str(orbit.kind)
