"""Whatever befalls Python, the reader keeps text, figure and work, is told why, and can retry."""

import pytest
from playwright.sync_api import expect

from tests.support.cells import LiveCell
from tests.support.explorer import assert_explorer_computes, eccentricity
from tests.support.hosts import hosting
from tests.support.measures import before_worker

LOAD_ERRORS = "Failed to load resource"
# Counts the runtime's one-second ticks twenty times as fast.
HURRY = "const every = setInterval; globalThis.setInterval = (act, ms) => every(act, ms / 20);"


@pytest.fixture
def host(site_dir):
    with hosting(site_dir) as running:
        yield running


def told(page, cause):
    """Checks what the reader sees once the explorer has failed."""
    widget = page.locator("apsides-widget")
    expect(widget.locator(".ap-alert")).to_contain_text(cause)
    expect(widget).to_have_attribute("data-state", "error")
    expect(widget.locator("[data-panel='0'] svg").first).to_be_visible()
    expect(widget.locator("output[name=eccentricity]")).to_contain_text("0")
    expect(page.locator("article h2").first).to_be_visible()


def retry(page):
    page.locator("apsides-widget .ap-alert button").click()


def type_speed(page, speed):
    page.evaluate("window.neverReloaded = true")
    page.locator("input[name=v0]").fill(str(speed))
    page.locator("input[name=v0]").press("Enter")


def assert_recovers(page, speed):
    expect(page.locator("input[name=v0]")).to_have_value(str(speed))
    retry(page)
    expect(page.locator("apsides-widget")).to_have_attribute("data-state", "live", timeout=90_000)
    shown = page.locator("output[name=eccentricity]").get_attribute("data-value")
    assert float(shown) == eccentricity(speed)
    expect(page.locator("apsides-widget .ap-alert")).to_have_text("", use_inner_text=True)
    assert page.evaluate("window.neverReloaded")


# A file that has arrived whole stays in the browser's cache, so the order matters.
BAD_DOWNLOADS = [
    ("gone", "/worker-", "cannot be reached"),
    ("portal", "/worker-", "cannot be reached"),
    ("gone", r"\.dat", "cannot be reached"),
    ("portal", r"\.dat", "A web page arrived"),
    ("missing", r"\.dat", "error 404"),
    ("cut", r"\.dat", "cut short"),
    ("corrupted", r"\.dat", "damaged"),
    ("corrupted", "/interpreter-", "damaged"),
]


@pytest.mark.sweep
def test_downloads_that_fail_in_each_way(open_page, host):
    host.inject(*BAD_DOWNLOADS[0][:2])
    page = open_page(f"{host.url}en/explorer.html", expected_errors=f"{LOAD_ERRORS}|MIME type")
    type_speed(page, 7.5)
    told(page, BAD_DOWNLOADS[0][2])
    for fault, files, cause in BAD_DOWNLOADS[1:]:
        host.inject(fault, files)
        retry(page)
        told(page, cause)
    host.inject(None)
    assert_recovers(page, 7.5)


@pytest.mark.sweep
def test_a_stalled_download(open_page, host):
    host.inject("stalled", "/interpreter-")
    page = open_page(None)
    before_worker(page, HURRY)
    page.goto(f"{host.url}en/explorer.html")
    type_speed(page, 7.5)
    told(page, "has stalled")
    host.inject(None)
    page.unroute_all()
    assert_recovers(page, 7.5)


@pytest.mark.sweep
def test_a_worker_that_crashes_and_one_that_vanishes(open_page, site_url):
    page = open_page(None)
    page.clock.install()
    page.goto(f"{site_url}en/explorer.html")
    assert_explorer_computes(page)
    page.workers[-1].evaluate("() => { postMessage = () => reportError(new Error('crash')) }")
    type_speed(page, 7.5)
    told(page, "stopped unexpectedly")
    assert_recovers(page, 7.5)

    with page.workers[-1].expect_event("close"):
        page.workers[-1].evaluate("() => { setTimeout(close) }")
    type_speed(page, 6.5)
    page.clock.run_for(61_000)
    told(page, "stopped unexpectedly")
    assert_recovers(page, 6.5)


TRAP = """() => {
  const post = postMessage;
  postMessage = (answer) => {
    if ("reply" in answer) throw new WebAssembly.RuntimeError("Out of bounds memory access");
    post(answer);
  };
}"""


@pytest.mark.sweep
def test_a_first_trap_goes_unseen_and_a_second_is_told(open_page):
    page = open_page("en/explorer.html")
    assert_explorer_computes(page)
    first = page.workers[-1]
    first.evaluate(TRAP)
    type_speed(page, 7.5)
    expect(page.locator("apsides-widget")).to_have_attribute("data-state", "live", timeout=90_000)
    shown = page.locator("output[name=eccentricity]").get_attribute("data-value")
    assert float(shown) == eccentricity(7.5)
    assert page.workers[-1] != first

    page.workers[-1].evaluate(TRAP)
    type_speed(page, 6.5)
    told(page, "stopped unexpectedly")
    assert_recovers(page, 6.5)


def end_while_asleep(page):
    with page.workers[-1].expect_event("close"):
        page.workers[-1].evaluate("() => { setTimeout(close) }")
    page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")


@pytest.mark.sweep
def test_a_worker_that_was_ended_during_a_sleep_comes_back_unasked(open_page):
    page = open_page("en/explorer.html")
    explorer = assert_explorer_computes(page)
    [first] = page.workers
    page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")
    page.wait_for_timeout(2500)
    assert page.workers == [first]
    end_while_asleep(page)
    assert explorer.type("v0", "6.5").readout("eccentricity") == eccentricity(6.5)


@pytest.mark.sweep
def test_so_does_that_of_the_cells(open_page):
    page = open_page("en/lab.html")
    cell = LiveCell(page).run("from apsides.widgets.kepler import widget\nprint(6 * 7)")
    expect(cell.output).to_have_text("42")
    end_while_asleep(page)
    expect(cell.run("print(6 * 9)").output).to_have_text("54")


def test_an_old_browser_is_told_what_to_do(open_page, site_url):
    page = open_page(None)
    page.add_init_script("delete window.DecompressionStream")
    page.goto(f"{site_url}en/explorer.html")
    told(page, "Software Update")
    expect(page.locator(".ap-no-script")).to_contain_text("Safari 16.4")


IPHONE = "Mozilla/5.0 (iPhone; CPU iPhone OS %s like Mac OS X) AppleWebKit/605.1.15 %s Safari/604.1"
MAC = "Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 %s Safari/605.1.15"


@pytest.mark.parametrize(
    ("agent", "fingers", "guarded"),
    [
        (IPHONE % ("18_3", "Version/18.3"), 5, True),
        (IPHONE % ("17_5", "CriOS/126.0"), 5, True),
        (IPHONE % ("18_6", "Version/26.0"), 5, False),
        (MAC % "Version/18.3", 5, True),
        (MAC % "Version/26.1", 5, False),
        (MAC % "Version/18.3", 0, False),
    ],
)
def test_which_devices_do_without_wasm_gc(open_page, site_url, agent, fingers, guarded):
    page = open_page(None, user_agent=agent)
    page.add_init_script(
        f"Object.defineProperty(navigator, 'maxTouchPoints', {{value: {fingers}}})"
    )
    page.route(
        "**/worker-*.js", lambda route: route.fulfill(body="", content_type="text/javascript")
    )
    with page.expect_worker() as started:
        page.goto(f"{site_url}en/explorer.html")
    assert (started.value.evaluate("name") == "no-wasm-gc") == guarded


@pytest.mark.sweep
def test_an_interpreter_that_finds_no_memory(open_page, site_url):
    """Stock Pyodide only logs this, and then waits for ever."""
    page = open_page(None)
    refusal = "Promise.reject(new RangeError('Out of memory: Cannot allocate Wasm memory'))"
    wrapper = f"(module, imports) => imports?.env ? {refusal} : instantiate(module, imports)"
    before_worker(page, f"const {{instantiate}} = WebAssembly; WebAssembly.instantiate = {wrapper}")
    page.goto(f"{site_url}en/explorer.html")
    type_speed(page, 7.5)
    told(page, "run out of memory")
    page.unroute_all()
    assert_recovers(page, 7.5)


def test_no_webassembly(open_page, site_url):
    page = open_page(None)
    page.add_init_script("window.withheld = WebAssembly; delete window.WebAssembly")
    page.goto(f"{site_url}en/explorer.html")
    type_speed(page, 7.5)
    told(page, "needs WebAssembly")
    page.evaluate("window.WebAssembly = withheld")
    assert_recovers(page, 7.5)


@pytest.mark.sweep
def test_a_cut_download_of_scipy_leaves_python_running(open_page, host):
    host.inject("cut", "/scipy-")
    page = open_page(f"{host.url}en/explorer.html", expected_errors=LOAD_ERRORS)
    explorer = assert_explorer_computes(page)
    first = page.workers[0]
    explorer.control("method").select_option("solve_ivp")
    told(page, "cut short")
    assert explorer.choose("method", "verlet").control("method").input_value() == "verlet"
    assert page.workers == [first]

    explorer.control("method").select_option("solve_ivp")
    type_speed(page, 7.5)
    told(page, "cut short")
    host.inject(None)
    assert_recovers(page, 7.5)
    assert explorer.control("method").input_value() == "solve_ivp"


@pytest.mark.sweep
def test_a_cell_keeps_its_code_and_its_variables(open_page, host):
    host.inject("gone", "/run-")
    page = open_page(f"{host.url}lab.html", expected_errors=f"{LOAD_ERRORS}|Failed to fetch")
    cell = LiveCell(page).run("answer = 6 * 7")
    expect(cell.part("notice")).to_contain_text("connexion")
    host.inject("portal", r"\.dat")
    expect(cell.run().output).to_contain_text("Une page web est arrivée")
    assert cell.code == "answer = 6 * 7"
    host.inject("corrupted", "/scipy-")
    cell.run()
    expect(cell.run("import scipy").output).to_contain_text("endommagé")
    host.inject(None)
    expect(cell.run("import scipy\nprint(answer)").output).to_have_text("42")
