"""Each cache rule of the gallery on a million Zipf requests with k = 64, beside built-in LRU."""

import tempfile
from pathlib import Path

from common import Report, run_lab

RULES = {
    "LRU": "evict most recency",
    "FIFO": "evict most age",
    "Marker": "on request: marked = 1\n"
    "evict least marked, then random\n"
    "on evict: marked = marked - victim.marked",
    "GreedyDual": "on request: credit = weight\n"
    "evict least credit\n"
    "on evict: credit = credit - victim.credit",
    "LFU with fading counts": "on request: uses = min(uses + 1, 7)\n"
    "evict least uses\n"
    "on evict: uses = floor(uses / 2)",
    "SRRIP": "on load: far = 2\n"
    "on hit: far = 0\n"
    "evict most far, then most age\n"
    "on evict: far = far + 3 - victim.far",
}
SWEEP = ["sweep", "--workload", "zipf", "--requests", "1000000", "--k", "64", "--trials", "1"]


def main() -> None:
    report = Report()
    report.row("built-in LRU", f"{run_lab(*SWEEP, '--algorithms', 'lru').seconds:.2f} s")
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "mine.txt"
        for title, text in RULES.items():
            file.write_text(text)
            run = run_lab(*SWEEP, "--algorithms", "mine", "--rule", file)
            report.row(f"{title}, as a rule", f"{run.seconds:.2f} s", "1 s", run.seconds <= 1)
    report.finish()


if __name__ == "__main__":
    main()
