"""Measures how often `test --adjust` rejects a true unit root, and how many stationary series it finds.

    PYTHONPATH=python python3 -P experiments/benchmark/adjust.py [SAMPLES]

A sample has ten series of T = 100 whose shocks have a correlation of 0.8. Three have a root of 0.8, and the
rest are random walks.
"""

import sys

import numpy as np

import tauforge as tf

ROOTS = np.array([0.8] * 3 + [1] * 7)
METHODS = ("holm", "stepdown")


def sample(draws):
    shocks = np.sqrt(0.8) * draws.normal(size=(100, 1)) + np.sqrt(0.2) * draws.normal(size=(100, len(ROOTS)))
    for t in range(1, len(shocks)):
        shocks[t] += ROOTS * shocks[t - 1]
    return shocks


def rejections(data, method, seed):
    result = tf.test(data, "adf(lags=0, statistic=tau)", adjust=method, checks="none", replications=399, seed=seed)
    return result.to_frame()["adjusted_p_value"].to_numpy() <= 0.05


def main():
    draws = np.random.default_rng(1)
    samples = [sample(draws) for _ in range(int(sys.argv[1]) if len(sys.argv) > 1 else 300)]
    print("method    any false  share found")
    for method in METHODS:
        rejected = np.array([rejections(data, method, seed) for seed, data in enumerate(samples)])
        print(f"{method:8}  {rejected[:, ROOTS == 1].any(axis=1).mean():9.3f}  {rejected[:, ROOTS < 1].mean():11.3f}")


if __name__ == "__main__":
    main()
