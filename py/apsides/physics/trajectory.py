"""What an integration returns."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

if TYPE_CHECKING:
    from apsides.physics._checks import Array
    from apsides.physics.forces import CentralForce


class Ending(StrEnum):
    """Why a `Trajectory` stops."""

    COMPLETED = "completed"
    COLLISION = "collision"
    ESCAPE = "escape"


@dataclass(frozen=True, eq=False)
class Trajectory:
    """A computed motion: n `times`, with `positions` and `velocities` of shape (n, 2).

    After a collision or an escape, the last point lies on that event's radius.
    """

    force: CentralForce
    times: Array
    positions: Array
    velocities: Array
    ending: Ending

    @cached_property
    def radii(self) -> Array:
        """The distance from the centre at each time."""
        return np.hypot(self.positions[:, 0], self.positions[:, 1])

    @cached_property
    def energies(self) -> Array:
        """The mechanical energy per unit mass at each time."""
        potential: Array = self.force._potential(np.maximum(self.radii, 1e-300))
        return potential + (self.velocities[:, 0] ** 2 + self.velocities[:, 1] ** 2) / 2

    @cached_property
    def areal_constants(self) -> Array:
        """The angular momentum per unit mass at each time."""
        z, v = self.positions, self.velocities
        return z[:, 0] * v[:, 1] - z[:, 1] * v[:, 0]

    @cached_property
    def energy_drift(self) -> float:
        """The largest change of energy, over the start's v²/2 + r|f|/m.

        For a Newtonian force that scale is kinetic + |potential|, which serves when E = 0 too.
        """
        return _drift(self.energies, self._energy_scale)

    @property
    def angular_momentum_drift(self) -> float:
        """The largest change of C, over the start's r √(v²/2 + r|f|/m), which serves when C = 0."""
        return _drift(self.areal_constants, self.radii[0] * self._energy_scale**0.5)

    @property
    def _energy_scale(self) -> float:
        r, (vx, vy) = float(self.radii[0]), self.velocities[0].tolist()
        return float((vx * vx + vy * vy) / 2 + r * abs(self.force._acceleration(r)))


def _drift(values: Array, scale: float) -> float:
    changes = np.abs(values - values[0])
    change = changes.item(changes.argmax())
    return float(change / scale) if change else 0.0


class TooManySteps(ValueError):
    """The computation needs more than `limit` steps."""

    def __init__(self, limit: int) -> None:
        super().__init__(limit)
        self.limit = limit

    def __str__(self) -> str:
        return f"duration needs more than max_steps = {self.limit} steps: shorten it or step wider"
