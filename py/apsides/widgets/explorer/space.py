"""The explorer's main picture: the orbit, its layers and its handles."""

import math

import numpy as np

from apsides.drawing import Arrow, Disc, Dot, Handle, Note, Panel, Shape, Trail, Window
from apsides.notation.numbers import NO_BREAK_SPACE
from apsides.notation.quantity import Quantity
from apsides.notation.units import parse_unit, unit_symbol
from apsides.physics.orbit import Orbit
from apsides.physics.trajectory import Trajectory
from apsides.widgets.core import Stage, Values
from apsides.widgets.explorer.flight import Flight
from apsides.widgets.explorer.pins import pin_shapes, pinned
from apsides.widgets.explorer.tape import tape_shapes
from apsides.widgets.layers import conic, conic_centre, conic_guides, polar, sector, traveller

SECTORS = 12
_HEIGHT = 290
# In pixels: the circular speed at the start, the force there, and an eccentricity of 1.
_SPEED, _FORCE, _ECCENTRICITY = 48, 44, 56


def space_panel(flight: Flight, values: Values, stage: Stage) -> Panel:
    orbit, path, centre = flight.orbit, flight.path, flight.centre
    pins = pinned(values)
    usual_speed = math.sqrt(abs(orbit.mu) / values.number("r0"))
    speed_scale = stage.hold("speed_scale", _SPEED / max(values.number("v0") / 1.6, usual_speed))
    tip = np.multiply(orbit.velocity, speed_scale)
    window = _zoomed(_window(flight, list(pins.values()), tip), values.number("zoom"))
    beyond = 8 * max(flight.reach, *map(abs, window))

    shapes: list[Shape] = _sectors(flight) if values.on("sectors") else []
    least = 7 if centre.style == "sun" else 3
    shapes.append(Disc((0, 0), centre.radius, centre.style, least, day=centre.day))
    shapes += pin_shapes(pins, flight, beyond, stage)
    # On a closed orbit that is well computed, the conic would only lie under the path.
    compared = not flight.closed or values.choice("method") != "rk4" or path.energy_drift > 1e-4
    if compared:
        shapes.append(conic(orbit, "position faint thick", beyond, stage.say("legend.exact")))
    legend = stage.say("legend.computed") if compared or pins else ""
    drawn = _drawn(flight)
    shapes.append(Trail(drawn.positions, times=drawn.times, legend=legend))
    if values.on("foci"):
        shapes += _foci_and_axes(orbit, beyond)
    if values.on("runge_lenz"):
        name = r"$\vec{e}$"
        scale = _ECCENTRICITY / max(orbit.eccentricity, 1)
        shapes.append(Arrow((0, 0), orbit.eccentricity_vector, "momentum", scale, label=name))
    if flight.outcome == "collision":
        shapes.append(Dot(path.positions[-1], "force", label=stage.say("impact")))
    if values.on("vectors"):
        shapes += _vectors(flight, speed_scale, stage)
    shapes += [
        Arrow(orbit.position, orbit.velocity, "velocity thick", speed_scale),
        Dot(orbit.position, "position"),
        _body(flight),
        Handle("start", orbit.position, "position", label="$M_0$", toward=orbit.position),
        Handle("velocity", orbit.position, "velocity", tip, label=r"$\vec{v}_0$"),
        *_numbers(flight, stage),
    ]
    if values.on("tape"):
        shapes += tape_shapes(values, stage)
    return Panel(window, shapes, unit=centre.length, height=_HEIGHT)


def _drawn(flight: Flight) -> Trajectory:
    """A round orbit needs no more points than its body's motion; any other shows every step."""
    plain = flight.outcome in ("circle", "ellipse") and flight.orbit.eccentricity < 0.7
    return flight.frames if plain else flight.path


def _body(flight: Flight) -> Shape:
    times, positions = flight.frames.times, flight.frames.positions
    match flight.centre.style:
        case "earth":
            return Disc(positions, 0, "satellite", 7, times=times)
        case "sun" if flight.orbit.eccentricity > 0.8:
            return Disc(positions, 0, "comet", 4, times=times, light=-positions)
        case "sun":
            return Disc(positions, 0, "rock", 5, times=times, light=-positions)
        case "nucleus":
            return Disc(positions, 0, "alpha", 5, times=times)
    return traveller(times, positions)


def _numbers(flight: Flight, stage: Stage) -> list[Shape]:
    """The distance and the speed as they change, and the far or near apsis beside its point."""
    orbit, path, centre = flight.orbit, _drawn(flight), flight.centre
    times, (vx, vy) = path.times, path.velocities.T
    shapes: list[Shape] = []
    for symbol, numbers, unit, style in (
        ("$r$", path.radii, centre.length, "position"),
        ("$v$", np.hypot(vx, vy), centre.speed, "velocity"),
    ):
        numbers = numbers / parse_unit(unit).factor
        most = float(numbers.max())
        if 1e-3 < most < 1e7:
            text = f"{symbol} = {{}}{NO_BREAK_SPACE}{unit_symbol(unit, stage.language)}"
            # Three digits of the greatest value, and two of the least.
            least = max(float(numbers.min()), most / 100)
            decimals = max(2 - math.floor(math.log10(most)), 1 - math.floor(math.log10(least)))
            shapes.append(Note(text, style, times=times, numbers=numbers, decimals=decimals))
    r0 = math.hypot(*orbit.position)
    for symbol, radius, side in (
        ("$r_{min}$", orbit.periapsis, 1),
        ("$r_{max}$", orbit.apoapsis, -1),
    ):
        reached = flight.closed or (side > 0 and path.radii.min() < 1.01 * radius)
        if reached and radius > centre.radius and abs(radius / r0 - 1) > 0.05:
            place = polar(side * radius, orbit.periapsis_angle)
            label = stage.equation(symbol, Quantity(radius, centre.length))
            shapes.append(Dot(place, "muted", 2.5, label=label, toward=(-place[0], -place[1])))
    return shapes


def _window(flight: Flight, pins: list[Orbit], tip: np.ndarray) -> Window:
    """The path, the body, the pinned orbits and the arrow; not all of a path that ran away."""
    path, radius = flight.path, flight.centre.radius
    body = np.array(((-radius, -radius), (radius, radius)))
    groups = [path.positions.compress(path.radii < 3 * flight.reach, axis=0), body]
    for pin in pins:
        far = pin.apoapsis if pin.apoapsis < 100 * flight.reach else flight.reach
        groups.append(np.asarray(conic(pin, reach=far).points))
    left, right, bottom, top = Window.around(*groups, margin=0)
    pixel = max(right - left, top - bottom) / (0.7 * _HEIGHT)
    x, y = (flight.orbit.position + tip * pixel).tolist()
    tight = Window(min(left, x), max(right, x), min(bottom, y), max(top, y))
    return tight.padded(0.14 * max(tight.right - tight.left, tight.top - tight.bottom))


def _zoomed(window: Window, zoom: float) -> Window:
    """Zooming in also draws the view toward the centre of force, where the detail is."""
    if zoom == 1:
        return window
    left, right, bottom, top = window
    x, y = (left + right) / 2 / max(zoom, 1) ** 2, (bottom + top) / 2 / max(zoom, 1) ** 2
    across, up = (right - left) / 2 / zoom, (top - bottom) / 2 / zoom
    return Window(x - across, x + across, y - up, y + up)


def _sectors(flight: Flight) -> list[Shape]:
    times, (x, y) = flight.path.times, flight.path.positions.T
    edges = np.linspace(0, min(times[-1], flight.orbit.period), SECTORS + 1)
    indices = np.searchsorted(times, edges)
    shapes: list[Shape] = []
    for k in range(SECTORS):
        instants = np.concatenate(([edges[k]], times[indices[k] : indices[k + 1]], [edges[k + 1]]))
        arc = np.array((np.interp(instants, times, x), np.interp(instants, times, y))).T
        shapes.append(sector(arc, "area faint" if k % 2 else "area"))
    return shapes


def _foci_and_axes(orbit: Orbit, beyond: float) -> list[Shape]:
    shapes: list[Shape] = [*conic_guides(orbit, beyond)]
    shapes.append(Dot((0, 0), "ink", 2.5, label="$O$", toward=(-1, 1)))
    if orbit.energy and orbit.kind != "circle":
        shapes.append(Dot(2 * conic_centre(orbit), "muted", 2.5, label="$O′$"))
    return shapes


def _vectors(flight: Flight, speed_scale: float, stage: Stage) -> list[Shape]:
    frames = flight.frames
    times, positions, velocities = frames.times, frames.positions, frames.velocities
    radii = np.maximum(frames.radii, 1e-300)[:, None]
    mu, r0 = flight.orbit.mu, math.hypot(*flight.orbit.position)
    pull = -mu * positions / radii / np.maximum(radii, 1e-3 * r0) ** 2
    force_scale = stage.hold("force_scale", _FORCE * r0**2 / abs(mu), within=(0.2, 3))
    return [
        Arrow(positions, vectors, style, size, times=times, label=label, toward=(-1.5, side))
        for vectors, style, size, label, side in (
            (pull, "force", force_scale, r"$\vec{F}$", 1.3),
            (velocities, "velocity", speed_scale, r"$\vec{v}$", -1.3),
        )
    ]
