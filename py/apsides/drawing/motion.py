"""Motion, as data that the page plays without knowing its meaning.

A group's `data-frames` is a table, whose first column is the clock, from 0 to 100 000. `data-bind`
gives attributes of its elements as templates, in which `#2` is the third column at that time.
"""

from __future__ import annotations

import math
import re
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from apsides.drawing.digits import spell

if TYPE_CHECKING:
    from collections.abc import Sequence

    from numpy.typing import ArrayLike

    from apsides.drawing.frame import Pixels

_MOST_FRAMES = 1200
_TICKS = 100_000
_BINDING = re.compile(r' ([\w-]+)="([^"]*#\d[^"]*)"')


class Timing(NamedTuple):
    """The clock's duration, the fraction of it that is drawn, and whether a drag holds it there."""

    duration: float | None = None
    instant: float = 0.0
    held: bool = False

    @property
    def span(self) -> float:
        if self.duration is None:
            raise ValueError("a shape moves, but the scene has no clock")
        return self.duration or 1.0


def still(template: str, row: Sequence[float]) -> str:
    """Fill `#1`, `#2`… with one row of values."""
    return _as_format(template, moving=False).format(0, *[f"{value:.1f}" for value in row])


def moving(
    template: str, columns: Sequence[ArrayLike], times: ArrayLike, timing: Timing, carry: int = 0
) -> str:
    """The same at the timing's instant, with every row kept beside the time at which it holds.

    While the clock is held, that instant is enough. The column `carry` goes on growing when the
    clock loops.
    """
    ticks = np.multiply(times, _TICKS / timing.span)
    table = np.empty((len(ticks), len(columns) + 1))
    for index, column in enumerate((ticks, *columns)):
        table[:, index] = column
    now = timing.instant * _TICKS
    after = min(max(int(ticks.searchsorted(now)), 1), len(ticks) - 1)
    rows = table[max(after - 1, 0) : after + 1].tolist()
    gap = rows[-1][0] - rows[0][0]
    share = min(max((now - rows[0][0]) / gap, 0), 1) if gap > 0 else 0
    row = [f"{a + share * (b - a):.1f}" for a, b in zip(rows[0], rows[-1], strict=True)]
    if timing.held:
        return _as_format(template, moving=False).format(*row)
    if len(table) > _MOST_FRAMES:
        table = table[np.linspace(0, len(table) - 1, _MOST_FRAMES).astype(int)]
    carried = f' data-carry="{carry}"' if carry else ""
    svg = _as_format(template, moving=True).format(*row)
    return f'<g data-columns="{len(columns) + 1}"{carried} data-frames="{spell(table)}">{svg}</g>'


def degrees(angles: Pixels) -> Pixels:
    """Angles that never leap by a turn, so that the page can slide from one to the next."""
    turns = angles / math.tau
    turns[1:] -= np.rint(turns[1:] - turns[:-1]).cumsum()
    return 360 * turns


@lru_cache(maxsize=256)
def _as_format(template: str, moving: bool) -> str:
    """`#1` becomes `{1}` in attributes, whose templates a moving shape also keeps."""

    def convert(tag: re.Match[str]) -> str:
        bound = _BINDING.findall(tag[0])
        svg = re.sub(r"(?<!&)#(\d+)", r"{\1}", tag[0])
        return f'{svg} data-bind="{";".join(map("=".join, bound))}"' if bound and moving else svg

    return re.sub(r"<[^/>]+", convert, template.replace("{", "{{").replace("}", "}}"))
