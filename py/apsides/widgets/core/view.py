"""All that the page shows for given values, as plain data. The build and the worker share it."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np

from apsides.drawing import Clock, Readout, Scene, Sound
from apsides.drawing.frame import Frame
from apsides.drawing.painter import PlacedHandle
from apsides.drawing.renderer import render
from apsides.drawing.shapes import css_classes
from apsides.drawing.steady import steady_frame
from apsides.notation.numbers import NO_BREAK_SPACE, field_text, significand, superscript
from apsides.notation.symbols import as_html, escape, plain
from apsides.notation.units import unit_symbol
from apsides.widgets.core.controls import Action, Choice, Control, Number
from apsides.widgets.core.edits import CAMERA
from apsides.widgets.core.links import write_link
from apsides.widgets.core.stage import Stage
from apsides.widgets.core.values import Values
from apsides.widgets.core.widget import Widget

Ahead = Callable[[dict[str, Any]], object]


def view(
    widget: Widget,
    values: Values,
    stage: Stage,
    frames: Sequence[Frame | None] = (),
    instant: float | None = None,
    before: Sequence[Frame] = (),
    ahead: Ahead | None = None,
) -> dict[str, Any]:
    """During a drag, panels stay in their `frames` (None skips one), and the clock at `instant`.

    Otherwise they keep the frames that they had `before`, if they can. The words, then each panel
    but the last, go `ahead`, so that the page lays out one while the next is drawn.
    """
    scene = widget.draw(values, stage)
    if len(before) == len(scene.panels):
        frames = [
            steady_frame(*pair, stage.language) for pair in zip(scene.panels, before, strict=True)
        ]
    tappable = {control.name for control in widget.controls if isinstance(control, Action)}
    timed = scene.clock and scene.clock.duration.value
    words = {
        "values": values.state,
        "controls": {
            control.name: _control(control, values, stage)
            for control in widget.controls
            if not control.hidden
        },
        "readouts": "".join(_readout(readout, stage) for readout in scene.readouts),
        "notice": as_html(scene.notice),
    }
    if ahead:
        ahead(words)
    last = max((index for index, frame in enumerate(frames) if frame), default=0)
    panels: list[dict[str, Any] | None] = []
    for panel in _panels(scene, stage, frames, instant, "azimuth" in values.state, tappable):
        if ahead and panel and len(panels) < last:
            ahead({"panels": [None] * len(panels) + [panel]})
            panel = None
        panels.append(panel)
    return ({"values": values.state} if ahead else words) | {
        "link": write_link(values.state),
        "held": stage.held,
        "panels": panels,
        "description": plain(scene.description),
        "clock": _clock(scene.clock, stage, instant is None) if scene.clock and timed else None,
    }


def _clock(clock: Clock, stage: Stage, running: bool) -> dict[str, Any]:
    duration, unit = clock.duration.magnitude, unit_symbol(clock.duration.unit, stage.language)
    if power := significand(duration, stage.language, 3)[1] // 3 * 3:
        duration, unit = duration / 10.0**power, f"× 10{superscript(power)} {unit}"
    seconds, cyclic = float(clock.seconds), bool(clock.cyclic)
    shown = {"duration": duration, "unit": unit, "seconds": seconds, "cyclic": cyclic}
    if unit == "ans":
        # French keeps the singular below two.
        shown["singular"] = "an"
    if clock.start:
        shown["start"] = float(clock.start)
    if clock.sequel:
        run, since, state = clock.sequel
        shown |= {"since": float(since * duration / clock.duration.value), "sequel": [run, state]}
    if clock.sound:
        silence: dict[str, list[float]] = {"ticks": [], "times": [], "hertz": []}
        shown["sound"] = _sound(clock.sound, clock.duration.value) if running else silence
    return shown


def _sound(sound: Sound, duration: float) -> dict[str, list[float]]:
    """Times as fractions of the clock, and pitches in hertz, within what a phone can play."""
    ticks, times = (np.divide(each, duration).round(5).tolist() for each in sound[:2])
    hertz = np.rint(np.minimum(np.maximum(np.multiply(sound.pitch, 440), 110), 1760))
    return {"ticks": ticks, "times": times, "hertz": hertz.astype(int).tolist()}


def _panels(
    scene: Scene,
    stage: Stage,
    frames: Sequence[Frame | None],
    instant: float | None,
    turnable: bool,
    tappable: set[str],
) -> Iterator[dict[str, Any] | None]:
    for index, panel in enumerate(scene.panels):
        if frames and not frames[index]:
            yield None
            continue
        picture = render(
            panel, stage.language, scene.clock, frames[index] if frames else None, instant
        )
        if panel.camera and turnable:
            azimuth, elevation = map(math.degrees, (panel.camera.azimuth, panel.camera.elevation))
            picture.handles.append(PlacedHandle(CAMERA, "ap-turn", azimuth, elevation))
        handles = [
            handle._asdict()
            | {"label": plain(stage.say(f"handle.{handle.name}"))}
            | ({"tappable": True} if handle.name in tappable else {})
            for handle in picture.handles
        ]
        yield picture._asdict() | {
            "handles": handles,
            "height": panel.height,
            "aside": panel.aside,
            "still": instant is not None,
        }


def _control(control: Control, values: Values, stage: Stage) -> dict[str, Any]:
    shown: dict[str, Any] = {"visible": control.visible is None or bool(control.visible(values))}
    number = values.controls.get(control.name)
    if isinstance(number, Number):
        value = float(values.state[number.name])
        shown |= {
            "text": field_text(value, stage.language),
            "unit": unit_symbol(number.unit, stage.language),
            "notches": number.notches,
            "notch": round(min(max(number.fraction(value), 0), 1) * number.notches),
            "marks": {
                name: {"at": number.fraction(mark), "on": abs(mark - value) <= 1e-13 * abs(mark)}
                for name, mark in values.marks(number.name).items()
            },
        }
    elif isinstance(number, Choice) and number.offered:
        shown["offered"] = list(number.offered(values))
    return shown


def _readout(readout: Readout, stage: Stage) -> str:
    if isinstance(readout.value, str):
        text, exact = as_html(readout.value), readout.code or plain(readout.value)
    else:
        # A narrow column may break before the unit.
        text = " ".join(escape(readout.value.text(stage.language)).rsplit(NO_BREAK_SPACE, 1))
        # Both Python and JavaScript read "Infinity".
        exact = repr(float(readout.value.value)).replace("inf", "Infinity")
    label = as_html(stage.say(f"readout.{readout.name}"))
    return (
        f'<div class="{css_classes(readout.style)}"><dt>{label}</dt><dd><output'
        f' name="{readout.name}" data-value="{escape(exact)}" aria-live="off">{text}</output>'
        "</dd></div>"
    )
