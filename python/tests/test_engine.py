import json
import multiprocessing
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import siegert
from siegert import _engine

LONG = {"sweep": {"k": {"from": 0, "to": 2, "points": 50000}}}


def engine():
    return _engine._current().process


def test_an_interrupt_cancels_the_run_and_keeps_the_engine(paper):
    # A shell starts a background job with interrupts ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    before = engine()
    with pytest.raises(KeyboardInterrupt):
        paper.run("te", progress=lambda activity: os.kill(os.getpid(), signal.SIGINT), **LONG)
    assert paper.run("te").modes.size == 31 and engine() is before


def test_a_death_fails_one_call(paper):
    before = engine()
    with pytest.raises(siegert.EngineError, match="has stopped"):
        paper.run("te", progress=lambda activity: before.kill(), **LONG)
    assert paper.run("te").modes.size == 31 and engine() is not before


def test_no_engine_outlives_its_parent(examples):
    script = f"""
import os, siegert
paper = siegert.load({str(examples / "paper.siegert.yaml")!r})
print(siegert._engine._current().process.pid, flush=True)
paper.run("te", progress=lambda activity: os.kill(os.getpid(), 9), **{LONG})
"""
    state = Path("/proc", subprocess.run([sys.executable, "-c", script], capture_output=True).stdout.decode().strip())
    assert state.name.isdigit()

    def is_alive():
        try:
            return "zombie" not in (state / "status").read_text()
        except OSError:
            return False

    for _ in range(600):
        time.sleep(0.1 * is_alive())
    assert not is_alive()


def first_wavelength(arguments):
    project, thickness = arguments
    return project.run(d=thickness).modes["wavelength"][0]


def test_threads_and_forked_children_get_their_own_answers(slab):
    work = [(slab, 1 + step / 20) for step in range(6)]
    expected = pytest.approx([4 * thickness for _, thickness in work])
    assert list(ThreadPoolExecutor(3).map(first_wavelength, work)) == expected
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.map(first_wavelength, work) == expected
    assert first_wavelength(work[0]) == pytest.approx(4)


def test_a_missing_product_is_named(monkeypatch, tmp_path):
    monkeypatch.setenv("SIEGERT_HOME", str(tmp_path))
    with pytest.raises(siegert.EngineError, match="SIEGERT_HOME"):
        _engine._Engine()


@pytest.mark.parametrize("line", ["nonsense", "[1]", '{"id": "1", "op": "fly"}', '{"id": "1", "op": "run"}'])
def test_a_wrong_request_gets_an_error(line, paper):
    process = engine()
    process.stdin.write(line.encode() + b"\n")
    process.stdin.flush()
    assert json.loads(process.stdout.readline())["error"]["kind"] == "request"
    assert paper.set(beta=2).parameters["beta"] == 2


def test_a_request_that_cannot_be_read_is_answered():
    nested = []
    for _ in range(1100):
        nested = [nested]
    limit = sys.getrecursionlimit()
    sys.setrecursionlimit(5000)
    try:
        with pytest.raises(siegert.EngineError, match="no request"):
            siegert._engine.call({"op": "read", "file": nested})
    finally:
        sys.setrecursionlimit(limit)
