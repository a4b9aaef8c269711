"""What the benchmarks share: timing the whole command, and printing figures beside targets."""

import itertools
import json
import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

PROGRAM = os.environ.get("LAB_PROGRAM", Path(__file__).parents[1] / "target/release/kserver-lab")


@dataclass(frozen=True)
class Run:
    seconds: float
    peak_megabytes: float
    output: str
    notes: str

    def json(self) -> dict[str, Any]:
        return dict(json.loads(self.output))


def run_once(arguments: Sequence[str | Path]) -> Run:
    # A child of this process would be charged with Python's own memory, so GNU time starts it.
    with tempfile.NamedTemporaryFile("r") as kibibytes:
        command = ["/usr/bin/time", "-f", "%M", "-o", kibibytes.name, PROGRAM, *arguments]
        started = time.perf_counter()
        finished = subprocess.run(list(map(str, command)), capture_output=True, text=True)
        seconds = time.perf_counter() - started
        if finished.returncode != 0:
            sys.exit(f"kserver-lab failed: {finished.stderr}")
        return Run(seconds, int(kibibytes.read()) * 1024 / 1e6, finished.stdout, finished.stderr)


def run_lab(*arguments: str | Path, repeats: int = 5) -> Run:
    """The fastest of several runs of `kserver-lab ARGUMENTS --format json`, start to exit."""
    runs = [run_once([*arguments, "--format", "json"]) for _ in range(repeats)]
    return min(runs, key=lambda run: run.seconds)


def zipf(requests: int, page_count: int = 10_000) -> list[int]:
    pages = range(1, page_count + 1)
    sums = list(itertools.accumulate(1 / page for page in pages))
    return random.Random(1).choices(pages, cum_weights=sums, k=requests)


def scattered(ids: Sequence[int]) -> list[int]:
    """The same requests with ids all over 63 bits, as hashed keys are. Small ids read faster."""
    return [page * 0x9E3779B97F4A7C15 % 2**63 for page in ids]


class Report:
    """Prints a Markdown table a row at a time."""

    def __init__(self) -> None:
        self.all_met = True
        print("| what | measured | target |\n|---|---|---|")

    def row(self, what: str, measured: str, target: str = "", met: bool = True) -> None:
        self.all_met &= met
        print(f"| {what} | {measured} | {target}{'' if met else ' (MISSED)'} |", flush=True)

    def finish(self) -> None:
        """Exits, with a failure if a target was missed."""
        sys.exit(0 if self.all_met else 1)
