import gc
import json
import re
import time
import urllib.error
import urllib.request

import pytest

import coevo

# The page is on this machine, whatever proxy the environment names.
browser = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def frame(url):
    with browser.open(url.replace("/?", "/frame?")) as response:
        return json.load(response)


def give(url, action):
    browser.open(url.replace("/?", "/order?"), json.dumps({"action": action}).encode()).close()


def wait_for(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def test_a_page_shows_the_same_ecosystem_as_a_simulation_and_saves_beside_the_script(tmp_path):
    with coevo.live("predator-prey", seed=1, resource=4000, open=False) as page:
        give(page.url, "step")
        wait_for(lambda: frame(page.url)["generation"] == 1)
        with coevo.Simulation("predator-prey", seed=1, resource=4000) as sim:
            sim.advance(1)
            assert frame(page.url)["population"] == sim.population

        give(page.url, "save")
        wait_for(lambda: frame(page.url)["saving"].startswith("Saved"))
        assert coevo.open(tmp_path / "runs" / "predator-prey-live-1").status()["runs"][0]["generations"] == 1

    with pytest.raises(urllib.error.URLError):
        frame(page.url)


def test_a_page_of_a_run_opens_a_browser_and_outlives_its_variable(lake, monkeypatch):
    opened = []
    monkeypatch.setenv("DISPLAY", ":0")
    monkeypatch.setattr("webbrowser.open", opened.append)
    coevo.live(lake)
    gc.collect()
    assert opened[0].startswith("file:")
    assert "token" not in opened[0]
    with browser.open(opened[0]) as opener:
        url = re.search(r'href="(.*)"', opener.read().decode())[1]
    assert frame(url)["population"] == lake.table("series")["population"].iloc[-1]


def test_a_wrong_key_is_bad_input():
    with pytest.raises(coevo.BadInputError, match="did you mean resource"):
        coevo.live("predator-prey", resouce=1, open=False)


def test_without_a_desktop_the_address_is_given_and_under_jupyterhub_it_leads_through_the_proxy(monkeypatch, caplog):
    monkeypatch.delenv("DISPLAY", raising=False)
    monkeypatch.delenv("WAYLAND_DISPLAY", raising=False)
    monkeypatch.setenv("JUPYTERHUB_SERVICE_PREFIX", "/user/student/")
    monkeypatch.setattr("webbrowser.open", pytest.fail)
    with coevo.live("mutualistic") as page:
        assert page.link == page.url.replace("http://127.0.0.1:", "/user/student/proxy/")
        assert page.link in caplog.text
        assert page.link in page._repr_html_()
