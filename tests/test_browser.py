"""The HTML pages in Chromium, on screen and printed."""

import os
import re
import subprocess
from pathlib import Path

import pytest

from support import EXAMPLES, TUG

KT_BIMA = EXAMPLES / "kt-bima-306"
PAGES = {
    "tug": ("check", TUG),
    "daihatsu": ("check", EXAMPLES / "daihatsu-6dlm-24/design.yaml"),
    "rig": ("check", EXAMPLES / "test-rig/design.yaml"),
    "cases": ("check", KT_BIMA / "fea.yaml", "--cases", KT_BIMA / "variants.csv"),
    "catalogue": ("rules",),
}
# Runs in a copy of the page, at the width of A4 inside its margins.
MEASURE = """
<style>body { width: 178mm; padding: 0 }</style>
<script>
const box = it => it.getBoundingClientRect(), edge = box(document.body).right + 1;
const all = selector => [...document.querySelectorAll(selector)];
const wide = all("table, svg").filter(it => box(it).right > edge).length
  + all("td math").filter(it => box(it).right > box(it.closest("td")).right + 1).length;
const flat = all("mfrac")
  .filter(it => box(it.firstChild).bottom > box(it.lastChild).top + 1).length;
document.title = `too wide: ${wide}, flat fractions: ${flat}`;
</script>
"""


@pytest.fixture
def chromium(tool, tmp_path):
    program = tool("chromium", "chromium-browser", "google-chrome")
    flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"]
    flags += ["--disable-background-networking", "--disable-component-update"]
    flags += [f"--user-data-dir={tmp_path / 'profile'}"]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        flags.append("--no-sandbox")

    def run(page, *options):
        command = [program, *flags, *options, Path(page).resolve().as_uri()]
        return subprocess.run(command, capture_output=True, check=True, timeout=120).stdout.decode()

    return run


@pytest.mark.parametrize("name", PAGES)
def test_nothing_is_wider_than_the_page_and_fractions_are_stacked(cli, write, chromium, name):
    html = re.sub("<meta http-equiv.*?>", "", cli(*PAGES[name], "--format", "html").out)
    dom = chromium(
        write("page.html", (html + MEASURE).encode()), "--dump-dom", "--window-size=1000,800"
    )
    assert re.search("<title>(.*?)</title>", dom)[1] == "too wide: 0, flat fractions: 0"


def test_the_report_prints_to_a4(cli, chromium, tool):
    cli("check", KT_BIMA / "fea.yaml", "-o", "report.html")
    chromium("report.html", "--print-to-pdf=report.pdf", "--no-pdf-header-footer")
    info = subprocess.check_output([tool("pdfinfo"), "report.pdf"]).decode()
    first, *others = (
        subprocess.check_output([tool("pdftotext"), "report.pdf", "-"]).decode().split("\f")[:-1]
    )
    assert "(A4)" in info
    assert all(text in first for text in ("KT Bima 306", "PASS", "112.9", "Page 1 of"))
    assert others
    assert all(len(page) > 200 for page in others)
