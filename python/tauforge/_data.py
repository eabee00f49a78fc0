"""Lays the user's data out as columns. Java applies the rules for dates and missing values."""

from typing import Any

import numpy as np
import pandas as pd

from ._errors import InvalidInputError

_NUMERIC = "biuf"
_NUMBERED_DATE = r"(1\d|2[01])\d\d((0[1-9]|1[0-2])([0-3]\d)?)?"


def columns_of(data: Any) -> tuple[dict[str, Any], bytes]:
    """Return the protocol's description of the data, and their numbers."""
    description: dict[str, Any] = {}
    data = _as_pandas(data)
    if isinstance(data, pd.DataFrame):
        named = [(_name(name, place), column) for place, (name, column) in enumerate(data.items(), 1)]
        labels = _labels(data.index, named)
        if labels and isinstance(data.index, (pd.DatetimeIndex, pd.PeriodIndex)):
            description["dates"] = labels[0][0]
        elif isinstance(data.columns, pd.RangeIndex) and not labels:
            description["dates"] = "none"
    elif isinstance(data, pd.Series):
        named = [("y" if data.name is None else str(data.name), data)]
        labels = _labels(data.index, named)
        if len(labels) < 2:
            description["dates"] = labels[0][0] if labels else "none"
    else:
        labels, named = [], _of_array(data)
        description["dates"] = "none"

    columns: list[dict[str, Any]] = []
    numbers = []
    # An index that only looks like dates comes last, so that a column of dates counts before it.
    for name, values in named + labels if labels and _is_bare(data.index) else labels + named:
        values = pd.Series(values).infer_objects() if values.dtype == object else values
        if values.dtype.kind in _NUMERIC:
            columns.append({"name": name})
            numbers.append(_doubles(values))
        else:
            columns.append({"name": name, "text": _text(values)})
    rows = len(named[0][1]) if named else 0
    return {**description, "rows": rows, "columns": columns}, b"".join(numbers)


def _as_pandas(data: Any) -> Any:
    """Convert tables and series of polars and Arrow through their own methods, so that neither need be installed."""
    libraries = {kind.__module__.partition(".")[0] for kind in type(data).__mro__}
    if "pandas" in libraries:
        return data
    if isinstance(data, dict):
        return pd.DataFrame({name: pd.Series(_as_pandas(values)) for name, values in data.items()})
    if "polars" in libraries:
        # Its own to_pandas needs pyarrow.
        if hasattr(data, "collect"):
            return _as_pandas(data.collect())
        if hasattr(data, "get_columns"):
            return _as_pandas({column.name: column for column in data.get_columns()})
        if hasattr(data, "to_list"):
            return pd.Series(data.to_list(), name=data.name or None)
    if "pyarrow" in libraries or hasattr(data, "columns"):
        for method in "to_pandas", "read_pandas":
            if hasattr(data, method):
                return getattr(data, method)()
        # As an array, a table would lose its names, and its dates would become a series.
        raise InvalidInputError(f"the data cannot be a {type(data).__name__}; convert it to a pandas DataFrame")
    return data


def _of_array(data: Any) -> list[tuple[str, Any]]:
    try:
        if np.iscomplexobj(data):
            raise TypeError("they are complex")
        if np.asarray(data).dtype.kind in "mM":
            raise TypeError("they are dates or times")
        array = np.asarray(data, float)
        if isinstance(data, np.ma.MaskedArray):
            array = np.where(data.mask, np.nan, array)
    except (TypeError, ValueError) as cause:
        raise InvalidInputError(f"the data must be numbers, a pandas object or a file's path: {cause}") from None
    if array.ndim not in (1, 2):
        raise InvalidInputError(f"the data must be a series, or a column for each series, not of shape {array.shape}")
    return [("y", array)] if array.ndim == 1 else [(f"y{place}", y) for place, y in enumerate(array.T, 1)]


def _name(name: Any, place: int) -> str:
    """A column named by a number would be confused with the column at that place."""
    return f"y{place}" if isinstance(name, int) and name == place - 1 else str(name)


def _labels(index: pd.Index, columns: list[tuple[str, Any]]) -> list[tuple[str, Any]]:
    """Return the levels of an index as columns, unless it only counts the rows."""
    if _is_bare(index) and not _looks_dated(index):
        return []
    taken = {name for name, _ in columns}
    labels = []
    for level, given in enumerate(index.names):
        name = str(given or ("date" if index.nlevels == 1 else f"level_{level}"))
        labels.append((f"{name} (index)" if name in taken else name, index.get_level_values(level)))
    return labels


def _is_bare(index: pd.Index) -> bool:
    """Say whether an index is whole numbers with no name."""
    return bool(index.nlevels == 1 and index.name is None and index.dtype.kind in "iu")


def _looks_dated(index: pd.Index) -> bool:
    """Say whether whole numbers are like 2006, 200608 or 20060831. If they rise, they may be a slice's row numbers."""
    return not index.is_monotonic_increasing and bool(index.astype(str).str.fullmatch(_NUMBERED_DATE).all())


def _doubles(values: Any) -> bytes:
    plain = values if isinstance(values.dtype, np.dtype) else values.to_numpy(float, na_value=np.nan)
    return np.asarray(plain, "<f8").tobytes()


def _text(values: Any) -> list[Any]:
    index = pd.Index(values, dtype=values.dtype)
    if isinstance(index, pd.PeriodIndex) and index.freqstr.startswith("W"):
        index = index.to_timestamp(how="end").normalize()
    if isinstance(index, pd.DatetimeIndex) and index.tz and index.tz_localize(None).is_normalized:
        index = index.tz_localize(None)
    return [None if missing else text for text, missing in zip(index.astype(str).tolist(), index.isna())]
