from importlib import import_module
from importlib.util import find_spec

import numpy as np
import pandas as pd
import pytest
from conftest import MACRO

import tauforge as tf


def found(data, call="kss", **settings):
    return tf.test(data, call, replications=0, **settings).to_frame()


@pytest.mark.parametrize(
    "shape, first",
    [
        (lambda y: y, "1959Q1"),
        (lambda y: y.to_timestamp(), "1959-01-01"),
        (lambda y: y.to_timestamp().tz_localize("Europe/Istanbul"), "1959-01-01"),
        (lambda y: y[::-1], "1959Q1"),
        (lambda y: y.astype("Float64"), "1959Q1"),
        (lambda y: y.astype(object), "1959Q1"),
        (lambda y: y.rename("date"), "1959Q1"),
        (lambda y: y.reset_index(), "1959Q1"),
        (lambda y: y.set_axis(pd.period_range("1990-01-01", periods=len(y), freq="W")), "1990-01-07"),
        (lambda y: y.set_axis(pd.Index(range(1800, 1800 + len(y)), name="year")), "1800"),
        (lambda y: y.set_axis(range(7, 7 + 2 * len(y), 2)), "1"),
        (lambda y: y.set_axis(range(1800, 1800 + len(y)))[::-1], "1800"),
        (lambda y: y.set_axis(range(1209, 1209 + len(y)))[::-1], "1209"),
        (lambda y: y.set_axis(range(1800, 1800 + len(y))).sample(frac=1, random_state=1).to_frame(), "1800"),
        (lambda y: y.set_axis([int(day.strftime("%Y%m")) for day in y.index])[::-1], "195903"),
        (lambda y: y.reset_index().set_axis(range(2000, 2000 - len(y), -1)), "1959Q1"),
        (lambda y: y.set_axis(range(len(y), 0, -1)), "1"),
        (lambda y: y.tolist(), "1"),
        (lambda y: y.to_numpy().astype(">f8")[:, None], "1"),
        (lambda y: np.r_[np.nan, y, np.nan], "1"),
        (lambda y: np.ma.masked_equal(np.r_[y, -999], -999), "1"),
        (lambda y: {"gdp": y}, "1959Q1"),
    ],
)
def test_any_shape_of_a_series_gives_the_files_statistic(macro, shape, first):
    row = found(shape(macro["gdp"])).iloc[0]
    assert (row["value"], row["from"]) == (found(MACRO, column="gdp")["value"][0], first)


@pytest.mark.parametrize("scale", [1e-20, 1, 1e20])
def test_the_reader_loses_no_digit(scale):
    y = scale * np.random.default_rng(1).standard_normal(100).cumsum()
    assert found(y, column=1)["value"][0] == found(y)["value"][0]


@pytest.mark.parametrize(
    "shape",
    [
        lambda frame: frame.to_numpy(),
        lambda frame: pd.DataFrame(frame.to_numpy()),
        lambda frame: frame.stack(),
        lambda frame: frame.melt(ignore_index=False),
        lambda frame: frame.reset_index().melt("date"),
    ],
)
def test_a_panel_may_be_wide_or_long(macro, shape):
    assert found(shape(macro), "ips")["value"].tolist() == found(MACRO, "ips")["value"].tolist()


def stand_in(module, **members):
    """Return an object with only the members that we use of a library's own, since Debian packages neither."""
    return type("Table", (), {"__module__": module, **members})()


def polars_series(values):
    return stand_in("polars.series.series", name=values.name, to_list=values.tolist)


def polars_frame(frame):
    return stand_in("polars.dataframe.frame", get_columns=lambda _: [polars_series(frame[name]) for name in frame])


TABLES = [
    polars_frame,
    lambda frame: stand_in("polars.lazyframe.frame", collect=lambda _: polars_frame(frame)),
    lambda frame: {name: polars_series(frame[name]) for name in frame},
    lambda frame: stand_in("pyarrow.lib", to_pandas=frame.copy),
]
if find_spec("polars") and find_spec("pyarrow"):
    polars, arrow = import_module("polars"), import_module("pyarrow")
    TABLES += [
        polars.from_pandas,
        lambda frame: polars.from_pandas(frame).lazy(),
        lambda frame: polars.from_pandas(frame).to_dict(),
        arrow.table,
        arrow.record_batch,
        lambda frame: arrow.table(frame).to_reader(),
        lambda frame: {name: arrow.array(frame[name]) for name in frame},
    ]


@pytest.mark.parametrize("table", TABLES)
def test_a_table_of_polars_or_arrow_keeps_its_names_and_dates(macro, table):
    frame = pd.DataFrame({"day": macro.index.to_timestamp().date, "gdp": macro["gdp"].to_numpy()})
    rows = found(table(frame[::-1].reset_index(drop=True)))
    expected = ["gdp", "1959-01-01", found(macro["gdp"])["value"][0]]
    assert rows[["column", "from", "value"]].to_numpy().tolist() == [expected]


def test_a_gap_is_refused_until_it_is_closed(macro, caplog):
    y = macro["gdp"].mask(macro.index == "1960Q2")
    for holed in y, y.dropna():
        with pytest.raises(tf.InvalidInputError, match="1960Q.*`close_gaps`"):
            found(holed)
    assert found(y, close_gaps=True)["value"][0] == found(y.dropna().to_numpy())["value"][0]
    assert "gaps in 'gdp' were closed" in caplog.text


@pytest.mark.parametrize(
    "data, words",
    [
        ([], "empty"),
        (3.0, "shape"),
        (np.ones((4, 4, 4)), "shape"),
        (["a", "b"], "must be numbers"),
        (np.arange(50) * 1j, "complex"),
        (np.r_[np.arange(50) % 7, np.inf, 1], "Infinity"),
        (np.r_[np.arange(50) % 7, np.inf], "Infinity"),
        (np.r_[-np.inf, np.arange(50) % 7], "Infinity"),
        (np.arange(50).astype("datetime64[D]"), "dates"),
        (stand_in("another", columns=["date", "y"]), "convert it"),
        (np.ones(50), "constant"),
        ("no-such-file.csv", "no such file"),
    ],
)
def test_unfit_data_are_refused(data, words):
    with pytest.raises(tf.InvalidInputError, match=words):
        found(data)
