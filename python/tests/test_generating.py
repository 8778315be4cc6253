"""Generation: its results, its threads, its memory and Ctrl-C."""

import itertools
import os
import signal
import subprocess
import sys
import threading
import time

import pytest

import fullerite

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")


def wait_until(is_done):
    deadline = time.monotonic() + 60
    while not is_done():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def status(field):
    with open("/proc/self/status") as lines:
        return next(int(line.split()[1]) for line in lines if line.startswith(field))


def test_counts():
    assert fullerite.count(60) == 1812
    assert fullerite.count(100, ipr=True) == 450
    assert fullerite.count(22) == 0
    assert fullerite.count(range(20, 31)) == fullerite.count(range(20, 32, 2)) == 8
    assert fullerite.count(60, where="kekule > 12500") == 20
    assert fullerite.count(60, group="D2") == 19
    assert fullerite.count(60, group=["D2", "Ih"], where="not ipr") == 19


def test_large_symmetric_cages_come_from_their_nets():
    assert [(cage.n, cage.point_group) for cage in fullerite.generate(540, group="Ih")] == [
        (540, "Ih")
    ]
    assert [cage.n for cage in fullerite.generate(8640, group="Ih", where="ipr")] == [8640]


def test_the_graphs_are_those_of_the_command_line(run, tmp_path):
    run("fullerite", "generate", "--n", "70", "--threads", "1", "--out", "all.planar")
    written = [cage.neighbours for cage in fullerite.read(tmp_path / "all.planar")]
    assert len(written) == 8149
    assert sorted(cage.neighbours for cage in fullerite.generate(70)) == sorted(written)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"n": 61}, "61 is odd"),
        ({"n": -2}, "negative"),
        ({"n": 10**6}, "too large"),
        ({"n": range(20, 60, 4)}, "skip none"),
        ({"n": 60, "group": "D7"}, "not a point group"),
        ({"n": 60, "group": "Oh"}, "no fullerene has the point group Oh"),
        ({"n": 60, "group": []}, "group is empty"),
        ({"n": 60, "where": "n > gpa"}, "column 5: .* the nearest is `gap`"),
        ({"n": 60, "threads": 0}, "the number of threads"),
    ],
)
def test_mistakes_are_refused_before_iteration(arguments, message):
    with pytest.raises(ValueError, match=message):
        fullerite.generate(**arguments)


def test_a_condition_with_no_value_names_the_cage():
    with pytest.raises(ValueError, match=r"Ih-.*divides by zero"):
        fullerite.count(60, where="1 / pentagon_adjacencies > 0")


@on_linux
def test_an_endless_list_streams_in_bounded_memory():
    before = status("VmRSS")
    cages = fullerite.generate(range(20, 301), threads=2)
    assert sum(1 for _ in itertools.islice(cages, 500_000)) == 500_000
    time.sleep(1)
    assert status("VmRSS") - before < 50_000


@on_linux
@pytest.mark.parametrize("where", [None, "n < 0", "hamiltonian_cycles < 0"])
def test_dropping_stops_the_threads(where):
    before = status("Threads")
    cages = fullerite.generate(240, where=where, threads=3)
    wait_until(lambda: status("Threads") > before + 2)
    del cages
    wait_until(lambda: status("Threads") <= before)


def test_a_closed_iterator_is_empty():
    cages = fullerite.generate(200)
    next(cages)
    cages.close()
    assert list(cages) == []


@pytest.mark.filterwarnings("ignore:.*is slow")
@pytest.mark.parametrize(
    "work",
    [
        lambda: fullerite.count(300),
        lambda: fullerite.count(900, group="C2"),
        lambda: list(fullerite.generate(300, where="n < 0")),
        lambda: list(fullerite.generate(240, group="Ih", where="hamiltonian_cycles < 0")),
        lambda: next(fullerite.generate(240, group="Ih")).hamiltonian_cycles,
        lambda: fullerite.isomer("C150:1", numbering="all"),
    ],
)
def test_ctrl_c_is_answered(work):
    # The timer's thread can only send the signal if the work has released the GIL.
    threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        work()


@pytest.mark.filterwarnings("error")
def test_a_slow_invariant_says_so():
    cage = next(fullerite.generate(2160, group="Ih"))
    with pytest.raises(RuntimeWarning, match="clar is slow"):
        _ = cage.clar
    with pytest.raises(ValueError, match="independence is out of reach"):
        _ = cage.independence


def test_python_exits_with_an_iterator_alive():
    program = "import fullerite; cages = fullerite.generate(200); print(next(cages).n)"
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, timeout=60)
    assert (done.returncode, done.stdout, done.stderr) == (0, b"200\n", b"")
