"""Runs jobs for several rounds, and prints the median and range of each ratio that they return."""

import argparse
import statistics

import tauforge

WARM_UP = 2


def require_agreement(what, ours, theirs, tolerance):
    if not abs(ours - theirs) <= tolerance:
        raise SystemExit(f"{what} disagrees: {theirs} against our {ours}, with a tolerance of {tolerance}")


def main(description, jobs, usual_rounds):
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("jobs", nargs="*", metavar="JOB", help=", ".join(jobs))
    parser.add_argument("--rounds", type=int, default=usual_rounds)
    args = parser.parse_args()
    if set(args.jobs) - set(jobs):
        parser.error("the jobs are " + ", ".join(jobs))
    print("| job | ratio | median | range |\n|:--|:--|--:|--:|")
    for name in args.jobs or jobs:
        with tauforge.Contestant() as us:
            rounds = [jobs[name](us) for _ in range(WARM_UP + args.rounds)][WARM_UP:]
        for ratio in rounds[0]:
            values = [found[ratio] for found in rounds]
            digits = 2 if max(values) < 10 else 1 if max(values) < 100 else 0
            low, middle, high = (f"{pick(values):,.{digits}f}" for pick in (min, statistics.median, max))
            print(f"| {name} | {ratio} | {middle} | {low} to {high} |", flush=True)
