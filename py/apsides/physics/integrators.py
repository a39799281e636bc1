"""Numerical integration of the motion under any central force."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

from apsides.physics import _checks as check
from apsides.physics._run import Run
from apsides.physics._stepping import FINE_FRACTION, euler, rk4, verlet
from apsides.physics.forces import CentralForce, require_force
from apsides.physics.trajectory import TooManySteps, Trajectory

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

MAX_STEPS = 1_000_000
_STEPPERS = {"euler": euler, "verlet": verlet, "rk4": rk4}
METHODS = (*_STEPPERS, "odeint", "solve_ivp")


def integrate(
    force: CentralForce,
    position: ArrayLike,
    velocity: ArrayLike,
    duration: float,
    *,
    method: str = "rk4",
    step: float | None = None,
    step_fraction: float | None = None,
    collision_radius: float = 0.0,
    escape_radius: float = math.inf,
    tolerance: float = 1e-10,
    max_steps: int = 200_000,
) -> Trajectory:
    """Follow the motion for `duration`, which may be negative, or until a collision or an escape.

    - `method` is "euler", "verlet", "rk4", or scipy's "odeint" or "solve_ivp" (DOP853).
    - `step` is a fixed step. `step_fraction` instead makes each step that fraction of the local
      time scale min(r/v, √(r/|acceleration|)); the default is 0.02. A start near an equilibrium
      caps that scale at 1/ω of the oscillation about it. Verlet is symplectic only with a fixed
      step. scipy's methods choose their own steps, to the relative `tolerance`, so these two only
      space their output.
    - Without a fixed `step`, "rk4" divides a step that meets a jump or a wall of a `CustomForce` or
      of a steep power. A steady fall that winds over 100 times, as under 1/r³, is found by
      quadrature, with a point every 0.2 % of the radius; not for "euler" or "verlet".
    - Crossing `collision_radius` or `escape_radius` ends the path, even within a coarse step.
      Grazing does not: where the true motion stays clear, the computed one may overstep by 1 %.
      A fall into a point centre ends as a collision, at 1e-4 of the starting distance.
    - Needing more than `max_steps`, itself at most 1 000 000, raises `TooManySteps`.

    >>> from apsides import Newtonian
    >>> fall = integrate(Newtonian(1.0), (2, 0), (0, 0.3), 10.0, collision_radius=1.0)
    >>> print(fall.ending, fall.times[-1].round(4), fall.energy_drift < 1e-7)
    collision 2.8751 True
    """
    force = require_force(force)
    duration = check.finite("duration", duration)
    sense = -1 if duration < 0 else 1
    z, v = check.off_centre("position", position), sense * check.vector("velocity", velocity)
    if method not in METHODS:
        raise ValueError(f"method must be one of {', '.join(METHODS)}, not {method!r}")
    if step is not None and step_fraction is not None:
        raise ValueError("give step or step_fraction, not both")
    step = 0.0 if step is None else check.positive("step", step)
    fraction = FINE_FRACTION if step_fraction is None else step_fraction
    fraction = check.positive("step_fraction", fraction)
    tolerance = check.finite("tolerance", tolerance)
    if not 1e-13 <= tolerance <= 1e-2:
        raise ValueError(f"tolerance must be from 1e-13 to 0.01, not {tolerance:g}")
    limit = check.whole("max_steps", max_steps, 1, MAX_STEPS)
    if step and abs(duration) / step > limit * (1 + 1e-12):
        raise TooManySteps(limit)
    try:
        with np.errstate(all="ignore"):
            run = Run(force, z, v, abs(duration), collision_radius, escape_radius, limit)
            if not (step or method in ("euler", "verlet")) and (fall := run.spiral()):
                rows, ending = fall
            elif method in _STEPPERS:
                rows, ending = run.explicit(_STEPPERS[method], step, fraction)
            else:
                rows, ending = run.adaptive(method, step, fraction, tolerance)
    except (OverflowError, ZeroDivisionError):
        raise ValueError("the motion overflows: shorten the duration or the step") from None
    return Trajectory(force, sense * rows[:, 0], rows[:, 1:3].copy(), sense * rows[:, 3:], ending)
