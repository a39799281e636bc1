"""Every page, as a phone shows it before Python has started."""

import gzip
from urllib.parse import urlsplit

import pytest

from apsides.publish.tools.paths import project_root
from tests.support.browser import PHONE
from tests.support.pages import addresses

AXE = project_root() / "node_modules" / "axe-core" / "axe.min.js"
WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]
SAMPLE = {"index.html", "05-kepler.html", "embed/explorer.html"}
PAGES = [
    pytest.param(address, marks=[] if address in SAMPLE else [pytest.mark.sweep])
    for address in [*addresses(), "embed/explorer.html"]
]
MOST_BYTES = 400_000
NO_PYTHON = "window.Worker = class extends EventTarget { postMessage() {} terminate() {} }"

UNFOLD = """async () => {
  for (const fold of document.querySelectorAll("details.ap-box, details:has(.ap-picture)"))
    fold.open = true;
  document.body.offsetHeight;
  await document.fonts.ready;
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
}"""
# Material clips what overflows the page, and a box what overflows it, so each is measured too.
OVERFLOW = """() => {
  const width = document.documentElement.clientWidth;
  const right = (element) => element?.getBoundingClientRect().right ?? width;
  const box = (element) => element.parentElement.closest(".ap-box, .ap-formula, apsides-exercise");
  const outside = (element) => right(element) > Math.min(right(box(element)), width) + 1;
  const loose = [...document.querySelectorAll("article > *, article ap-math")]
    .filter((element) => outside(element) && !element.parentElement.closest("ap-scroll"));
  return {
    page: Math.max(width, document.documentElement.scrollWidth),
    loose: loose.map((element) => element.textContent.slice(0, 60)),
  };
}"""
# Labels that are too small to read, cut off, or over one another. Those that move may cross.
LABELS = """() => [...document.querySelectorAll(".ap-picture")].flatMap((picture) => {
  const edge = picture.getBoundingClientRect();
  const labels = [...picture.querySelectorAll("text")]
    .filter((text) => edge.width && !text.closest("[data-frames], [data-during]"))
    .map((text) => {
      const size = parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a;
      const { left, right } = text.getBoundingClientRect();
      const { y } = new DOMPoint(0, text.getAttribute("y")).matrixTransform(text.getScreenCTM());
      return { words: text.textContent, size, left, right, y };
    });
  const cover = (a, b) =>
    a !== b && a.left < b.right - 1 && b.left < a.right - 1 && Math.abs(a.y - b.y) < 0.8 * a.size;
  return labels.filter((a) => a.size < 12 || a.left < edge.left - 1 || a.right > edge.right + 1 ||
    labels.some((b) => cover(a, b))).map(({ words }) => words);
})"""
WIDER_THAN_PAPER = """() => [...document.querySelectorAll("article ap-scroll")]
  .filter((box) => box.scrollWidth > box.clientWidth + 1)
  .map((box) => box.textContent.slice(0, 60))"""
A4_TEXT = {"width": 665, "height": 986}
# KaTeX's spans are nine tenths of a chapter, hidden from screen readers, and in the text's colour.
LIGHTEN = """() => {
  for (const formula of document.querySelectorAll("ap-math:not(:has([class*=ap-tint]))")) {
    const { width } = formula.getBoundingClientRect();
    formula.style = `display: inline-block; width: ${Math.min(width, 200)}px`;
    formula.textContent = "x";
  }
  document.head.insertAdjacentHTML("beforeend", "<style>* { transition: none !important }</style>");
}"""
AUDIT = """async (runOnly) => {
  const { violations } = await axe.run({ runOnly, resultTypes: ["violations"] });
  return violations.flatMap(({ id, nodes }) =>
    nodes.slice(0, 3).map((node) => `${id}: ${node.html.slice(0, 160)} ${node.failureSummary}`));
}"""


@pytest.mark.parametrize("address", PAGES)
def test_a_page_is_light_fits_a_phone_and_is_accessible(open_page, site_url, site_dir, address):
    # The editions share their styles, so each is audited in one of the two colour schemes.
    page = open_page(None, phone=True, dark=address.startswith(("en/", "embed/")))
    page.add_init_script(NO_PYTHON)
    fetched = set()
    page.on("request", lambda request: fetched.add(urlsplit(request.url).path.lstrip("/")))
    page.goto(site_url + address)
    page.evaluate(UNFOLD)

    # Scripts are counted too, though the text can be read without them.
    files = [site_dir / name for name in fetched if not name.endswith(".dat")]
    weight = sum(len(gzip.compress(path.read_bytes(), 6)) for path in files if path.is_file())
    assert weight < MOST_BYTES, sorted(fetched)
    assert page.evaluate(OVERFLOW) == {"page": 360, "loose": []}
    assert page.evaluate(LABELS) == []
    help_folds = page.locator("apsides-exercise details:not(:has(.ap-picture))")
    help_folds.evaluate_all("folds => folds.forEach((fold) => (fold.open = true))")
    assert page.evaluate(OVERFLOW) == {"page": 360, "loose": []}
    help_folds.evaluate_all("folds => folds.forEach((fold) => (fold.open = false))")
    if address[0].isdigit():
        page.emulate_media(media="print")
        page.set_viewport_size(A4_TEXT)
        assert page.evaluate(WIDER_THAN_PAPER) == []
        page.emulate_media(media="screen")
        page.set_viewport_size(PHONE["viewport"])

    page.evaluate(LIGHTEN)
    page.evaluate(AXE.read_text(encoding="utf-8"))
    assert page.evaluate(AUDIT, WCAG) == []
