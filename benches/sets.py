#!/usr/bin/env python3
"""Runs `auto` over sets of lots, with PackingSolver beside it if asked, and prints a Markdown table."""

import argparse
import math
from pathlib import Path
from statistics import median

import peer
from runs import Case, Result, read_set, solve, value

TOLERANCE = 1e-6


def gain(case: Case, one: float, other: float) -> float:
    return one - other if case.fill else other - one


def cells(cases: list[Case], results: list[Result]) -> list[str]:
    reached = [gain(case, result.value, case.best) > -TOLERANCE for case, result in zip(cases, results) if case.best is not None]
    times = [result.seconds * 1000 for result in results]
    unplanned = sum(math.isinf(result.value) for result in results)
    return [
        f"no plan for {unplanned}" if unplanned else f"{sum(result.value for result in results):,.0f}",
        f"{sum(reached)}" if reached else "–",
        f"{sum(result.is_proven for result in results)}",
        f"{median(times):.0f}",
        f"{max(times):.0f}",
    ]


def row(path: Path, seconds: float, every: int, with_peer: bool) -> list[str]:
    cases, ours, theirs, gaps = read_set(path)[::every], [], [], [0.0]
    for case in cases:
        run = solve(case, "--time", seconds)
        ours.append(Result(value(case, run.plan), run.plan["status"] == "optimal", run.seconds))
        if run.plan["bound"] and not case.fill:
            gaps.append(run.plan["cost"] / run.plan["bound"] - 1)
        if with_peer:
            theirs.append(peer.run(case, seconds))

    figures, versus = cells(cases, ours), "–"
    if with_peer:
        figures = [f"{our} ({their})" for our, their in zip(figures, cells(cases, theirs))]
        gains = [gain(case, our.value, their.value) for case, our, their in zip(cases, ours, theirs)]
        versus = f"{sum(gain > TOLERANCE for gain in gains)} / {sum(gain < -TOLERANCE for gain in gains)}"
    return [path.stem, str(len(cases)), *figures, f"{max(gaps):.2%}", versus]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="of .jsonl files")
    parser.add_argument("names", nargs="*", default=["*"], help="patterns such as 'linear-*'")
    parser.add_argument("--time", type=float, default=1, help="seconds for each lot")
    parser.add_argument("--every", type=int, default=1, help="take every n-th lot")
    parser.add_argument("--peer", action="store_true", help="run PackingSolver on each lot too")
    arguments = parser.parse_args()

    headings = ["set", "lots", "total", "at best known", "proven", "median ms", "longest ms", "widest gap", "better / worse"]
    print("|", " | ".join(headings), "|\n|---|" + "--:|" * (len(headings) - 1))
    for name in arguments.names:
        for path in sorted(arguments.folder.glob(f"{name}.jsonl")):
            print("|", " | ".join(row(path, arguments.time, arguments.every, arguments.peer)), "|", flush=True)


if __name__ == "__main__":
    main()
