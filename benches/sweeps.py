"""A sweep on one core and on two, and the default sweeps that run WFA."""

import os
import sys

from common import Report, Run, run_lab


def on_cores(cores: list[int], *arguments: str) -> Run:
    """The command inherits this process's cores, and starts a thread for each."""
    every = os.sched_getaffinity(0)
    os.sched_setaffinity(0, cores)
    try:
        return run_lab(*arguments)
    finally:
        os.sched_setaffinity(0, every)


def main() -> None:
    cores = sorted(os.sched_getaffinity(0))[:2]
    if len(cores) < 2:
        sys.exit("This benchmark needs two cores.")
    report = Report()
    zipf = ["sweep", "--workload", "zipf", "--space", "weighted"]
    one, two = on_cores(cores[:1], *zipf), on_cores(cores, *zipf)
    speedup, is_same = one.seconds / two.seconds, one.output == two.output
    report.row("weighted Zipf, one core", f"{one.seconds:.2f} s")
    report.row("two cores", f"{two.seconds:.2f} s, {speedup:.2f}× as fast", "1.7×", speedup >= 1.7)
    report.row("their results", "identical" if is_same else "different", "identical", is_same)
    for space in ["circle", "plane", "matrix"]:
        run = on_cores(cores, "sweep", "--workload", "uniform", "--space", space)
        is_met = run.seconds <= 5 and not run.notes
        report.row(f"the default sweep on the {space}", f"{run.seconds:.2f} s", "5 s", is_met)
    report.finish()


if __name__ == "__main__":
    main()
