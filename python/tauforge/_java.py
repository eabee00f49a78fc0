"""Finds Java and the jar."""

import locale
import os
import re
import shutil
from pathlib import Path

from ._errors import TauforgeError

INSTALL_JAVA = (
    "Tauforge needs Java 17 or newer, on the PATH or in JAVA_HOME. Install it from https://adoptium.net, or with"
    " 'apt install default-jre' or 'conda install -c conda-forge openjdk'."
)

_HOME = Path(__file__).parent

# The launcher's options, and three that keep Java's own warnings out of the protocol.
_OPTIONS = [
    "--add-modules=jdk.incubator.vector",
    "-XX:-UsePerfData",
    "-XX:+DisplayVMOutputToStderr",
    "-Xlog:disable",
    "-Xlog:all=warning:stderr",
]

# Each gives way to a user's option that matches its pattern. Java refuses to start with two collectors.
_DEFAULTS = {
    "-XX:+UseSerialGC": r"-XX:\+Use(Serial|Parallel|G1|Z|Shenandoah|Epsilon)GC|-XX:(VMOptionsFile|Flags)=|(^| )@",
    "-XX:MaxRAMPercentage=70": "MaxRAMPercentage",
}
_VARIABLES = ["TAUFORGE_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"]


def command() -> list[str]:
    theirs = " ".join(os.environ.get(name, "") for name in _VARIABLES)
    defaults = [option for option, rival in _DEFAULTS.items() if not re.search(rival, theirs)]
    extra = os.environ.get("TAUFORGE_JAVA_OPTIONS", "").split()
    return [_java(), *_OPTIONS, *defaults, *extra, "-jar", _jar(), "pipe"]


def environment() -> dict[str, str]:
    """In an ASCII locale, as in cron and containers, Java cannot name a file with any other letter."""
    ascii_only = hasattr(locale, "nl_langinfo") and re.search("ANSI_X3.4|ASCII", locale.nl_langinfo(locale.CODESET))
    return {**os.environ, "LC_ALL": "C.UTF-8"} if ascii_only else dict(os.environ)


def _java() -> str:
    homes = [_HOME / "runtime", os.environ.get("JAVA_HOME")]
    for search_path in [*(os.path.join(home, "bin") for home in homes if home), None]:
        if found := shutil.which("java", path=search_path):
            return os.path.abspath(found)
    raise TauforgeError(INSTALL_JAVA)


def _jar() -> str:
    jar = os.path.abspath(os.environ.get("TAUFORGE_JAR") or _HOME / "tauforge.jar")
    if not os.path.isfile(jar):
        raise TauforgeError(f"{jar} is missing. Install the package with pip, or name a built jar in TAUFORGE_JAR.")
    return jar
