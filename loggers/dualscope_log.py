"""Writes a log of column generation, which DualScope shows live and checks.

    from dualscope_log import Log
    log = Log("run.jsonl", row_names)
    log.iteration(value, duals)        # in each round

Then run "dualscope run.jsonl", or "dualscope-cli check run.jsonl".

Copy this file beside your program. It needs Python 3.8 and nothing else, and is under DualScope's MIT licence.
"""

from __future__ import annotations

import json
import math
import os
from typing import Any, Iterable, Mapping, SupportsFloat, Union

__all__ = ["Log"]

# In order, as a list or a NumPy array, or by name, as a dict.
Numbers = Union[Iterable[SupportsFloat], Mapping[Any, SupportsFloat]]


class Log:
    """A log file. Each line is flushed, so nothing is lost if the program is killed."""

    def __init__(self, path: str | os.PathLike[str], rows: Iterable[Any], *,
                 name: str = "", sense: str = "min", constant: SupportsFloat = 0) -> None:
        """Replaces the file and starts the first run. The arguments are those of start()."""
        self._rows: list[str] = []
        self._columns: list[str] = []
        self._iterations = 0
        self._file = open(path, "w", encoding="utf-8", newline="\n")
        self.start(rows, name=name, sense=sense, constant=constant)

    def start(self, rows: Iterable[Any], *, name: str = "", sense: str = "min", constant: SupportsFloat = 0) -> None:
        """Starts another run, such as the next node, with no columns.

        A row is a name, or (name, sense, rhs) with ">=", "<=" or "=". The master's sense is "min" or "max",
        and the constant is the part of its value that no column bears.
        """
        described = [_row(row) for row in rows]
        self._rows = [row["name"] for row in described]
        self._columns = []
        self._iterations = 0
        self._write({"format": "dualscope-log", "version": 1}, name=name or None, sense=sense,
                    constant=_finite(constant) or None, rows=described)

    def column(self, name: object, cost: SupportsFloat, rows: Numbers, *, reduced_cost: SupportsFloat | None = None,
               lower: SupportsFloat = 0, upper: SupportsFloat | None = None, label: str | None = None,
               variable: bool = False) -> None:
        """A column joins the master. Log it after the iteration whose duals found it.

        variable: it is one that pricing does not make, such as a slack.
        """
        self._write({"column": str(name), "cost": _finite(cost), "rows": _sparse(rows, self._rows, "row")},
                    reduced_cost=_finite(reduced_cost), lower=max(float(lower), -1e30) or None, upper=_finite(upper),
                    label=label, variable=bool(variable) or None)
        self._columns.append(str(name))

    def remove(self, name: object) -> None:
        """A column leaves the master."""
        self._write({"remove": str(name)})
        if str(name) in self._columns:
            self._columns.remove(str(name))

    def iteration(self, value: SupportsFloat, duals: Numbers, *, primal: Numbers | None = None,
                  reduced_cost: SupportsFloat | None = None, bound: SupportsFloat | None = None,
                  priced: Numbers | None = None, seconds: SupportsFloat | None = None) -> None:
        """The master was solved. A dual is the value's rate of change with the row's right-hand side.

        primal: the columns' values; a list follows the order in which the master's columns were logged.
        reduced_cost: the best that pricing found.
        bound: a bound on the value of the master with every column.
        priced: the prices that pricing saw, if a stabilised method put them in the place of the duals.
        seconds: the time that this iteration took.
        """
        self._write({"iteration": self._iterations, "value": _finite(value), "duals": _prices(duals, self._rows)},
                    primal=None if primal is None else _sparse(primal, self._columns, "column"),
                    reduced_cost=_finite(reduced_cost), bound=_finite(bound),
                    priced=None if priced is None else _prices(priced, self._rows), seconds=_finite(seconds))
        self._iterations += 1

    def end(self, status: str = "optimal") -> None:
        """The run is over. Any other word than "optimal" says that it stopped short."""
        self._write({"end": status})

    def close(self) -> None:
        self._file.close()

    def __enter__(self) -> Log:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def _write(self, line: dict[str, Any], **optional: object) -> None:
        line.update((key, value) for key, value in optional.items() if value is not None)
        self._file.write(json.dumps(line) + "\n")
        self._file.flush()


def _finite(number: SupportsFloat | None) -> float | None:
    """JSON has no infinity and no NaN."""
    return float(number) if number is not None and math.isfinite(number) else None


def _row(row: Any) -> dict[str, Any]:
    if isinstance(row, (tuple, list)) and len(row) == 3 and row[1] in (">=", "<=", "=", "=="):
        return {"name": str(row[0]), "sense": "=" if row[1] == "==" else row[1], "rhs": _finite(row[2])}
    return {"name": str(row)}


def _by_name(numbers: Numbers, names: list[str], noun: str) -> Iterable[tuple[str, SupportsFloat]]:
    # Not a test for Mapping, which a pandas Series would fail.
    if hasattr(numbers, "items"):
        return [(str(name), number) for name, number in numbers.items()]
    listed = list(numbers)
    if len(listed) != len(names):
        raise ValueError(f"expected one number for each logged {noun}: {len(names)}, not {len(listed)}")
    return zip(names, listed)


def _sparse(numbers: Numbers, names: list[str], noun: str) -> dict[str, float | None]:
    return {name: _finite(number) for name, number in _by_name(numbers, names, noun) if number != 0}


def _prices(numbers: Numbers, rows: list[str]) -> list[float | None] | dict[str, float | None]:
    prices = [(name, _finite(number)) for name, number in _by_name(numbers, rows, "row")]
    return dict(prices) if hasattr(numbers, "items") else [price for _, price in prices]
