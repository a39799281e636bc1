"""`$..$` and `$$..$$` in Markdown."""

import html
import re
from xml.etree.ElementTree import Element

from markdown import Markdown
from markdown.inlinepatterns import InlineProcessor
from markdown.postprocessors import Postprocessor
from markdown.treeprocessors import Treeprocessor
from markdown.util import AtomicString

from apsides.publish.context import PageContext
from apsides.publish.markdown import katex, values

MATHS = r"(?<!\\)(?:\$\$(?P<display>.+?)\$\$|\$(?P<inline>(?:\\.|[^\\$])+)\$)"
_DECIMAL_MARK = re.compile(r"(?<=\d)[.,](?=\d)(?!\d+\s?(?:em|ex|pt|mu)\b)")
_MATHML = re.compile(r"<math.*?(?=<annotation|</math>)", re.DOTALL)
_ANNOTATION = re.compile(r"<annotation.*?</annotation>", re.DOTALL)
_PENDING = re.compile(
    r'(?P<before>\(|\w+’)?<ap-math data-index="(?P<index>\d+)">[^<]*</ap-math>'
    r"(?P<after>(?:[\u00a0\u202f]?[.,:;?!)])*)"
)
_TYPESET = re.compile(r'<ap-math data-text="([^"]*)".*?</ap-math>', re.DOTALL)
_SHORT = 16  # A formula of so few characters is kept on one line.


def source(tex: str, page: PageContext) -> str:
    """What KaTeX is given: computed values filled in, and the language's decimal mark."""
    filled = values.fill_tex(tex.strip(), page)
    return _DECIMAL_MARK.sub("{,}", filled) if page.language == "fr" else filled


def render(tex: str, page: PageContext, display: bool = False) -> str:
    """The HTML of one formula. Bad TeX fails the build."""
    try:
        typeset = katex.to_html(source(tex, page), page.language, display)
    except katex.BadTex as error:
        page.fail(f"bad TeX in ${tex.strip()}$: {error}", page.line_of(tex.strip()))
    text = _plain(_MATHML.findall(typeset)[0])
    formula = f'<ap-math data-text="{text}">{_ANNOTATION.sub("", typeset)}</ap-math>'
    return f'<ap-scroll class="ap-equation">{formula}</ap-scroll>' if display else formula


def _plain(mathml: str) -> str:
    for end, digits in {"</msup>": "⁰¹²³⁴⁵⁶⁷⁸⁹", "</msub>": "₀₁₂₃₄₅₆₇₈₉"}.items():
        for digit, small in enumerate(digits):
            mathml = mathml.replace(f"<mn>{digit}</mn>{end}", small)
    if re.search("<m(frac|sqrt|root|table)", mathml):
        return "…"  # It would read as another formula.
    return _characters(mathml)


def _characters(mathml: str) -> str:
    return re.sub(r"<[^>]*>|[\u2061-\u2064\u20d7]", "", mathml)


def as_text(page_html: str) -> str:
    """The page with plain characters in place of short formulas, and no long ones: for search."""
    return _TYPESET.sub(lambda found: found[1] if len(found[1]) <= _SHORT else "…", page_html)


def extend(md: Markdown, page: PageContext) -> None:
    formulas: list[str] = []
    md.ESCAPED_CHARS.append("$")
    # After code spans (190), and before backslash escapes (180).
    md.inlinePatterns.register(_FindMaths(page, formulas), "maths", 186)
    md.treeprocessors.register(_TypesetLast(md, formulas), "maths", -10)


class _FindMaths(InlineProcessor):
    """Leaves plain text in the tree, which is what titles and the table of contents should get."""

    def __init__(self, page: PageContext, formulas: list[str]) -> None:
        super().__init__(MATHS)
        self.page = page
        self.formulas = formulas

    def handleMatch(self, m: re.Match[str], data: str) -> tuple[Element, int, int]:  # type: ignore[override]
        formula = render(m["display"] or m["inline"], self.page, display=bool(m["display"]))
        element = Element("ap-math", {"data-index": str(len(self.formulas))})
        element.text = AtomicString(html.unescape(_TYPESET.findall(formula)[0]))
        self.formulas.append(formula)
        return element, m.start(), m.end()


class _TypesetLast(Treeprocessor):
    """The table of contents runs the postprocessors on each heading, so ours joins them late."""

    def __init__(self, md: Markdown, formulas: list[str]) -> None:
        super().__init__(md)
        self.formulas = formulas

    def run(self, root: Element) -> None:
        self.md.postprocessors.register(_Typeset(self.formulas), "maths", 5)


class _Typeset(Postprocessor):
    def __init__(self, formulas: list[str]) -> None:
        super().__init__()
        self.formulas = formulas

    def run(self, text: str) -> str:
        return _PENDING.sub(self._typeset, text)

    def _typeset(self, found: re.Match[str]) -> str:
        formula = self.formulas[int(found["index"])]
        whole = f"{found['before'] or ''}{formula}{found['after']}"
        if formula.startswith("<ap-scroll"):
            return whole
        # Browsers would break the line between a formula and its punctuation.
        if len(html.unescape(_characters(_MATHML.findall(formula)[0]))) <= _SHORT:
            return f'<span class="ap-tied">{whole}</span>'
        if not (after := found["after"]):
            return whole
        return (
            f'<span class="ap-long" style="--marks:{len(after)}">{whole.removesuffix(after)}'
            f"<span>{after}</span></span>"
        )
