"""The Java process, and the framing of its messages. See docs/pipe.md."""

import contextlib
import io
import json
import os
import struct
import subprocess
import tempfile
import threading
from typing import Any, NamedTuple, cast

import numpy as np
from numpy.typing import NDArray

from . import _java
from ._errors import TauforgeError

_GREETING = b"tauforge-pipe 1\n"
_LENGTHS = struct.Struct("<ii")
_LOG_SHOWN = 1500


class Message(NamedTuple):
    fields: dict[str, Any]
    body: bytearray

    def numbers(self) -> NDArray[np.float64]:
        return np.frombuffer(self.body, "<f8")


class Process:
    """Reads files relative to ``folder``. It has a process group of its own, so that Ctrl-C reaches only Python."""

    def __init__(self, folder: str) -> None:
        self.folder = folder
        self._within_message = True
        command = _java.command()
        self._log = tempfile.TemporaryFile()
        try:
            self._child = subprocess.Popen(
                command,
                cwd=folder,
                env=_java.environment(),
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._log,
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        except OSError as cause:
            raise TauforgeError(f"Java could not be started: {cause}. {_java.INSTALL_JAVA}") from None
        self._input = cast(io.BufferedWriter, self._child.stdin)
        self._output = cast(io.BufferedReader, self._child.stdout)

    def greet(self) -> None:
        for line in self._output:
            if line == _GREETING:
                return self.send({"type": "client", "pid": os.getpid()})
            if line.startswith(b"tauforge-pipe"):
                raise self._ended("The jar is of another version of Tauforge than this package.")
        raise self._ended(f"Java did not start. {_java.INSTALL_JAVA}")

    def is_alive(self) -> bool:
        return self._child.poll() is None

    def send(self, fields: dict[str, Any], body: bytes = b"") -> None:
        text = json.dumps(fields).encode()
        self._within_message = True
        try:
            self._input.write(_LENGTHS.pack(len(text), len(body)) + text + body)
            self._input.flush()
        except OSError:
            raise self._died() from None
        self._within_message = False

    def receive(self) -> Message:
        self._await_message()
        self._within_message = True
        text_length, body_length = _LENGTHS.unpack(self._read(_LENGTHS.size))
        message = Message(json.loads(self._read(text_length).decode()), self._read(body_length))
        self._within_message = False
        return message

    def cancel(self) -> None:
        """Stops the call under way. If the stream is torn, or Ctrl-C comes again, it ends the process instead."""
        cancelled = False
        try:
            if not self._within_message:
                self.send({"type": "cancel"})
                while not cancelled:
                    cancelled = self.receive().fields["type"] == "cancelled"
        except TauforgeError:
            pass  # A call that will not stop ends the process, and the next call starts another.
        finally:
            if not cancelled:
                self.close()

    def close(self) -> None:
        """Ends the process, which first saves a run that has a folder."""
        for stream in self._input, self._output, self._log:
            with contextlib.suppress(OSError):
                stream.close()
        try:
            self._child.wait(5)
        except subprocess.TimeoutExpired:
            self._child.kill()
            self._child.wait()

    def disown(self) -> None:
        """Lets go in a forked copy of Python, without writing a byte or taking a lock that a lost thread may hold."""
        self._input.raw.close()
        self._output.raw.close()
        self._child.returncode = 0

    def _await_message(self) -> None:
        """Takes nothing, so that Ctrl-C finds the stream between messages. On Windows it cannot interrupt a read."""
        if os.name != "nt":
            self._output.peek(1)
            return
        reader = threading.Thread(target=self._output.peek, args=[1], daemon=True)
        reader.start()
        while reader.is_alive():
            reader.join(0.1)

    def _read(self, count: int) -> bytearray:
        content = bytearray(count)
        if self._output.readinto(content) < count:
            raise self._died()
        return content

    def _died(self) -> TauforgeError:
        return self._ended("Tauforge's Java process ended before it answered. The next call starts a new one.")

    def _ended(self, reason: str) -> TauforgeError:
        self._log.seek(0)
        lines = self._log.read().decode(errors="replace").splitlines()
        log = "\n".join(line for line in lines if "incubator modules" not in line)[-_LOG_SHOWN:]
        self.close()
        return TauforgeError(f"{reason} Its exit status was {self._child.returncode}.\n{log}".strip())
