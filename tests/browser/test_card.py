"""The card of a widget on a phone, a laptop and a projector, and under a finger."""

import re
from statistics import median

import pytest
from playwright.sync_api import expect

from apsides.widgets.core import registry
from apsides.widgets.core.service import respond
from tests.support.measures import COUNT_WORK, PICTURE_SHARE, WORK_OUT_OF_SIGHT
from tests.support.pages import addresses
from tests.support.widgets import LAPTOP, NO_PYTHON, SMALL_PHONE, LiveWidget, readouts, swipe

CHAPTERS = [address for address in addresses() if re.match(r"(en/)?\d", address)]
FRENCH = [address for address in CHAPTERS if not address.startswith("en/")]
ENGLISH = [pytest.param(each, marks=pytest.mark.sweep) for each in CHAPTERS if each not in FRENCH]

OUT_OF_SIGHT_ON_ARRIVAL = """(widgets) => widgets.flatMap((widget) => {
  widget.scrollIntoView({ behavior: "instant" });
  const parts = [".ap-hint", "[data-chosen]", ".ap-key", ".ap-controls > :not([hidden]) .ap-row",
    ".ap-controls > :not([hidden]):first-child .ap-slide"];
  return parts
    .filter((part) => widget.querySelector(part)?.getBoundingClientRect().bottom > innerHeight + 4)
    .map((part) => `${widget.id} ${part}`);
})"""
OVERFLOW = """() => [document.documentElement, ...document.querySelectorAll(".ap-side, .ap-panels")]
  .map((box) => Math.max(box.scrollHeight - box.clientHeight, box.scrollWidth - box.clientWidth))"""


@pytest.mark.sweep
def test_the_picture_leads_on_a_phone_and_fills_the_card_on_a_laptop(open_page, site_url):
    page = open_page(None, phone=True, viewport=SMALL_PHONE)
    page.add_init_script(NO_PYTHON)
    for address in "index.html", "explorer.html":
        page.goto(site_url + address)
        assert page.locator("[name=v0_slider]").bounding_box()["y"] < SMALL_PHONE["height"] - 24
    hidden, shares = [], []
    for address in FRENCH:
        page.set_viewport_size(SMALL_PHONE)
        page.goto(site_url + address)
        hidden += page.locator("apsides-widget").evaluate_all(OUT_OF_SIGHT_ON_ARRIVAL)
        page.set_viewport_size(LAPTOP)
        shares += page.locator("[data-layout=figure] .ap-card").evaluate_all(PICTURE_SHARE)
    assert hidden == []
    assert median(shares) >= 0.6


@pytest.mark.parametrize("address", [*FRENCH, *ENGLISH])
def test_small_figures_come_alive_in_place_as_cpython_drew_them(open_page, site_dir, address):
    if 'data-layout="small"' not in (site_dir / address).read_text(encoding="utf-8"):
        pytest.skip("this page has no small figure")
    page = open_page(address, phone=True, viewport=SMALL_PHONE)
    page.evaluate("for (const fold of document.querySelectorAll('.ap-box')) fold.open = true")
    page.evaluate("document.fonts.ready")
    figures = page.locator("apsides-widget[data-layout=small]:visible")
    heights = "(figures) => figures.map((figure) => figure.offsetHeight)"
    as_built = figures.evaluate_all(heights)
    for figure in figures.all():
        figure.evaluate("figure => figure.scrollIntoView()")
        expect(figure).to_have_attribute("data-state", "live", timeout=90_000)
        request, description, shown = figure.evaluate("""(figure) => [
          { widget: figure.getAttribute("name"), language: document.documentElement.lang,
            values: JSON.parse(figure.dataset.start).values },
          figure.querySelector(".ap-description").textContent,
          [...figure.querySelectorAll("output")].map((output) => output.outerHTML).join("")]""")
        expected = respond(request)
        assert description == expected["description"]
        assert readouts({"readouts": shown}) == pytest.approx(readouts(expected), 1e-6, 1e-9)
    assert figures.evaluate_all(heights) == as_built


def test_figures_out_of_sight_cost_no_work(open_page, site_url):
    page = open_page(None, phone=True, reduced_motion="no-preference")
    page.add_init_script(COUNT_WORK)
    page.goto(f"{site_url}05-kepler.html")
    LiveWidget(page, "kepler.circular")
    page.wait_for_function("work.calls > 0 && work.frames > 5")
    expect(page.locator("#widget-kepler")).to_have_attribute("data-state", "static")
    assert page.evaluate(WORK_OUT_OF_SIGHT, 20) == {"calls": 0, "frames": 0}


def test_a_finger_that_scrolls_changes_nothing_and_one_that_slides_does(open_page):
    page = open_page("explorer.html", phone=True, viewport=SMALL_PHONE)
    explorer = LiveWidget(page, "explorer").type("v0", "6,789")
    everything = "(widget) => [...widget.querySelectorAll('input')].map((input) => input.value)"
    before = explorer.element.evaluate(everything)

    def point_on(name, share=None):
        """By default, the thumb."""
        control = explorer.control(name)
        control.evaluate("it => scrollBy(0, it.getBoundingClientRect().bottom - innerHeight + 40)")
        page.wait_for_timeout(200)
        box = control.bounding_box()
        share = share or control.evaluate("slider => slider.value / slider.max")
        return box["x"] + 10 + share * (box["width"] - 20), box["y"] + box["height"] / 2

    starts = [("v0_slider", 0.1), ("v0_slider", None), ("v0_escape", 0.5), ("playback_time", 0.7)]
    for name, share in starts:
        for sideways in 0, 45:
            x, y = point_on(name, share)
            scroll = page.evaluate("scrollY")
            swipe(page, x, y, sideways, -110)
            assert page.evaluate("scrollY") > scroll, name
            assert explorer.settle().element.evaluate(everything) == before, (name, share)

    swipe(page, *point_on("v0_slider"), 50, 6)
    assert explorer.settle().number("v0") > 8
    page.touchscreen.tap(*point_on("v0_slider", 0.1))
    expect(explorer.control("v0_slider")).to_have_value("20")
    assert explorer.settle().number("v0") < 3


@pytest.mark.parametrize(("name", "handle"), [("explorer", "velocity"), ("lever", "tip")])
def test_a_scrolling_finger_that_lands_on_a_handle_scrolls_on(open_page, site_url, name, handle):
    page = open_page(None, phone=True, viewport=SMALL_PHONE, reduced_motion="reduce")
    page.clock.install()
    page.goto(site_url + f"embed/{name}.html")
    widget = LiveWidget(page, name)
    page.add_style_tag(content="body { padding-block: 300px 2000px }")
    page.evaluate("scrollTo(0, 0)")
    values = "(widget) => [...widget.querySelectorAll('[data-control] input')].map((i) => i.value)"
    before = widget.element.evaluate(values)
    # With the page's clock stopped, the second swipe follows at once on any machine.
    page.clock.pause_at(page.evaluate("Date.now() / 1000 + 60"))
    swipe(page, 180, 200, 0, -80)
    scroll = page.evaluate("scrollY")
    swipe(page, *widget.handle_centre(handle), 5, -80)
    page.clock.resume()
    assert page.evaluate("scrollY") > scroll > 0
    assert widget.settle().element.evaluate(values) == before

    page.wait_for_timeout(800)
    scroll = page.evaluate("scrollY")
    swipe(page, *widget.handle_centre(handle), 0, -30)
    assert widget.settle().element.evaluate(values) != before
    assert page.evaluate("scrollY") == scroll


@pytest.mark.sweep
def test_a_widget_alone_fits_a_projector_and_the_frame_that_is_copied(
    open_page, site_url, site_dir
):
    page = open_page(None)
    page.add_init_script(NO_PYTHON)
    page.goto(f"{site_url}explorer.html")
    for tool in "share", "embed":
        page.locator(f"[data-tool={tool}]").click()
    expect(page.locator(".ap-sheet pre")).to_contain_text("iframe")
    height = int(re.search(r'height="(\d+)"', page.locator(".ap-sheet pre").inner_text())[1])
    faults = []
    for name in registry.names():
        if not (site_dir / "embed" / f"{name}.html").exists():
            continue
        page.goto(f"{site_url}embed/{name}.html")
        for size in (720, height), (1024, 768), (1920, 1080):
            page.set_viewport_size({"width": size[0], "height": size[1]})
            if max(overflow := page.evaluate(OVERFLOW)) > 1:
                faults.append((name, size, overflow))
        number = page.locator(".ap-key output").first
        assert number.evaluate("number => parseFloat(getComputedStyle(number).fontSize)") >= 36
    assert faults == []


def test_the_choice_of_light_or_dark_is_remembered_until_it_is_the_systems(open_page, site_url):
    page = open_page(None)
    page.add_init_script(NO_PYTHON)
    page.goto(f"{site_url}explorer.html")
    body, attribute = page.locator("body"), "data-md-color-scheme"
    page.locator("button[name=scheme]").click()
    expect(body).to_have_attribute(attribute, "slate")
    page.goto(f"{site_url}embed/explorer.html")
    assert body.get_attribute(attribute) == "slate"
    page.locator("button[name=scheme]").click()
    expect(body).to_have_attribute(attribute, "default")
    page.emulate_media(color_scheme="dark")
    expect(body).to_have_attribute(attribute, "slate")
