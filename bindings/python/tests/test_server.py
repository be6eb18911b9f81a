import multiprocessing
import os
import select
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import tabfig
from tabfig import _server

NAMES = [f"cell{number}" for number in range(12)]


def pdf_of(text):
    return tabfig.convert(f"<table><td>{text}</table>", format="pdf").pdf()


def test_one_process_serves_every_call_until_it_dies(text_of):
    pdf_of("first")
    child = _server._process._child
    with pytest.raises(tabfig.TabfigError):
        tabfig.convert("")
    pdf_of("second")
    assert _server._process._child is child
    child.kill()
    assert text_of(pdf_of("third")) == "third"


def test_threads_get_their_own_answers(text_of):
    tabfig.stop()
    with ThreadPoolExecutor(6) as pool:
        assert [text_of(pdf) for pdf in pool.map(pdf_of, NAMES)] == NAMES


def test_forks_get_their_own_processes(text_of):
    pdf_of("before")
    child = _server._process._child
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert [text_of(pdf) for pdf in pool.map(pdf_of, NAMES)] == NAMES
    assert text_of(pdf_of("after")) == "after"
    assert _server._process._child is child


def test_the_reply_to_an_interrupted_call_is_not_the_next_ones(text_of):
    class Interrupted:
        def read(self, _):
            raise KeyboardInterrupt

        def close(self):
            replies.close()

    pdf_of("warm")
    replies, _server._process._replies = _server._process._replies, Interrupted()
    with pytest.raises(KeyboardInterrupt):
        pdf_of("abandoned")
    assert text_of(pdf_of("next")) == "next"


@pytest.mark.skipif(not hasattr(os, "pidfd_open"), reason="waits for a process that is not a child")
def test_it_ends_when_python_is_killed():
    program = "import tabfig; tabfig.convert('<p>x'); print(tabfig._server._process._child.pid, flush=True); input()"
    with subprocess.Popen([sys.executable, "-c", program], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as python:
        with open(os.pidfd_open(int(python.stdout.readline()))) as server:
            python.kill()
            assert select.select([server], [], [], 120)[0] == [server]


def test_a_missing_command_says_how_to_install_it(monkeypatch):
    tabfig.stop()
    monkeypatch.delenv("TABFIG_BIN", raising=False)
    monkeypatch.setenv("PATH", os.getcwd())
    with pytest.raises(tabfig.TabfigError, match="(?s)can't find the command tabfig.*npm install"):
        pdf_of("x")


@pytest.mark.parametrize("script", ["console.error('no memory left')", "console.log('no memory left')"])
def test_a_command_that_stops_says_why(monkeypatch, script):
    tabfig.stop()
    Path("broken.js").write_text(script)
    monkeypatch.setenv("TABFIG_BIN", "broken.js")
    with pytest.raises(tabfig.TabfigError, match="without an answer: no memory left"):
        pdf_of("x" * 1_000_000)


def test_text_and_paths_survive_an_ascii_locale(text_of):
    Path("déjà").mkdir()
    program = r"import tabfig; tabfig.convert('<p>Gr\xf6\xdfe \u2265', '\u8868.pdf').files[0].stat()"
    ascii_only = {**os.environ, "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    subprocess.run([sys.executable, "-c", program], cwd="déjà", env=ascii_only, check=True)
    assert text_of(Path("déjà/表.pdf").read_bytes()) == "Größe ≥"
