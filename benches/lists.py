#!/usr/bin/env python3
"""Time and memory of importing a cut list, at two lengths. Needs GNU time and openpyxl."""

import random
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

import openpyxl
from runs import COMMAND

RUNS = 7
HEADER = ["Bezeichnung", "Länge", "Breite", "Anzahl", "Material", "Stärke", "Kante L1"]

Row = list[str | float]


def rows(count: int) -> list[Row]:
    draw = random.Random(1)
    return [
        [f"Rückwand {row}", draw.randint(2000, 24000) / 10, draw.randint(80, 900), draw.randint(1, 9), f"Dekor {row % 20}", 19, "ABS"]
        for row in range(count)
    ]


def write(kind: str, parts: list[Row], path: Path) -> None:
    if kind == "XLSX":
        workbook = openpyxl.Workbook()
        for row in [HEADER, *parts]:
            workbook.active.append(row)
        workbook.save(path)
    elif kind == "CSV":
        lines = [";".join(str(cell).replace(".", ",") for cell in row) for row in [HEADER, *parts]]
        path.write_text("\r\n".join(lines), encoding="cp1252")
    else:
        path.write_text("\n".join(f"{row[3]} x {row[1]} x {row[2]} {row[0]}" for row in parts))


def measure(path: Path) -> tuple[float, float]:
    """Milliseconds and megabytes."""
    start = time.perf_counter()
    done = subprocess.run(["time", "--format=%M", COMMAND, "import", path], capture_output=True, check=True)
    return 1000 * (time.perf_counter() - start), int(done.stderr.splitlines()[-1]) * 1024 / 1e6


if __name__ == "__main__":
    print("| file | 1 row: ms | MB | 2,000 rows: ms | MB | 20,000 rows: ms | MB |\n|---|" + "--:|" * 6)
    with tempfile.TemporaryDirectory() as folder:
        for kind in ["CSV", "XLSX", "typed lines"]:
            figures = []
            for count in [1, 2_000, 20_000]:
                path = Path(folder) / "list"
                write(kind, rows(count), path)
                figures += map(statistics.median, zip(*(measure(path) for _ in range(RUNS))))
            print(f"| {kind} | " + " | ".join(f"{figure:.0f}" for figure in figures) + " |")
