"""One process of the ``jcc`` command."""

import json
import os
import shutil
import subprocess
import sys
import threading
import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import IO, Any, cast

from ._errors import CommandNotFoundError, JccError

Json = dict[str, Any]

_HOW_TO_INSTALL = """Install the .NET 10 SDK, and run these commands in a clone of Jcc:
    dotnet pack -o artifacts/packages
    dotnet tool install jcc --global --source artifacts/packages --prerelease
If the command is somewhere else, set the environment variable JCC to its path."""

_QUIET_SECONDS = 2.0
_STOP_SECONDS = 5.0
_POLL_SECONDS = 0.1
_DASHBOARD = "Dashboard: "


def find_command() -> list[str]:
    """A notebook's PATH often lacks the folder of the .NET tools, so that folder is searched too."""
    given = os.environ.get("JCC")
    if given and given.endswith(".dll") and os.path.isfile(given):
        return [_find("dotnet", "JCC names a .dll, but the dotnet command is not on the PATH."), given]
    if given:
        return [_find(given, f"The environment variable JCC is {given!r}, but there is no such program.")]
    tools = Path.home() / ".dotnet" / "tools"
    return [shutil.which("jcc") or _find("jcc", "The jcc command is not installed.", str(tools))]


def _find(program: str, problem: str, folder: str | None = None) -> str:
    found = shutil.which(program, path=folder)
    if found is None:
        raise CommandNotFoundError(f"{problem} {_HOW_TO_INSTALL}")
    return found


class Process:
    """It stops when its standard input closes, so it also ends if Python is killed."""

    def __init__(self, arguments: Sequence[str], variables: Mapping[str, str]) -> None:
        self._process = subprocess.Popen(
            [*find_command(), *arguments, "--json"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            bufsize=0,
            env={**os.environ, **variables, "JCC_STOP_ON_INPUT": "1"},
        )
        self.shows_progress = True
        self._started_at = time.monotonic()
        self._output = b""
        self._last_notes: list[str] = []
        self._address: str | None = None
        self._address_is_settled = threading.Event()
        self._readers = [threading.Thread(target=read, daemon=True) for read in (self._read_output, self._read_notes)]
        for reader in self._readers:
            reader.start()

    @property
    def exit_code(self) -> int | None:
        """None while the process runs."""
        return self._process.poll()

    def dashboard_address(self) -> str | None:
        """Waits until the server has its port. None means that the process ended before that."""
        while not self._address_is_settled.wait(_POLL_SECONDS):
            pass
        return self._address

    def ask_to_stop(self) -> None:
        """Any thread may call this. A byte is sent because a forked child can keep the pipe open."""
        try:
            cast(IO[bytes], self._process.stdin).write(b"\n")
        except (OSError, ValueError):
            pass  # The process has ended already.

    def wait(self) -> int:
        """Returns the exit code. The short waits let Windows deliver Ctrl-C."""
        for reader in self._readers:
            while reader.is_alive():
                reader.join(_POLL_SECONDS)
        return self._process.wait()

    def result(self) -> Json:
        code = self.wait()
        try:
            return cast(Json, json.loads(self._output))
        except ValueError:
            notes = "\n".join(self._last_notes)
            raise JccError(f"jcc ended with exit code {code} and gave no result.\n{notes}".strip()) from None

    def close(self) -> None:
        """Leaves no process, even after a second interrupt."""
        try:
            self.ask_to_stop()
            self._process.wait(_STOP_SECONDS)
        except subprocess.TimeoutExpired:
            pass
        finally:
            self._process.kill()
            self._process.wait()
            cast(IO[bytes], self._process.stdin).close()

    def _read_output(self) -> None:
        with cast(IO[bytes], self._process.stdout) as output:
            self._output = output.read()

    def _read_notes(self) -> None:
        with cast(IO[bytes], self._process.stderr) as notes:
            for line in notes:
                self._take_note(line.decode(errors="replace").rstrip())
        self._address_is_settled.set()

    def _take_note(self, note: str) -> None:
        self._last_notes = [*self._last_notes[-9:], note]
        is_slow = time.monotonic() - self._started_at > _QUIET_SECONDS
        if note.startswith(_DASHBOARD):
            self._address = note.removeprefix(_DASHBOARD).split()[0]
            self._address_is_settled.set()
        elif self.shows_progress and is_slow and not note.startswith(("warning: ", "error: ")):
            print(note, file=sys.stderr, flush=True)
