"""The plain part of a Newtonian motion, stepped on floats: it is what a figure waits for most."""

from __future__ import annotations

from math import hypot, sqrt

# Between these radii, no product below overflows.
_NEAREST, _FURTHEST = 1e-40, 1e40


def coast(
    rows: list[float],
    mu: float,
    counts: range,
    step: float,
    fraction: float,
    until: float,
    radii: tuple[float, float],
) -> None:
    """Go on by RK4 from the last of the `rows` t, x, y, vx, vy, as `Run.explicit` would.

    It stops short of a step that is coarse, or that could reach `until` or either of the `radii`.
    """
    inner, outer = max(radii[0], _NEAREST), min(radii[1], _FURTHEST)
    t, x, y, vx, vy = rows[-5:]
    if not inner < hypot(x, y) < outer:
        return
    pull, strength = -mu, abs(mu)
    for count in counts:
        square = x * x + y * y
        r = sqrt(square)
        cube = square * r
        crossing, falling = (vx * vx + vy * vy) / square, strength / cube
        rate = sqrt(crossing if crossing > falling else falling)
        h = count * step - t if step else fraction / rate
        part = h * rate
        reach = r * part * (1.0 + 2.0 * part)
        t += h
        if t >= until or part >= 0.25 or r - reach < inner or r + reach > outer:
            break
        half, k = h * 0.5, pull / cube
        ax, ay = k * x, k * y
        px, py = x + vx * half, y + vy * half
        square = px * px + py * py
        k = pull / (square * sqrt(square))
        bx, by = k * px, k * py
        px, py = x + (vx + ax * half) * half, y + (vy + ay * half) * half
        square = px * px + py * py
        k = pull / (square * sqrt(square))
        middle_x, middle_y = bx + k * px, by + k * py
        px, py = x + (vx + bx * half) * h, y + (vy + by * half) * h
        square = px * px + py * py
        k, sixth = pull / (square * sqrt(square)), h / 6.0
        ax, ay = ax + middle_x, ay + middle_y
        x, y = x + (vx + ax * sixth) * h, y + (vy + ay * sixth) * h
        vx, vy = vx + (ax + middle_x + k * px) * sixth, vy + (ay + middle_y + k * py) * sixth
        rows += (t, x, y, vx, vy)
