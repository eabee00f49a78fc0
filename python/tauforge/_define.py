"""Adds a test of the user's own."""

from ._arguments import DEFINED
from ._commands import describe
from ._definition import Definition, Statistic
from ._errors import InvalidInputError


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
