r"""Mathematical symbols in labels, without TeX's weight.

Between dollars, letters are italic; `_x`, `_{xy}` and `^x` lower and raise; `\vec{v}` wears an
arrow; `\text{…}` stays upright. Greek letters and signs are typed as themselves: `$θ_0$`.
"""

import re
from functools import lru_cache
from typing import Literal, NamedTuple


class Run(NamedTuple):
    """A stretch of text in one style. `shift` is −1 for a subscript and 1 for a superscript."""

    text: str
    style: Literal["text", "math", "italic", "vector"]
    shift: int = 0


_TOKEN = re.compile(
    r"\\vec\{(?P<vector>[^}]*)\}|\\text\{(?P<text>[^}]*)\}"
    r"|(?P<script>[_^])(?:\{(?P<long>[^}]*)\}|(?P<short>.))"
    r"|(?P<function>cos|sin|tan|log|ln|exp)|(?P<letters>[A-Za-zα-ωℓṙ]+)|(?P<other>[^\\])"
)


def escape(text: str) -> str:
    """Make a text safe in HTML and SVG, attributes included."""
    text = text.replace("&", "&amp;").replace('"', "&quot;")
    return text.replace("<", "&lt;").replace(">", "&gt;")


@lru_cache(maxsize=512)
def runs(label: str) -> tuple[Run, ...]:
    found: list[Run] = []
    for index, part in enumerate(label.split("$")):
        if index % 2:
            found.extend(_math_runs(part))
        elif part:
            found.append(Run(part, "text"))
    return tuple(found)


def _math_runs(source: str) -> list[Run]:
    if unknown := re.search(r"\\(?!vec\{|text\{)\w*", source):
        raise ValueError(f"a label cannot hold {unknown[0]}: type the character itself")
    found = []
    for token in _TOKEN.finditer(source):
        if token["vector"]:
            found.append(Run(token["vector"], "vector"))
        elif token["script"]:
            text = token["long"] or token["short"] or ""
            found.append(Run(text, "math", 1 if token["script"] == "^" else -1))
        elif token[0] in ("′", "'"):
            # The mathematical font's prime is made to be raised, and the text's is already.
            found.append(Run("′", "text"))
        elif token["letters"]:
            found.append(Run(token["letters"], "italic"))
        else:
            found.append(Run((token["text"] or token[0]).replace("-", "−"), "math"))
    return found


@lru_cache(maxsize=512)
def plain(label: str) -> str:
    """The label without any mark-up, as a screen reader or a spreadsheet needs it."""
    return "".join(run.text for run in runs(label))


@lru_cache(maxsize=512)
def as_html(label: str) -> str:
    """The label as HTML.

    >>> as_html("$r_0$ < 1")
    '<i class="ap-italic">r</i><sub>0</sub> &lt; 1'
    """
    parts = []
    for text, style, shift in runs(label):
        if shift:
            tag = "sup" if shift > 0 else "sub"
            parts.append(f"<{tag}>{escape(text)}</{tag}>")
        elif style in ("italic", "vector"):
            parts.append(f'<i class="ap-{style}">{escape(text)}</i>')
        else:
            parts.append(escape(text))
    return "".join(parts)
