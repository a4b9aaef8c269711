"""Whole curves of a trace beside libCacheSim. The argument is a folder with gcc, cs and gli."""

import gzip
import itertools
import struct
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

import libcachesim

from common import Report, Run, run_lab, scattered, zipf

Faults = dict[tuple[str, int], float]

PEERS = {
    "lru": "LRU",
    "fifo": "FIFO",
    "opt": "Belady",
    "sieve": "Sieve",
    "arc": "ARC",
    "s3-fifo": "S3FIFO",
}
NEVER = 2**63 - 1
# File, page size, requests, pages, k, and the faults of LRU, FIFO, OPT and (expected) Marker.
KNOWN = [
    ("gcc", 1024, 515683, 522, 4, (70364, 75239, 42411, 71124.92)),
    ("gcc", 1024, 515683, 522, 16, (10194, 13579, 5365, 10736.52)),
    ("gcc", 1024, 515683, 522, 64, (973, 1397, 656, 1039.45)),
    ("gcc", 4096, 515683, 294, 16, (6172, 8568, 3020, 6607.69)),
    ("cs", None, 6781, 1409, 100, (6657, 6657, 6257, 6657.03)),
    ("cs", None, 6781, 1409, 1000, (6657, 6657, 2657, 4973.15)),
    ("gli", None, 6015, 2529, 500, (5958, 5958, 3954, 5939.98)),
    ("gli", None, 6015, 2529, 1000, (5341, 5345, 2819, 4590.58)),
]


def write_oracle_general(pages: Sequence[int], path: Path) -> Path:
    upcoming: dict[int, int] = {}
    records = bytearray(24 * len(pages))
    for index in reversed(range(len(pages))):
        page = pages[index]
        struct.pack_into("<IQIq", records, 24 * index, index, page, 1, upcoming.get(page, NEVER))
        upcoming[page] = index + 1
    path.write_bytes(records)
    return path


def run_peer(path: Path, algorithms: str, ks: Sequence[int]) -> tuple[float, Faults]:
    """The seconds spent making caches and running them on an open trace, and their faults."""
    kind = libcachesim.TraceType.ORACLE_GENERAL_TRACE
    reader = libcachesim.TraceReader(str(path), kind)
    ratios = {}
    started = time.perf_counter()
    for algorithm, k in itertools.product(algorithms.split(","), ks):
        cache = getattr(libcachesim, PEERS[algorithm])(cache_size=k, hashpower=16)
        ratios[algorithm, k] = cache.process_trace(reader)[0]
    seconds = time.perf_counter() - started
    requests = path.stat().st_size // 24
    return seconds, {run: round(ratio * requests) for run, ratio in ratios.items()}


def sweep(path: Path, algorithms: str, k: str, page_size: int | None = None) -> Run:
    size = ["--page-size", str(page_size)] if page_size else []
    return run_lab("sweep", "--trace", path, "--k", k, "--algorithms", algorithms, *size)


def faults_of(run: Run) -> Faults:
    return {(row["algorithm"], row["k"]): round(row["faults"], 2) for row in run.json()["rows"]}


def check_known_counts(report: Report, folder: Path) -> None:
    right = 0
    for name, page_size, requests, pages, k, faults in KNOWN:
        run = sweep(folder / f"{name}.trace.gz", "lru,fifo,opt,marker", str(k), page_size)
        is_read = f"{requests:,} requests to {pages:,} pages" in run.notes
        right += is_read and tuple(faults_of(run).values()) == faults
    report.row("known counts", f"{right} of {len(KNOWN)} rows", "all", right == len(KNOWN))


def compare(report: Report, what: str, ours: Run, peer_file: Path, target: int | None) -> None:
    """The faults must be the peer's. `target` is the least speedup, if there is one."""
    faults = faults_of(ours)
    algorithms = ",".join(dict.fromkeys(algorithm for algorithm, _ in faults))
    ks = sorted({k for _, k in faults})
    runs = [run_peer(peer_file, algorithms, ks) for _ in range(2 if len(ks) > 1 else 5)]
    seconds, peer_faults = min(runs, key=lambda run: run[0])
    speedup, agree = seconds / ours.seconds, faults == peer_faults
    measured = f"{ours.seconds:.3f} s against {seconds:.3f} s, {speedup:.1f}× faster"
    verdict = "the same faults" if agree else "DIFFERENT FAULTS"
    is_met = agree and speedup >= (target or 0)
    report.row(what, f"{measured}, {verdict}", f"{target}×" if target else "", is_met)


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit("Usage: scripts/bench traces FOLDER. See docs/benchmarks.md.")
    report, folder = Report(), Path(sys.argv[1])
    check_known_counts(report, folder)
    with tempfile.TemporaryDirectory() as scratch:
        gcc = folder / "gcc.trace.gz"
        with gzip.open(gcc, "rt") as lines:
            pages = [int(line.split()[1], 16) // 1024 for line in lines]
        binary = write_oracle_general(pages, Path(scratch, "gcc.bin"))
        ours = sweep(gcc, "lru,opt", "1..256", 1024)
        compare(report, "gcc: LRU and OPT, k = 1..256", ours, binary, 50)
        compare(report, "gcc: FIFO, k = 1..256", sweep(gcc, "fifo", "1..256", 1024), binary, 10)

        small = write_oracle_general(zipf(10**6), Path(scratch, "small.bin"))
        ours = sweep(small, "lru,fifo,opt", "1000")
        compare(report, "Zipf: LRU, FIFO and OPT, k = 1,000", ours, small, 2)

        large = write_oracle_general(zipf(10**7), Path(scratch, "large.bin"))
        for k in ("1000", "1..256"):
            short, long = (sweep(path, "lru,fifo,opt", k) for path in (small, large))
            growth = long.seconds / short.seconds
            measured = f"{long.seconds:.2f} s, {growth:.1f}× the time, {long.peak_megabytes:.0f} MB"
            report.row(f"Zipf, ten times as long, k = {k}", measured, "12×", growth <= 12)

        ranks = zipf(5 * 10**6, 10**6)
        for kind, ids in {"small": ranks, "scattered": scattered(ranks)}.items():
            run = sweep(write_oracle_general(ids, large), "lru", "1000,10000,100000,500000")
            report.row(f"Zipf: LRU up to k = 500,000, {kind} ids", f"{run.seconds:.2f} s")
    report.finish()


if __name__ == "__main__":
    main()
