"""Tauforge as the benchmark drives it: a warm JVM for timing, and the command line for data."""

import csv
import io
import json
import os
import subprocess

JAVA = os.path.join(os.environ["JAVA_HOME"], "bin", "java") if "JAVA_HOME" in os.environ else "java"
BUILD = "experiments/target/benchmark"


class Contestant:
    """The draw floor has a JVM of its own, without tiers: otherwise its sampler often compiles to slower code."""

    def __init__(self):
        options = ["--add-modules=jdk.incubator.vector", "-XX:+UseSerialGC"]
        options += os.environ.get("TAUFORGE_JAVA_OPTIONS", "").split()
        main = ["-cp", f"{BUILD}:experiments/target/tauforge.jar", "org.tauforge.experiments.benchmark.Contestant"]
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
        self.engine = subprocess.Popen([JAVA, *options, *main], **pipes)
        self.sampler = subprocess.Popen([JAVA, *options, "-XX:-TieredCompilation", *main], **pipes)

    def __enter__(self):
        return self

    def __exit__(self, *unused):
        self.engine.communicate()
        self.sampler.communicate()

    def ask(self, study):
        return exchange(self.engine, study)

    def floor(self, draws):
        return exchange(self.sampler, {"floor": draws})["seconds"]


def exchange(process, request):
    print(json.dumps(request), file=process.stdin, flush=True)
    answer = process.stdout.readline()
    if not answer:
        raise SystemExit(process.stderr.read())
    return json.loads(answer)


def command(*args, stdin=None):
    return subprocess.run(
        ["./tauforge", *map(str, args)], input=stdin, capture_output=True, text=True, check=True
    ).stdout


def paths_and_statistics(call, length, count):
    """Returns random walks, and the test's tau on each."""
    text = command("generate", "-T", length, "--paths", count)
    header, *rows = csv.reader(io.StringIO(text))
    paths = [[float(row[j]) for row in rows] for j in range(1, len(header))]
    found = command("test", "-", "--column", ",".join(header[1:]), call, "-R", 0, "--format", "csv", stdin=text)
    return paths, [float(row["value"]) for row in csv.DictReader(io.StringIO(found)) if row["statistic"] == "tau"]
