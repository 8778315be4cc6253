#!/usr/bin/env python3
"""Puts deliberate faults into a scratch copy of the code, and reports which the tests catch.

Each fault in faults.toml replaces one expression. All are compiled in at once, each behind a test
of an environment variable, so that a fault costs a run of its crate's tests and no build.
The output is CSV. Needs Python 3.11.
"""

import argparse
import csv
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import tomllib

ROOT = Path(__file__).resolve().parents[2]
SWITCH = """
fn has_fault(number: usize) -> bool {
    static FAULT: std::sync::LazyLock<Option<usize>> =
        std::sync::LazyLock::new(|| std::env::var("FULLERITE_FAULT").ok()?.parse().ok());
    *FAULT == Some(number)
}
"""


@dataclass(frozen=True)
class Fault:
    number: int
    file: str
    old: str
    new: str
    after: str = ""

    @property
    def crate(self) -> str:
        return self.file.split("/src/")[0]

    def span(self, source: str) -> tuple[int, int]:
        """Where the old expression stands, however it is wrapped."""
        after, old = (
            r"\s*".join(map(re.escape, "".join(text.split()))) for text in (self.after, self.old)
        )
        spans = [match.span(1) for match in re.finditer(rf"{after}\s*({old})", source)]
        if len(spans) != 1:
            sys.exit(f"error: {self.file} has {len(spans)} places for `{self.old}`")
        return spans[0]


@dataclass
class Test:
    program: str
    name: str
    seconds: float = 0.0

    def run(self, fault: Fault | None) -> str:
        """Returns `passed`, `caught`, or `timed out` for a fault that slows the test tenfold."""
        command = [self.program, "--exact", "--include-ignored", self.name]
        switch = {"FULLERITE_FAULT": str(fault.number) if fault else "", "RUST_BACKTRACE": "0"}
        limit = 20 + 10 * self.seconds if fault else None
        start = time.monotonic()
        try:
            result = subprocess.run(
                command, env=os.environ | switch, capture_output=True, timeout=limit, check=False
            )
        except subprocess.TimeoutExpired:
            return "timed out"
        if fault is None:
            self.seconds = time.monotonic() - start
        return "caught" if result.returncode else "passed"


def read_faults() -> list[Fault]:
    files = tomllib.loads(Path(__file__).with_name("faults.toml").read_text())
    entries = [(file, entry) for file, entries in files.items() for entry in entries]
    return [Fault(number, file, **entry) for number, (file, entry) in enumerate(entries)]


def with_faults(file: str, faults: list[Fault]) -> str:
    if not (ROOT / file).is_file():
        sys.exit(f"error: there is no {file}")
    source = (ROOT / file).read_text()
    spans = {fault.span(source): fault for fault in faults if fault.file == file}
    for (start, end), fault in sorted(spans.items(), reverse=True):
        choice = f"crate::has_fault({fault.number}) {{ {fault.new} }} else {{ {fault.old} }}"
        source = f"{source[:start]}(if {choice}){source[end:]}"
    return source


def build_tests(copy: Path, crate: str, slow: bool) -> list[Test]:
    """The crate's tests, quickest first, after seeing each pass with no fault."""
    build = ["cargo", "test", "--no-run", "--quiet", "--message-format=json-render-diagnostics"]
    build += ["--target-dir", str(ROOT / "target/faults")]
    result = subprocess.run(build, cwd=copy / crate, capture_output=True, text=True, check=False)
    if result.returncode:
        sys.exit(f"{result.stderr}error: {crate} does not build with its faults")
    tests = []
    for line in result.stdout.splitlines():
        if program := json.loads(line).get("executable"):
            left_out = [] if slow else list_tests(program, "--ignored")
            tests += [Test(program, name) for name in list_tests(program) if name not in left_out]
    # The nets share no code with the search, and have no faults here.
    tests = [test for test in tests if not re.search("symmetric::|nets::", test.name)]
    for test in tests:
        if test.run(None) != "passed":
            sys.exit(f"error: {test.name} fails with no fault")
    return sorted(tests, key=lambda test: test.seconds)


def list_tests(program: str, *options: str) -> list[str]:
    listing = subprocess.check_output([program, "--list", *options], text=True)
    return re.findall(r"^(\S+): test$", listing, re.MULTILINE)


def try_fault(fault: Fault, tests: list[Test]) -> tuple[str, str]:
    """The result, and the first test to fail, which is tried first on the next fault."""
    for place, test in enumerate(tests):
        if (result := test.run(fault)) != "passed":
            tests.insert(0, tests.pop(place))
            return result, test.name
    return "missed", ""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("words", nargs="*", help="only faults with one in their file or old code")
    parser.add_argument("--slow", action="store_true", help="run the ignored tests too")
    parser.add_argument("--check", action="store_true", help="only see that each fault fits")
    args = parser.parse_args()
    faults = [
        fault
        for fault in read_faults()
        if any(word in fault.file or word in fault.old for word in args.words or [""])
    ]
    if not faults:
        parser.error("no fault matches")
    sources = {fault.file: with_faults(fault.file, faults) for fault in faults}
    if args.check:
        return
    table = csv.writer(sys.stdout, lineterminator="\n")
    table.writerow(["file", "old", "new", "result", "test"])
    with tempfile.TemporaryDirectory() as scratch:
        copy = Path(scratch, "fullerite")
        # Fresh dates, so that Cargo keeps nothing of ours from an earlier run.
        left_out = shutil.ignore_patterns("target", ".*")
        shutil.copytree(ROOT, copy, symlinks=True, ignore=left_out, copy_function=shutil.copy)
        for file, source in sources.items():
            (copy / file).write_text(source)
        crates = list(dict.fromkeys(fault.crate for fault in faults))
        for crate in crates:
            library = copy / crate / "src/lib.rs"
            library.write_text(library.read_text() + SWITCH)
        for crate in crates:
            tests = build_tests(copy, crate, args.slow)
            results: Counter[str] = Counter()
            for fault in (fault for fault in faults if fault.crate == crate):
                result, test = try_fault(fault, tests)
                results[result] += 1
                table.writerow([fault.file, fault.old, fault.new, result, test])
                sys.stdout.flush()
            summary = ", ".join(f"{count} {result}" for result, count in results.items())
            print(f"{crate}: {summary}", file=sys.stderr)


if __name__ == "__main__":
    main()
