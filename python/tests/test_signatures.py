import inspect
import subprocess
import sys

import pytest
from conftest import CHECKOUT

import tauforge as tf


def test_help_and_editors_see_a_commands_own_settings():
    assert {"T", "grid", "critical_values"} <= set(inspect.signature(tf.power).parameters)
    assert "from_" in inspect.signature(tf.test).parameters and "grid" not in inspect.signature(tf.test).parameters
    assert "burn_in: Periods to run" in tf.power.__doc__


def test_settings_keep_the_order_in_which_they_were_written():
    def sizes(**settings):
        return tf.power(tests="kss", process="estar", replications=50, **settings).to_frame()["T"].tolist()

    assert sizes(T=[20, 30], grid={"T": 40}) == [40]
    assert sizes(grid={"T": 40}, T=[20, 30]) == [20, 30]


def test_a_setting_given_by_position_is_refused():
    with pytest.raises(TypeError):
        tf.power("kss", "adf")


def test_a_type_checker_finds_the_wrong_calls_alone(tmp_path):
    calls = [
        'tf.power("kss", T=range(50, 99), replications=1e4, grid={"theta": [0.1]}).to_frame()',
        'tf.test([1.0, 2.0], ["adf"], from_=1970, log=True)',
        'tf.power("kss", replicatons=100)',
        'tf.test([1.0, 2.0], log="yes")',
    ]
    (tmp_path / "calls.py").write_text("\n".join(["import tauforge as tf", *calls]))
    mypy = [sys.executable, "-m", "mypy", "--cache-dir", tmp_path, tmp_path / "calls.py"]
    lines = subprocess.run(mypy, cwd=CHECKOUT / "python", capture_output=True, text=True).stdout.splitlines()
    assert [line.split(":")[1] for line in lines if ": error:" in line] == ["4", "5"]
