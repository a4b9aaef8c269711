"""The exact solver, on games whose ratios are theorems."""

from fractions import Fraction

from common import Report, run_lab

MOST_SECONDS, MOST_MEGABYTES = 2, 200
GAMES = [
    ("dc --k 3 --line 0,1,5,12,30", Fraction(3)),
    ("dc --k 4 --line 0..7", Fraction(4)),
    ("marker --k 16 --pages 18", 2 * sum(Fraction(1, term) for term in range(1, 17)) - 1),
    ("lru --k 16 --h 8 --pages 20", Fraction(16, 9)),
    ("wfa --k 3 --line 0,1,3,6,8", Fraction(3)),
]


def main() -> None:
    report = Report()
    for game, expected in GAMES:
        run = run_lab("solve", "--algorithm", *game.split())
        ratio, states = run.json()["ratio"], run.json()["states"]
        is_quick = run.seconds <= MOST_SECONDS and run.peak_megabytes < MOST_MEGABYTES
        report.row(
            game,
            f"{ratio}, {states:,} states, {run.seconds:.3f} s, {run.peak_megabytes:.0f} MB",
            f"{expected}, {MOST_SECONDS} s, {MOST_MEGABYTES} MB",
            Fraction(ratio) == expected and is_quick,
        )
    report.finish()


if __name__ == "__main__":
    main()
