"""The orbit explorer: any launch under a Newtonian force, integrated and drawn over its conic."""

from apsides.drawing import Clock, Readout, Scene
from apsides.notation.catalogue import Catalogue
from apsides.notation.quantity import Quantity
from apsides.widgets.core import Column, Stage, Values, Widget
from apsides.widgets.explorer.controls import CONTROLS, TAPE, drag_start, drag_velocity, has_pin
from apsides.widgets.explorer.flight import Flight, fly
from apsides.widgets.explorer.graphs import energy_panel, potential_panel
from apsides.widgets.explorer.space import SECTORS, space_panel
from apsides.widgets.explorer.tape import drag_tape, tape_length
from apsides.widgets.layers import equal_times


def draw(values: Values, stage: Stage) -> Scene:
    flight = fly(values)
    tape = [Readout("tape", tape_length(values))] if values.on("tape") else []
    notice = _notice(flight, stage)
    return Scene(
        [
            space_panel(flight, values, stage),
            potential_panel(flight, stage),
            energy_panel(flight, stage),
        ],
        description=stage.say(
            "description",
            centre=stage.say(f"option.centre.{values.choice('centre')}"),
            r0=Quantity(values.number("r0"), flight.centre.length),
            v0=Quantity(values.number("v0"), flight.centre.speed),
            angle=Quantity(values.number("angle"), "deg"),
            notice=notice,
        ),
        readouts=_readouts(flight, stage) + tape,
        notice=notice,
        clock=_clock(flight, values),
    )


def _clock(flight: Flight, values: Values) -> Clock:
    """Pinned bodies are not home when this one is, so their race starts afresh each time."""
    usual = (abs(flight.orbit.mu) / values.number("r0")) ** 0.5
    ticks = SECTORS * (flight.turns if flight.closed else 1)
    sound = equal_times(flight.frames.times, flight.frames.velocities, usual, ticks)
    seconds = 8 * flight.turns**0.5 if flight.closed else 6
    cyclic = flight.closed and not has_pin(values)
    return Clock(flight.duration, seconds, cyclic, 0.2 if flight.closed else 0.7, sound)


def _notice(flight: Flight, stage: Stage) -> str:
    orbit, centre = flight.orbit, flight.centre
    return stage.say(
        f"notice.{flight.outcome}",
        e=Quantity(orbit.eccentricity),
        period=centre.time(orbit.period),
        duration=flight.duration,
        closest=Quantity(orbit.periapsis, centre.length),
        speed=Quantity(max(2 * orbit.energy, 0) ** 0.5, centre.speed),
    )


def _readouts(flight: Flight, stage: Stage) -> list[Readout]:
    orbit, centre, path = flight.orbit, flight.centre, flight.path
    lengths = ("semi_latus_rectum", "semi_major_axis", "periapsis", "apoapsis")
    steps = len(path.times) - 1
    return [
        Readout("kind", stage.say(f"kind.{orbit.kind}"), code=orbit.kind),
        Readout("eccentricity", Quantity(orbit.eccentricity, digits=4)),
        *(Readout(name, Quantity(getattr(orbit, name), centre.length, 4)) for name in lengths),
        Readout("period", centre.time(orbit.period, 4)),
        Readout("energy", Quantity(orbit.energy, centre.energy, 4), "energy"),
        Readout("areal_constant", Quantity(orbit.areal_constant, centre.areal, 4), "momentum"),
        Readout("steps", Quantity(steps, digits=len(str(steps)))),
        Readout("energy_drift", Quantity(path.energy_drift, digits=2)),
        Readout("angular_momentum_drift", Quantity(path.angular_momentum_drift, digits=2)),
    ]


def table(values: Values, stage: Stage) -> list[Column]:
    flight = fly(values)
    path, centre = flight.path, flight.centre
    return [
        Column("t", path.times, "s" if centre.length else ""),
        Column("x", path.positions[:, 0], centre.length),
        Column("y", path.positions[:, 1], centre.length),
        Column("vx", path.velocities[:, 0], centre.speed),
        Column("vy", path.velocities[:, 1], centre.speed),
        Column("E/m", path.energies, centre.energy),
        Column("C", path.areal_constants, centre.areal),
    ]


def code(values: Values) -> str:
    flight = fly(values)
    orbit = flight.orbit
    options = "".join(f"\n            {name}={value!r}," for name, value in flight.options.items())
    return f"""
        from apsides import Newtonian, Orbit, integrate

        mu = {orbit.mu!r}
        position = {orbit.position!r}
        velocity = {orbit.velocity!r}

        orbit = Orbit(mu, position, velocity)
        eccentricity = orbit.eccentricity
        period = orbit.period
        print(orbit.kind, eccentricity, period)

        path = integrate(
            Newtonian(mu), position, velocity,{options}
        )
        energy_drift = path.energy_drift
        print(path.ending, energy_drift)
    """


widget = Widget(
    strings=Catalogue.beside(__file__),
    controls=CONTROLS,
    draw=draw,
    drags={"start": drag_start, "velocity": drag_velocity} | {e: drag_tape(e) for e in TAPE},
    main=["v0", "r0", "angle"],
    key=["eccentricity", "period"],
    panels=["orbit", "potential", "energies"],
    code=code,
    table=table,
)
