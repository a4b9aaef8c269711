"""The best possible ratio of each reference space. Usage: best.py [PROTOTYPE]

PROTOTYPE is a Python file with `best(Game(distances, k))`, which returns the two bounds first.
It is timed beside the command, without starting Python or importing SciPy.
"""

import json
import runpy
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

from common import Report, Run, run_lab

MOST_SECONDS, MOST_MEGABYTES = 1, 300
REFERENCE = Path(__file__).parents[1] / "tests/reference/best-ratios.json"


def solve(distances: list[list[int]], k: int) -> Run:
    points = [f"p{point}" for point in range(len(distances))]
    space = {"kind": "matrix", "points": points, "distances": distances}
    with tempfile.NamedTemporaryFile("w", suffix=".json") as file:
        json.dump({"version": 1, "space": space, "k": k, "requests": []}, file)
        file.flush()
        return run_lab("solve", "--best", "--scenario", file.name, repeats=3)


def prototype_seconds(prototype: dict[str, Any], distances: list[list[int]], k: int) -> float:
    times = []
    for _ in range(3):
        started = time.perf_counter()
        prototype["best"](prototype["Game"](distances, k))
        times.append(time.perf_counter() - started)
    return min(times)


def main() -> None:
    prototype = runpy.run_path(sys.argv[1]) if len(sys.argv) > 1 else None
    line = [[abs(a - b) for b in range(7)] for a in range(7)]
    rows = [*json.loads(REFERENCE.read_text()), {"name": "line (0 … 6)", "distances": line, "k": 6}]
    report = Report()
    for row in rows:
        run = solve(row["distances"], row["k"])
        ratio = run.json()["ratio"]
        met = ratio is not None and ratio == row.get("ratio", ratio)
        met &= run.seconds <= MOST_SECONDS and run.peak_megabytes < MOST_MEGABYTES
        measured = f"{run.seconds:.3f} s, {run.peak_megabytes:.0f} MB"
        target = f"{MOST_SECONDS} s, {MOST_MEGABYTES} MB"
        if prototype:
            theirs = prototype_seconds(prototype, row["distances"], row["k"])
            target += f", and the prototype's {theirs:.3f} s"
            met &= run.seconds < theirs
        report.row(f"{row['name']}, k = {row['k']}", measured, target, met)
    report.finish()


if __name__ == "__main__":
    main()
