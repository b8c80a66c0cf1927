"""One use of the command: its arguments, its temporary files and its result."""

import tempfile
import warnings
from collections.abc import Callable, Mapping
from contextlib import ExitStack
from inspect import currentframe
from pathlib import Path

from ._errors import InputError, JccError, JccWarning
from ._process import Json, Process
from ._scenario import FilePath, Scenario, ScenarioWriter, entries_of, full_path

_FAILED = 1
_BAD_INPUT = 2


class Call:
    """Leaving its ``with`` block ends the process, and then removes the files."""

    def __init__(self, command: str) -> None:
        self._resources = ExitStack()
        self._folder = Path(self._resources.enter_context(tempfile.TemporaryDirectory(prefix="jcc-")))
        self.writer = ScenarioWriter(self._folder)
        self.arguments = [command]

    def __enter__(self) -> "Call":
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def close(self) -> None:
        self._resources.close()

    def at_close(self, action: Callable[[], None]) -> None:
        self._resources.callback(action)

    def add_scenario(self, scenario: Scenario, changes: Mapping[str, object] | None, seed: int | None) -> None:
        self.arguments.append(self.writer.path_of(scenario))
        for key, value in entries_of(changes, "set", '{"plant.power": 5}'):
            self.add_change(key, value)
        self.add_options(seed=seed)

    def add_change(self, key: str, value: object) -> None:
        self.arguments.append(f"--set={key}={self.writer.text_of(value, key)}")

    def add_options(self, **options: object) -> None:
        """None leaves an option out, and a bool is a flag."""
        for name, value in options.items():
            flag = f"--{name.replace('_', '-')}"
            if value is True:
                self.arguments.append(flag)
            elif isinstance(value, str):
                self.arguments.append(f"{flag}={value}")
            elif value is not None and value is not False:
                self.arguments.append(f"{flag}={self.writer.text_of(value, name)}")

    def add_output(self, out: FilePath | None, force: bool) -> None:
        self.add_options(out=None if out is None else full_path(out), force=force)

    def add_table_folder(self, out: FilePath | None, force: bool) -> Path:
        """Without a folder of the user's, the tables go to a temporary one."""
        folder = Path(full_path(self._folder / "out" if out is None else out))
        self.add_output(folder, force)
        return folder

    def start(self, variables: Mapping[str, str] | None = None) -> Process:
        process = Process(self.arguments, variables or {})
        self.at_close(process.close)
        return process

    def result_of(self, process: Process, warns: bool = True) -> Json:
        """A loop that cannot work is a result too, so it draws a warning and no exception."""
        result = process.result()
        reason = self.writer.tidy(result.get("reason") or "")
        if process.exit_code == _BAD_INPUT:
            raise InputError(reason)
        if process.exit_code == _FAILED:
            raise JccError(reason)
        result["warnings"] = [self.writer.tidy(warning) for warning in result["warnings"]]
        if warns:
            for message in ([reason] if reason else []) + result["warnings"]:
                warnings.warn(message, JccWarning, stacklevel=_depth_in_package())
        return result

    def finish(self) -> Json:
        return self.result_of(self.start())


def _depth_in_package() -> int:
    """The stack level at which a warning points to the user's own line."""
    depth = 0
    frame = currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
        depth += 1
    return depth
