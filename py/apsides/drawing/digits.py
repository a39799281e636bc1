"""Arrays of numbers as text, to a tenth. One float at a time, that is a fifth of a redraw."""

from __future__ import annotations

import math
from functools import cache
from typing import TYPE_CHECKING

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import NDArray

    # Eight bytes of text each, in which zeros stand for nothing.
    Words = NDArray[np.uint64]

# In tenths: the size up to which a number is one word.
_SPAN = 10_000
_NO_SPACE = np.frombuffer(b"\xff" * 6 + b"\0\0", dtype=np.uint64)


def spell(values: NDArray[np.float64]) -> str:
    """Row by row, with spaces between.

    >>> spell(np.array([(0.26, -3.0), (-0.01, -12005.5)]))
    '0.3 -3 0 -12005.5'
    """
    if not values.size:
        return ""
    letters = _words(np.rint(values * 10.0).ravel()).tobytes()
    return letters.translate(None, b"\0")[:-1].decode()


def _words(tenths: NDArray[np.float64]) -> Words:
    """A number of 1000 or more is its thousands, spelt in the same way, and an ending."""
    small, endings = _vocabulary()
    sizes = np.abs(tenths)
    greatest = sizes.item(sizes.argmax())
    if greatest < _SPAN:
        return small[tenths.astype(np.intp)]
    if not math.isfinite(greatest):
        raise ValueError("a shape has a number that is not finite")
    large = (sizes >= _SPAN).nonzero()[0]
    thousands = np.trunc(tenths[large] / _SPAN)
    heads = _words(10 * thousands).reshape(len(large), -1) & _NO_SPACE
    tenths[large] = 0
    words = np.zeros((len(tenths), heads.shape[1] + 1), dtype=np.uint64)
    words[:, -1] = small[tenths.astype(np.intp)]
    words[large, :-1] = heads
    words[large, -1] = endings[(sizes[large] % _SPAN).astype(np.intp)]
    return words


@cache
def _vocabulary() -> tuple[Words, Words]:
    """By tenths: numbers under 1000, negative ones from the end; and how larger ones end."""
    digits = np.arange(ord("0"), ord("9") + 1, dtype=np.uint8)
    # Indexed by the four digits. The letters are a sign, three digits, a point, a digit, a space.
    letters = np.zeros((10, 10, 10, 10, 8), dtype=np.uint8)
    for rank, place in enumerate((1, 2, 3, 5)):
        letters[..., place] = digits.reshape(-1, *[1] * (3 - rank))
    letters[..., 4], letters[..., 6] = ord("."), ord(" ")
    letters[..., 0, 4:6] = 0
    words = letters.view(np.uint64).ravel()
    endings = words.copy()
    letters[0, ..., 1] = letters[0, 0, ..., 2] = 0
    positive = words.copy()
    letters[..., 0] = ord("-")
    return np.concatenate((positive, words[:0:-1])), endings
