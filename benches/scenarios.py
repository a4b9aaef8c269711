"""Seeded scenarios on random points in the plane."""

import json
import random
import tempfile
from typing import Any

from common import Run, run_lab

Scenario = dict[str, Any]


def in_the_plane(requests: int, points: int, k: int, algorithm: str) -> Scenario:
    """Uniform requests to uniform points of a square with side 1,000."""
    coin = random.Random(1)
    places = {
        f"p{index}": divmod(cell, 1000)
        for index, cell in enumerate(coin.sample(range(10**6), points))
    }
    names = list(places)
    return {
        "version": 1,
        "space": {"kind": "plane", "norm": "l2", "points": places},
        "k": k,
        "start": names[:k],
        "requests": coin.choices(names, k=requests),
        "algorithms": [algorithm],
    }


def run_scenario(scenario: Scenario, *flags: str, repeats: int = 5) -> Run:
    with tempfile.NamedTemporaryFile("w", suffix=".json") as file:
        json.dump(scenario, file)
        file.flush()
        return run_lab("run", file.name, *flags, repeats=repeats)
