"""Times this build beside release 1.1.0. Under the same generator their figures must be equal."""

import math

import rounds
import studies
import tauforge
from peers import external
from rounds import require_agreement

FAST = {"generator": "fast"}
OWN_WILD = """left tau = adf(y)
z[t] ~ bernoulli(0.5)
bootstrap y = cumsum(if(t == 1, 0, (2 * z - 1) * ols(diff(y), y[t-1], 1).resid))"""
TWO_BREAKS = (
    "left tau = min(adf(detrend(y, 1, t, (t-a)*(t>a), (t-b)*(t>b), c=-21.5), det=none)"
    " for a in 30..168 for b in a+2..170)"
)


def beside(ours, theirs, deviations):
    """Returns our speed over theirs, if the figures agree to so many standard errors, give or take one replication."""
    for new, old in zip(ours["figures"], theirs["figures"], strict=True):
        tolerance = deviations * (math.hypot(new["se"], old["se"]) + 1 / new["replications"]) if deviations else 1e-9
        require_agreement(f"1.1.0 at {new['keys']}", new["value"], old["value"], tolerance)
    return theirs["seconds"] / ours["seconds"]


def fast(study):
    def job(us):
        return {"speed / 1.1.0": beside(us.ask(study | FAST), us.release("1.1.0").ask(study), 5)}

    return job


def kss(us):
    count = 200_000
    study = studies.critical_values(["kss"], [1000], count, levels=[0.05])
    ours, theirs = us.ask(study | FAST), us.release("1.1.0").ask(study)
    ratios = {
        "speed / 1.1.0": beside(ours, theirs, 5),
        "time / draw floor": ours["seconds"] / external.draw_floor(ours["draws"]),
    }
    for name, peer in {"C": external.c_kss, "vectorised C": external.vector_c_kss}.items():
        seconds, value = peer(1000, count)
        require_agreement(name, ours["figures"][0]["value"], value, 6 * ours["figures"][0]["se"])
        ratios[f"speed / {name}"] = seconds / ours["seconds"]
    if tauforge.HAS_AVX512:
        narrow = us.avx2.ask(study | FAST)
        require_agreement("AVX2", ours["figures"][0]["value"], narrow["figures"][0]["value"], 0)
        ratios["speed / 1.1.0, both with AVX2"] = beside(narrow, us.release("1.1.0", tauforge.AVX2).ask(study), 5)
    return ratios


def same_digits(study, count=None):
    """Where a run of the usual size would take the release too long, this build is timed on `count` replications."""

    def job(us):
        ours, theirs = us.ask(study), us.release("1.1.0").ask(study)
        speed = beside(ours, theirs, 0)
        if count:
            each = us.ask(study | {"replications": count})["seconds"] / count
            speed = theirs["seconds"] / study["replications"] / each
        return {"speed / 1.1.0": speed}

    return job


def bootstrap(call, count):
    rule = "bootstrap(method=residual-wild, resamples=199)"
    return {"measure": "size", "tests": [call], "critical-values": rule, "replications": count}


def own_bootstrap(us):
    """Times the residual wild bootstrap, written in the test language, beside the built-in one of this build."""
    built_in = bootstrap("adf", 20_000)
    rule = "bootstrap(method=own, resamples=199)"
    written = built_in | {"tests": ["mine"], "critical-values": rule, "define": {"mine": {"equations": OWN_WILD}}}
    return {"time / built-in": 1 / beside(us.ask(written), us.ask(built_in), 5)}


def at_200(call, count, **more):
    return studies.critical_values([call], [200], count, levels=[0.5], **more)


JOBS = {
    "kss": kss,
    "table16": fast(studies.table16(5_000)),
    "estar": fast(studies.table6(20_000)),
    "panel-3": fast(studies.panel("Table 3", 512)),
    "bootstrap": same_digits(bootstrap("adf", 1024), 20_000),
    "bootstrap-aic": same_digits(bootstrap("adf(lags=aic)", 512), 6144),
    "own-bootstrap": own_bootstrap,
    "adf-aic": same_digits(at_200("adf(lags=aic)", 256_000)),
    "lnv": same_digits(at_200("lnv", 10_000)),
    "two-gls-breaks": same_digits(at_200("mine", 32, define={"mine": {"equations": TWO_BREAKS}}), 1024),
}

if __name__ == "__main__":
    rounds.main(__doc__, JOBS, 3)
