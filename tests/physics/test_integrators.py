import math

import numpy as np
import pytest
from pytest import approx

from apsides import CustomForce, Newtonian, Orbit, PowerLaw, Spring, TooManySteps, integrate
from apsides.physics.bodies import HALLEY, SUN
from apsides.physics.integrators import METHODS
from tests.physics.reference import exact_state, launch, relative_error

GRAVITY = Newtonian(1)
ACCURATE = ("rk4", "odeint", "solve_ivp")


@pytest.mark.parametrize("control", [{"step": 0.04}, {"step_fraction": 0.03}])
@pytest.mark.parametrize(
    ("radii", "ending"),
    [
        ({"collision_radius": 0.99}, "completed"),
        ({"collision_radius": 1.0, "escape_radius": 1.55}, "completed"),
        ({"escape_radius": 1.4}, "escape"),
    ],
)
def test_gravity_steps_as_the_same_power_law_does_near_a_boundary_or_far(control, radii, ending):
    """The ellipse runs from r = 1 to 1.53, so its steps are in turn close to a radius and clear."""
    ours, general = (
        integrate(force, (1, 0), (0, 1.1), 20, **control, **radii)
        for force in (GRAVITY, PowerLaw(1, -2))
    )
    assert ours.ending == general.ending == ending
    assert ours.times == approx(general.times, abs=1e-11)
    assert ours.positions == approx(general.positions, abs=1e-11)
    assert ours.velocities == approx(general.velocities, abs=1e-11)


@pytest.mark.parametrize("control", ["step", "step_fraction"])
@pytest.mark.parametrize(("method", "order"), [("euler", 1), ("verlet", 2), ("rk4", 4)])
def test_measured_order(method, order, control):
    exact, _ = exact_state(1, (1, 0), (0.1, 1.1), 2)
    coarse, fine = (
        relative_error(
            integrate(GRAVITY, (1, 0), (0.1, 1.1), 2, method=method, **{control: h}).positions[-1],
            exact,
        )
        for h in (0.008, 0.004)
    )
    assert math.log2(coarse / fine) == approx(order, abs=0.06)


@pytest.mark.parametrize("method", ["odeint", "solve_ivp"])
@pytest.mark.parametrize("length", [1e-14, 1, 1e16])
def test_adaptive_methods_follow_their_tolerance_at_any_scale(method, length):
    start = length, (length, 0), (0.1, 1.1)
    exact, _ = exact_state(*start, 5 * length)
    for tolerance in 1e-6, 1e-11:
        path = integrate(
            Newtonian(length), *start[1:], 5 * length, method=method, tolerance=tolerance
        )
        assert tolerance / 1e3 < relative_error(path.positions[-1], exact) < 100 * tolerance


def test_euler_is_the_explicit_method():
    path = integrate(GRAVITY, (1, 0), (0, 1), 0.1, method="euler", step=0.1)
    assert path.positions[-1] == approx([1, 0.1])
    assert path.velocities[-1] == approx([-0.1, 1])
    assert path.angular_momentum_drift == approx(0.01 / math.sqrt(1.5))
    assert path.energy_drift == approx((0.505 - 1.01**-0.5 + 0.5) / 1.5)


def test_verlet_keeps_angular_momentum_and_bounds_the_energy():
    short, long = (
        integrate(GRAVITY, (1, 0), (0, 1.2), t, method="verlet", step=0.05) for t in (15, 600)
    )
    assert long.angular_momentum_drift < 1e-13
    assert long.energy_drift == approx(short.energy_drift, rel=0.01)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    ("duration", "times"),
    [(0.3, [0, 0.1, 0.2, 0.3]), (0.25, [0, 0.1, 0.2, 0.25]), (-0.2, [0, -0.1, -0.2]), (0, [0])],
)
def test_fixed_steps_end_on_the_duration(method, duration, times):
    path = integrate(GRAVITY, (1, 0), (0, 1), duration, method=method, step=0.1)
    assert (path.times, path.ending) == (approx(times), "completed")
    assert path.velocities[-1] == approx([-math.sin(duration), math.cos(duration)], abs=0.02)


def test_the_default_closes_halley_in_few_steps():
    orbit = HALLEY.orbit
    path = integrate(Newtonian(SUN.mu), orbit.position, orbit.velocity, orbit.period)
    assert len(path.times) < 650
    assert path.energy_drift < 1e-8
    assert math.dist(path.positions[-1], orbit.position) < 1e-4 * orbit.semi_major_axis


@pytest.mark.parametrize("method", ACCURATE)
@pytest.mark.parametrize(
    ("mu", "velocity", "ending", "radius"),
    [
        (1, (0, 0), "collision", 0.5),
        (1, (0.5, 0), "collision", 1),
        (1, (0.3, 0.9), "collision", 1),
        (1, (0, 0.81649), "collision", 0.5),  # dips only 2e-5 below the surface
        (-1, (-3, 0), "collision", 0.2),
        (1, (0, 2), "escape", 9),
    ],
)
def test_events_come_at_the_exact_time(method, mu, velocity, ending, radius):
    path = integrate(
        Newtonian(mu), (1, 0), velocity, 50, method=method, **{f"{ending}_radius": radius}
    )
    assert path.ending == ending
    assert path.radii[-1] == approx(radius, rel=1e-15)
    assert path.times[-1] == approx(Orbit(mu, (1, 0), velocity).time_to_radius(radius), rel=1e-5)
    assert path.energy_drift < 1e-6
    assert (np.diff(path.times) > 0).all()


@pytest.mark.parametrize("method", METHODS)
def test_a_coarse_step_does_not_jump_through_the_body(method):
    path = integrate(GRAVITY, (1, 0), (-50, 0.1), 5, method=method, step=1, collision_radius=0.01)
    assert (path.ending, len(path.times)) == ("collision", 2)
    assert path.times[-1] == approx(Orbit(1, (1, 0), (-50, 0.1)).time_to_radius(0.01))


@pytest.mark.parametrize("method", METHODS)
def test_a_start_on_the_surface(method):
    def run(velocity):
        return integrate(GRAVITY, (1, 0), velocity, 40, method=method, collision_radius=1)

    for velocity in launch(1, 90), launch(1.1, 90), launch(2, 0):
        assert run(velocity).ending == "completed"
    assert (run((-0.1, 1)).ending, run((-0.1, 1)).times.tolist()) == ("collision", [0])


def test_a_path_that_errs_deep_into_the_body_stops_on_its_surface():
    path = integrate(GRAVITY, (1, 0), (0, 1), 500, step=0.5, collision_radius=0.98)
    assert path.ending == "collision"
    assert path.radii.min() == approx(0.98, rel=1e-14)


@pytest.mark.parametrize("method", ACCURATE)
@pytest.mark.parametrize("step", [None, 0.01])
def test_a_fall_into_a_point_centre_is_a_collision(method, step):
    path = integrate(GRAVITY, (1, 0), (0, 0), 5, method=method, step=step)
    assert (path.ending, path.radii[-1]) == ("collision", approx(1e-4))
    assert path.times[-1] == approx(math.pi / math.sqrt(8), abs=1e-4)


def test_a_spiral_into_the_centre_is_a_collision():
    # Under −1/r³, r² = 1 + 2E t².
    path = integrate(PowerLaw(1, -3), (1, 0), (0, 0.6), 5)
    assert (path.ending, path.times[-1]) == ("collision", approx(1.25, abs=1e-4))


@pytest.mark.parametrize("force", [Spring(4), CustomForce(lambda r: -4 * r)])
@pytest.mark.parametrize("vy", [0, 1])
def test_a_spring_passes_through_its_centre(force, vy):
    path = integrate(force, (1, 0), (0, vy), 4)
    expected = np.stack([np.cos(2 * path.times), vy / 2 * np.sin(2 * path.times)], -1)
    assert path.ending == "completed"
    assert abs(path.positions - expected).max() < 1e-7
    assert path.energy_drift < 1e-8


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("options", [{"step": 1e-3}, {}])
def test_too_many_steps_are_refused_before_any_is_taken(method, options, monkeypatch):
    monkeypatch.setattr("apsides.physics._run.rk4", None)
    monkeypatch.setattr("apsides.physics.integrators._STEPPERS", dict.fromkeys(METHODS[:3]))
    with pytest.raises(TooManySteps, match="max_steps = 200000"):
        integrate(GRAVITY, (1, 0), (0, 1), 1e9, method=method, **options)


def test_the_step_limit_is_exact_and_holds_for_any_force():
    assert len(integrate(GRAVITY, (1, 0), (0, 1), 1, step=0.01, max_steps=100).times) == 101
    with pytest.raises(TooManySteps):
        integrate(Spring(1), (1, 0), (0, 1), 1e9, max_steps=100)


def test_a_diverging_run_is_an_error():
    with pytest.raises(ValueError, match="overflows"):
        integrate(Spring(1), (1, 0), (0, 1), 1e4, method="euler", step=10)


def test_the_default_step_resolves_a_small_oscillation_about_an_equilibrium():
    path = integrate(Spring(1, rest_length=1), (1, 0), (1e-4, 0), 10)
    assert path.radii - 1 == approx(1e-4 * np.sin(path.times), abs=1e-11)
