import io
import math
import pickle
import re

import numpy as np
import pandas as pd
import pytest
from conftest import CHECKOUT, MACRO

import tauforge as tf
from tauforge._session import SESSION


def assert_same(frame, rows):
    assert list(frame.columns) == list(rows[0])
    assert len(frame) == len(rows)
    for ours, theirs in zip(frame.to_dict("records"), rows):
        for name, value in ours.items():
            if pd.isna(value):
                assert theirs[name] == "", name
            else:
                assert value == type(value)(theirs[name]), name


def test_a_study_has_the_command_lines_columns_and_digits(command_line):
    grid = {"theta": np.array([0.01, 0.1], np.float32)}
    ours = tf.power(["kss", "adf"], process="estar(theta=theta)", T=range(50, 101, 50), grid=grid, replications=1e3)
    flags = ["--process", "estar(theta=theta)", "-T", "50,100", "--grid", "theta=0.01,0.1", "-R", 1000]
    assert_same(ours.to_frame(), command_line("power", "kss", "adf", *flags))


def test_a_dated_series_has_the_command_lines_columns_and_digits(macro, command_line):
    calls = ["adf(det=trend)", "perron-1989(break=1973Q4)"]
    ours = tf.test(macro["gdp"], calls, log=True, from_=pd.Period("1960Q1"), replications=200, seed=2**62 + 1)
    flags = ["-c", "gdp", "--log", "--from", "1960Q1", "-R", 200, "--seed", 2**62 + 1]
    assert_same(ours.to_frame(), command_line("test", MACRO, *calls, *flags))


def test_one_test_on_one_series_reads_as_statsmodels_does(macro):
    from statsmodels.tsa.stattools import adfuller

    y = macro["unemployment"]
    result = tf.test(y, "adf(lags=2)", replications=4000, levels=[0.025])
    stat, pvalue, lags, _, critical = adfuller(y, 2, autolag=None)
    assert (result.stat, result.lags) == (pytest.approx(stat, abs=1e-9), lags)
    assert result.pvalue == pytest.approx(pvalue, abs=4 * math.sqrt(pvalue * (1 - pvalue) / 4000))
    assert list(result.critical_values) == ["1%", "2.5%", "5%", "10%"]
    assert result.critical_values["5%"] == pytest.approx(critical["5%"], abs=4 * result.to_frame()["cv_05_se"][0])


def test_several_tests_have_no_one_statistic(macro):
    assert math.isnan(tf.test(macro["gdp"], "adf", replications=0).pvalue)
    with pytest.raises(AttributeError, match="to_frame"):
        tf.test(macro["gdp"], replications=0).stat


def test_text_stays_text_in_every_form(macro):
    result = tf.test(macro["gdp"].rename("<b>ş & 5%"), "kss", replications=0)
    assert "<b>ş & 5%" in str(result)
    assert "&lt;b&gt;ş &amp; 5%" in result._repr_html_()
    assert r"\& 5\%" in result.to_latex()


def test_a_notebooks_other_tables_keep_their_style(macro):
    style = re.search("<style>\n(.*)</style>", tf.test(macro["gdp"], replications=0)._repr_html_(), re.S)[1]
    selectors = [selector for rule in style.splitlines() for selector in rule.split("{")[0].split(",")]
    assert {selector.split()[0] for selector in selectors} == {".tauforge"}


def test_a_changed_frame_leaves_its_result_alone():
    result = tf.generate(T=3)
    frame = result.to_frame()
    frame.loc[0, "y"] = 99
    assert result.to_frame()["y"][0] != 99


def test_a_result_outlives_its_process_unless_its_data_change(macro, tmp_path):
    file = tmp_path / "gdp.csv"
    macro["gdp"].to_csv(file)
    kept, changed = (tf.test(data, "kss", replications=0) for data in (macro["gdp"], file))
    before = kept.plot()._repr_html_()
    SESSION.close()
    macro["tbill"].to_csv(file)
    plots = pickle.loads(pickle.dumps(kept)).plot()
    assert plots._repr_html_() == before
    assert plots.save(tmp_path / "gdp.png")[0].read_bytes().startswith(b"\x89PNG")
    with pytest.raises(tf.InvalidInputError, match="other figures"):
        changed.plot()


@pytest.mark.parametrize(
    "arguments, words",
    [
        ({"tests": "adff"}, "did you mean 'adf'"),
        ({"tests": []}, "empty"),
        ({"tests": len}, r"define\(\)"),
        ({"tests": "kss", "target_see": 1}, "did you mean `target_se`"),
        ({"tests": "adf", "lags": 2}, r"^`lags`: .* write 'adf\(lags=2\)'"),
        ({"tests": "kss", "target_se": -1}, "^`target_se`: "),
        ({"tests": "kss", "levels": math.nan}, "levels"),
        ({"tests": "kss", "from_": 1}, "^`from_`: this does not apply"),
    ],
)
def test_bad_input_is_refused_in_pythons_words(arguments, words):
    with pytest.raises(tf.InvalidInputError, match=words):
        tf.critical_values(**arguments)


@pytest.mark.parametrize("name", ["README.md", "docs/python.md"])
def test_the_manuals_examples_run(name, tmp_path):
    page = (CHECKOUT / name).read_text(encoding="utf-8")
    code = "\n".join(re.findall("^```python\n(.*?)^```", page, re.S | re.M))
    code = code.replace('"experiments/', f'"{CHECKOUT}/experiments/').replace('"power.svg"', f'"{tmp_path}/p.svg"')
    printed = io.StringIO()
    exec(code, {"print": lambda *values: print(*values, file=printed)})
    assert "Augmented Dickey-Fuller" in printed.getvalue()


def test_a_whole_study_and_its_statistics() -> None:
    processes = {"near": "arma(ar=0.9)", "far": "arma(ar=0.5)"}
    result = tf.power("kss", process=processes, versus="adf", critical_values=-2.9, T=30, replications=200)
    figures = result.to_frame().set_index(["process", "test", "measure"])["value"]
    statistics = result.statistics()
    rates = (statistics["value"] <= -2.9).groupby([statistics["process"], statistics["test"]]).mean()
    assert figures["far", "kss", "difference"] == pytest.approx(rates["far", "kss"] - rates["far", "adf"])


def test_a_tests_regression_and_a_fit_come_back_as_data() -> None:
    values = np.random.default_rng(1).normal(size=80).cumsum()
    level = pd.Series(values, pd.period_range("2000Q1", periods=80, freq="Q"), name="gdp")
    design = np.column_stack([values[:-1], np.ones(79)])
    slopes = np.linalg.lstsq(design, np.diff(values), rcond=None)[0]

    result = tf.test(level, "adf(lags=0)", replications=0)
    assert result.coef()["value"].to_dict() == pytest.approx({"gdp[t-1]": slopes[0], "constant": slopes[1]})
    assert result.residuals().to_numpy() == pytest.approx(np.diff(values) - design @ slopes)
    assert list(result.fitted().index[:1]) == ["2000Q2"]

    bubble = tf.test(level, "gsadf", replications=0)
    assert bubble.fitted("sequence").max() == bubble.stat
    with pytest.raises(tf.InvalidInputError, match="it has sequence"):
        bubble.residuals()

    fit = tf.fit(np.diff(values), "estar(p=1, d=1, c=0)", holdout=0)
    assert (fit.fitted() + fit.residuals()).to_numpy() == pytest.approx(np.diff(values)[1:])
    assert tf.persistence(level, replications=200).to_frame()["upper"].tolist()[1] == float("inf")
