"""A widget's controls. Each is labelled by the string `control.NAME`."""

from __future__ import annotations

import math
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING

from apsides.notation.numbers import UnreadableNumber, field_text, parse_number
from apsides.notation.units import parse_unit, unit_symbol
from apsides.widgets.core.stage import Refusal

if TYPE_CHECKING:
    from collections.abc import Callable, Collection, Mapping, Sequence

    from apsides.notation.catalogue import Language
    from apsides.widgets.core.values import Changes, Values

_NOTCHES = 200


@dataclass(eq=False, repr=False)
class Control:
    """`group` puts a control in the fold `group.NAME`; the group "view" lies over the figure.

    A `hidden` control holds state that only handles and actions change. `visible` hides one while
    it has no meaning.
    """

    name: str
    _: KW_ONLY
    group: str = ""
    style: str = ""
    hidden: bool = False
    visible: Callable[[Values], bool] | None = None


@dataclass(eq=False, repr=False)
class Number(Control):
    """A slider from `low` to `high` and a text field, all in `unit`.

    The field accepts `limits`, which are the slider's ends unless given. `step` rounds what the
    slider and handles give; `whole` refuses fractions. Each of the `marks` computes a value in SI
    on which the reader can land exactly, and is labelled `mark.NAME`.
    """

    default: float
    low: float
    high: float
    unit: str = ""
    _: KW_ONLY
    log: bool = False
    step: float | None = None
    whole: bool = False
    limits: tuple[float, float] | None = None
    marks: Mapping[str, Callable[[Values], float]] = field(default_factory=dict)

    @cached_property
    def factor(self) -> float:
        return parse_unit(self.unit).factor

    @cached_property
    def notches(self) -> int:
        step = self.step or self.whole
        return round((self.high - self.low) / step) if step and not self.log else _NOTCHES

    def fraction(self, value: float) -> float:
        """Where a value lies along the slider: 0 at its start, 1 at its end."""
        if self.log:
            return math.log(max(value, 1e-300) / self.low) / math.log(self.high / self.low)
        return (value - self.low) / (self.high - self.low)

    def at(self, fraction: float) -> float:
        if not 0 < fraction < 1:
            return self.low if fraction <= 0 else self.high
        if self.log:
            return self.tidy(self.low * math.pow(self.high / self.low, fraction))
        return self.tidy(self.low + fraction * (self.high - self.low))

    def tidy(self, value: float) -> float:
        """Bring within the limits, and round to what a hand can aim at."""
        if step := self.step or self.whole:
            value = float(f"{round(value / step) * step:.12g}")
        elif self.log:
            value = float(f"{value:.4g}")
        else:
            value = round(value, 3 - math.ceil(math.log10(self.high - self.low)))
        least, most = self.limits or (self.low, self.high)
        return float(min(max(value, least), most)) + 0.0

    def check(self, value: float, language: Language) -> float:
        least, most = self.limits or (self.low, self.high)
        if value <= 0 < least:
            raise Refusal("bad.not_positive")
        if value < 0 == least:
            raise Refusal("bad.negative")
        if not least - 1e-12 * abs(least) <= value <= most + 1e-12 * abs(most):
            raise Refusal(
                "bad.range",
                least=field_text(least, language),
                most=f"{field_text(most, language)} {unit_symbol(self.unit, language)}".strip(),
            )
        if self.whole and value != round(value):
            raise Refusal("bad.fraction")
        return float(value)

    def read(self, text: str, language: Language) -> float:
        try:
            value = parse_number(text, language)
            if language == "en" and text.count(",") == 1 and "." not in text:
                value = self._likelier(value, parse_number(text, "fr"))
        except UnreadableNumber as error:
            raise Refusal(f"bad.{error.cause}") from None
        return self.check(value, language)

    def _likelier(self, grouped: float, decimal: float) -> float:
        """An English 7,905 may come from a keypad whose only decimal mark is the comma."""
        readings = {grouped, decimal}
        for least, most in (self.low, self.high), self.limits or (self.low, self.high):
            fitting = [value for value in readings if least <= value <= most]
            if len(fitting) == 1:
                return fitting[0]
            if fitting:
                texts = field_text(grouped, "en"), field_text(decimal, "en")
                raise Refusal("bad.ambiguous", grouped=texts[0], decimal=texts[1])
        return grouped


@dataclass(eq=False, repr=False)
class PerChoice(Control):
    """A number whose unit and range follow the `Choice` named `choice`, which must come first.

    It goes back to its default when that choice changes. A choice or a toggle may follow too.
    """

    choice: str
    numbers: Mapping[str, Number | Choice | Toggle]


@dataclass(eq=False, repr=False)
class Choice(Control):
    """A list of `options`, each labelled `option.NAME.OPTION`.

    The default is `initial`, or else the first. The list shows only those that are `offered`.
    """

    options: Sequence[str]
    _: KW_ONLY
    initial: str = ""
    offered: Callable[[Values], Collection[str]] | None = None

    @property
    def default(self) -> str:
        return self.initial or self.options[0]

    def read(self, text: str, language: Language) -> str:
        if text not in self.options:
            raise Refusal("bad.option", options=", ".join(self.options))
        return text


@dataclass(eq=False, repr=False)
class Toggle(Control):
    default: bool = False

    def read(self, text: str, language: Language) -> bool:
        if text.lower() not in ("1", "0", "true", "false"):
            raise Refusal("bad.option", options="1, 0")
        return text.lower() in ("1", "true")


@dataclass(eq=False, repr=False)
class Action(Control):
    """A button, which sets the values that `run` returns. In the group "view" it shows `icon`.

    One that has a handle's name is run by a tap on that handle.
    """

    run: Callable[[Values], Changes]
    icon: str = ""
