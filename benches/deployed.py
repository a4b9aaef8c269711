"""SIEVE, ARC and S3-FIFO beside libCacheSim, on a million Zipf requests at k = 1,000."""

import tempfile
from pathlib import Path

from common import Report, scattered, zipf
from traces import compare, sweep, write_oracle_general


def main() -> None:
    report, ranks = Report(), zipf(10**6)
    with tempfile.TemporaryDirectory() as scratch:
        for kind, ids in {"small": ranks, "scattered": scattered(ranks)}.items():
            trace = write_oracle_general(ids, Path(scratch, "zipf.bin"))
            # A sweep finds OPT whether or not it is named. The peer does so only when it is.
            for name in ("sieve", "arc", "s3-fifo"):
                for named in (name, f"{name},opt"):
                    compare(report, f"{named}; {kind} ids", sweep(trace, named, "1000"), trace, 2)
    report.finish()


if __name__ == "__main__":
    main()
