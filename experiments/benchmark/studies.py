"""The studies that several benchmarks time."""

GAMMAS, THETAS, LENGTHS = [-1.5, -1.0, -0.5, -0.1], [0.01, 0.05, 0.1, 1.0], [50, 100, 200]
KSS_CRITICAL = {"none": -2.22, "constant": -2.93, "trend": -3.40}
PANELS = {
    "Table 3": ("panel-fourier-lm(k=k, factor=proxy)", "panel-breaks(design=sharp, factor=level, rho=[1, 0.8])"),
    "Table 8": ("panel-fourier-lm(k=k)", "panel-breaks(design=mixed, rho=[1, 0.8], k=k)"),
}


def critical_values(tests, lengths, replications, **more):
    return {"measure": "critical-values", "tests": tests, "grid": {"T": lengths}, "replications": replications, **more}


def table16(count):
    return critical_values(["fsollis(k=1..5)", "fkruse(k=1..5)"], [50, 100, 200, 1000, 10000], count)


def table6(count):
    """A study takes one critical value for each level, so the three cases' values go under three levels."""
    return {
        "measure": "power",
        "tests": ["kss(det=[none, constant, trend])"],
        "process": "estar",
        "grid": {"T": LENGTHS, "gamma": GAMMAS, "theta": THETAS},
        "levels": [0.01, 0.05, 0.1],
        "critical-values": list(KSS_CRITICAL.values()),
        "replications": count,
    }


def panel(name, count):
    test, process = PANELS[name]
    return {
        "measure": "power",
        "tests": [test],
        "process": process,
        "grid": {"T": [25, 50, 100, 150, 200], "N": [10, 20, 30, 50, 100], "k": [1, 2, 3]},
        "critical-values": "asymptotic",
        "replications": count,
    }
