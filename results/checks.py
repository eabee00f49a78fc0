"""Checks of the errata that share no code with Tauforge. They need NumPy: python3 results/checks.py NAME."""

import csv
import sys
from pathlib import Path

import numpy as np

STUDIES = Path(__file__).resolve().parent.parent / "experiments" / "studies"
RANDOM = np.random.default_rng(1)


def printed(table: str) -> list[dict[str, str]]:
    lines = (STUDIES / f"{table}.csv").read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


def transposed(stack: np.ndarray) -> np.ndarray:
    return stack.swapaxes(1, 2)


def osterwald_lenum() -> None:
    """The eigenvalues of e'F (F'F)^-1 F'e on 400 steps e, where F holds the lagged walks and any restricted term."""
    steps, replications = 400, 6000
    shocks = RANDOM.standard_normal((replications, steps, 11))
    walks = shocks.cumsum(1) - shocks
    time = np.broadcast_to(np.arange(steps)[:, None], (replications, steps, 1))
    rows, gaps = printed("osterwald-lenum-1992"), []
    for det, restricted in {"uc": [], "rc": [np.ones_like(time)], "rt": [time]}.items():
        terms = np.concatenate(restricted + [walks], axis=2)
        if det != "rc":
            terms -= terms.mean(1, keepdims=True)
        squares, products = transposed(terms) @ terms, transposed(terms) @ shocks
        for series in range(1, 12):
            width = len(restricted) + series
            cross = products[:, :width, :series]
            roots = np.linalg.eigvalsh(transposed(cross) @ np.linalg.solve(squares[:, :width, :width], cross))
            for row in (row for row in rows if (row["det"], row["N"]) == (det, str(series))):
                statistic = roots.sum(1) if row["statistic"] == "trace_r0" else roots.max(1)
                level = float(row["level"])
                error = np.sqrt(2 * level * (1 - level) / replications)
                gaps.append(abs(np.mean(statistic > float(row["value"])) - level) / error)
    print(f"{len(gaps)} figures; the largest gap in size is {max(gaps):.1f} combined standard errors")


def lee_strazicich() -> None:
    """The degrees of freedom that each pair of printed tau and rho implies at T = 100."""
    pairs: dict[tuple[str, ...], dict[str, float]] = {}
    for row in printed("lee-strazicich-2003"):
        table = "A" if row["model"] == "A" else "C(II)" if row["first_break"] else "C(I)"
        key = (table, row["first_break"], row["second_break"], row["level"])
        pairs.setdefault(key, {})[row["statistic"]] = float(row["value"])
    for table in ("A", "C(I)", "C(II)"):
        df = [pair["tau"] ** 2 * (-200 - pair["rho"]) / pair["rho"] for key, pair in pairs.items() if key[0] == table]
        print(f"{table}: {min(df):.1f} to {max(df):.1f}")


def hegy() -> None:
    """Two figures at T = 48, from 200,000 seasonal walks."""
    y = RANDOM.standard_normal((200_000, 12, 4)).cumsum(1).reshape(-1, 48)
    one, two, three, four = (y[:, 4 - lag : -lag] for lag in range(1, 5))
    change = (y[:, 4:] - four)[:, :, None]
    levels = [one + two + three + four, two + four - one - three, two - four, one - three]

    def fit(columns: list[np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
        x = np.stack(np.broadcast_arrays(*columns), axis=2)
        inverse = np.linalg.inv(transposed(x) @ x)
        slopes = inverse @ (transposed(x) @ change)
        rss = ((change - x @ slopes) ** 2).sum((1, 2))
        return slopes[:, 0, 0] / np.sqrt(inverse[:, 0, 0] * rss / (44 - len(columns))), rss

    t1, _ = fit(levels + [np.ones(44), np.arange(44)])
    free, restricted = fit(levels)[1], fit(levels[:2])[1]
    print(f"t1 with a trend at 10%: {np.quantile(t1, 0.1):.2f}")
    print(f"F34 without terms at 5%: {np.quantile((restricted / free - 1) * 40 / 2, 0.95):.2f}")


def ng_perron() -> None:
    """The limits of MZa with a trend and of MSB with a constant, from 200,000 walks of 1,000 steps."""
    time, c = np.arange(1, 1001) / 1000, -13.5
    weight = (1 - c) / (1 - c + c * c / 3)
    mza, msb = [], []
    for _ in range(40):
        walk = RANDOM.standard_normal((5000, 1000)).cumsum(1) / np.sqrt(1000)
        slope = weight * walk[:, -1] + 3 * (1 - weight) * (time * walk).mean(1)
        detrended = walk - np.outer(slope, time)
        mza.extend((detrended[:, -1] ** 2 - 1) / (2 * (detrended**2).mean(1)))
        msb.extend(np.sqrt((walk**2).mean(1)))
    print(f"MZa with a trend at 5%: {np.quantile(mza, 0.05):.1f}; -17.3 rejects {np.mean(np.less(mza, -17.3)):.1%}")
    print(f"MSB with a constant at 1%: {np.quantile(msb, 0.01):.3f}")


def panel_table_9() -> None:
    """Z from the ten ratios in Table 9 of Nazlioglu and Karul (2017), and the moments in their Table 1."""
    ratios = {
        "1": [-2.133, -0.804, -0.893, -1.589, -1.216, -0.975, -0.057, -1.612, 0.062, -1.346],
        "2": [-2.707, 1.454, 1.296, -1.405, -0.036, 1.838, 0.125, -1.299, -1.211, 0.874],
        "3": [-1.568, 0.613, 0.593, -1.365, 0.322, 2.351, 0.763, -1.278, -0.717, 1.408],
    }
    moments = {(row["k"], row["measure"]): float(row["value"]) for row in printed("panel-t01")}
    for k, own in ratios.items():
        print(f"k = {k}: Z = {(np.mean(own) - moments[k, 'mean']) * np.sqrt(len(own) / moments[k, 'variance']):.2f}")


CHECKS = {
    check.__name__.replace("_", "-"): check
    for check in (osterwald_lenum, lee_strazicich, hegy, ng_perron, panel_table_9)
}

if __name__ == "__main__":
    if len(sys.argv) != 2 or sys.argv[1] not in CHECKS:
        sys.exit("name one check: " + ", ".join(CHECKS))
    CHECKS[sys.argv[1]]()
