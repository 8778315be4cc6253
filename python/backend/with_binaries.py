"""maturin's build backend, with the real `fullerite` and `verify` added to the wheel.

maturin packs either a module or binaries. Python entry points would not do: they start slowly, take
over Ctrl-C, and hide the program's own path, which `verify plan` writes into job scripts.
"""

import json
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from pathlib import Path

import maturin
from maturin import build_sdist, prepare_metadata_for_build_wheel

__all__ = ["build_editable", "build_sdist", "build_wheel", "prepare_metadata_for_build_wheel"]


def build_wheel(
    wheel_directory: str,
    config_settings: Mapping[str, object] | None = None,
    metadata_directory: str | None = None,
) -> str:
    name: str = maturin.build_wheel(wheel_directory, config_settings, metadata_directory)
    add_binaries(Path(wheel_directory, name))
    return name


def build_editable(
    wheel_directory: str,
    config_settings: Mapping[str, object] | None = None,
    metadata_directory: str | None = None,
) -> str:
    name: str = maturin.build_editable(wheel_directory, config_settings, metadata_directory)
    add_binaries(Path(wheel_directory, name))
    return name


def build_binaries() -> list[str]:
    command = "cargo build --release --package fullerite --message-format json-render-diagnostics"
    lines = subprocess.check_output(command.split()).splitlines()
    return [path for line in lines if (path := json.loads(line).get("executable"))]


def add_binaries(wheel: Path) -> None:
    tool = [sys.executable, "-m", "wheel"]
    with tempfile.TemporaryDirectory() as scratch:
        subprocess.run([*tool, "unpack", "--dest", scratch, wheel], check=True)
        (contents,) = Path(scratch).iterdir()
        scripts = contents / f"{contents.name}.data" / "scripts"
        scripts.mkdir(parents=True)
        for binary in build_binaries():
            shutil.copy(binary, scripts)
        subprocess.run([*tool, "pack", "--dest-dir", wheel.parent, contents], check=True)
