"""Measures the coverage and the median bias of `tauforge persistence`, on simulated autoregressions.

    python3 experiments/benchmark/persistence.py [--samples N] [-T T] [--lags RULE]
"""

import argparse
import csv
import io
import random
import subprocess
from pathlib import Path

TAUFORGE = Path(__file__).resolve().parents[2] / "tauforge"
ROOTS = (0.8, 0.95, 1)
BURN_IN = 200


def autoregression(root, length, draws):
    level, path = 0.0, []
    for _ in range(BURN_IN + length):
        level = root * level + draws.gauss(0, 1)
        path.append(level)
    return path[BURN_IN:]


def persistence(columns, lags):
    text = io.StringIO()
    csv.writer(text).writerows([[f"s{j}" for j in range(len(columns))], *zip(*columns)])
    command = [TAUFORGE, "persistence", "-", "--lags", lags, "-R", "199", "--format", "csv"]
    out = subprocess.run(command, input=text.getvalue(), stdout=subprocess.PIPE, text=True, check=True).stdout
    return [row for row in csv.DictReader(io.StringIO(out)) if row["estimate"] == "root"]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--samples", type=int, default=500)
    parser.add_argument("-T", type=int, default=100)
    parser.add_argument("--lags", default="aic")
    given = parser.parse_args()
    draws = random.Random(1)
    print("root  covered  estimate below  least squares below")
    for root in ROOTS:
        rows = persistence([autoregression(root, given.T, draws) for _ in range(given.samples)], given.lags)
        covered = sum(float(row["lower"] or "nan") <= root <= float(row["upper"] or "nan") for row in rows)
        below = [sum(float(row[column] or "nan") < root for row in rows) for column in ("value", "least_squares")]
        print(f"{root:4}  {covered / len(rows):7.3f}  {below[0] / len(rows):14.3f}  {below[1] / len(rows):19.3f}")


if __name__ == "__main__":
    main()
