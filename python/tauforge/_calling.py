"""Carries out the functions that ``_commands`` declares, and names the types of their arguments."""

import datetime
import functools
import inspect
import os
from collections.abc import Callable, Iterable, Mapping
from typing import Any, SupportsFloat, TypeAlias, TypeVar, cast

import numpy as np
import pandas as pd

from ._arguments import call_of
from ._definition import Definition
from ._result import Result, frame_of
from ._session import SESSION, Call

Tests: TypeAlias = str | Definition | Iterable[str | Definition]
Name: TypeAlias = str | os.PathLike[str]
Number: TypeAlias = SupportsFloat
Value: TypeAlias = "Name | Number | Definition | datetime.date | np.datetime64 | pd.Period"
Values: TypeAlias = "Value | Iterable[Value]"
Table: TypeAlias = Mapping[str, Values]

_Function = TypeVar("_Function", bound=Callable[..., Any])

# These may be given by position, but are settings. Any other such argument is what the command acts on.
_LEADING_SETTINGS = "data", "model", "process", "against"


def command(declared: _Function) -> _Function:
    """Makes a declaration run the command of its name.

    Settings go on in the caller's order, which is that of a table's rows. Unknown ones go too, so that Java can say
    what to write instead.
    """
    parameters = inspect.signature(declared).parameters.values()
    leading = inspect.Signature([each for each in parameters if each.kind is not each.KEYWORD_ONLY])

    @functools.wraps(declared)
    def function(*arguments: Any, **settings: Any) -> Any:
        named = {name: settings.pop(name) for name in leading.parameters if name in settings}
        given = dict(leading.bind(*arguments, **named).arguments)
        settings |= {name: given.pop(name) for name in _LEADING_SETTINGS if name in given}
        return _answer(call_of(declared.__name__.replace("_", "-"), next(iter(given.values()), None), settings))

    # pytest would otherwise collect test and tests from a user's module that imports them.
    setattr(function, "__test__", False)
    return cast(_Function, function)


def _answer(call: Call) -> Any:
    reply = SESSION.answer(call)
    if call.fields["command"] == "describe":
        return _Text(reply.fields["text"])
    return frame_of(reply) if call.fields["command"] == "tests" else Result(reply, call)


class _Text(str):
    """Text that a prompt or a notebook shows with its line breaks."""

    def __repr__(self) -> str:
        return str(self).rstrip("\n")
