"""Crew pairing with SciPy's HiGHS: cover each flight by a round trip from a base, which has only so many crews.

    python3 crew_pairing_scipy.py [LOG]        with dualscope_log.py beside it, or on PYTHONPATH
"""

from __future__ import annotations

import sys
from typing import Iterator, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import linprog

from dualscope_log import Log

Vector = NDArray[np.float64]

# From, to, and the hours of departure and arrival.
FLIGHTS = [("AMS", "BER", 6, 8), ("BER", "CPH", 6, 7), ("AMS", "CPH", 7, 9), ("CPH", "AMS", 8, 10),
           ("BER", "AMS", 9, 11), ("CPH", "BER", 10, 11), ("AMS", "BER", 12, 14), ("BER", "CPH", 12, 13),
           ("AMS", "CPH", 13, 15), ("CPH", "AMS", 14, 16), ("BER", "AMS", 15, 17), ("CPH", "BER", 16, 17),
           ("AMS", "BER", 18, 20), ("BER", "AMS", 18, 20)]
CREWS = {"AMS": 4, "BER": 1}
CREW_COST, HOUR_COST, CHARTER_COST = 300, 50, 900
MAX_HOURS = 11
TOLERANCE = 1e-6
MAX_ITERATIONS = 40

ROWS = [(f"flight[{f}]", ">=", 1) for f in range(len(FLIGHTS))] + [(f"base[{b}]", "<=", CREWS[b]) for b in CREWS]
BASE_ROW = {base: len(FLIGHTS) + k for k, base in enumerate(CREWS)}
# linprog takes only "<=", so a ">=" row goes in negated, and its marginal comes out negated.
SIGNS = np.array([-1.0 if sense == ">=" else 1.0 for _, sense, _ in ROWS])
RHS = np.array([rhs for _, _, rhs in ROWS])


class Column(NamedTuple):
    name: str
    cost: float
    rows: list[int]


def pairings(base: str, legs: list[int]) -> Iterator[Column]:
    """Every pairing that begins with these legs. A crew needs an hour between flights."""
    start, (_, place, _, time) = FLIGHTS[legs[0]][2], FLIGHTS[legs[-1]]
    if place == base:
        yield Column("-".join([base, *map(str, legs)]), CREW_COST + HOUR_COST * (time - start), legs + [BASE_ROW[base]])
    for f, (origin, _, departure, arrival) in enumerate(FLIGHTS):
        if origin == place and departure >= time + 1 and arrival - start <= MAX_HOURS:
            yield from pairings(base, legs + [f])


def best_pairing(duals: Vector) -> tuple[float, Column]:
    """Exact pricing by enumeration. A real timetable would need a shortest path with resources."""
    found = (p for f, (origin, *_) in enumerate(FLIGHTS) if origin in CREWS for p in pairings(origin, [f]))
    return min((p.cost - float(duals[p.rows].sum()), p) for p in found)


def solve_master(columns: list[Column]) -> tuple[float, Vector, dict[str, float]]:
    matrix = np.zeros((len(ROWS), len(columns)))
    for j, column in enumerate(columns):
        matrix[column.rows, j] = SIGNS[column.rows]
    result = linprog([c.cost for c in columns], A_ub=matrix, b_ub=SIGNS * RHS, bounds=(0, None), method="highs")
    return result.fun, SIGNS * result.ineqlin.marginals, {c.name: x for c, x in zip(columns, result.x)}


def main(path: str) -> None:
    log = Log(path, ROWS, name="Crew pairing")
    columns: list[Column] = []

    def add(column: Column, reduced_cost: float | None = None) -> None:
        columns.append(column._replace(name=f"p{len(columns)}"))
        log.column(columns[-1].name, column.cost, {ROWS[r][0]: 1 for r in column.rows}, reduced_cost=reduced_cost,
                   label=column.name)

    for f in range(len(FLIGHTS)):
        add(Column(f"C{f}", CHARTER_COST, [f]))  # a charter, so that the first master is feasible
    status = "iteration-limit"
    for _ in range(MAX_ITERATIONS):
        value, duals, primal = solve_master(columns)
        reduced_cost, pairing = best_pairing(duals)
        bound = value + sum(CREWS.values()) * min(reduced_cost, 0)  # no solution has more pairings than crews
        log.iteration(value, duals, primal=primal, reduced_cost=reduced_cost, bound=bound)
        if reduced_cost >= -TOLERANCE:
            status = "optimal"
            break
        add(pairing, reduced_cost)
    log.end(status)
    log.close()
    print(f"{status}: {value:.6f}")


if __name__ == "__main__":
    main(sys.argv[1] if len(sys.argv) > 1 else "crew-pairing.jsonl")
