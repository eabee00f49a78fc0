"""What a call found."""

import math
import os
import pickle
import tempfile
from dataclasses import replace
from typing import Any

import pandas as pd

from ._arguments import DEFINED
from ._errors import InvalidInputError
from ._plots import Plots
from ._process import Message
from ._session import SESSION, Call


class Result:
    """Prints as Tauforge's tables, and shows as HTML in a notebook.

    One test on one series also has ``stat``, ``pvalue``, ``lags`` and ``critical_values``.

    >>> result = tf.test(y, "adf(lags=1)", replications=1000)
    >>> result.lags, list(result.critical_values)
    (1, ['1%', '5%', '10%'])
    """

    def __init__(self, reply: Message, call: Call) -> None:
        self._reply = reply
        self._call = call

    def to_frame(self) -> pd.DataFrame:
        """Return the rows of ``results.csv``, at full precision.

        >>> tf.moments("adf", T=50, replications=1000).to_frame()["measure"].tolist()
        ['mean', 'variance']
        """
        return frame_of(self._reply)

    def statistics(self) -> pd.DataFrame:
        """Return every replication's statistics, from the study's ``save_statistics`` file or else by running it again.

        >>> tf.moments("adf", T=50, replications=1000).statistics().shape
        (1000, 5)
        """
        settings = self._call.fields["settings"]
        with tempfile.TemporaryDirectory() as folder:
            file = os.path.join(self._call.folder, settings.get("save_statistics", ""))
            if not os.path.isfile(file):
                file = os.path.join(folder, "statistics.csv")
                again = {key: value for key, value in settings.items() if key not in ("out", "force")}
                again["save_statistics"] = file
                SESSION.answer(replace(self._with_tests(), fields={**self._call.fields, "settings": again}))
            return pd.read_csv(file, float_precision="round_trip", keep_default_na=False, na_values=[""])

    def coef(self) -> pd.DataFrame:
        """Return the coefficients of a fit, or of the regressions behind tests, with ``se`` and ``t_ratio``, by term.

        >>> tf.test(y, "adf(lags=1)", replications=0).coef()["value"].shape
        (3,)
        """
        rows = self._extract("coefficients")
        if rows.empty:
            raise InvalidInputError("this result has no regression")
        return rows.set_index("term")

    def residuals(self) -> pd.Series | pd.DataFrame:
        """Return the residuals of that fit or regression by date; of several tests or series, a long frame.

        >>> len(y) - len(tf.test(y, "adf(lags=1)", replications=0).residuals())
        2
        """
        return self.fitted("residual")

    def fitted(self, kind: str = "fitted") -> pd.Series | pd.DataFrame:
        """Return its fitted values in the same way, or a series of the test's own: "trend", "sequence" or "path".

        >>> trend = tf.test(y, "kpss(det=trend)", replications=0).fitted("trend")
        """
        rows = self._extract("observations")
        fits = [key for key in ("column", "test", "options") if key in rows]
        keys = [*fits, "t", "date"]
        known = [name for name in rows if name not in keys and rows[name].notna().any()]
        if kind not in known:
            others = f"; it has {', '.join(known)}" if known else ""
            raise InvalidInputError(f"this result has no '{kind}' series{others}")
        own = rows.loc[rows[kind].notna(), [*keys, kind]].reset_index(drop=True)
        return own.set_index("date")[kind] if len(rows[fits].drop_duplicates()) == 1 else own

    def to_latex(self) -> str:
        """Return the tables in LaTeX. The first line names the packages that they need.

        >>> latex = tf.critical_values("kss", replications=1000).to_latex()
        """
        return str(self._reply.fields.get("latex", ""))

    def to_markdown(self) -> str:
        """Return the tables in Markdown.

        >>> markdown = tf.critical_values("kss", replications=1000).to_markdown()
        """
        return str(self._reply.fields.get("markdown", ""))

    def plot(self) -> Plots:
        """Draw the plots. Those of a study take some further simulation.

        >>> plots = tf.test(y, "adf", replications=0).plot()
        """
        if "report" not in self._reply.fields:
            raise InvalidInputError("this result has no plots; plot its to_frame()")
        return Plots(self._with_tests().adding(report=self._reply.fields["report"]))

    @property
    def stat(self) -> float:
        """The test's main statistic."""
        return float(self._finding().get("value", math.nan))

    @property
    def pvalue(self) -> float:
        """Its p-value, or NaN with no replications."""
        return float(self._finding().get("p_value", math.nan))

    @property
    def lags(self) -> int | None:
        """The lagged differences, given or chosen; None for a test that has none."""
        return self._finding().get("lags")

    @property
    def critical_values(self) -> dict[str, float]:
        """The simulated critical values, under "1%", "5%", "10%" and any other levels that were asked for."""
        return {f"{100 * cv['level']:g}%": cv.get("value", math.nan) for cv in self._finding()["critical_values"]}

    def __repr__(self) -> str:
        return str(self._reply.fields.get("text") or self.to_frame()).rstrip("\n")

    def _repr_html_(self) -> str:
        return str(self._reply.fields.get("html") or self.to_frame()._repr_html_())

    def __getstate__(self) -> dict[str, Any]:
        """A lambda cannot be pickled, and only the plots of a result need its tests."""
        kept = {name: test for name, test in self._call.definitions.items() if _can_pickle(test)}
        return {"_reply": self._reply, "_call": replace(self._call, definitions=kept)}

    def _extract(self, part: str) -> pd.DataFrame:
        if "report" not in self._reply.fields:
            raise InvalidInputError("this is not the result of a test or a fit on data")
        return frame_of(SESSION.answer(self._with_tests().adding(report=self._reply.fields["report"], extract=part)))

    def _with_tests(self) -> Call:
        return replace(self._call, definitions={**DEFINED, **self._call.definitions})

    def _finding(self) -> dict[str, Any]:
        if "finding" not in self._reply.fields:
            raise AttributeError("this is not the result of one test on one series; use to_frame()")
        return dict(self._reply.fields["finding"])


def frame_of(reply: Message) -> pd.DataFrame:
    rows, columns = reply.fields["rows"], reply.fields["columns"]
    numbers, start = reply.numbers(), 0
    values: list[Any] = []
    for column in columns:
        if "whole" in column or "text" in column:
            values.append([math.nan if value is None else value for value in column.get("whole", column.get("text"))])
        else:
            values.append(numbers[start:][:rows])
            start += rows
    return pd.DataFrame(dict(zip((column["name"] for column in columns), values)))


def _can_pickle(value: object) -> bool:
    try:
        pickle.dumps(value)
    except (pickle.PicklingError, AttributeError, TypeError):
        return False
    return True
