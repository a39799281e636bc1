"""A widget's values in a link: `r0=7000&v0=7.9`, in each control's unit, with a decimal point."""

from collections.abc import Mapping
from functools import lru_cache
from itertools import starmap

from apsides.widgets.core.stage import Refusal
from apsides.widgets.core.values import Values

MAX_LENGTH = 2000


def read_link(query: str, start: Values) -> Values:
    """What the link leaves out keeps its starting value."""
    if len(query) > MAX_LENGTH:
        raise Refusal("bad.too_long")
    pairs = [pair.partition("=") for pair in query.split("&") if pair]
    return start.read({name: text for name, _, text in pairs}, "en")


def write_link(state: Mapping[str, float | str | bool]) -> str:
    """Every value is written, so that a link outlives a change of the defaults."""
    return "&".join(starmap(_pair, state.items()))


# A drag changes one or two of them.
@lru_cache(maxsize=128)
def _pair(name: str, value: float | str | bool) -> str:
    if not isinstance(value, str):
        value = repr(float(value) + 0.0).removesuffix(".0").replace("e+", "e")
    return f"{name}={value}"
