"""The renderer, read back from the SVG that it writes."""

import itertools
import re
from xml.etree import ElementTree

import numpy as np
import pytest

from apsides.drawing import (
    Arrow,
    Axis,
    Clock,
    Curve,
    Disc,
    Dot,
    Handle,
    Label,
    Panel,
    Window,
    labels,
)
from apsides.drawing.renderer import render
from apsides.notation.quantity import Quantity


def drawn(*shapes, window=(-2, 2, -1, 1), language="en", clock=None, **options):
    return ElementTree.fromstring(
        render(Panel(Window(*window), shapes, **options), language, clock).svg
    )


def words(svg):
    return ["".join(text.itertext()) for text in svg.iter("text")]


def centres(svg):
    return np.array([(float(c.get("cx")), float(c.get("cy"))) for c in svg.iter("circle")])


@pytest.mark.parametrize("window", [(-2, 2, -1, 1), (-1, 1, -5, 5)])
def test_space_has_equal_scales_with_y_upward(window):
    origin, right, up = centres(drawn(Dot([(0, 0), (1, 0), (0, 1)]), window=window))
    assert origin.tolist() == [170, 130]
    assert right[0] - origin[0] == pytest.approx(origin[1] - up[1])
    assert right[0] > origin[0]


def test_a_body_is_to_scale_unless_it_would_vanish():
    radii = [float(c.get("r")) for c in drawn(Disc((0, 0), 1), Disc((0, 0), 1e-9)).iter("circle")]
    assert radii == [340 / 4, 4]


def test_a_log_axis_spaces_decades_evenly():
    axes = Axis("$x$", log=True), Axis("$y$")
    svg = drawn(Dot([(1, 0), (10, 0), (100, 0)]), window=(1, 100, -1, 1), axes=axes)
    first, second = np.diff(centres(svg)[:, 0])
    assert first == pytest.approx(second, abs=0.1)


def test_axes_carry_their_units_in_the_readers_language():
    options = {"window": (0, 4e7, 0, 1500), "axes": (Axis("$r$", "km"), Axis("$v$", "km/s"))}
    assert {"r (10³ km)", "v (km·s⁻¹)", "0,5", "40"} <= set(words(drawn(language="fr", **options)))
    assert {"v (km/s)", "0.5"} <= set(words(drawn(**options)))


def test_the_scale_bar_is_as_long_as_it_says():
    svg = drawn(window=(0, 340e3, 0, 1), unit="km")
    assert words(svg) == ["50\xa0km"]
    assert "h50.0" in svg.find("path[@class='ap-axis']").get("d")


def test_crowded_labels_stay_apart_and_inside():
    names = ["first", "second", "third", "fourth"]
    svg = drawn(*(Dot((1.6, 0.9), label=name) for name in names))
    boxes = []
    for text, name in zip(svg.iter("text"), names, strict=True):
        width = labels.text_width(name)
        left = (
            float(text.get("x"))
            - width * {"start": 0, "middle": 0.5, "end": 1}[text.get("text-anchor")]
        )
        assert 0 <= left <= 340 - width
        boxes.append((left, left + width, float(text.get("y"))))
    for a, b in itertools.combinations(boxes, 2):
        assert a[1] <= b[0] or b[1] <= a[0] or abs(a[2] - b[2]) >= labels.FONT_SIZE


def test_a_label_stays_text():
    assert words(drawn(Label((0, 0), '<script>"&'))) == ['<script>"&']


def test_a_moving_shape_carries_its_times_on_a_clock_of_100_000():
    svg = drawn(Dot([(0, 0), (1, 0)], times=[0, 5]), clock=Clock(Quantity(20, "s")))
    table = svg.find(".//*[@data-frames]").get("data-frames")
    assert [float(cell) for cell in table.split()] == [0, 170, 130, 25_000, 255, 130]


def test_a_crowd_of_dots_is_one_path_with_a_circle_at_each_place():
    [crowd] = drawn(Dot([(k / 50, 0) for k in range(50)], size=3)).findall(".//*[@d]")
    circles = re.findall(r"M([\d.]+) 130a3.0 3.0 ", crowd.get("d"))
    assert [float(x) + 3 for x in circles] == pytest.approx([170 + 1.7 * k for k in range(50)])


def test_a_held_clock_needs_only_its_instant():
    panel = Panel(Window(-2, 2, -1, 1), [Dot([(0, 0), (1, 0), (1, 1), (0, 1)], times=[0, 1, 2, 4])])
    svg = render(panel, "en", Clock(Quantity(4, "s")), instant=0.3).svg
    assert 'transform="translate(255.0 113.0)"' in svg
    assert "data-frames" not in svg


def test_a_far_point_keeps_its_direction_and_a_far_handle_stays_in_reach():
    panel = Panel(Window(-2, 2, -1, 1), [Curve([(0, 0), (1e30, 1e30)]), Handle("h", (1e9, 0))])
    picture = render(panel, "en")
    *_, x, y = map(float, re.search('d="M(.*?)"', picture.svg)[1].split())
    assert (x, y) == (2e4, -2e4)
    assert 300 < picture.handles[0].x < 340


@pytest.mark.parametrize(
    ("shape", "cause"),
    [
        (Dot((np.nan, 0)), "not finite"),
        (Arrow((0, 0), (np.nan, 0), scale=1), "not finite"),
        (Dot((0, 0), "pink"), "unknown style 'pink'"),
        (Dot([(0, 0)], times=[0]), "no clock"),
        (Label((0, 0), r"$\theta$"), "type the character"),
    ],
)
def test_a_mistake_is_named(shape, cause):
    with pytest.raises(ValueError, match=cause):
        drawn(shape)
