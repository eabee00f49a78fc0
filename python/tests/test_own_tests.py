import math
import pickle

import numpy as np
import pytest

import tauforge as tf


def values(result):
    return result.to_frame()["value"].tolist()


def test_a_function_a_vectorised_one_and_text_share_the_engines_draws():
    tests = [
        tf.define("one", lambda y: y[-1] - y[0], tail="right"),
        tf.define("many", lambda y: y[:, -1] - y[:, 0], tail="right", vectorised=True),
        tf.define("text", "rise = y[T] - y[1]\nright rise"),
    ]
    study = {"T": [20, 300], "replications": 2500, "threads": 3}
    one, many, text = (values(tf.critical_values(test, **study)) for test in tests)
    assert one == many == text


def test_a_function_sits_beside_a_built_in_test_and_takes_data(macro):
    def tau(y):
        lagged, change = y[:-1], np.diff(y)
        slope = lagged @ change / (lagged @ lagged)
        return slope / math.sqrt(np.sum((change - slope * lagged) ** 2) / (len(y) - 2) / (lagged @ lagged))

    calls = [tf.define("plain-df", tau, "left"), "adf(det=none, lags=0, statistic=tau)"]
    ours, built_in = tf.test(macro["tbill"], calls, replications=500).to_frame()[["value", "p_value"]].to_numpy()
    assert ours == pytest.approx(built_in, abs=1e-10)


@pytest.mark.parametrize("vectorised", [False, True])
def test_an_exception_comes_with_its_replication_and_series(vectorised):
    def fussy(y):
        if (y[..., -1] > 14).any():
            raise KeyError("too far")
        return y[..., -1]

    paths = tf.generate(T=25, paths=3000, null_draws=True).to_frame().drop(columns="t").to_numpy().T
    first = int(np.argmax(paths[:, -1] > 14))
    with pytest.raises(tf.ReplicationError, match=f"KeyError: 'too far' in replication {first + 1} ") as raised:
        tf.critical_values(tf.define("fussy", fussy, "left", vectorised=vectorised), T=25, threads=2)
    assert isinstance(raised.value.__cause__, KeyError)
    copy = pickle.loads(pickle.dumps(raised.value))
    assert (copy.replication, copy.series.tolist()) == (first + 1, paths[first].tolist())


@pytest.mark.parametrize(
    "statistic, vectorised, words",
    [
        (lambda y: None, False, "one real number"),
        (lambda y: "1.5", False, "one real number"),
        (lambda y: y, False, "one real number"),
        (lambda y: y[-1], True, "one number for each row"),
        (lambda y: y[:, -1] * 1j, True, "complex"),
        (lambda y: tf.test(y, "adf").stat, False, "cannot call Tauforge"),
    ],
)
def test_a_wrong_answer_is_explained(statistic, vectorised, words):
    with pytest.raises(tf.ReplicationError, match=words):
        tf.critical_values(tf.define("wrong", statistic, "left", vectorised=vectorised), replications=200)


def test_nan_counts_as_failed():
    test = tf.define("half", lambda y: y[-1] if y[-1] > 0 else math.nan, "right", null_process="white-noise")
    assert tf.moments(test, replications=1000).to_frame()["failed"][0] == pytest.approx(500, abs=4 * math.sqrt(250))


def test_a_name_means_the_latest_definition_and_an_object_its_own():
    old, new = (tf.define("twice", f"s = {factor} * y[T]\nright s") for factor in (1, 2))
    by_name, by_object = (values(tf.critical_values(test, replications=500)) for test in ("TWICE", old))
    assert by_name == [2 * value for value in by_object]
    with pytest.raises(tf.InvalidInputError, match="two tests"):
        tf.critical_values([old, new])


def test_a_study_takes_only_the_definitions_that_it_names(tmp_path):
    tf.define("inner", "s = y[T]\nright s")
    tf.define("outer", "s = inner(y)\nright s")
    tf.define("unused", "s = y[1]\nright s")
    study = tmp_path / "study.toml"
    study.write_text('measure = "critical-values"\ntests = ["outer"]\nreplications = 100')
    tf.run(study, define="outer", out=tmp_path / "out")
    manifest = (tmp_path / "out/manifest.json").read_text()
    assert "inner" in manifest and "unused" not in manifest


@pytest.mark.parametrize(
    "arguments, words",
    [
        (("adf", np.mean, "left"), "already a test"),
        (("new", np.mean), "`tail`"),
        (("new", np.mean, "up"), "left, right, both"),
        (("new", "s = ols("), "line 1, column 9"),
        (("new", "s = y[T]\nright s", "left"), "for a function"),
    ],
)
def test_a_bad_definition_is_refused_at_once_and_not_kept(arguments, words):
    with pytest.raises(tf.InvalidInputError, match=words):
        tf.define(*arguments)
    assert "new" not in tf.tests()["name"].values


def test_an_evaluation_of_a_defined_test_verifies_without_its_definition(tmp_path):
    mine = tf.define("plain", "t1 = ols(diff(y), y[t-1], 1).t(1); left t1")
    frame = tf.evaluate(mine, against=["kss"], T=30, replications=200, out=tmp_path).to_frame()
    assert set(frame["part"]) == {"critical-values", "surface", "size", "power", "local-power"}
    assert tf.verify(tmp_path).to_frame()["verdict"].tolist() == ["equal"]


def test_a_run_on_a_frame_verifies_with_that_frame_alone(macro, tmp_path):
    tf.test(macro["unemployment"], "kss", replications=100, out=tmp_path)
    tf.verify(tmp_path, data=macro["unemployment"])
    with pytest.raises(tf.TauforgeError, match="not the data"):
        tf.verify(tmp_path, data=macro["unemployment"] + 1)
