"""The package's functions. In their examples ``tf`` is the package, and ``y`` a series."""

import os
from collections.abc import Iterable
from typing import Any

import pandas as pd

from ._arguments import DEFINED, call_of
from ._definition import Definition, Statistic
from ._errors import InvalidInputError
from ._result import Result, frame_of
from ._session import SESSION

Tests = str | Definition | Iterable[str | Definition]
Name = str | os.PathLike[str]


def critical_values(tests: Tests, **settings: Any) -> Result:
    """Simulate the critical values of tests, each a name or a call such as ``"fsollis(k=1..5)"``.

    The usual settings are ``T``, ``N``, ``levels``, ``replications``, ``target_se``, ``seed`` and ``out``.

    >>> result = tf.critical_values(["kss", "adf(det=trend)"], T=[50, 100], levels=0.05, replications=2000)
    """
    return _result("critical-values", tests, settings)


def size(tests: Tests, **settings: Any) -> Result:
    """Simulate how often tests reject a true null. The settings are those of ``power``.

    >>> result = tf.size("adf(lags=aic)", process="random-walk(ma=-0.5)", T=100, replications=2000)
    """
    return _result("size", tests, settings)


def power(tests: Tests, **settings: Any) -> Result:
    """Simulate how often tests reject a false null.

    Besides the settings of ``critical_values``, it takes ``process`` (a named one, equations, or a list or
    labelled dictionary of them), ``grid`` (the values of its parameters), ``critical_values`` (such as
    ``"size-adjusted"``), ``versus`` (a test to compare the others with), ``null_process`` and ``burn_in``.

    >>> result = tf.power("kss", process="estar(theta=theta)", grid={"theta": [0.01, 0.1]}, replications=2000)
    """
    return _result("power", tests, settings)


def moments(tests: Tests, **settings: Any) -> Result:
    """Simulate the mean and variance of statistics or estimates. The settings are those of ``power``.

    >>> result = tf.moments("adf(det=[constant, trend])", T=[25, 100], replications=2000)
    """
    return _result("moments", tests, settings)


def test(data: Any, tests: Tests | None = None, **settings: Any) -> Result:
    """Test data, with p-values simulated for their exact size. With no tests, it takes adf, kpss and kss.

    The data are a pandas Series or DataFrame, an array with a column for each series, or a file's path. The usual
    settings are ``replications`` (0 for the statistics alone), ``bootstrap``, ``seed``, and those that choose among
    the data: ``column``, ``from_``, ``to``, ``log``, ``diff`` and ``close_gaps``.

    >>> result = tf.test(y, ["adf(det=trend)", "kss"], replications=2000)
    """
    return _result("test", tests, {**settings, "data": data})


def diagnose(data: Any, **settings: Any) -> Result:
    """Test data for linearity and then for a unit root, and say which results apply.

    It takes ``det``, ``lags`` and ``level``, and the data and settings of ``test``.

    >>> result = tf.diagnose(y, lags=1, replications=200)
    """
    return _result("diagnose", None, {**settings, "data": data})


def fit(data: Any, model: str | None = None, **settings: Any) -> Result:
    """Fit a smooth transition model to one series: estar, lstar or mlstar, by default the better of the first two.

    It takes ``zero``, ``holdout`` and ``save_process``, and the data of ``test``.

    >>> result = tf.fit(y, "lstar(p=2, d=1, c=6)", holdout=0)
    """
    return _result("fit", None, {**settings, "data": data, "model": model})


def evaluate(test: Tests, against: Tests | None = None, **settings: Any) -> Result:
    """Run the whole Monte Carlo study of one test: critical values, size, and power beside its rivals'.

    ``process`` names other alternatives than the standard ones, and ``out`` a folder for the report and its study file.

    >>> result = tf.evaluate("kss", against="adf", T=50, replications=200)
    """
    return _result("evaluate", test, {**settings, "against": against})


def run(study: Name, **settings: Any) -> Result:
    """Run a study file, or the built-in study of this id. Settings override its keys.

    >>> result = tf.run("thesis-t04", replications=200)
    """
    return _result("run", study, settings)


def reproduce(tables: Name | Iterable[str], **settings: Any) -> Result:
    """Simulate published tables again, and judge each printed figure. It takes ids, "all", or a study file.

    The usual settings are ``as_published``, ``replications`` and ``seed``.

    >>> result = tf.reproduce("thesis-t04", replications=200)
    """
    return _result("reproduce", tables, settings)


def verify(folder: Name, **settings: Any) -> Result:
    """Simulate the finished run in a folder again, and raise an error that names the first figure to differ.

    Give ``data`` if the run's data have moved, or were not a file.

    >>> result = tf.power("kss", process="estar", replications=200, out=folder / "power")
    >>> tf.verify(folder / "power").to_frame().verdict.tolist()
    ['equal']
    """
    return _result("verify", folder, settings)


def generate(process: str | None = None, **settings: Any) -> Result:
    """Draw sample paths of a process: the replications that a study with the same seed sees.

    The usual settings are ``T``, ``N``, ``paths``, ``replication``, ``grid`` and ``seed``.

    >>> tf.generate("estar(theta=0.1)", T=200, paths=3).to_frame().columns.tolist()
    ['t', 'y_1', 'y_2', 'y_3']
    """
    return _result("generate", None, {**settings, "process": process})


def surface(tests: Tests | None = None, **settings: Any) -> Result:
    """Fit response surfaces of critical values in T or, with ``from_``, look values up in saved ones.

    >>> fitted = tf.surface("kss", replications=2000, out=folder / "kss")
    >>> found = tf.surface(from_=folder / "kss", T=137, observed=-3.1)
    """
    return _result("surface", tests, settings)


def define(
    name: str,
    statistic: str | Statistic,
    tail: str | None = None,
    *,
    vectorised: bool = False,
    null_process: str | None = None,
) -> Definition:
    """Define a test of your own. From then on it, or its name, stands wherever a built-in test does.

    ``statistic`` is text in the test language, or a function from a series to a number; NaN counts the replication
    as failed. A function needs the ``tail`` on which it rejects: "left", "right" or "both". With ``vectorised`` it
    takes a matrix with a series in each row, and returns a number for each. Its ``null_process`` is a random walk,
    unless you name another.

    >>> mine = tf.define("mine", lambda y: y[:, -1] / y.std(axis=1), tail="right", vectorised=True)
    >>> result = tf.critical_values(mine, T=100, levels=0.05, replications=2000)
    """
    if not isinstance(name, str) or not (callable(statistic) or isinstance(statistic, str)):
        raise InvalidInputError("define takes a name, and a function or text in the test language")
    if isinstance(statistic, str) and (tail or vectorised or null_process):
        raise InvalidInputError("`tail`, `vectorised` and `null_process` are for a function; text states its own")
    if callable(statistic) and not isinstance(tail, str):
        raise InvalidInputError("give the `tail` on which the test rejects: 'left', 'right' or 'both'")
    definition = Definition(name, statistic, tail, vectorised, null_process)
    describe(definition)  # Java checks it here, where the mistake was made.
    DEFINED[name] = definition
    return definition


def tests(**settings: Any) -> pd.DataFrame:
    """Return the name, family and title of each test, your own included.

    >>> "kss" in tf.tests()["name"].values
    True
    """
    return frame_of(SESSION.answer(call_of("tests", None, settings)))


def describe(name: str | Definition, **settings: Any) -> str:
    """Describe a test with its options, or give the text of a named process or a built-in study.

    >>> "Kapetanios" in tf.describe("kss")
    True
    """
    return _Text(SESSION.answer(call_of("describe", name, settings)).fields["text"])


class _Text(str):
    """Text that a prompt or a notebook shows with its line breaks."""

    def __repr__(self) -> str:
        return str(self).rstrip("\n")


def _result(command: str, words: Any, settings: dict[str, Any]) -> Result:
    call = call_of(command, words, settings)
    return Result(SESSION.answer(call), call)


# pytest would otherwise collect them from a user's test module that imports them.
for _function in test, tests:
    setattr(_function, "__test__", False)
