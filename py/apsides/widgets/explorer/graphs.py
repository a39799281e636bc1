"""The explorer's graphs: the effective potential, and the energies against time."""

import math

import numpy as np

from apsides.drawing import Axis, Curve, Dot, Level, Panel, Segment, Shape, Window
from apsides.physics.effective import effective_potential
from apsides.widgets.core import Stage
from apsides.widgets.explorer.flight import Flight
from apsides.widgets.layers import traveller

_HEIGHT = 200
_SHARES = np.linspace(0, 1, 72)


def potential_panel(flight: Flight, stage: Stage) -> Panel:
    orbit, frames = flight.orbit, flight.frames
    energy, r0 = orbit.energy, math.hypot(*orbit.position)
    # A nearly radial path has a bottomless well, of which only the rim is shown.
    deepest = orbit.periapsis if orbit.periapsis > r0 / 100 else r0 / 5
    nearest = max(deepest, min(flight.centre.radius, r0))
    near, far = (
        stage.hold("near", nearest / 2.5, within=(0.5, 2)),
        stage.hold("far", 1.3 * max(flight.reach, 2 * r0), within=(0.8, 2.5)),
    )
    # A comet's well would be crushed against the axis of a linear scale.
    log = far / near > 60
    radii = near / 4 * (4 * far / near) ** _SHARES
    well = effective_potential(frames.force, orbit.areal_constant, radii)
    lowest = min(float(well[radii >= nearest].min(initial=0)), energy)
    highest = max(energy, 0)
    depth = highest - lowest
    window = Window(near if log else 0, far, lowest - 0.12 * depth, highest + 0.4 * depth)

    turning = [r for r in (orbit.periapsis, orbit.apoapsis) if 0 < r < math.inf]
    allowed = (max(orbit.periapsis, near / 4), energy), (min(orbit.apoapsis, 2 * far), energy)
    shapes: list[Shape] = [
        Curve(np.array((radii, well)).T, "path", legend=stage.say("symbol.effective")),
        Level(energy, "energy thin dashed"),
        Segment(*allowed, "energy", legend=stage.say("symbol.mechanical")),
        Dot([(r, energy) for r in turning], "energy hollow", legend=stage.say("legend.turning")),
        traveller(frames.times, np.array((frames.radii, frames.energies)).T),
    ]
    axes = Axis("$r$", flight.centre.length, log), Axis(stage.say("energy"), flight.centre.energy)
    return Panel(window, shapes, axes=axes, height=_HEIGHT, aside=True)


def energy_panel(flight: Flight, stage: Stage) -> Panel:
    times, total, (vx, vy) = flight.frames.times, flight.frames.energies, flight.frames.velocities.T
    kinetic = (vx * vx + vy * vy) / 2
    potential = total - kinetic
    # A fall into a point centre makes both energies infinite: the graph keeps to the rest.
    ceiling = 100 * (float(kinetic[0]) + abs(float(potential[0])))
    if flight.outcome == "fall":
        ceiling /= 15
    highest = min(max(float(kinetic.max()), float(total.max())), ceiling)
    lowest = max(min(float(potential.min()), 0), -ceiling)
    pad = 0.12 * (highest - lowest) or 0.01 * ceiling
    end = float(times[-1]) or flight.options["duration"]
    window = Window(0, end, lowest - pad, highest + pad)

    def curve(energies: np.ndarray, style: str, symbol: str) -> Curve:
        return Curve(np.array((times, energies)).T, style, legend=stage.say(f"symbol.{symbol}"))

    tops, bottoms = ([(0, edge), (end, edge)] for edge in (window.top, window.bottom))
    shapes: list[Shape] = [
        curve(kinetic, "velocity dashed", "kinetic"),
        curve(potential, "position dotted", "potential"),
        curve(total, "energy", "mechanical"),
    ]
    if times[-1]:
        shapes.append(Segment(bottoms, tops, "ink thin", times=(0, end)))
    axes = Axis("$t$", flight.duration.unit), Axis(stage.say("energy"), flight.centre.energy)
    return Panel(window, shapes, axes=axes, height=_HEIGHT, aside=True)
