#!/usr/bin/env python3
"""Time and memory on very large lots, and what a share of cost buys in patterns. Needs GNU time."""

import random

from runs import Case, solve


def bars(name: str, stock: int, lengths: list[float], quantities: list[int]) -> Case:
    parts = [{"length": length, "quantity": quantity} for length, quantity in zip(lengths, quantities)]
    return Case(name, {"kind": "linear", "kerf": 3, "stock": [{"length": stock, "cost": 1}], "parts": parts})


def sheets(name: str, sizes: int, quantity: int) -> Case:
    draw = random.Random(1)
    parts = [
        {"length": draw.randint(200, 1400), "width": draw.randint(100, 800), "quantity": quantity, "rotate": draw.random() < 0.5}
        for _ in range(sizes)
    ]
    stock = [{"length": 2800, "width": 2070, "cost": 1}]
    return Case(name, {"kind": "sheet", "kerf": 3.2, "maxStages": 3, "stock": stock, "parts": parts})


def large_lots_of_sheets() -> None:
    """With no time at all, the command gives its first plan."""
    print("\n| lot | first plan | seconds | at 2 s | bound | patterns | seconds | MB |\n|---|" + "--:|" * 7)
    for case in [
        sheets("500 pieces in 50 sizes", 50, 10),
        sheets("5,000 pieces in 500 sizes", 500, 10),
        sheets("20,000 pieces, all different", 20_000, 1),
        sheets("30,000,000 pieces in 30 sizes", 30, 10**6),
        sheets("10 equal pieces", 1, 10),
        sheets("10,000 equal pieces", 1, 10_000),
    ]:
        first, run = solve(case, "--time", 0), solve(case, "--time", 2, weigh=True)
        plans = f"{first.plan['cost']:,} | {first.seconds:.3f} | {run.plan['cost']:,} | {run.plan['bound']:,}"
        print(f"| {case.name} | {plans} | {len(run.plan['patterns']):,} | {run.seconds:.3f} | {run.megabytes:.0f} |")


def large_lots_of_bars() -> None:
    draw = random.Random(1)
    million = [10**6] * 1000
    fine = [steps / 100 for steps in draw.sample(range(120_000, 300_000), 20_000)]
    cases = [
        bars("10⁹ pieces, 1,000 lengths of 100 to 3000, bar 6000", 6000, [*draw.sample(range(100, 3000), 1000)], million),
        bars("10⁹ pieces, lengths 1 to 1000, bar 10,000", 10_000, [*range(1, 1001)], million),
        bars("20,000 lengths of 1200 to 3000, bar 6000", 6000, fine, [draw.randint(1, 5) for _ in fine]),
    ]
    print("| lot | method | bars | gap | seconds | MB |\n|---|---|--:|--:|--:|--:|")
    for case in cases:
        for method in ["ffd", "bfd", "auto"]:
            run = solve(case, "--method", method, "--time", 1, weigh=True)
            gap = run.plan["cost"] / run.plan["bound"] - 1
            name = case.name if method == "ffd" else ""
            print(f"| {name} | {method} | {run.plan['cost']:,} | {gap:.3%} | {run.seconds:.2f} | {run.megabytes:.0f} |")

    shop = bars("shop", 6000, [*draw.sample(range(300, 2600), 40)], [draw.randint(4, 60) for _ in range(40)])
    print("\n| --fewer-patterns | bars | patterns |\n|---|--:|--:|")
    for options in [[], *(["--fewer-patterns", percent] for percent in (0, 1, 3, 10))]:
        plan = solve(shop, "--time", 2, *options).plan
        print(f"| {options[1] if options else 'not given'} | {plan['cost']} | {len(plan['patterns'])} |")


if __name__ == "__main__":
    large_lots_of_bars()
    large_lots_of_sheets()
