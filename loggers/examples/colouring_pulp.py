"""Fractional graph colouring with PuLP: cover the vertices with as few independent sets as possible.

    python3 colouring_pulp.py [LOG]        with dualscope_log.py beside it, or on PYTHONPATH
"""

from __future__ import annotations

import sys

import pulp

from dualscope_log import Log

# The Grötzsch graph.
VERTICES = list(range(11))
EDGES = {(0, 1), (1, 2), (2, 3), (3, 4), (0, 4), (1, 5), (4, 5), (0, 6), (2, 6), (1, 7), (3, 7), (2, 8), (4, 8),
         (0, 9), (3, 9), (5, 10), (6, 10), (7, 10), (8, 10), (9, 10)}
ROWS = [f"cover[{v}]" for v in VERTICES]
TOLERANCE = 1e-6
MAX_ITERATIONS = 40

# PuLP's own CBC where it comes with one, and else the system's.
SOLVER = (pulp.PULP_CBC_CMD if "PULP_CBC_CMD" in pulp.listSolvers(onlyAvailable=True) else pulp.COIN_CMD)(msg=False)


def heaviest_set(free: list[int], weights: list[float]) -> tuple[float, list[int]]:
    """Exact pricing: the first free vertex is either in the independent set or not."""
    if not free:
        return 0.0, []
    first, rest = free[0], free[1:]
    weight, others = heaviest_set([v for v in rest if (first, v) not in EDGES], weights)
    return max((weight + weights[first], [first] + others), heaviest_set(rest, weights), key=lambda pair: pair[0])


def solve_master(sets: dict[pulp.LpVariable, list[int]]) -> tuple[float, list[float]]:
    master = pulp.LpProblem("colouring", pulp.LpMinimize)
    master += pulp.lpSum(list(sets))
    covers = [pulp.lpSum(use for use in sets if v in sets[use]) >= 1 for v in VERTICES]
    for cover in covers:
        master += cover
    master.solve(SOLVER)
    return pulp.value(master.objective), [cover.pi for cover in covers]


def main(path: str) -> None:
    log = Log(path, [(row, ">=", 1) for row in ROWS], name="Graph colouring")
    sets: dict[pulp.LpVariable, list[int]] = {}

    def add(members: list[int]) -> None:
        use = pulp.LpVariable(f"set{len(sets)}", lowBound=0)
        sets[use] = members
        log.column(use.name, 1, {ROWS[v]: 1 for v in members}, upper=use.upBound)

    for v in VERTICES:
        add([v])
    status = "iteration-limit"
    for _ in range(MAX_ITERATIONS):
        value, duals = solve_master(sets)
        weight, members = heaviest_set(VERTICES, duals)
        bound = value / max(weight, 1)  # Farley's
        log.iteration(value, duals, primal=[use.varValue for use in sets], reduced_cost=1 - weight, bound=bound)
        if 1 - weight >= -TOLERANCE:
            status = "optimal"
            break
        add(members)
    log.end(status)
    log.close()
    print(f"{status}: {value:.6f}")


if __name__ == "__main__":
    main(sys.argv[1] if len(sys.argv) > 1 else "colouring.jsonl")
