"""Turns shapes into SVG elements."""

from __future__ import annotations

import cmath
import math
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from apsides.drawing import bodies, labels, motion, paths, shapes
from apsides.drawing.digits import spell
from apsides.drawing.frame import Box
from apsides.drawing.portraits import portray
from apsides.notation.numbers import THIN_SPACE

if TYPE_CHECKING:
    from collections.abc import Sequence

    from numpy.typing import ArrayLike

    from apsides.drawing.frame import Frame, Pixels
    from apsides.notation.catalogue import Language

    # A template, and the columns that fill it.
    _Bound = tuple[str, list[Pixels]]

_HEAD = 9.0
# More dots than this make one element, which the page lays out many times faster.
_CROWD = 40
_HANDLE_RADIUS = 11.0
_UPPER_RIGHT = -math.pi / 4


class PlacedHandle(NamedTuple):
    name: str
    classes: str
    x: float
    y: float


class Painter:
    """Paints shapes in order, noting the room that they take and the labels that they ask for."""

    def __init__(self, frame: Frame, timing: motion.Timing, language: Language) -> None:
        self.frame, self.timing, self.language = frame, timing, language
        self.handles: list[PlacedHandle] = []
        self.taken: list[Box] = []
        self._lines: list[Pixels] = []
        self._labels: list[labels.Request] = []
        self._dots: list[tuple[float, float]] = []
        self._notes: list[str] = []

    def paint(self, shape: shapes.Shape) -> str:
        svg: str = getattr(self, _method(type(shape).__name__))(shape)
        if shape.during is not None:
            start, end = (min(max(time / self.timing.span, -1), 2) for time in shape.during)
            hidden = "" if start <= self.timing.instant <= end else ' visibility="hidden"'
            svg = f'<g data-during="{start:.6f} {end:.6f}"{hidden}>{svg}</g>'
        if isinstance(shape, shapes.Note):
            self._notes.append(svg)
            return ""
        return svg

    def write_labels(self) -> str:
        if not self._labels:
            return ""
        ink = paths.sample(self._lines, self.frame.box) if self._lines else np.empty((0, 2))
        return labels.place(self._labels, self.frame.box, ink, self.taken, self._dots)

    def write_notes(self) -> str:
        """They belong to the panel's corners, and stay there while its view eases."""
        return "".join(self._notes)

    def _bind(
        self, shape: shapes.Shape, template: str, columns: Sequence[ArrayLike], carry: int = 0
    ) -> str:
        assert shape.times is not None
        if shape.opacity is not None:
            columns = [*columns, shape.opacity]
            template = f'<g opacity="#{len(columns)}">{template}</g>'
        return motion.moving(template, columns, shape.times, self.timing, carry)

    def _following(self, text: str, style: str, x: Pixels, y: Pixels, first: int) -> _Bound:
        """Words centred on a moving point, and kept whole while that point is in sight."""
        left, top, right, bottom = self.frame.box
        across, up = labels.text_width(text) / 2 + 2, labels.HALF_HEIGHT + 2
        inside_x = np.minimum(np.maximum(x, left + across), right - across)
        inside_y = np.minimum(np.maximum(y, top + up), bottom - up)
        near = (np.abs(inside_x - x) < 2 * across + 12) & (np.abs(inside_y - y) < 2 * up + 12)
        words = labels.text(text, 0, 0, _colour(style))
        template = f'<g transform="translate(#{first} #{first + 1})">{words}</g>'
        return template, [np.where(near, inside_x, x), np.where(near, inside_y, y)]

    def _name(
        self, shape: shapes.Shape, style: str, at: Sequence[float], side: float, gap: float
    ) -> str:
        """Ask for a label. One that comes and goes with its shape is returned instead."""
        if not shape.label:
            return ""
        if shape.toward is not None:
            side = math.atan2(-shape.toward[1], shape.toward[0])
        request = labels.Request(shape.label, _colour(style), at[0], at[1], side, gap)
        if not self.frame.box.holds(at[0], at[1]):
            return ""
        if shape.during is not None:
            return labels.place([request], self.frame.box, np.empty((0, 2)), [])
        self._labels.append(request)
        return ""

    def _pieces(self, shape: shapes.Shape, points: Pixels) -> list[Pixels]:
        """A label goes along the longest piece in sight."""
        if not shape.label and paths.is_near(points):
            return [points]
        return paths.visible_pieces(points, self.frame.box)

    def _line(
        self, shape: shapes.Shape, style: str, points: Pixels, at: float, more: str = ""
    ) -> str:
        pieces = self._pieces(shape, points)
        if not pieces:
            return ""
        data = "".join(map(paths.whole_path, pieces))
        svg = f'<path class="ap-line {shapes.css_classes(style)}{more}" d="{data}"/>'
        return svg + self._note_line(shape, style, pieces, at)

    def _note_line(self, shape: shapes.Shape, style: str, pieces: list[Pixels], at: float) -> str:
        """Keep labels off a line, and ask for its own."""
        if "faint" not in style:
            self._lines += pieces[:8]
        if not (shape.label and pieces):
            return ""
        seen = paths.sample([max(pieces, key=len)], self.frame.box)
        if not len(seen):
            return ""
        index = round(at * (len(seen) - 1))
        dx, dy = seen[min(index + 1, len(seen) - 1)] - seen[max(index - 1, 0)]
        above = math.atan2(-abs(dx), dy if dx >= 0 else -dy)
        return self._name(shape, style, seen[index].tolist(), above, 3)

    def _curve(self, curve: shapes.Curve) -> str:
        points = self.frame.pixels(curve.points)
        if curve.times is None:
            return self._line(curve, curve.style, points, curve.at, _haunting(curve))
        return self._traced(curve, points, paths.whole_path(points), "")

    def _traced(self, curve: shapes.Curve, points: Pixels, data: str, more: str) -> str:
        along = paths.distances(points)
        classes = shapes.css_classes(curve.style) + more
        along *= 1000 / (along[-1] or 1)
        dashes, columns = 'stroke-dasharray="#1 2000"', [along]
        if curve.lasting is not None:
            times = np.asarray(curve.times, dtype=float)
            gone = np.interp(times - curve.lasting, times, along)
            dashes, columns = dashes + ' stroke-dashoffset="#2"', [along - gone, -gone]
        template = f'<path class="ap-line ap-traced {classes}" pathLength="1000" {dashes} d="@"/>'
        # The path comes last, so that the template is always the same, and is read only once.
        svg = self._bind(curve, template, columns)
        return svg.replace("@", data)

    def _trail(self, trail: shapes.Trail) -> str:
        if trail.times is None:
            raise ValueError("a trail needs `times`, one for each point")
        points = self.frame.pixels(trail.points)
        data, classes = paths.whole_path(points), shapes.css_classes(trail.style)
        pieces = self._pieces(trail, points)
        return (
            f'<path class="ap-line ap-ahead {classes}{_haunting(trail)}" d="{data}"/>'
            + ("" if self.timing.held else self._traced(trail, points, data, " ap-behind"))
            + self._note_line(trail, trail.style, pieces, trail.at)
        )

    def _segment(self, segment: shapes.Segment) -> str:
        classes = shapes.css_classes(segment.style)
        if segment.times is None:
            (x, y), (u, v) = ends = self.frame.point(segment.start), self.frame.point(segment.end)
            if not (self.frame.box.holds(x, y) and self.frame.box.holds(u, v)):
                return self._line(segment, segment.style, np.array(ends), 0.5)
            if "faint" not in segment.style:
                self._lines.append(np.array(ends))
            above = math.atan2(-abs(u - x), v - y if u >= x else y - v)
            name = self._name(segment, segment.style, ((x + u) / 2, (y + v) / 2), above, 3)
            return f'<path class="ap-line {classes}" d="M{x:.1f} {y:.1f} {u:.1f} {v:.1f}"/>{name}'
        start, end = self.frame.pixels(segment.start), self.frame.pixels(segment.end)
        template = f'<line class="ap-line {classes}" x1="#1" y1="#2" x2="#3" y2="#4"/>'
        columns = [*start.T, *end.T]
        if segment.label:
            x, y = ((start + end) / 2).T
            name, places = self._following(segment.label, segment.style, x, y, 5)
            template, columns = template + name, columns + places
        return self._bind(segment, template, columns)

    def _measure(self, measure: shapes.Measure) -> str:
        if measure.times is not None:
            return self._segment(measure)
        start, end = (complex(*self.frame.point(each)) for each in (measure.start, measure.end))
        left = -1j * (end - start) / (abs(end - start) or 1)
        start, end = start + measure.offset * left, end + measure.offset * left
        stops = [(each - 4 * left, each + 4 * left) for each in (start, end)]
        data = "".join(
            f"M{a.real:.1f} {a.imag:.1f} {b.real:.1f} {b.imag:.1f}"
            for a, b in ((start, end), *stops)
        )
        self._lines.append(np.array(((start.real, start.imag), (end.real, end.imag))))
        middle, side = (start + end) / 2, cmath.phase(-left if measure.offset < 0 else left)
        name = self._name(measure, measure.style, (middle.real, middle.imag), side, 3)
        return (
            f'<path class="ap-line ap-thin {shapes.css_classes(measure.style)}" d="{data}"/>{name}'
        )

    def _grid(self, grid: shapes.Grid) -> str:
        words = spell(self.frame.pixels(grid.points)).split()
        data = "".join(["M" + " ".join(words[k : k + 4]) for k in range(0, len(words), 4)])
        return f'<path class="ap-grid" d="{data}"/>'

    def _level(self, level: shapes.Level) -> str:
        left, top, right, bottom = self.frame.box
        place = self.frame.pixel(0 if level.upright else 1, level.value)
        ends = ((place, bottom), (place, top)) if level.upright else ((left, place), (right, place))
        return self._line(level, level.style, np.array(ends, dtype=float), level.at)

    def _region(self, region: shapes.Region) -> str:
        points = self.frame.pixels(region.points)
        classes = shapes.css_classes(region.style)
        if region.times is not None:
            columns = points.reshape(np.size(region.times), -1).T
            data = paths.outline([f"#{rank + 1}" for rank in range(len(columns))], region.curved)
            return self._bind(region, f'<path class="ap-region {classes}" d="{data}"/>', [*columns])
        if region.curved:
            data = paths.outline(spell(points).split(), curved=True)
        else:
            data = f"{paths.whole_path(points)}Z"
        svg = f'<path class="ap-region {classes}" d="{data}"/>'
        if region.label:
            left, top, right, bottom = self.frame.box
            x, y = np.clip(points, (left, top), (right, bottom)).mean(axis=0).tolist()
            svg += self._name(region, region.style, (x, y), -math.pi / 2, -labels.HALF_HEIGHT)
        return svg

    def _arrow(self, arrow: shapes.Arrow) -> str:
        template = (
            f'<g class="ap-arrow {shapes.css_classes(arrow.style)}"'
            ' transform="translate(#1 #2) rotate(#3)"><line class="ap-line" x2="#4"/>'
            '<path transform="translate(#4) scale(#5)" d="M-1-4.2L9 0L-1 4.2z"/></g>'
        )
        if arrow.times is not None:
            return self._moving_arrow(arrow, template)
        x, y = self.frame.point(arrow.tail)
        if arrow.scale is None:
            u, v = self.frame.point(np.add(arrow.tail, arrow.vector))
        else:
            right, up = np.ravel(arrow.vector).tolist()
            u, v = x + arrow.scale * right, y - arrow.scale * up
        length, angle = min(math.hypot(u - x, v - y), 2e4), math.atan2(v - y, u - x)
        if not math.isfinite(angle):
            raise ValueError("an arrow is not finite")
        head = min(length / _HEAD, 1.0)
        self._lines.append(np.array(((x, y), (u, v))))
        name = self._name(arrow, arrow.style, (u, v), angle, 3)
        return (
            motion.still(template, (x, y, math.degrees(angle), length - _HEAD * head, head)) + name
        )

    def _moving_arrow(self, arrow: shapes.Arrow, template: str) -> str:
        tail = self.frame.pixels(arrow.tail)
        vector = np.reshape(np.asarray(arrow.vector, dtype=float), (-1, 2))
        if arrow.scale is None:
            reach = self.frame.pixels(np.reshape(arrow.tail, (-1, 2)) + vector) - tail
        else:
            reach = vector * (arrow.scale, -arrow.scale)
        length = np.minimum(np.hypot(reach[:, 0], reach[:, 1]), 2e4)
        angle = np.arctan2(reach[:, 1], reach[:, 0])
        if not np.isfinite(angle).all():
            raise ValueError("an arrow is not finite")
        head = np.minimum(length / _HEAD, 1.0)
        columns = [*tail.T, motion.degrees(angle), length - _HEAD * head, head]
        if arrow.label:
            ahead, left = arrow.toward or (1, 0)
            step = complex(ahead, -left) * (5 + labels.text_width(arrow.label) / 2)
            spot = (length + step) * np.exp(1j * angle)
            x, y = tail[:, 0] + spot.real, tail[:, 1] + spot.imag
            name, places = self._following(arrow.label, arrow.style, x, y, 6)
            template += name.replace('#7)"', '#7) scale(#5)"', 1)
            columns += places
        return self._bind(arrow, template, columns)

    def _circle(
        self, shape: shapes.Dot | shapes.Disc, kind: str, radius: float, art: _Bound = ("", [])
    ) -> str:
        """A moving shape's `art` has its columns from the third on."""
        circle = f'<circle class="{kind} {shapes.css_classes(shape.style)}" r="{radius:.1f}"'
        if shape.times is not None:
            x, y = self.frame.pixels(shape.position).T
            template = f'<g transform="translate(#1 #2)">{circle}/>{art[0]}</g>'
            columns = [x, y, *art[1]]
            if shape.label:
                right, up = shape.toward or (1, 1)
                longest, away = max(abs(right), abs(up)) or 1, radius + 3
                x = x + right / longest * (away + labels.text_width(shape.label) / 2)
                y = y - up / longest * (away + (1 if right else labels.HALF_HEIGHT))
                name, places = self._following(shape.label, shape.style, x, y, len(columns) + 1)
                template, columns = template + name, columns + places
            return self._bind(shape, template, columns, 3 if getattr(shape, "day", 0) else 0)
        if np.size(shape.position) == 2:
            centres = [self.frame.point(shape.position)]
        elif not (centres := self.frame.pixels(shape.position).tolist()):
            return ""
        x, y = centres[0]
        if len(centres) == 1 and radius < 14:
            self.taken.append(Box(x - radius, y - radius, x + radius, y + radius))
            self._dots.append((x, y))
        name = self._name(shape, shape.style, (x, y), _UPPER_RIGHT, radius + 2)
        if len(centres) > _CROWD and not art[0]:
            classes = f"{kind} {shapes.css_classes(shape.style)}"
            return f'<path class="{classes}" d="{paths.circles(np.array(centres), radius)}"/>{name}'
        svg = ""
        for x, y in centres:
            svg += f'{circle} cx="{x:.1f}" cy="{y:.1f}"/>'
            if art[0]:
                svg += f'<g transform="translate({x:.1f} {y:.1f})">{art[0]}</g>'
        return svg + name

    def _dot(self, dot: shapes.Dot) -> str:
        return self._circle(dot, "ap-dot", dot.size)

    def _disc(self, disc: shapes.Disc) -> str:
        radius = max(disc.radius * self.frame.scale[0], disc.least)
        if disc.style not in bodies.NAMES or not 2.5 < radius < 3000:
            return self._circle(disc, "ap-disc", radius)
        return self._circle(
            disc, "ap-disc ap-portrayed", radius, portray(disc, radius, self.timing)
        )

    def _label(self, label: shapes.Label) -> str:
        if label.times is not None:
            across, up = self.frame.pixels(label.position).T
            return self._bind(label, *self._following(label.text, label.style, across, up, 1))
        x, y = self.frame.point(label.position)
        if not self.frame.box.holds(x, y):
            return ""
        side = None if label.toward is None else math.atan2(-label.toward[1], label.toward[0])
        request = labels.Request(label.text, _colour(label.style), x, y, side, 4)
        if label.during is not None:
            return labels.place([request], self.frame.box, np.empty((0, 2)), [])
        self._labels.append(request)
        return ""

    def _note(self, note: shapes.Note) -> str:
        before, counts, after = (
            note.text.partition("{}") if note.times is not None else (note.text, "", "")
        )
        widest = ""
        if note.numbers is not None:
            sizes = np.abs(note.numbers)
            widest = f"{sizes.item(sizes.argmax()):.{max(note.decimals, 0)}f}"
        room = labels.corner(before + widest + after, note.corner, self.frame.box, self.taken)
        if note.during is None:
            self.taken.append(room)
        x, anchor = (room.left, "start") if note.corner[0] < 0 else (room.right, "end")
        classes, y = f"ap-note {_colour(note.style)}", (room.top + room.bottom) / 2
        if not counts or note.numbers is None or note.times is None:
            return labels.text(note.text, x, y, classes, anchor)
        numbers = np.asarray(note.numbers, dtype=float)
        now = np.interp(
            self.timing.instant * self.timing.span, np.asarray(note.times, float), numbers
        )
        shown = _counted(float(now), note.decimals, self.language)
        counter = f'<tspan data-count="#1" data-decimals="{note.decimals}">{shown}</tspan>'
        template = labels.text(f"{before}\0{after}", x, y, classes, anchor).replace("\0", counter)
        return self._bind(note, template, [numbers * 10.0**note.decimals])

    def _handle(self, handle: shapes.Handle) -> str:
        x, y = handle_pixel(handle, self.frame)
        # A handle that left the panel could never be brought back.
        left, top, right, bottom = self.frame.box
        x, y = min(max(x, left, 8), right - 8), min(max(y, top, 8), bottom - 4)
        self.handles.append(PlacedHandle(handle.name, _colour(handle.style), x, y))
        half = _HANDLE_RADIUS * 0.8
        self.taken.append(Box(x - half, y - half, x + half, y + half))
        return self._name(handle, handle.style, (x, y), _UPPER_RIGHT, _HANDLE_RADIUS + 2)


@cache
def _method(kind: str) -> str:
    if kind in ("Cone", "Ground"):
        raise ValueError(f"a {kind} needs a panel with a camera")
    return f"_{kind.lower()}"


def handle_pixel(handle: shapes.Handle, frame: Frame) -> tuple[float, float]:
    (x, y), (right, up) = frame.point(handle.position), np.ravel(handle.offset).tolist()
    return x + right, y - up


def _counted(number: float, decimals: int, language: Language) -> str:
    """As site/web/widget/tracks.ts writes it."""
    grouping = "," if abs(round(number, decimals)) >= 10_000 else ""
    text = f"{round(number, decimals) + 0.0:{grouping}.{max(decimals, 0)}f}".replace("-", "−")
    return text.replace(",", THIN_SPACE).replace(".", ",") if language == "fr" else text


def _haunting(curve: shapes.Curve) -> str:
    ghost = curve.style in ("path", "path thick") if curve.ghost is None else curve.ghost
    return " ap-haunts" if ghost else ""


@cache
def _colour(style: str) -> str:
    return shapes.css_classes(style).split()[0]
