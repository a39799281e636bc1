"""However a redraw is written into the page, the page then holds what Python sent."""

import pytest

from apsides.widgets.core import registry
from tests.support.widgets import LiveWidget

QUICK = ["explorer", "satellites.parallel"]
NAMES = [*registry.names(), *registry.figure_names()[::6], "satellites.parallel"]

RECORD = """{
  window.sent = { panels: [] };
  const note = ({ data }) => {
    const { panels = [], ...rest } = JSON.parse(data.ahead ?? data.reply ?? "{}");
    Object.assign(sent, rest);
    panels.forEach((panel, index) => panel && (sent.panels[index] = panel));
  };
  window.Worker = class extends Worker {
    constructor(...given) { super(...given); this.addEventListener("message", note); }
  };
}"""

# The browser's own parser says what the markup means. The clock owns what is bound to it.
DIFFERENCES = """(widget) => {
  const parsed = (html) => Object.assign(document.createElement("div"), { innerHTML: html });
  const lines = (nodes) => [...nodes].flatMap((node) => {
    if (!node.attributes) return [node.data];
    const bound = (name) => name === "visibility" || node.dataset.bind?.includes(`${name}=`)
      || (name === "d" && "longitude" in node.dataset);
    const kept = [...node.attributes].filter(({ name }) => !bound(name));
    const tag = [node.localName, ...kept.map(({ name, value }) => `${name}=${value}`).sort()];
    return [tag.join(" "), ...("count" in node.dataset ? [] : lines(node.childNodes)), "end"];
  });
  const byName = (root) => [...root.querySelectorAll("div:has(> dd > output)")].sort((a, b) =>
    a.querySelector("output").name.localeCompare(b.querySelector("output").name));
  const pairs = sent.panels.flatMap(({ svg, legend }, index) =>
    [[".ap-drawing", svg], [".ap-legend", legend]].map(([part, html]) => [
      widget.querySelector(`[data-panel="${index}"] ${part}`)?.childNodes ?? [],
      parsed(html).childNodes,
    ]));
  pairs.push([byName(widget), byName(parsed(sent.readouts))]);
  const [shown, meant] = [0, 1].map((side) => pairs.flatMap((pair) => lines(pair[side])));
  const first = meant.findIndex((line, rank) => line !== shown[rank]);
  return first < 0 && shown.length === meant.length ? [] : [shown[first], meant[first]];
}"""


def opened(open_page, site_url, name):
    page = open_page(None)
    page.add_init_script(RECORD)
    page.goto(f"{site_url}embed/{name}.html")
    return page, LiveWidget(page, name)


@pytest.mark.parametrize(
    "name",
    [
        pytest.param(n, marks=[] if n in QUICK else [pytest.mark.sweep])
        for n in dict.fromkeys(NAMES)
    ],
)
def test_the_page_holds_what_python_sent_during_a_drag_and_after(open_page, site_url, name):
    page, widget = opened(open_page, site_url, name)
    gesture = widget.element.locator(".ap-handle:visible, [data-control] input:visible").first
    if gesture.count():
        gesture.focus()
    for key in ["ArrowRight", "ArrowUp", "ArrowUp", "ArrowLeft"]:
        page.keyboard.down(key)
        assert widget.settle().element.evaluate(DIFFERENCES) == []
    page.keyboard.up(key)
    assert widget.settle().element.evaluate(DIFFERENCES) == []


def test_results_stay_right_when_a_translator_has_wrapped_their_words(open_page, site_url):
    _, explorer = opened(open_page, site_url, "explorer")
    explorer.type("v0", "6.1")
    explorer.element.locator("dt").evaluate_all(
        "labels => labels.forEach((it) => (it.innerHTML = `<font>${it.innerHTML}</font>`))"
    )
    assert explorer.type("v0", "6.2").element.evaluate(DIFFERENCES) == []
