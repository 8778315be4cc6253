import subprocess
import sysconfig
from pathlib import Path

import pytest

import fullerite


@pytest.fixture(scope="session")
def c60():
    return fullerite.isomer("C60:1812")


@pytest.fixture(scope="session")
def scripts():
    """Where pip put the two commands."""
    return Path(sysconfig.get_path("scripts"))


@pytest.fixture
def run(scripts, tmp_path):
    def run(program, *arguments):
        command = [scripts / program, *arguments]
        return subprocess.run(command, capture_output=True, cwd=tmp_path, timeout=120)

    return run
