import re
import subprocess
import sys
import tarfile

from conftest import CHECKOUT

import tauforge as tf


def test_every_package_has_the_projects_version():
    version = re.search("<version>(.*)</version>", (CHECKOUT / "pom.xml").read_text())[1]
    assert tf.__version__ == version
    assert f'\nversion = "{version}"\n' in (CHECKOUT / "python/pyproject.toml").read_text()
    assert f"\nVersion: {version}\n" in (CHECKOUT / "r/DESCRIPTION").read_text()
    assert f"\nversion: {version}\n" in (CHECKOUT / "CITATION.cff").read_text()


def test_every_function_has_an_example():
    functions = [getattr(tf, name) for name in tf.__all__ if name.islower()]
    assert len(functions) >= 16 and all(">>> " in function.__doc__ for function in functions)


def test_the_source_archive_carries_the_jar_and_installs_with_no_index(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(CHECKOUT / "python/backend")
    import tauforge_build

    archive = tmp_path / tauforge_build.build_sdist(str(tmp_path))
    with tarfile.open(archive) as content:
        assert f"tauforge-{tf.__version__}/tauforge/tauforge.jar" in content.getnames()
    monkeypatch.delenv("TAUFORGE_JAR")
    install = ["install", "-q", "--no-index", "--no-deps", "--no-cache-dir", "--no-compile", "--target", tmp_path]
    subprocess.run([sys.executable, "-m", "pip", *install, archive], check=True)
    script = "import tauforge as tf; print(tf.__file__, tf.describe('kss'))"
    printed = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True).stdout
    assert printed.startswith(str(tmp_path)) and "Kapetanios" in printed
