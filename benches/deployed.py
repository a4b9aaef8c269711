"""SIEVE, ARC and S3-FIFO beside libCacheSim, on a million Zipf requests at k = 1,000."""

import tempfile
from pathlib import Path

from common import Report
from traces import compare, sweep, write_oracle_general, zipf


def main() -> None:
    report = Report()
    with tempfile.TemporaryDirectory() as scratch:
        trace = write_oracle_general(zipf(10**6), Path(scratch, "zipf.bin"))
        for algorithm in ("sieve", "arc", "s3-fifo"):
            compare(report, algorithm, sweep(trace, algorithm, "1000"), trace, 2)
    report.finish()


if __name__ == "__main__":
    main()
