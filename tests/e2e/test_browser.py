"""The HTML report in headless Chromium."""

import os
import shutil
from collections.abc import Iterator
from pathlib import Path

import pytest

import spejdpy
from spejdpy.core.terms import ListedTerm

pytest.importorskip("selenium", reason="selenium is not installed")

from selenium.webdriver import ActionChains, Chrome, ChromeOptions, ChromeService, Keys
from selenium.webdriver.remote.webelement import WebElement
from selenium.webdriver.support.wait import WebDriverWait

from spejdpy.core.terms import Passage
from tests.formats.test_reports import MARKUP, NESTED, passage, render
from tests.support.helpers import ROOT, write

FLAGS = "headless disable-gpu disable-quic no-first-run disable-background-networking disable-component-update"
IN_VIEW = """const mark = document.querySelector('.current'), box = mark.getClientRects()[0];
return document.elementFromPoint(box.left + 3, box.top + 5) === mark && mark.textContent"""


def start_browser() -> Chrome:
    binary, driver = shutil.which("chromium") or shutil.which("chromium-browser"), shutil.which("chromedriver")
    if not (binary and driver):
        pytest.skip("chromium and chromedriver are not on PATH")
    options = ChromeOptions()
    options.binary_location = binary
    for flag in [*FLAGS.split(), "disable-sync", "disable-dev-shm-usage"]:
        options.add_argument(f"--{flag}")
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.add_argument("--no-sandbox")  # Chromium will not start as root otherwise.
    return Chrome(options, ChromeService(driver))


@pytest.fixture(scope="module")
def browser() -> Iterator[Chrome]:
    with start_browser() as started:
        yield started


def show(browser: Chrome, folder: Path, passages: list[Passage], *columns: str, width: int = 1200, listed=()) -> None:
    (page := folder / "report.html").write_text(render("html", passages, *columns, listed=listed), encoding="utf-8")
    size = {"width": width, "height": 700, "deviceScaleFactor": 1, "mobile": False}
    browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)
    browser.get(page.as_uri())
    # Script errors and policy violations land here.
    assert browser.execute("getLog", {"type": "browser"})["value"] == []


def find(browser: Chrome, selector: str) -> WebElement:
    return browser.find_element("css selector", selector)


def test_hover_and_focus_show_details(browser: Chrome, tmp_path: Path) -> None:
    show(browser, tmp_path, [NESTED], "text")
    tip = find(browser, "#tip")
    ActionChains(browser).move_to_element(find(browser, "mark mark")).perform()
    assert tip.text.splitlines()[:4] == ["spółka akcyjna", "subst:sg:gen.loc:f", "a, b", "PSA"]
    ActionChains(browser).move_to_element(find(browser, "h1")).perform()
    assert not tip.is_displayed()
    find(browser, "tr:last-child button").send_keys(Keys.TAB)
    assert tip.text.startswith("PSA")


def test_unused_terms_unfold_and_are_searched(browser: Chrome, tmp_path: Path) -> None:
    listed = [ListedTerm(lemma, "g.csv", 2, {}) for lemma in ("spółka akcyjna", "<b>zastaw</b>", "księga")]
    show(browser, tmp_path, [NESTED], listed=listed)
    assert find(browser, "#unused").text == "2 never found"
    find(browser, "#unused summary").click()
    assert find(browser, "#unused ul").text.splitlines() == ["<b>zastaw</b> g.csv:2", "księga g.csv:2"]
    find(browser, "#search").send_keys("ksiega")
    assert find(browser, "#unused ul").text == "księga g.csv:2"


def test_search_ignores_case_and_diacritics(browser: Chrome, tmp_path: Path) -> None:
    show(browser, tmp_path, [NESTED])
    find(browser, "#search").send_keys("SPOLKA")
    assert find(browser, "tbody").text.splitlines()[0] == "spółka akcyjna"
    assert not find(browser, "#none").is_displayed()
    find(browser, "#search").send_keys("x")
    assert find(browser, "#none").is_displayed()


@pytest.mark.parametrize("width", [1200, 360])
def test_a_row_leads_to_each_occurrence(browser: Chrome, tmp_path: Path, width: int) -> None:
    filler = [passage("Długie zdanie bez terminów. " * 40, number=1, gap="\n")] * 200
    first, second, third = (passage(f"[{form}|cło]", number=1, gap="\n") for form in ("cła", "cłu", "cłem"))
    show(browser, tmp_path, [*filler, first, *filler, second, *filler, third], width=width)
    for button, place, form in [
        ("td button", 1, "cła"),
        ("#previous", 3, "cłem"),
        ("#previous", 2, "cłu"),
        ("#next", 3, "cłem"),
    ]:
        find(browser, button).click()
        assert find(browser, "#place").text == f"{place} of 3"
        assert WebDriverWait(browser, 10, 0.05).until(lambda _: browser.execute_script(IN_VIEW)) == form
    # Only the two panes scroll, or the buttons would leave the screen.
    assert [find(browser, "html").get_property(f"scroll{side}") for side in ("Width", "Height")] == [width, 700]


def test_markup_stays_text(browser: Chrome, tmp_path: Path) -> None:
    show(browser, tmp_path, [passage(f"{MARKUP} [{MARKUP}|{MARKUP}]", MARKUP, 0, "", **{MARKUP: MARKUP})], MARKUP)
    find(browser, "mark").send_keys("")
    assert [find(browser, place).text for place in ("h2", "mark", "td button", "#tip b")] == [MARKUP] * 4
    assert browser.find_elements("tag name", "img") == []


def test_the_parts_of_a_flexible_hit_light_up_together(browser: Chrome, tmp_path: Path) -> None:
    text = "spółki akcyjne i jawne"
    terms = spejdpy.Grammar.from_terms(["spółka akcyjna", "spółka jawna"], flexible=True).find(text)
    show(browser, tmp_path, [Passage("a.txt", 0, 0, text, "", terms)])
    find(browser, "mark[data-further]").click()
    for state in ("linked", "current"):
        assert [part.text for part in browser.find_elements("css selector", f"mark.{state}")] == ["spółki", "jawne"]
    assert (find(browser, "#chosen").text, find(browser, "#place").text) == ("spółka jawna", "1 of 1")


def test_findings_stand_side_by_side_under_their_terms(browser, cli, tmp_path):
    attack = "<img src=x onerror=document.title=1"
    write("a.tsv", f"en\tpl\nA file {attack}\tRzecz\nThe files\tTo\nA contract\tIdź z kontraktem\n")
    assert cli("check", "a.tsv", "-g", ROOT / "lexicons" / "style.csv", "-o", "findings.html").status == 1
    browser.set_window_size(1200, 800)
    browser.get((tmp_path / "findings.html").as_uri())

    def texts(selector):
        return [element.text for element in browser.find_elements("css selector", selector)]

    assert texts(".term > summary") == ["plik 2", "umowa 2"]
    assert texts("mark") == ["file", "files", "contract", "kontraktem"]
    assert texts(".source")[0] == f"A file {attack}"
    source, target = (browser.find_element("css selector", name).rect for name in (".source", ".target"))
    assert source["y"] == target["y"]
    assert source["x"] + source["width"] <= target["x"]
    browser.find_element("css selector", "#scores summary").click()
    assert texts("#scores tbody tr") == ["file plik 0 of 2 0.0%", "contract umowa 0 of 1 0.0%"]
