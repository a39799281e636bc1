"""The explorer, scipy in a widget, and a cell, in the engines of Safari and Firefox."""

import math

import pytest

from tests.support.engines import HELPERS, SET_EXPLORER, in_firefox, in_webkit
from tests.support.explorer import DEFAULT_RADIUS, GM_EARTH, eccentricity

EXPLORER = f"""{SET_EXPLORER}
const results = [await set("v0", "7.25"), await set("method", "solve_ivp")];
await until(() => document.documentElement.dataset.kept);
return results;
"""

# The import is hidden from the scan that fetches libraries ahead, so it must block in mid-run,
# which Safari cannot do by switching stacks.
CELL = """
await until(() => find("apsides-lab button[name=add]"));
const cell = find("apsides-cell");
cell.code = `quad = __import__("importlib").import_module("scipy.integrate").quad
print(quad(lambda x: 4 / (1 + x * x), 0, 1)[0])`;
return runWithScipy(cell);
"""


@pytest.mark.sweep
@pytest.mark.parametrize("engine", [in_webkit, in_firefox])
def test_widgets_scipy_and_a_cell(engine, site_url, monkeypatch):
    monkeypatch.setenv("JSC_useOMGJIT", "0")  # WebKit's optimiser would hold up scipy for a minute.
    steps = [(f"{site_url}en/explorer.html", EXPLORER), (f"{site_url}en/lab.html", CELL)]
    version, ((by_rk4, by_scipy), printed) = engine([(url, HELPERS + js) for url, js in steps])
    print(version)

    axis = 1 / (2 / DEFAULT_RADIUS - 7250**2 / GM_EARTH)
    for shown in by_rk4, by_scipy:
        assert shown["state"] == "live"
        assert float(shown["eccentricity"]) == eccentricity(7.25)
        assert float(shown["period"]) == pytest.approx(math.tau * math.sqrt(axis**3 / GM_EARTH))
        assert 0 < float(shown["energy_drift"]) < 1e-6
    assert by_scipy["energy_drift"] != by_rk4["energy_drift"]
    assert float(printed) == pytest.approx(math.pi, rel=1e-13)


@pytest.mark.sweep
@pytest.mark.parametrize("engine", [in_webkit, in_firefox])
def test_a_return_visit_restores_python(engine, site_url, monkeypatch):
    monkeypatch.setenv("JSC_useOMGJIT", "0")
    # A visit that could not restore would write a new snapshot over the first.
    visit = f"""{HELPERS}{SET_EXPLORER}
    const shown = await set("v0", "7.25");
    const isSnapshot = (name) => name.startsWith("apsides snapshot");
    for (;;) {{
      await new Promise((resolve) => setTimeout(resolve, 1000));
      const name = (await caches.keys()).find(isSnapshot);
      const [kept] = name ? await (await caches.open(name)).matchAll() : [];
      if (kept) return [shown.eccentricity, kept.headers.get("X-Apsides-Checksum")];
    }}"""
    _, (first, second) = engine([(f"{site_url}en/explorer.html", visit)] * 2)
    assert float(second[0]) == eccentricity(7.25)
    assert first[1] and second == first


@pytest.mark.sweep
def test_webkit_does_without_wasm_gc_on_an_iphone_before_ios_26(site_url, monkeypatch):
    monkeypatch.setenv("JSC_useOMGJIT", "0")
    iphone = "Mozilla/5.0 (iPhone; CPU iPhone OS 18_3 like Mac OS X) Version/18.3 Safari/604.1"
    count = CELL.replace(
        "`;", '\nimport js\nprint(js.performance.getEntriesByName("wasm-gc refused").length)`;'
    )
    steps = [
        (f"{site_url}en/explorer.html", f'{HELPERS}{SET_EXPLORER}return set("v0", "7.25");'),
        (f"{site_url}en/lab.html", HELPERS + count),
    ]
    _, (shown, printed) = in_webkit(steps, iphone)
    assert shown["state"] == "live"
    assert float(shown["eccentricity"]) == eccentricity(7.25)
    assert [*map(float, printed.split())] == pytest.approx([math.pi, 2], rel=1e-13)
