"""A program written for a released package still runs, and finds the same figures."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).parents[2]
CLIENTS = sorted(CHECKOUT.glob("experiments/src/test/resources/released/*/client.py"))


def test_there_is_a_released_program():
    assert CLIENTS


def figures(text):
    rows = [line.split(",") for line in text.splitlines()[1:]]
    return [name for name, _ in rows], [float(value) for _, value in rows]


@pytest.mark.parametrize("client", CLIENTS, ids=lambda client: client.parent.name)
def test_a_released_program_keeps_its_figures(client):
    command = [sys.executable, "-B", client, CHECKOUT / "experiments/examples/data/us-macro.csv"]
    run = subprocess.run(command, env={**os.environ, "PYTHONPATH": CHECKOUT / "python"}, capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
    names, values = figures((client.parent / "output/client.py.csv").read_text())
    assert figures(run.stdout) == (names, pytest.approx(values, rel=1e-9))
