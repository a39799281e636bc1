"""Argument checks. Each returns the clean value, or raises a ValueError that names the argument."""

from __future__ import annotations

import math
import sys
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np

if TYPE_CHECKING:
    from collections.abc import Callable

    from numpy.typing import ArrayLike, NDArray

    Array = NDArray[np.float64]
    Values = TypeVar("Values", float, Array)

# Within these sizes, no product in the library's formulas overflows.
SMALLEST = 1e-50
LARGEST = 1e50

# What a few roundings of the caller's own (a square root, a sine) can add up to.
ROUNDING = 8 * sys.float_info.epsilon


def real(name: str, value: Any) -> float:
    """Any real number, infinity included."""
    try:
        if (
            isinstance(value, (str, bytes, complex, np.complexfloating))
            or getattr(value, "shape", ()) != ()
        ):
            raise TypeError
        clean = float(value)
    except (TypeError, ValueError, OverflowError):
        raise ValueError(f"{name} must be one real number, not {value!r}") from None
    if math.isnan(clean):
        raise ValueError(f"{name} must be a number, not NaN")
    return clean


def finite(name: str, value: float) -> float:
    clean = real(name, value)
    if abs(clean) > LARGEST:
        raise ValueError(f"{name} must be finite and at most {LARGEST:g} in size, not {clean:g}")
    return clean


def nonzero(name: str, value: float) -> float:
    clean = finite(name, value)
    if abs(clean) < SMALLEST:
        raise ValueError(f"{name} must not be zero or under {SMALLEST:g} in size, got {clean:g}")
    return clean


def positive(name: str, value: float, *, or_infinite: bool = False) -> float:
    clean = real(name, value)
    if clean <= 0:
        raise ValueError(f"{name} must be positive, not {clean:g}")
    return clean if or_infinite and clean == math.inf else nonzero(name, clean)


def non_negative(name: str, value: float) -> float:
    clean = finite(name, value)
    if clean < 0:
        raise ValueError(f"{name} must not be negative, got {clean:g}")
    return clean


def below_one(name: str, value: float) -> float:
    clean = non_negative(name, value)
    if clean >= 1:
        raise ValueError(f"{name} must be less than 1, as on an ellipse, not {clean:g}")
    return clean


def fields(instance: Any, **checks: Callable[[str, Any], Any]) -> None:
    """Replace the fields of a frozen dataclass by their clean values."""
    vars(instance).update(
        {name: clean(name, vars(instance)[name]) for name, clean in checks.items()}
    )


def whole(name: str, value: int, least: int, most: int) -> int:
    clean = real(name, value)
    if not (least <= clean <= most and clean.is_integer()):
        raise ValueError(f"{name} must be a whole number from {least} to {most}, not {value}")
    return int(clean)


def array(name: str, values: ArrayLike) -> Array:
    """Finite real numbers, in any shape."""
    try:
        given = np.asarray(values)
        if given.dtype.kind not in "iufO":
            raise TypeError
        clean = given.astype(float, copy=False)
    except (TypeError, ValueError, OverflowError):
        raise ValueError(f"{name} must hold real numbers in a regular shape") from None
    if not np.isfinite(clean).all():
        raise ValueError(f"{name} must be finite, but holds NaN or infinity")
    return clean


def positive_array(name: str, values: ArrayLike) -> Array:
    clean = array(name, values)
    if ((clean < SMALLEST) | (clean > LARGEST)).any():
        raise ValueError(f"{name} must be positive, from {SMALLEST:g} to {LARGEST:g}")
    return clean


def non_negative_array(name: str, values: ArrayLike, most: float = LARGEST) -> Array:
    clean = array(name, values)
    if ((clean < 0) | (clean > most)).any():
        raise ValueError(f"{name} must be from 0 to {most:g}")
    return clean


def result(values: Any, cause: str) -> Any:
    """A float for a scalar, or else the array. `cause` names the argument to blame for overflow."""
    if not np.isfinite(values).all():
        raise ValueError(f"{cause} is out of range: the result overflows")
    return values if np.ndim(values) else float(values)


def vector(name: str, value: ArrayLike) -> complex:
    """A vector of the plane, as x + iy."""
    match value:
        # Figures pass these at every redraw, and numpy is slow on so little.
        case tuple((float(x), float(y))) if abs(x) <= LARGEST >= abs(y):
            return complex(x, y)
    clean = array(name, value)
    if clean.shape != (2,):
        raise ValueError(f"{name} must have two components (x, y), not shape {clean.shape}")
    return complex(finite(name, clean[0]), finite(name, clean[1]))


def off_centre(name: str, value: ArrayLike) -> complex:
    clean = vector(name, value)
    if abs(clean) < SMALLEST:
        raise ValueError(f"{name} must not be at the centre: its radius is {abs(clean):g}")
    return clean


def pairs(points: Any) -> Array:
    """Points x + iy of any shape, as an array of shape (..., 2)."""
    return np.array(points, dtype=complex, order="C")[..., None].view(float)
