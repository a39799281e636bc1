"""`apsides build --portable`, opened from a disk in the three engines, and on a host."""

import math
import shutil

import pytest
from playwright.sync_api import expect

from apsides.publish.cli import main
from tests.support.browser import static_host
from tests.support.engines import HELPERS, SET_EXPLORER, in_firefox, in_webkit
from tests.support.exercises import expected
from tests.support.explorer import assert_explorer_computes, eccentricity
from tests.support.offline import release_of, until_kept, until_snapshot_kept, was_restored
from tests.support.widgets import LiveWidget

pytestmark = pytest.mark.sweep

JUPITER = "kepler.weigh_jupiter"

HOME = """
await until(() => customElements.get("ap-search"));
find("ap-search button").click();
await until(() => find("dialog.ap-search input"));
find("dialog.ap-search input").value = "troisieme loi";
find("dialog.ap-search input").dispatchEvent(new Event("input"));
await until(() => find("dialog.ap-search [role=status]").textContent);
return find("dialog.ap-search a").href;
"""

EXPLORER = f"""{SET_EXPLORER}
return [await set("v0", "7.25"), await set("method", "solve_ivp"), location.search];
"""

QUESTION = """
const card = find('apsides-exercise[name="%s"]');
await until(() => card.querySelector("button[name=check]:enabled"));
const states = [];
for (const typed of %r) {
  const field = card.querySelector("input[name=answer]");
  field.value = typed;
  field.dispatchEvent(new Event("input", { bubbles: true }));
  card.querySelector("button[name=check]").click();
  await until(() => card.dataset.state !== "unanswered");
  states.push(card.dataset.state);
}
// As if that had been a month ago, so that it is due for revision.
const key = `apsides/history/${card.getAttribute("name")}`;
localStorage.setItem(key, localStorage.getItem(key).replace(/\\d{13}/g, (at) => at - 30 * 864e5));
await until(() => !Object.keys(localStorage).some((key) => key.includes("unsent")));
return states;
"""

# Another page, in another folder, reads the first one's record and copies its card.
REVISION = """
await until(() => find("apsides-revision").dataset.state);
const history = localStorage.getItem("apsides/history/%s");
find("apsides-revision button[name=start]").click();
await until(() => find("apsides-revision apsides-exercise"));
return [history, find("apsides-revision apsides-exercise").getAttribute("name")];
"""

SHEET = """
await until(() => ["ready", "error"].includes(find("apsides-sheet").dataset.state));
const fonts = await document.fonts.load("1em KaTeX_Main");
return [document.querySelectorAll(".ap-leaf .ap-item").length, fonts.length];
"""

# scipy's import is hidden from the scan that fetches libraries ahead, so it waits in mid-run.
CELL = """
await until(() => find("apsides-lab button[name=add]"));
const cell = find("apsides-cell");
cell.code = `import pandas
quad = __import__("importlib").import_module("scipy.integrate").quad
print(quad(lambda x: 4 / (1 + x * x), 0, 1)[0], pandas.Series([1, 2, 6]).mean())`;
const printed = await runWithScipy(cell);
const output = cell.querySelector("[data-role=output]");
cell.code = "print(2 * int(input()))";
cell.querySelector("button[name=run]").click();
await until(() => {
  const field = output.querySelector("input");
  if (field) Object.assign(field, { value: "21" }).form.requestSubmit();
  return cell.dataset.state === "idle";
});
return [printed, output.textContent];
"""


@pytest.fixture(scope="module")
def stick(tmp_path_factory):
    built = tmp_path_factory.mktemp("portable")
    pages = "index,explorer,05-*,lab,revision,progress,offline,sheet"
    assert main(["build", str(built), "--portable", "--only", pages]) == 0
    return built.rename(tmp_path_factory.mktemp("disk") / "Clé d’Hélène n° 1 #100%")


@pytest.fixture
def in_chromium(browser, open_page):
    def run(steps):
        page = open_page(None)
        results = []
        for url, body in steps:
            page.goto(url)
            results.append(page.evaluate(f"async () => {{{body}}}"))
        return browser.version, results

    return run


@pytest.mark.parametrize("name", ["chromium", "firefox", "webkit"])
def test_everything_works_from_a_disk(stick, in_chromium, name, monkeypatch):
    monkeypatch.setenv("JSC_useOMGJIT", "0")  # WebKit's optimiser would hold up scipy for a minute.
    engine = {"chromium": in_chromium, "firefox": in_firefox, "webkit": in_webkit}[name]
    mass = expected(JUPITER)
    steps = {
        "index.html": HOME,
        "explorer.html": EXPLORER,
        "05-kepler.html": QUESTION % (JUPITER, [f"{3 * mass:.4g} kg", f"{mass:.4g} kg"]),
        "en/revision.html": REVISION % JUPITER,
        f"en/sheet.html?v=1&ids={JUPITER}&variants=3&seed=1&end": SHEET,
        "en/lab.html": CELL,
    }
    _, results = engine([(f"{stick.as_uri()}/{page}", HELPERS + js) for page, js in steps.items()])
    found, (by_rk4, by_scipy, query), states, (history, revised), sheet, (printed, asked) = results

    assert found.endswith("/05-kepler.html#third-law")
    for shown in by_rk4, by_scipy:
        assert shown["state"] == "live"
        assert float(shown["eccentricity"]) == eccentricity(7.25)
    assert by_scipy["energy_drift"] != by_rk4["energy_drift"]
    assert "v0=7.25" in query
    assert states == ["wrong", "right"]
    assert '"wrong":1' in history
    assert revised.startswith("kepler.")
    assert sheet == [3, 1]
    assert ("Replace input()" if name == "webkit" else "42") in asked
    assert [*map(float, printed.split())] == pytest.approx([math.pi, 3], rel=1e-13)


def test_the_next_page_starts_from_a_snapshot(stick, open_page):
    page = open_page((stick / "explorer.html").as_uri())
    LiveWidget(page, "explorer")
    until_snapshot_kept(page, "unpacked")
    page.goto((stick / "en/explorer.html").as_uri())
    assert_explorer_computes(page)
    assert was_restored(page) and was_restored(page, "unpacked")


def test_links_lead_on_and_an_incomplete_copy_says_so(stick, open_page, tmp_path):
    copy = shutil.copytree(stick, tmp_path / "copy", ignore=shutil.ignore_patterns("*.dat*"))
    page = open_page((copy / "en/offline.html").as_uri(), expected_errors="FILE_NOT_FOUND")
    expect(page.locator("apsides-offline")).to_contain_text("already works")
    page.locator("a[href='explorer.html']:visible").first.click()
    expect(page.locator(".ap-alert")).to_contain_text("missing from this disk")


def test_it_still_works_on_a_host(stick, open_page):
    with static_host(stick) as url:
        page = open_page(None, service_workers="allow")
        asked = []
        page.context.on("request", lambda request: asked.append(request.url))
        page.goto(f"{url}en/explorer.html")
        assert_explorer_computes(page)
        until_kept(page)
        page.close()
    assert [each for each in (*asked, *release_of(stick)) if "apsides/disk/" in each] == []
    assert max(path.stat().st_size for path in stick.rglob("*")) <= 25 * 2**20
