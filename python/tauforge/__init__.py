"""Monte Carlo critical values, size and power of unit root tests, and the same tests on your data.

>>> import tauforge as tf
>>> tf.critical_values("kss", T=100, levels=0.05, replications=2000).to_frame().shape[0]
1

A function's keyword arguments are the keys of a study file, with underscores for hyphens and ``from_`` for ``from``.
Several values go in a list. The work is done by one Java process, which starts on first use.
"""

from ._commands import (
    critical_values,
    describe,
    diagnose,
    evaluate,
    fit,
    generate,
    moments,
    persistence,
    power,
    reproduce,
    run,
    size,
    surface,
    test,
    tests,
    verify,
)
from ._define import define
from ._definition import Definition
from ._errors import InvalidInputError, ReplicationError, TauforgeError
from ._plots import Plots
from ._result import Result

__version__ = "1.2.0"

__all__ = [
    "Definition",
    "InvalidInputError",
    "Plots",
    "ReplicationError",
    "Result",
    "TauforgeError",
    "critical_values",
    "define",
    "describe",
    "diagnose",
    "evaluate",
    "fit",
    "generate",
    "moments",
    "persistence",
    "power",
    "reproduce",
    "run",
    "size",
    "surface",
    "test",
    "tests",
    "verify",
]
