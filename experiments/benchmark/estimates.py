"""Holds the dry run's and the progress line's estimates of time to the runs themselves, on unlike jobs.

    python3 experiments/benchmark/estimates.py [JOB...] [--scale X]

Each job runs on one thread, for about ten seconds times the scale. The dry run is divided by the time of the run,
and each time left that the progress line shows by the time that was left. The run's time is its CPU time if that is
less, as on a busy machine. The exit status is 1 if a ratio is beyond three either way.
"""

import argparse
import itertools
import os
import random
import re
import resource
import shlex
import subprocess
import sys
import tempfile
import time
from pathlib import Path

TAUFORGE = Path(__file__).resolve().parents[2] / "tauforge"
LIMIT = 3
LAST_SECONDS = 3  # The line counts in whole seconds, so the end of a run says nothing.
UNITS = {"s": 1, "min": 60, "h": 3600, "days": 86400}
DURATION = r"([\d.,]+) (s|min|h|days)\b"
SEARCH = "s = min(ols(diff(y), 1, t > b, y[t-1]).t(3) for b in 15..T-15)\nleft s\n"
JOBS = {
    "plain": ("critical-values kss -T 100", 4e7),
    "grid": ("power kss adf --process 'estar(theta=[0.01,0.1])' -T 50,100,200", 2e6),
    "lag-search": ("size 'adf(lags=aic)' -T 200", 3e6),
    "fourier-search": ("critical-values 'fkruse(k=auto)' -T 200", 3e6),
    "break-search": ("critical-values zivot-andrews -T 100,400", 1e6),
    "bubbles": ("critical-values gsadf -T 100,400", 2e5),
    "defined-search": ("critical-values search --define search.tf -T 100", 5e5),
    "panel-moments": ("critical-values 'maddala-wu(lags=aic, calibration=20000)' -N 20", 2e5),
    "bootstrap": ("size adf --critical-values 'bootstrap(method=sieve, resamples=199)'", 4e4),
    "large-T": ("critical-values adf -T 50000", 3e4),
    "system": ("critical-values johansen -N 4 -T 200", 1e6),
    "data": ("test walks.csv adf kpss zivot-andrews", 5e4),
}


def seconds(match):
    return float(match[1].replace(",", "")) * UNITS[match[2]]


def cpu_of_children():
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])


def measure(command, folder):
    """Returns the dry run's seconds, the run's, and the ratios of the progress line."""
    plan = subprocess.run([*command, "--dry-run"], cwd=folder, check=True, capture_output=True, text=True).stdout
    options = os.environ.get("TAUFORGE_JAVA_OPTIONS", "") + " -Dtauforge.terminal=true"
    start, cpu = time.monotonic(), cpu_of_children()
    with subprocess.Popen(
        command,
        cwd=folder,
        env={**os.environ, "TAUFORGE_JAVA_OPTIONS": options},
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        text=True,
    ) as run:
        lines = [(time.monotonic(), line) for line in run.stderr]
    end = time.monotonic()
    if run.returncode:
        sys.exit("".join(line for _, line in lines))
    shown = [(end - at, re.search(f"simulating.* {DURATION} left", line)) for at, line in lines]
    ratios = [seconds(left) / true for true, left in shown if left and true > LAST_SECONDS]
    return seconds(re.search(f"Estimated time: {DURATION}", plan)), min(end - start, cpu_of_children() - cpu), ratios


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("jobs", nargs="*", metavar="JOB", help=", ".join(JOBS))
    parser.add_argument("--scale", type=float, default=1)
    arguments = parser.parse_args()
    every = []
    print("| job | dry run, s | run, s | ratio | progress line's ratios |\n|:--|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "search.tf").write_text(SEARCH)
        draws = random.Random(1)
        walk = itertools.accumulate(draws.gauss(0, 1) for _ in range(300))
        Path(folder, "walks.csv").write_text("y\n" + "".join(f"{level}\n" for level in walk))
        for name in arguments.jobs or JOBS:
            words, replications = JOBS[name]
            count = str(int(replications * arguments.scale))
            dry, real, ratios = measure([TAUFORGE, *shlex.split(words), "-R", count, "--threads", "1"], folder)
            line = f"{min(ratios):.2f} to {max(ratios):.2f}" if ratios else ""
            print(f"| {name} | {dry:.1f} | {real:.1f} | {dry / real:.2f} | {line} |", flush=True)
            every += [dry / real, *ratios]
    return int(any(not 1 / LIMIT <= ratio <= LIMIT for ratio in every))


if __name__ == "__main__":
    sys.exit(main())
