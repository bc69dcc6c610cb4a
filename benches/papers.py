#!/usr/bin/env python3
"""Repeats the experiments of the two genetic algorithms' papers."""

import argparse
from pathlib import Path
from statistics import mean, median

from runs import Case, example, read_set, solve, value


def timber() -> None:
    lot = example("house", 0)
    print("House 2, lot 1, 50 seeds")
    for options in ["rffd", "r-rffd", "ga", "ga --ga-crossover uniform"]:
        runs = [solve(lot, "--seed", seed, "--method", *options.split()) for seed in range(50)]
        yields, times = [run.plan["yield"] for run in runs], [run.seconds for run in runs]
        print(f"  {options}: best {max(yields):.2%}, mean {mean(yields):.2%}, median {median(times):.3f} s, longest {max(times):.3f} s")


def sheets(cases: list[Case]) -> None:
    ratios, times = [], []
    for case in cases:
        assert case.best
        cuts = ["rip", "cross"] * 5
        runs = [solve(case, "--method", "mpga", "--seed", seed, "--mpga-first-cut", cut) for seed, cut in enumerate(cuts)]
        ratios.append([value(case, run.plan) / case.best for run in runs])
        times += [run.seconds for run in runs]
    bests = [max(row) for row in ratios]
    print(f"mpga on {len(cases)} sheets, ten runs each")
    print(f"  ratio to the best known: best run {mean(bests):.4f}, average run {mean(map(mean, ratios)):.4f}")
    print(f"  reached {sum(best >= 1 for best in bests)}, median {median(times):.2f} s a run")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("fill_set", nargs="?", type=Path, help="the one-sheet problems of Cung and others")
    fill_set = parser.parse_args().fill_set
    timber()
    if fill_set:
        sheets(read_set(fill_set))
