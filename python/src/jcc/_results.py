# mypy: disable-error-code="import"
# pandas ships no types of its own.
"""What a run and a sweep return, read from their folders."""

import itertools
import json
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from ._process import Json

# Jcc puts an apostrophe before text that a spreadsheet would take for a formula.
_FORMULA_GUARD = re.compile(r"^'(?=\s*[=+@-])")


@dataclass(frozen=True, eq=False, repr=False)
class Run:
    """A run that has ended."""

    summary: Json
    """What ``jcc run --json`` prints."""

    slots: pd.DataFrame
    """One row for each slot, with the columns of ``slots.csv``."""

    events: list[Json]
    """The lines of ``events.jsonl``, such as the start of a fault."""

    def __repr__(self) -> str:
        cost = self.summary.get("cost", {}).get("measured")
        return f"<jcc.Run: {self.summary['status']}, {len(self.slots):,} slots, cost {cost}>"


@dataclass(frozen=True, eq=False, repr=False)
class Sweep:
    """A sweep that has ended."""

    summary: Json
    """What ``jcc sweep --json`` prints."""

    points: pd.DataFrame
    """One row for each point of the grid, with the columns of ``points.csv``."""

    runs: pd.DataFrame
    """One row for each run, with the columns of ``runs.csv``."""

    plants: pd.DataFrame
    """One row for each plant at each point. It is empty unless the scenario has a list of plants."""

    def __repr__(self) -> str:
        return f"<jcc.Sweep: {self.summary['status']}, {len(self.points):,} points, {len(self.runs):,} runs>"


def read_run(summary: Json, folder: Path) -> Run:
    if "slots" not in summary:
        return Run(summary, pd.DataFrame(), [])  # It was stopped before it had a folder.
    lines = (folder / "events.jsonl").read_bytes().splitlines()
    return Run(summary, _read_table(folder / "slots.csv"), [json.loads(line) for line in lines])


def read_sweep(summary: Json, folder: Path, grid: Mapping[str, list[object]]) -> Sweep:
    points = _with_given_values(_read_table(folder / "points.csv"), grid)
    runs = _with_given_values(_read_table(folder / "runs.csv"), grid)
    plants = pd.DataFrame()
    if any(point["plants"] for point in summary["points"]):
        plants = _with_given_values(_read_table(folder / "plants.csv"), grid)
    return Sweep(summary, points, runs, plants)


def _with_given_values(table: pd.DataFrame, grid: Mapping[str, list[object]]) -> pd.DataFrame:
    """A varied column gets back the caller's own values, such as timedeltas. Matrices and models stay text."""
    points = list(itertools.product(*grid.values()))
    for axis, (key, values) in enumerate(grid.items()):
        if all(pd.api.types.is_scalar(value) for value in values):
            table[key] = [points[number - 1][axis] for number in table["point"]]
    return table


def _read_table(path: Path) -> pd.DataFrame:
    # Only an empty cell is missing: a plant may be called "NA", and a digest may have only digits.
    table = pd.read_csv(
        path,
        float_precision="round_trip",
        keep_default_na=False,
        na_values=[""],
        dtype={"digest": str, "plant": str},
        low_memory=False,
    )
    table = table.rename(columns=_unguarded)
    for name in table.select_dtypes(exclude=["number", "bool"]):
        table[name] = table[name].map(_unguarded)
    return table


def _unguarded(cell: object) -> object:
    return _FORMULA_GUARD.sub("", cell) if isinstance(cell, str) else cell
