"""Tauforge as the benchmark drives it: warm JVMs for timing, and the command line for data."""

import contextlib
import csv
import functools
import io
import json
import os
import pathlib
import subprocess
import time

JAVA = os.path.join(os.environ["JAVA_HOME"], "bin", "java") if "JAVA_HOME" in os.environ else "java"
BUILD = "experiments/target/benchmark"
JAR = "experiments/target/tauforge.jar"
AVX2 = "-XX:UseAVX=2"
HAS_AVX512 = "avx512f" in pathlib.Path("/proc/cpuinfo").read_text()


def home(release):
    return f"{BUILD}/release-{release}"


class Jvm:
    """A JVM that stays up. It waits for each compilation, so that a busy machine does not prolong the warm-up."""

    def __init__(self, classpath, *more):
        options = ["--add-modules=jdk.incubator.vector", "-XX:+UseSerialGC", "-Xbatch"]
        options += ["-XX:-UseDynamicNumberOfCompilerThreads", *more]
        options += os.environ.get("TAUFORGE_JAVA_OPTIONS", "").split()
        main = ["-cp", classpath, "org.tauforge.experiments.benchmark.Contestant"]
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
        self.process = subprocess.Popen([JAVA, *options, *main], **pipes)

    def ask(self, request):
        """Returns the answer, with the processor's time in `seconds` and the clock's in `wall`."""
        start = self.processor_seconds()
        print(json.dumps(request), file=self.process.stdin, flush=True)
        line = self.process.stdout.readline()
        if not line:
            raise SystemExit(self.process.stderr.read())
        answer = json.loads(line)
        return {**answer, "wall": answer["seconds"], "seconds": self.processor_seconds() - start}

    def processor_seconds(self):
        """Counts every thread, even those that have ended, except the compilers."""
        seconds = time.clock_gettime(~self.process.pid << 3 | 2)  # Linux's number for a process's own clock.
        for task in pathlib.Path(f"/proc/{self.process.pid}/task").iterdir():
            with contextlib.suppress(OSError):
                if "Compiler" in (task / "comm").read_text():
                    seconds -= int((task / "schedstat").read_text().split()[0]) / 1e9
        return seconds


class Contestant(contextlib.ExitStack):
    """The JVMs of one job, each started when it is first asked."""

    def __init__(self):
        super().__init__()
        self.release = functools.cache(self.start_release)

    def ask(self, request):
        return self.engine.ask(request)

    def start_release(self, release, *options):
        return self.start(f"{home(release)}-classes:{home(release)}/{JAR}", *options)

    @functools.cached_property
    def engine(self):
        return self.start(f"{BUILD}:{JAR}")

    @functools.cached_property
    def avx2(self):
        return self.start(f"{BUILD}:{JAR}", AVX2)

    def start(self, classpath, *options):
        jvm = Jvm(classpath, *options)
        self.callback(jvm.process.communicate)
        return jvm


def command(*args, stdin=None):
    return subprocess.run(
        ["./tauforge", *map(str, args)], input=stdin, capture_output=True, text=True, check=True
    ).stdout


def paths_and_statistics(call, length, count, *flags):
    """Returns random walks, and the test's tau on each."""
    text = command("generate", "-T", length, "--paths", count)
    header, *rows = csv.reader(io.StringIO(text))
    paths = [[float(row[j]) for row in rows] for j in range(1, len(header))]
    columns = ",".join(header[1:])
    found = command("test", "-", "--column", columns, call, *flags, "-R", 0, "--format", "csv", stdin=text)
    return paths, [float(row["value"]) for row in csv.DictReader(io.StringIO(found)) if row["statistic"] == "tau"]
