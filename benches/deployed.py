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
                for named, target in ((name, None), (f"{name},opt", 2)):
                    ours = sweep(trace, named, "1000")
                    compare(report, f"{named}; {kind} ids", ours, trace, target)
    report.finish()


if __name__ == "__main__":
    main()
