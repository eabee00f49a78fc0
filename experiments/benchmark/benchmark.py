"""Times Tauforge and its peers on the same jobs, turn about, and checks that their results agree."""

import concurrent.futures
import math
import time

import numpy as np

import rounds
import studies
import tauforge
from peers import batched, compiled, external, textbook
from rounds import require_agreement
from studies import GAMMAS, KSS_CRITICAL, LENGTHS, THETAS, critical_values

FSOLLIS = {
    "detrend": ["constant", "fourier(1)"],
    "response": "y[t] - y[t-1]",
    "regressors": ["y[t-1]^3", "y[t-1]^4"],
    "statistic": "F(1, 2)",
    "tail": "right",
}
WRITTEN = {
    "adf": "left tau = ols(diff(y), y[t-1], det, lags=lags).t(1)",
    "kss": "v = detrend(y, det); left t = ols(diff(v), v[t-1]^3, lags=lags).t(1)",
    "df-gls": "u = detrend(y, det, c=if(det == trend, -13.5, -7)); left tau = ols(diff(u), u[t-1], lags=lags).t(1)",
}


def timed(action, *args):
    start = time.perf_counter()
    result = action(*args)
    return time.perf_counter() - start, result


def over_floor(us, study):
    ours = us.ask(study)
    return ours, ours["seconds"] / external.draw_floor(ours["draws"])


def with_avx2(us, study, ours):
    if not tauforge.HAS_AVX512:
        return {}
    return {"time with AVX2 / AVX-512": us.avx2.ask(study)["seconds"] / ours["seconds"]}


def kss(us):
    count = 200_000
    ours, ratio = over_floor(us, critical_values(["kss"], [1000], count, levels=[0.05]))
    figure = ours["figures"][0]
    ratios = {"time / draw floor": ratio}
    peers = {"NumPy": batched.kss, "numba": compiled.kss, "gretl": external.gretl_kss, "C": external.c_kss}
    for name, peer in peers.items():
        theirs = count if name == "C" else 20_000
        seconds, value = peer(1000, theirs)
        require_agreement(name, figure["value"], value, 4 * figure["se"] * math.sqrt(1 + count / theirs))
        ratios[f"speed / {name}"] = seconds / theirs / (ours["seconds"] / count)
    return ratios


def table16(us):
    study = studies.table16(10_000)
    ours, ratio = over_floor(us, study)
    return {"time / draw floor": ratio, **with_avx2(us, study, ours)}


def estar(us):
    count, theirs = 20_000, 4_000
    study = studies.table6(count)
    ours = us.ask(study)
    seconds, power = compiled.estar_power(GAMMAS, THETAS, LENGTHS, list(KSS_CRITICAL.values()), theirs)
    for figure in ours["figures"]:
        keys = figure["keys"]
        case = list(KSS_CRITICAL).index(keys["det"])
        if float(keys["level"]) == [0.01, 0.05, 0.1][case]:
            at = LENGTHS.index(int(keys["T"])), GAMMAS.index(float(keys["gamma"])), THETAS.index(float(keys["theta"]))
            tolerance = 4.5 * figure["se"] * math.sqrt(1 + count / theirs) + 2 / theirs
            require_agreement(f"numba at {keys}", figure["value"], power[(*at, case)], tolerance)
    return {"speed / numba": seconds / theirs / (ours["seconds"] / count), **with_avx2(us, study, ours)}


def panel(us):
    ratios = {}
    for name in studies.PANELS:
        study = studies.panel(name, 1024)
        ours, ratio = over_floor(us, study)
        found = {"time / draw floor": ratio, **with_avx2(us, study, ours)}
        ratios |= {f"{kind}, {name}": value for kind, value in found.items()}
    return ratios


def against(call, length, count, samples, peers):
    """Returns a job in which slow peers get ready-made series, and must give our statistic on each to six digits."""

    def job(us):
        paths, expected = tauforge.paths_and_statistics(call, length, samples)
        each = us.ask(critical_values([call], [length], count))["seconds"] / count
        ratios = {}
        for name, peer in peers.items():
            seconds, values = peer(np.array(paths))
            for ours, theirs in zip(expected, values, strict=True):
                require_agreement(name, ours, theirs, 1e-6)
            ratios[f"speed / {name}"] = seconds / samples / each
        return ratios

    return job


def gsadf(us):
    count, theirs = 8_000, 4_000
    ours = us.ask(critical_values(["gsadf"], [400], count, levels=[0.05]))
    figure = ours["figures"][0]
    seconds, value = external.c_gsadf(400, theirs)
    require_agreement("C", figure["value"], value, 4 * figure["se"] * math.sqrt(1 + count / theirs))
    return {"speed / C": seconds / theirs / (ours["seconds"] / count)}


def threads(us):
    one, two = (us.ask(critical_values(["kss"], [1000], 400_000, threads=count)) for count in (1, 2))
    require_agreement("two threads", one["figures"][0]["value"], two["figures"][0]["value"], 0)
    # Two programs that share nothing show what the machine itself allows.
    alone = timed(external.c_kss, 1000, 400_000)[0]
    with concurrent.futures.ThreadPoolExecutor() as pool:
        together = timed(lambda: list(pool.map(external.c_kss, [1000] * 2, [200_000] * 2)))[0]
    return {"two threads / one": one["wall"] / two["wall"], "two C processes / one": alone / together}


def defined(us):
    built_in = us.ask(critical_values(["fsollis"], [1000], 100_000))
    ratios = {}
    for name, regressors in {
        "powers": FSOLLIS["regressors"],
        "any terms": ["y[t-1]^2 * y[t-1]", "y[t-1]^3 * y[t-1]"],
    }.items():
        ours = us.ask(
            critical_values(["mine"], [1000], 100_000, define={"mine": {**FSOLLIS, "regressors": regressors}})
        )
        require_agreement(name, built_in["figures"][0]["value"], ours["figures"][0]["value"], 1e-9)
        ratios[f"time / built-in, {name}"] = ours["seconds"] / built_in["seconds"]
    return ratios


def language(us):
    ratios = {}
    for name, equations in WRITTEN.items():
        built_in = us.ask(critical_values([name], [1000], 100_000))
        ours = us.ask(critical_values(["mine"], [1000], 100_000, define={"mine": {"equations": equations}}))
        require_agreement(name, built_in["figures"][0]["value"], ours["figures"][0]["value"], 1e-9)
        ratios[f"time / built-in, {name}"] = ours["seconds"] / built_in["seconds"]
    return ratios


JOBS = {
    "kss": kss,
    "table16": table16,
    "estar": estar,
    "panel": panel,
    "adf": against("adf(lags=aic, max-lags=12)", 250, 250_000, 100, {"statsmodels": textbook.adf}),
    "zivot-andrews": against(
        "zivot-andrews(model=A, lags=0)",
        250,
        100_000,
        20,
        {"statsmodels": textbook.zivot_andrews, "urca": external.urca_zivot_andrews},
    ),
    "lee-strazicich": against(
        "lee-strazicich(model=C, breaks=2, trim=0.1, lags=0)", 100, 10_000, 3, {"NumPy": textbook.lee_strazicich}
    ),
    "gsadf": gsadf,
    "threads": threads,
    "defined": defined,
    "language": language,
}


if __name__ == "__main__":
    rounds.main(__doc__, JOBS, 5)
