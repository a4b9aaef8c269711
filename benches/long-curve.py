"""LRU's curve over a large cache, beside an earlier build. The argument is that build's program."""

import itertools
import struct
import sys
import tempfile
from pathlib import Path

from common import Report, Run, run_once, scattered, zipf

REQUESTS, PAGES, REPEATS = 5_000_000, 1_000_000, 5
SIZES = {
    "k = 500,000 alone": [500_000],
    "k = 1,000, 10,000, 100,000 and 500,000": [1_000, 10_000, 100_000, 500_000],
    "ten sizes up to 500,000": range(50_000, 500_001, 50_000),
}


def write(ids: list[int], path: Path) -> None:
    record = struct.Struct("<IQIq")
    path.write_bytes(b"".join(record.pack(time, page, 1, -1) for time, page in enumerate(ids)))


def fastest(runs: tuple[Run, ...]) -> Run:
    return min(runs, key=lambda run: run.seconds)


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit("Usage: scripts/bench long-curve PROGRAM. See docs/benchmarks.md.")
    report = Report()
    with tempfile.TemporaryDirectory() as scratch:
        ranks = zipf(REQUESTS, PAGES)
        traces = {kind: Path(scratch, f"{kind}.bin") for kind in ("small", "scattered")}
        write(ranks, traces["small"])
        write(scattered(ranks), traces["scattered"])
        for (kind, trace), (sizes_in_words, sizes) in itertools.product(
            traces.items(), SIZES.items()
        ):
            what = f"{sizes_in_words}, {kind} ids"
            k = ",".join(map(str, sizes))
            words = ["sweep", "--trace", str(trace), "--k", k, "--algorithms=lru", "--format=csv"]
            # In turns, so that a busy moment slows both.
            turns = [(run_once(words), run_once(words, sys.argv[1])) for _ in range(REPEATS)]
            ours, earlier = map(fastest, zip(*turns, strict=True))
            speedup, agree = earlier.seconds / ours.seconds, ours.output == earlier.output
            measured = f"{ours.seconds:.2f} s against {earlier.seconds:.2f} s, {speedup:.1f}×"
            verdict = "the same rows" if agree else "DIFFERENT ROWS"
            report.row(what, f"{measured}, {verdict}", "1.7×", agree and speedup >= 1.7)
    report.finish()


if __name__ == "__main__":
    main()
