"""WebKit and Firefox, behind one function: open an address, run a script, return its result."""

import json
import os
import shutil
import subprocess
from contextlib import contextmanager
from pathlib import Path

import pytest
from selenium import webdriver

from apsides.publish.tools.node import run_node

TIMEOUT_S = 300

HELPERS = """
const find = (selector) => document.querySelector(selector);
const until = async (test) => {
  while (!test()) await new Promise((resolve) => setTimeout(resolve, 50));
};
// What a cell prints, and why it crashed if it did. WebKit's rare trap (see limits.md) is met as a
// reader would, by one more run.
const runWithScipy = async (cell, isFirst = true) => {
  let why = "";
  console.warn = (text) => (why += text);
  cell.querySelector("button[name=run]").click();
  await until(() => cell.dataset.state === "idle");
  if (isFirst && why.includes("Out of bounds memory access")) return runWithScipy(cell, false);
  return cell.querySelector("[data-role=output]").textContent + why;
};
"""

# Waits for the explorer. `set` then changes a control, and gives the state and the readouts.
SET_EXPLORER = """
const widget = find("apsides-widget");
const settled = () => until(() => ["live", "error"].includes(widget.dataset.state));
const set = async (name, value) => {
  const field = find(`:is(input, select)[name=${name}]`);
  field.value = value;
  for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
  await settled();
  const outputs = [...widget.querySelectorAll("output")].map((o) => [o.name, o.dataset.value]);
  const alert = find(".ap-alert span").textContent;
  return { state: widget.dataset.state + alert, ...Object.fromEntries(outputs) };
};
await settled();
"""


def require(*programs):
    """The first of these programs that is installed."""
    search = os.pathsep.join([os.environ["PATH"], "/usr/sbin"])
    if found := next(filter(None, (shutil.which(name, path=search) for name in programs)), None):
        return found
    missing = pytest.fail if os.environ.get("APSIDES_ALL_BROWSERS") else pytest.skip
    return missing(f"{programs[0]} is not installed")


def in_firefox(steps):
    """`steps` are pairs of an address and the body of an async function. Returns the browser's
    version and each function's result."""
    job = {"firefox": require("firefox-esr", "firefox"), "steps": steps, "timeout": TIMEOUT_S * 1e3}
    return json.loads(run_node(Path(__file__).with_name("firefox.mjs"), stdin=json.dumps(job)))


def in_webkit(steps, user_agent=None):
    """As `in_firefox`."""
    driver_path = require("WebKitWebDriver")
    options = webdriver.WebKitGTKOptions()
    options.binary_location = str(next(Path("/usr/lib").glob("*/webkit2gtk-4.*/MiniBrowser")))
    options.add_argument("--automation")
    options.add_argument("--geometry=1280x900")
    if user_agent:
        options.add_argument(f"--user-agent={user_agent}")
    with _display() as display:
        service = webdriver.WebKitGTKService(driver_path, env=os.environ | {"DISPLAY": display})
        with webdriver.WebKitGTK(options=options, service=service) as driver:
            driver.set_script_timeout(TIMEOUT_S)
            driver.command_executor.client_config.timeout = TIMEOUT_S + 10
            results = []
            for url, body in steps:
                driver.get(url)
                results.append(driver.execute_script(f"return (async () => {{{body}}})()"))
            return [f"WebKitGTK {driver.capabilities['browserVersion']}", results]


@contextmanager
def _display():
    command = [
        require("Xvfb"),
        "-displayfd",
        "1",
        "-nolisten",
        "tcp",
        "-screen",
        "0",
        "1280x900x24",
    ]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as xvfb:
        try:
            yield f":{int(xvfb.stdout.readline())}"
        finally:
            xvfb.terminate()
