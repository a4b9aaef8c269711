"""The exact optimum beside OR-Tools' minimum-cost flow, and the work function algorithm."""

import math
import sys
import time

from ortools.graph.python import min_cost_flow

from common import Report
from scenarios import Scenario, in_the_plane, run_scenario

# OR-Tools takes whole costs, so distances are counted in millionths.
SCALE = 10**6


def solve_with_or_tools(scenario: Scenario) -> tuple[float, float]:
    """The optimum, and the seconds spent in the solver alone.

    Each start and each request supplies a server, which goes on to the next request to some
    site, or to the sink. Each request takes one.
    """
    places, k = scenario["space"]["points"], scenario["k"]
    sites = scenario["start"] + scenario["requests"]
    sink = 2 * len(sites)
    flow = min_cost_flow.SimpleMinCostFlow()
    flow.set_node_supply(sink, -k)
    next_arrival: dict[str, int] = {}
    for index, site in reversed(list(enumerate(sites))):
        departure, arrival = 2 * index, 2 * index + 1
        flow.set_node_supply(departure, 1)
        flow.add_arc_with_capacity_and_unit_cost(departure, sink, 1, 0)
        for other, other_arrival in next_arrival.items():
            cost = round(math.dist(places[site], places[other]) * SCALE)
            flow.add_arc_with_capacity_and_unit_cost(departure, other_arrival, 1, cost)
        if index >= k:
            flow.set_node_supply(arrival, -1)
            next_arrival[site] = arrival
    started = time.perf_counter()
    status = flow.solve()
    seconds = time.perf_counter() - started
    if status != flow.OPTIMAL:
        sys.exit(f"OR-Tools ended with {status}")
    return flow.optimal_cost() / SCALE, seconds


def main() -> None:
    report = Report()
    scenario = in_the_plane(requests=20_000, points=50, k=10, algorithm="opt")
    ours = run_scenario(scenario)
    cost = ours.json()["results"]["opt"]["cost"]
    peer_cost, peer_seconds = min(solve_with_or_tools(scenario) for _ in range(3))
    speedup = peer_seconds / ours.seconds
    report.row("OR-Tools, solver alone", f"{peer_seconds:.2f} s")
    report.row(
        "`run`, whole command", f"{ours.seconds:.3f} s, {speedup:.0f}× faster", "10×", speedup >= 10
    )
    report.row("peak memory", f"{ours.peak_megabytes:.0f} MB", "200 MB", ours.peak_megabytes < 200)
    report.row(
        "cost, ours and OR-Tools'",
        f"{cost:,.3f} and {peer_cost:,.3f}",
        "equal",
        math.isclose(cost, peer_cost, rel_tol=1e-8),
    )

    proved = run_scenario(scenario, "--proof")
    prices = proved.json()["results"]["opt"]["certificate"]
    worth = math.fsum(prices["b"]) - math.fsum(prices["a"] + prices["start"])
    slowdown = proved.seconds / ours.seconds
    report.row(
        "`run --proof`", f"{proved.seconds:.3f} s, {slowdown:.2f}× as long", "2×", slowdown <= 2
    )
    report.row("Σb − Σa", f"{worth:,.3f}", "the cost", math.isclose(worth, cost, rel_tol=1e-9))

    wfa = run_scenario(in_the_plane(requests=1_000, points=50, k=10, algorithm="wfa"))
    report.row("WFA, 1,000 requests", f"{wfa.seconds:.3f} s", "5 s", wfa.seconds <= 5)
    report.finish()


if __name__ == "__main__":
    main()
