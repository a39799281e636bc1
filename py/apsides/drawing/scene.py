"""A figure as a widget describes it: panels, readouts, a description and a clock."""

from __future__ import annotations

from dataclasses import KW_ONLY, dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

if TYPE_CHECKING:
    from collections.abc import Sequence

    from numpy.typing import ArrayLike

    from apsides.drawing.camera import Camera
    from apsides.drawing.shapes import Shape
    from apsides.notation.quantity import Quantity


class Window(NamedTuple):
    """The part of the plane that a panel must show."""

    left: float
    right: float
    bottom: float
    top: float

    @classmethod
    def around(cls, *groups: ArrayLike, margin: float = 0.1) -> Window:
        """Enclose points, and on each side `margin` times the greater extent."""
        x, y = np.concatenate([np.asarray(group, float).reshape(-1, 2) for group in groups]).T
        left, right = x.item(x.argmin()), x.item(x.argmax())
        bottom, top = y.item(y.argmin()), y.item(y.argmax())
        return cls(left, right, bottom, top).padded(margin * max(right - left, top - bottom))

    @classmethod
    def centred(cls, radius: float, margin: float = 0) -> Window:
        return cls(-radius, radius, -radius, radius).padded(2 * margin * radius)

    def padded(self, pad: float) -> Window:
        """With a margin, which the subject may use up before the view has to move."""
        window = Padded(self.left - pad, self.right + pad, self.bottom - pad, self.top + pad)
        window.pad = pad
        return window


class Padded(Window):
    pad = 0.0


class Axis(NamedTuple):
    """Values are SI, and graduated in `unit`, unless `ticks` gives (value, text) pairs."""

    label: str
    unit: str = ""
    log: bool = False
    ticks: Sequence[tuple[float, str]] | None = None


@dataclass(eq=False, repr=False)
class Panel:
    """One picture, 340 pixels wide, its shapes painted in order.

    Without `axes` it shows space: equal scales, and a scale bar if `unit` is given. With them it
    is a graph, whose scales are equal only if `equal` says so. On a phone, panels stay in sight
    while the controls scroll, except those set `aside`. A `steady` panel keeps its view from one
    change to the next, while the window fits it. With a `camera`, the shapes have three dimensions,
    and the window is in the plane of the screen.
    """

    window: Window
    shapes: Sequence[Shape]
    _: KW_ONLY
    axes: tuple[Axis, Axis] | None = None
    unit: str | None = None
    height: int = 260
    equal: bool = False
    title: str = ""
    aside: bool = False
    steady: bool = True
    camera: Camera | None = None


class Readout(NamedTuple):
    """A result: a quantity, or words with the untranslated `code` that they stand for."""

    name: str
    value: Quantity | str
    style: str = ""
    code: str = ""


class Sound(NamedTuple):
    """A click at each of the `ticks`, and a note whose frequency follows `pitch` at `times`.

    A pitch of 1 is the middle of the range, and 2 an octave above: give a speed over a usual one.
    """

    ticks: ArrayLike = ()
    times: ArrayLike = ()
    pitch: ArrayLike = ()


class Sequel(NamedTuple):
    """Makes a scene one piece of a motion without end, which began `since` ago, in seconds.

    `run` names all that the motion depends on. `state`, which JSON must be able to hold, comes back
    from `stage.resumed(run)` when the page wants the next piece.
    """

    run: str
    since: float
    state: Any


class Clock(NamedTuple):
    """Moving shapes run from 0 to `duration`, which is played in `seconds` of real time.

    The time is shown in the duration's unit. A `cyclic` motion ends as it began, and loops at once.
    The figure opens, and is printed, at the fraction `start` of the duration.
    """

    duration: Quantity
    seconds: float = 8.0
    cyclic: bool = False
    start: float = 0.0
    sound: Sound | None = None
    sequel: Sequel | None = None


@dataclass(eq=False, repr=False)
class Scene:
    """`description` tells the present figure to who cannot see it; `notice` is shown to all."""

    panels: Sequence[Panel]
    description: str
    readouts: Sequence[Readout] = ()
    notice: str = ""
    clock: Clock | None = None
