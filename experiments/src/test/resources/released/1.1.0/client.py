"""A program written for this release's Python package. It prints each figure that it finds as CSV."""

import sys
import tempfile
from pathlib import Path

import pandas as pd

import tauforge as tf

macro = pd.read_csv(sys.argv[1], index_col="date", float_precision="round_trip").tail(60)
y = macro["tbill"]
quick = {"T": 30, "replications": 200}
folder = tempfile.TemporaryDirectory()
saved = Path(folder.name) / "surface"
by_text = tf.define(name="spread", statistic="right r = max(y) - min(y)")
by_rows = tf.define("last", lambda x: x[:, -1], "right", vectorised=True, null_process="white-noise")
one = tf.test(data=y, tests="adf(lags=1)", from_="1996Q1", log=True, replications=200)

results = {
    "critical_values": tf.critical_values(tests=["kss", by_text, by_rows], levels=0.1, seed=3, **quick),
    "size": tf.size("adf", process="random-walk(ma=0.5)", burn_in=5, **quick),
    "power": tf.power("kss", process="estar", grid={"theta": [0.1, 1]}, critical_values="size-adjusted", **quick),
    "moments": tf.moments("adf(lags=aic, statistic=lags)", true_value=0, **quick),
    "test": one,
    "test_array": tf.test(macro[["tbill", "unemployment"]].to_numpy(), "engle-granger", replications=0),
    "diagnose": tf.diagnose(y, det="constant", lags=1, level=0.1, replications=80),
    "fit": tf.fit(sys.argv[1], model="estar(p=2, d=1)", column="unemployment", holdout=0),
    "run": tf.run(study="estar-power", **quick),
    "reproduce": tf.reproduce(tables="kpss-1992", as_published=True, replications=100),
    "generate": tf.generate(process="estar", T=5, paths=2),
    "surface": tf.surface("kss", T=[25, 30, 40, 60], degree=2, levels=0.1, replications=400, out=saved),
    "look_up": tf.surface(from_=saved, T=50, levels=0.1, observed=-3),
}

print("name,value")
for name, result in results.items():
    assert isinstance(result, tf.Result)
    frame = result.to_frame()
    for value in frame[next(column for column in ("value", "y_2") if column in frame)].dropna().head(2):
        print(f"{name},{value}")
for name, value in {"stat": one.stat, "pvalue": one.pvalue, "lags": one.lags, **one.critical_values}.items():
    print(f"{name},{value}")

plots = one.plot()
assert isinstance(plots, tf.Plots) and len(plots) == len(plots.titles) and callable(plots.show)
assert len(plots.save(Path(folder.name) / "plot.svg")) == len(plots)
assert "tabular" in one.to_latex() and "|" in one.to_markdown()
assert {"name", "family", "title"} <= set(tf.tests()) and "Kapetanios" in tf.describe(name="kss")
assert isinstance(by_rows, tf.Definition) and issubclass(tf.InvalidInputError, (ValueError, tf.TauforgeError))
try:
    tf.size(tf.define("broken", lambda x: 1 / 0, tail="left"), **quick)
except tf.ReplicationError as error:
    print(f"replication,{error.replication}\nseries,{len(error.series)}")
