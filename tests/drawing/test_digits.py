"""Arrays as text, against Python's own decimals."""

from decimal import Decimal

import numpy as np
import pytest

from apsides.drawing.digits import spell


def written(tenths):
    return " ".join(str(Decimal(int(each)).scaleb(-1)).removesuffix(".0") for each in tenths)


def test_a_table_keeps_tenths_however_large_its_numbers():
    rows = np.array([(0.4, -0.25001, 1234.56, 7), (99_999.6, 359.04, -400.0, -0.04)])
    assert spell(rows) == "0.4 -0.3 1234.6 7 99999.6 359 -400 0"


@pytest.mark.parametrize("end", [9_999, 10_000, 20_001])
def test_every_tenth(end):
    tenths = np.arange(-end, end + 1)
    assert spell(tenths / 10) == written(tenths)


def test_numbers_of_many_sizes_side_by_side():
    random = np.random.default_rng(3)
    tenths = np.rint(random.uniform(-1, 1, 2000) * 10.0 ** random.integers(0, 15, 2000))
    tenths[:3] = 10**7, -(10**10), 10**7 + 1
    assert spell(tenths / 10) == written(tenths)


def test_rows_are_read_in_order_whatever_their_layout_in_memory():
    assert spell(np.array([(1.0, 2.0), (3.0, 4.0)]).T) == "1 3 2 4"
    assert spell(np.empty((0, 2))) == ""


@pytest.mark.parametrize("value", [np.nan, np.inf])
def test_a_number_that_is_not_finite_is_refused(value):
    with pytest.raises(ValueError, match="not finite"):
        spell(np.array((1.0, value)))
