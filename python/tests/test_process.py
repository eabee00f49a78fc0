import concurrent.futures
import io
import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time

import pytest

import tauforge as tf
from tauforge._session import SESSION

ENDLESS = {"T": 1000, "replications": 10**9, "threads": 1}


def quick(seed=1):
    return tf.critical_values("kss", replications=200, seed=seed).to_frame()["value"].tolist()


def java_pid():
    quick()
    return SESSION._process._child.pid


def in_worker(seed):
    result = tf.critical_values(tf.define("local", lambda y: y[-1], "left"), replications=200, seed=seed)
    return java_pid(), result


def is_running(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True).stdout
    return state.strip()[:1] not in ("", "Z")


class ImpatientUser(io.StringIO):
    """A terminal at which Ctrl-C follows the first sign of progress."""

    def isatty(self):
        return True

    def write(self, text):
        if "% done" in text and "% done" not in self.getvalue():
            threading.Timer(0.05, signal.pthread_kill, [threading.main_thread().ident, signal.SIGINT]).start()
        return super().write(text)


def test_ctrl_c_cancels_a_long_job_that_shows_its_progress(monkeypatch):
    pid, before = java_pid(), quick()
    monkeypatch.setattr(sys, "stderr", ImpatientUser())
    with pytest.raises(KeyboardInterrupt):
        tf.critical_values("kss", **ENDLESS)
    assert (java_pid(), quick()) == (pid, before)


def test_ctrl_c_within_a_function_leaves_no_block_behind():
    def interrupted(y):
        raise KeyboardInterrupt

    pid = java_pid()
    with pytest.raises(KeyboardInterrupt):
        tf.critical_values(tf.define("interrupted", interrupted, "left"), threads=4)
    last = tf.define("last", lambda y: y[-1], "left"), tf.define("written", "s = y[T]\nleft s")
    ours, theirs = tf.critical_values(last, levels=0.05, replications=3000, threads=4).to_frame()["value"]
    assert (java_pid(), ours) == (pid, theirs)


def test_a_dead_process_gives_an_error_and_another_starts():
    pid, before = java_pid(), quick()
    threading.Timer(0.2, os.kill, [pid, signal.SIGKILL]).start()
    with pytest.raises(tf.TauforgeError, match="ended before it answered.*-9"):
        tf.critical_values("kss", **ENDLESS)
    assert quick() == before


def test_threads_take_turns():
    with concurrent.futures.ThreadPoolExecutor(4) as pool:
        assert list(pool.map(quick, range(8))) == [quick(seed) for seed in range(8)]


def test_a_forked_worker_has_a_process_of_its_own():
    pid, expected = in_worker(5)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        theirs, result = pool.apply(in_worker, [5])
    assert theirs != pid == java_pid()
    assert str(result) == str(expected)


def test_java_ends_when_python_is_killed_in_the_middle_of_a_job():
    script = f"""
import os, threading, tauforge as tf
tf.tests()
print(tf._session.SESSION._process._child.pid, flush=True)
threading.Timer(0.3, os.kill, [os.getpid(), 9]).start()
tf.critical_values("kss", **{ENDLESS})"""
    pid = int(subprocess.run([sys.executable, "-B", "-c", script], capture_output=True).stdout)
    deadline = time.monotonic() + 30
    while is_running(pid) and time.monotonic() < deadline:
        time.sleep(0.05)
    assert not is_running(pid)


def test_paths_follow_the_working_directory(macro, tmp_path, monkeypatch):
    quick()
    monkeypatch.chdir(tmp_path)
    macro.to_csv("here.csv")
    assert tf.test("here.csv", "kss", column="gdp", replications=0).to_frame()["T"][0] == len(macro)


@pytest.mark.parametrize("java", [None, "#!/bin/sh\necho 'Unrecognized option: --add-modules' >&2; exit 1"])
def test_without_a_recent_java_the_error_says_what_to_install(tmp_path, monkeypatch, java):
    if java:
        (tmp_path / "java").write_text(java)
        (tmp_path / "java").chmod(0o755)
    SESSION.close()
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.delenv("JAVA_HOME", raising=False)
    with pytest.raises(tf.TauforgeError, match="(?s)Java 17.*apt install" + (".*Unrecognized" if java else "")):
        quick()


def test_a_servers_locale_and_collector_are_no_obstacle(macro, tmp_path):
    macro.to_csv(tmp_path / "işsizlik.csv")
    script = "import tauforge as tf; print(tf.test('i\\u015fsizlik.csv', 'kss', column='gdp', replications=0).stat)"
    server = {"LC_ALL": "C", "JAVA_TOOL_OPTIONS": "-XX:+UseG1GC", "PYTHONPATH": os.path.dirname(tf.__path__[0])}
    command = [sys.executable, "-B", "-c", script]
    printed = subprocess.check_output(command, cwd=tmp_path, env={**os.environ, **server})
    assert float(printed) == tf.test(macro["gdp"], "kss", replications=0).stat
