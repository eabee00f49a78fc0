"""Peers in other languages. Each times itself, so that its start-up is left out, and prints the seconds first."""

import os
import subprocess

HERE = os.path.dirname(__file__)


def numbers(command, stdin=None, **environment):
    output = subprocess.run(
        command, input=stdin, env={**os.environ, **environment}, capture_output=True, text=True, check=True
    )
    seconds, *values = map(
        float, [line for line in output.stdout.splitlines() if line.startswith("result")][0].split()[1:]
    )
    return seconds, values


def c_kss(length, count):
    seconds, values = numbers(["experiments/target/benchmark/kss", str(length), str(count)])
    return seconds, values[0]


def vector_c_kss(length, count):
    seconds, values = numbers(["experiments/target/benchmark/kss-vector", str(length), str(count)])
    return seconds, values[0]


def draw_floor(draws):
    """Returns the seconds of the fastest way found to draw so many normals: vectorised C, in the first cache."""
    return vector_c_kss(0, draws)[0]


def c_gsadf(length, count):
    seconds, values = numbers(["experiments/target/benchmark/gsadf", str(length), str(count)])
    return seconds, values[0]


def gretl_kss(length, count):
    seconds, values = numbers(
        ["gretlcli", "-b", "-e", os.path.join(HERE, "kss.inp")], LENGTH=str(length), COUNT=str(count)
    )
    return seconds, values[0]


def urca_zivot_andrews(paths):
    return numbers(
        ["Rscript", os.path.join(HERE, "zivot-andrews.R")],
        "".join(" ".join(map(repr, y.tolist())) + "\n" for y in paths),
    )
