"""The two commands that the wheel installs."""

import signal
import subprocess

import pytest

import fullerite


def test_exit_codes(run):
    assert run("fullerite", "--version").stdout.decode() == f"fullerite {fullerite.__version__}\n"
    assert run("verify", "claim", "n >= 20", "--max", "40").returncode == 0
    assert run("verify", "claim", "not ipr", "--n", "60").returncode == 1
    assert run("verify", "claim", "n >", "--n", "60").returncode == 2


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_stops_a_run_cleanly(scripts, number):
    command = [scripts / "verify", "counts", "--max", "300", "--no-checkpoint"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as child:
        child.stdout.readline()
        child.send_signal(number)
        assert child.stdout.read().endswith(b",partial\n")
    assert child.returncode == 3


def test_a_job_script_calls_the_installed_command(run, scripts, tmp_path):
    run("verify", "plan", "counts", "--max", "40", "--shards", "2", "--results", "shards")
    assert str((scripts / "verify").resolve()) in (tmp_path / "shards/submit.sh").read_text()
