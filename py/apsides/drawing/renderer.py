"""A panel as HTML: its SVG, and its legend."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from apsides.drawing import labels
from apsides.drawing.axes import draw_axes, draw_scale_bar, fit_frame
from apsides.drawing.frame import WIDTH, Box
from apsides.drawing.motion import Timing
from apsides.drawing.painter import Painter, PlacedHandle
from apsides.drawing.shapes import Disc, Dot, Note, Region, Shape, css_classes
from apsides.drawing.space import project
from apsides.notation.symbols import as_html

if TYPE_CHECKING:
    from apsides.drawing.frame import Frame
    from apsides.drawing.scene import Clock, Panel
    from apsides.notation.catalogue import Language


class Picture(NamedTuple):
    svg: str
    legend: str
    frame: Frame
    handles: list[PlacedHandle]


def render(
    panel: Panel,
    language: Language,
    clock: Clock | None = None,
    frame: Frame | None = None,
    instant: float | None = None,
) -> Picture:
    """Draw a panel fitted to its window; or, during a drag, in `frame` and for one `instant`."""
    frame = frame or fit_frame(panel, language)
    timing = Timing()
    if clock:
        held = instant is not None
        timing = Timing(clock.duration.value, clock.start if instant is None else instant, held)
    painter = Painter(frame, timing, language)
    behind = draw_axes(panel.axes, frame, language) if panel.axes else ""
    front = ""
    if panel.unit is not None:
        front, room = draw_scale_bar(panel.unit, frame, language)
        painter.taken.append(room)
    if panel.title:
        width = labels.text_width(panel.title)
        start = WIDTH - 8 - width if panel.axes else 8
        x, anchor = (start + width, "end") if panel.axes else (start, "start")
        front += labels.text(panel.title, x, 12, "ap-tick", anchor)
        painter.taken.append(Box(start, 2, start + width, 22))
    shapes = project(panel.shapes, panel.camera, frame.scale[0]) if panel.camera else panel.shapes
    # Notes take their corners before anything else can.
    content = "".join(map(painter.paint, sorted(shapes, key=lambda s: not isinstance(s, Note))))
    front += f'<g class="ap-notes">{painter.write_notes()}</g>'
    left, top, right, bottom = frame.box
    width, height = right - left, bottom - top
    # An inner <svg> clips without an id, which several figures on one page would have to share.
    # With the shapes in a group, the page keeps its labels however those change.
    svg = (
        f'<svg class="ap-picture" viewBox="0 0 {WIDTH} {panel.height}" aria-hidden="true">{behind}'
        f'<svg x="{left}" y="{top}" width="{width}" height="{height}"'
        f' viewBox="{left} {top} {width} {height}"><g class="ap-content">'
        f"<g>{content}</g>{painter.write_labels()}</g></svg>{front}</svg>"
    )
    entries = dict.fromkeys(_legend_entry(shape) for shape in panel.shapes if shape.legend)
    return Picture(svg, "".join(entries), frame, painter.handles)


def _legend_entry(shape: Shape) -> str:
    classes = css_classes(getattr(shape, "style", "ink"))
    if isinstance(shape, (Dot, Disc)):
        swatch = f'<circle class="ap-dot {classes}" cx="11" cy="6" r="4"/>'
    elif isinstance(shape, Region):
        swatch = f'<path class="ap-region {classes}" d="M2 1h18v10H2z"/>'
    else:
        swatch = f'<path class="ap-line {classes}" d="M2 6h18"/>'
    return (
        f'<span><svg class="ap-swatch" viewBox="0 0 22 12" aria-hidden="true">{swatch}</svg>'
        f"{as_html(shape.legend)}</span>"
    )
