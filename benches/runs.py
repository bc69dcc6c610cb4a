"""Runs the release command on one lot, and reads sets of lots."""

import json
import os
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
COMMAND = os.environ.get("KERFWISE", str(ROOT / "target/release/kerfwise"))

Json = dict[str, Any]


@dataclass(frozen=True)
class Case:
    """A line of a set. `best` is the best known cost or, where stock is short (`fill`), the most area cut."""

    name: str
    lot: Json
    best: float | None = None
    fill: bool = False
    unit: str = "mm"


@dataclass(frozen=True)
class Run:
    """`plan` is the lot's part of the command's answer."""

    plan: Json
    seconds: float
    megabytes: float | None


@dataclass(frozen=True)
class Result:
    """What two solvers are compared by."""

    value: float
    is_proven: bool
    seconds: float


def read_set(path: Path) -> list[Case]:
    lines = [json.loads(line) for line in path.read_text().splitlines()]
    return [Case(**{key: line[key] for key in Case.__dataclass_fields__ if key in line}) for line in lines]


def example(name: str, index: int) -> Case:
    return Case(name, json.loads((ROOT / f"www/examples/{name}.json").read_text())["lots"][index])


def solve(case: Case, *options: object, weigh: bool = False, verb: str = "solve") -> Run:
    """The time and memory are those of the whole process, which has checked the plan. Weighing needs GNU time."""
    job = json.dumps({"version": 1, "unit": case.unit, "lots": [case.lot]}).encode()
    arguments = ["time", "--quiet", "--format=%M"] * weigh + [COMMAND, verb, "-", "--format", "json", *map(str, options)]
    start = time.perf_counter()
    done = subprocess.run(arguments, input=job, capture_output=True, check=False)
    seconds = time.perf_counter() - start
    if done.returncode not in (0, 3):
        raise SystemExit(f"{case.name}: {done.stderr.decode()}")
    return Run(json.loads(done.stdout)["lots"][0], seconds, int(done.stderr) * 1024 / 1e6 if weigh else None)


def size(row: Json) -> float:
    return row["length"] * row.get("width", 1)


def value(case: Case, plan: Json) -> float:
    """What `best` is compared with."""
    if not case.fill:
        return plan["cost"]
    parts = case.lot["parts"]
    return sum(pattern["count"] * size(parts[piece["part"]]) for pattern in plan["patterns"] for piece in pattern["pieces"])
