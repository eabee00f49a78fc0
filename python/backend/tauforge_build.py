"""Builds the wheel and the source archive, each with the jar (PEP 517).

Nothing here is compiled, so the standard library will do, and a clone installs with no package index at hand.
The setting ``runtime`` names a Java runtime to pack too, which makes the wheel one for this platform alone.
"""

import base64
import hashlib
import io
import os
import re
import subprocess
import sys
import sysconfig
import tarfile
import zipfile
from pathlib import Path

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

HERE = Path(__file__).resolve().parent.parent
PROJECT = tomllib.loads((HERE / "pyproject.toml").read_text("utf-8"))["project"]
RELEASE = f"{PROJECT['name']}-{PROJECT['version']}"
JAR = "tauforge/tauforge.jar"

Settings = dict[str, str] | None


def build_wheel(wheel_directory: str, config_settings: Settings = None, metadata_directory: str | None = None) -> str:
    files, tag = _package(), "py3-none-any"
    if runtime := (config_settings or {}).get("runtime"):
        within = (path for path in sorted(Path(runtime).rglob("*")) if path.is_file())
        files |= {f"tauforge/runtime/{path.relative_to(runtime).as_posix()}": path for path in within}
        tag = "py3-none-" + re.sub(r"[-.]", "_", sysconfig.get_platform())
    description = f"Wheel-Version: 1.0\nGenerator: tauforge\nRoot-Is-Purelib: {'false' if runtime else 'true'}\n"
    name, record = f"{RELEASE}-{tag}.whl", f"{RELEASE}.dist-info/RECORD"
    with zipfile.ZipFile(Path(wheel_directory, name), "w") as wheel:
        lines = [_add(wheel, place, path.read_bytes(), os.access(path, os.X_OK)) for place, path in files.items()]
        lines.append(_add(wheel, f"{RELEASE}.dist-info/METADATA", _metadata()))
        lines.append(_add(wheel, f"{RELEASE}.dist-info/WHEEL", f"{description}Tag: {tag}\n".encode()))
        _add(wheel, record, "".join([*lines, f"{record},,\n"]).encode())
    return name


def build_sdist(sdist_directory: str, config_settings: Settings = None) -> str:
    files = _package() | {place: HERE / place for place in ("pyproject.toml", "backend/tauforge_build.py")}
    contents = {place: path.read_bytes() for place, path in files.items()} | {"PKG-INFO": _metadata()}
    name = f"{RELEASE}.tar.gz"
    with tarfile.open(Path(sdist_directory, name), "w:gz") as archive:
        for place, content in contents.items():
            entry = tarfile.TarInfo(f"{RELEASE}/{place}")
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))
    return name


def _package() -> dict[str, Path]:
    sources = [*sorted(HERE.glob("tauforge/*.py")), HERE / "tauforge/py.typed"]
    return {f"tauforge/{path.name}": path for path in sources} | {JAR: _jar()}


def _jar() -> Path:
    """In a checkout, the launcher builds the jar if it is missing or stale."""
    if named := os.environ.get("TAUFORGE_JAR"):
        return Path(named)
    if (HERE / JAR).is_file():
        return HERE / JAR
    # It is named from its own folder, since cmd.exe would misread a path with an ampersand.
    launcher = ["cmd", "/c", r".\tauforge.cmd"] if os.name == "nt" else ["bash", "tauforge"]
    if not (HERE.parent / "pom.xml").is_file() or subprocess.call([*launcher, "--version"], cwd=HERE.parent):
        raise SystemExit(
            "The jar could not be built: that takes Tauforge's whole checkout and a JDK, 17 or newer."
            " Otherwise install a built wheel, or name a built jar in TAUFORGE_JAR."
        )
    return HERE.parent / "experiments/target/tauforge.jar"


def _metadata() -> bytes:
    fields = {"Name": "name", "Version": "version", "Summary": "description", "Requires-Python": "requires-python"}
    lines = ["Metadata-Version: 2.2", *(f"{field}: {PROJECT[key]}" for field, key in fields.items())]
    lines += [f"Requires-Dist: {needed}" for needed in PROJECT["dependencies"]]
    return "".join(f"{line}\n" for line in lines).encode()


def _add(wheel: zipfile.ZipFile, place: str, content: bytes, executable: bool = False) -> str:
    """Return the file's line in the wheel's record."""
    entry = zipfile.ZipInfo(place)
    entry.external_attr = (0o100755 if executable else 0o100644) << 16
    wheel.writestr(entry, content, zipfile.ZIP_DEFLATED)
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
    return f"{place},sha256={digest},{len(content)}\n"
