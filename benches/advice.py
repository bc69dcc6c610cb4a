#!/usr/bin/env python3
"""`advise` on the paper's order, and on lots of a set beside solving every length of the range."""

import argparse
from dataclasses import replace
from pathlib import Path

from runs import Case, example, read_set, solve

SHORTEST, LONGEST, STEP = 2400, 3200, 10


def paper() -> None:
    print("| method | sizes | boards | lengths | mm² | proven | seconds |\n|---|--:|--:|---|--:|---|--:|")
    for method, sizes in [("strips", 1), ("search", 1), ("auto", 1), ("auto", 2), ("auto", 3)]:
        run = solve(example("panels", 0), "--min", 2440, "--max", 3660, "--method", method, "--sizes", sizes, verb="advise")
        advice = run.plan
        boards = sum(pattern["count"] for pattern in advice["plan"]["patterns"])
        lengths, proven = ", ".join(map(str, advice["lengths"])), "yes" if advice["status"] == "optimal" else "no"
        print(f"| `{method}` | {sizes} | {boards} | {lengths} | {advice['material']:,} | {proven} | {run.seconds:.2f} |")


def beside_a_sweep(case: Case, seconds: float) -> None:
    """`advise` gets a tenth of the time that the sweep took."""
    stock = [[{"length": length, "width": case.lot["stock"][0]["width"]}] for length in range(SHORTEST, LONGEST + 1, STEP)]
    runs = [solve(replace(case, lot=case.lot | {"stock": rows}), "--time", seconds) for rows in stock]
    least, took = min(run.plan["cost"] for run in runs if not run.plan["unplaced"]), sum(run.seconds for run in runs)
    run = solve(case, "--min", SHORTEST, "--max", LONGEST, "--step", STEP, "--time", took / 10, verb="advise")
    material = run.plan["material"]
    figures = f"{least / 1e6:.2f} | {took:.1f} | {material / 1e6:.2f} | {run.seconds:.1f} | {material / least - 1:+.2%}"
    print(f"| {case.name} | {figures} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("set", type=Path, help="a .jsonl file of sheet lots")
    parser.add_argument("--time", type=float, default=1, help="seconds for each length of a sweep")
    parser.add_argument("--every", type=int, default=6, help="take every n-th lot")
    arguments = parser.parse_args()
    paper()
    print("\n| lot | sweep, m² | seconds | `advise`, m² | seconds | difference |\n|---|" + "--:|" * 5)
    for case in read_set(arguments.set)[:: arguments.every]:
        beside_a_sweep(case, arguments.time)


if __name__ == "__main__":
    main()
