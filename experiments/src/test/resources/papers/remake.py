"""The six tests beside this file in NumPy: prints values.csv. Run from the project's root."""

import itertools

import numpy as np
import pandas as pd
from scipy import linalg, optimize, stats


def fit(y, *terms):
    x = np.column_stack(terms)
    b = np.linalg.lstsq(x, y, rcond=None)[0]
    e = y - x @ b
    return b, e, e @ e


def quantile_fit(y, x, q):
    n, k = x.shape
    cost = np.r_[np.zeros(k), np.full(n, q), np.full(n, 1 - q)]
    bounds = [(None, None)] * k + [(0, None)] * (2 * n)
    return optimize.linprog(cost, A_eq=np.c_[x, np.eye(n), -np.eye(n)], b_eq=y, bounds=bounds).x[:k]


def galvao(y1, y2):
    d1, d2 = np.diff(y1), np.diff(y2)
    y, n = d1[1:], len(d1) - 1
    x = np.column_stack([y1[1:-1], np.ones(n), d2[1:], d2[:-1], d1[:-1]])

    def ratio(q):
        z = stats.norm.ppf(q)
        h = (stats.norm.ppf(0.975) ** 2 * 1.5 * stats.norm.pdf(z) ** 2 / (2 * z * z + 1) / n) ** (1 / 3)
        f = 2 * h / (x.mean(0) @ (quantile_fit(y, x, q + h) - quantile_fit(y, x, q - h)))
        return f * np.sqrt(fit(x[:, 0], x[:, 1:])[2] / (q * (1 - q))) * quantile_fit(y, x, q)[0]

    largest = max(abs(ratio(q / 10)) for q in range(1, 10))
    return {"QKS": largest, "t_median": ratio(0.5), "root": 1 + quantile_fit(y, x, 0.25)[0]}


def nyblom_harvey(y):
    e = y - y.mean(0)
    sums = e.cumsum(0)
    values, vectors = linalg.eigh(sums.T @ sums / len(y) ** 2, e.T @ e / len(y))
    return {"none_common": values.sum(), "one_common": values[:-1].sum(), "weight": vectors[1, 0] / vectors[0, 0]}


def kejriwal_perron(y1, y2):
    n = len(y1)
    h = int(0.15 * n)
    rss = {(a, b): fit(y1[a:b], np.ones(b - a), y2[a:b])[2] for a in range(n) for b in range(a + h, n + 1)}

    def total(dates):
        return sum(rss.get(regime, np.inf) for regime in itertools.pairwise((0, *dates, n)))

    best = {m: min(itertools.combinations(range(h, n - h + 1), m), key=total) for m in (1, 2, 3)}
    largest = max((n - 2 * (m + 1)) / m * (rss[0, n] / total(best[m]) - 1) for m in best)
    chosen = min(best, key=lambda m: np.log(total(best[m]) / n) + (3 * m + 2) * np.log(n) / n)
    return {"UDmax": largest, "chosen": chosen, "last": best[chosen][-1]}


def ling_li_mcaleer(y):
    d = np.diff(y)
    e = fit(d, y[:-1], np.ones(len(d)))[1]
    v = np.mean(e**2)

    def variance(a, b):
        h = [v]
        for past in e[:-1]:
            h.append(v * (1 - a) * (1 - b) + a * (1 - b) * past**2 + b * h[-1])
        return np.array(h)

    def loss(point):
        h = variance(*point)
        return np.sum(np.log(h) + e**2 / h)

    bounds = [(0.01, 0.99), (0.01, 0.98)]
    best = optimize.differential_evolution(loss, bounds, seed=1, tol=1e-12)
    w = variance(*best.x) ** -0.5
    b, _, rss = fit(w * d, w * y[:-1], w)
    tau = b[0] * np.sqrt(fit(w * y[:-1], w)[2] * (len(d) - 2) / rss)
    return {"tau": tau, "least": best.fun, "b1": best.x[1]}


def hansen(y):
    x = np.c_[np.ones(len(y) - 1), y[:-1]]
    splits = [y[:-1] <= at for at in y[:-1] if 0.1 <= np.mean(y[:-1] <= at) <= 0.9]
    least = min(fit(y[1:], x, x * low[:, None])[2] for low in splits)
    return {"F": len(x) * (fit(y[1:], x)[2] / least - 1)}


def chang(units):
    def ratio(y):
        d = np.diff(y)
        x = (y - np.cumsum(y) / np.arange(1, len(y) + 1))[:-1]
        f = x * np.exp(-3 * np.abs(x) / np.sqrt(d @ d))
        b = f @ d / (f @ x)
        return b * abs(f @ x) / np.sqrt(np.mean((d - b * x) ** 2) * (f @ f))

    return {"S": sum(map(ratio, units)) / np.sqrt(len(units))}


def main():
    macro = pd.read_csv("experiments/examples/data/us-macro.csv", index_col=0)
    gdp, consumption, tbill = (macro[name].to_numpy() for name in ("gdp", "consumption", "tbill"))
    panel = pd.read_csv("experiments/examples/data/unemployment.tsv", sep="\t", index_col=0, dtype=str)
    units = [row.str.extract(r"([\d.]+)")[0].dropna().to_numpy(float) for _, row in panel.iterrows()]
    print("test,columns,name,value")
    for test, columns, values in [
        ("galvao", "tbill gdp", galvao(tbill, gdp)),
        ("nyblom-harvey", "gdp consumption tbill", nyblom_harvey(np.c_[gdp, consumption, tbill])),
        ("kejriwal-perron", "consumption gdp", kejriwal_perron(consumption, gdp)),
        ("ling-li-mcaleer", "tbill", ling_li_mcaleer(tbill)),
        ("hansen", "tbill", hansen(tbill)),
        ("chang", "", chang(units)),
    ]:
        for name, value in values.items():
            print(f"{test},{columns},{name},{value:.12g}")


main()
