"""Turns Python values into what a scenario file holds."""

import json
import math
import os
import re
from collections.abc import Iterable, Mapping
from datetime import timedelta
from pathlib import Path
from typing import Any

import numpy as np

from ._errors import InputError

FilePath = str | os.PathLike[str]
Scenario = FilePath | Mapping[str, Any]
"""The path of a scenario file, or a dict with the same keys."""

# Such a text means the same in YAML without quotes, and a sweep's tables show a value as it was written.
_PLAIN_TEXT = re.compile(r"-?[\w.][\w .%/+-]*")

# python-control gives these labels to signals that have no name.
_DEFAULT_LABEL = re.compile(r"[xy]\[\d+\]")


class ScenarioWriter:
    """Saves models and large arrays as files in a folder, so that Jcc's own readers judge them."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._path: Path | None = None
        self._saved_files = 0

    def path_of(self, scenario: Scenario) -> str:
        if isinstance(scenario, (str, os.PathLike)):
            return full_path(scenario)
        if not isinstance(scenario, Mapping):
            raise InputError(
                f"A scenario must be a path or a dict, but this is of type {type(scenario).__name__}. "
                "To study a run again, record it with out= and give its folder."
            )
        self._path = self._folder / "scenario.json"

        # A file without any key draws a warning, but an empty dict is no accident.
        keys = self.plain(scenario or {"version": 1})
        self._path.write_text(json.dumps(keys, ensure_ascii=False), encoding="utf-8")
        return str(self._path)

    def text_of(self, value: object, key: str) -> str:
        """The value as it is written in an option."""
        plain = self.plain(value, key)
        if isinstance(plain, str) and _PLAIN_TEXT.fullmatch(plain):
            return plain
        return json.dumps(plain, ensure_ascii=False)

    def tidy(self, message: str) -> str:
        """Takes the temporary file's name out of a message, because the user has never seen that file."""
        if self._path is None:
            return message
        path = re.escape(str(self._path))
        return re.sub(rf"{path}(:\d+)?", "the scenario", re.sub(rf"^{path}(:\d+)?: ", "", message))

    def plain(self, value: object, key: str = "") -> object:
        """The value in JSON's types. The key is its dotted place in the scenario."""
        if _is_state_space(value):
            model: object = {"file": self._save_model(value)}
            return model if _last_part(key) == "model" else {"model": model}
        if _last_part(key) == "file" and isinstance(value, (str, os.PathLike)):
            return full_path(value)
        if isinstance(value, Mapping):
            return {str(name): self.plain(item, f"{key}.{name}".lstrip(".")) for name, item in value.items()}
        if isinstance(value, (timedelta, np.timedelta64)):
            return f"{np.timedelta64(value) / np.timedelta64(1, 'us'):.15g}us"
        if hasattr(value, "__array__"):
            return self._plain_array(np.asarray(value), key)
        if isinstance(value, float) and not math.isfinite(value):
            return str(value)
        if value is None or isinstance(value, (bool, int, float, str)):
            return value
        if isinstance(value, complex):
            return f"{value.real}{value.imag:+}j"
        if hasattr(value, "toarray"):
            return self.plain(getattr(value, "toarray")(), key)
        if isinstance(value, (list, tuple, range)):
            return [self.plain(item, f"{key}.{number}") for number, item in enumerate(value, start=1)]
        raise InputError(f"{key}: a scenario cannot hold a value of type {type(value).__name__}.{_advice(value)}")

    def _plain_array(self, array: Any, key: str) -> object:
        if _last_part(key) == "file":
            return self._save_array(array)
        if array.ndim > 2:
            return {"file": self._save_array(array)}
        return self.plain(array.tolist(), key)

    def _save_array(self, array: Any) -> str:
        # Measured delays are read only from text.
        if array.ndim == 1 and not np.iscomplexobj(array):
            path = self._new_file("txt")
            np.savetxt(path, array, fmt="%.17g")
        else:
            path = self._new_file("npy")
            np.save(path, array)
        return self._reference_to(path)

    def _save_model(self, system: Any) -> str:
        # SciPy marks a continuous model with None, and python-control with 0.
        arrays = {"A": system.A, "B": system.B, "C": system.C, "dt": 0 if system.dt is None else system.dt}
        for name, attribute in (("StateName", "state_labels"), ("OutputName", "output_labels")):
            labels = list(getattr(system, attribute, None) or [])
            if not all(_DEFAULT_LABEL.fullmatch(label) for label in labels):
                arrays[name] = labels
        path = self._new_file("npz")
        np.savez(path, **arrays)
        return self._reference_to(path)

    def _new_file(self, extension: str) -> Path:
        self._saved_files += 1
        return self._folder / f"data{self._saved_files}.{extension}"

    def _reference_to(self, path: Path) -> str:
        # A name without the temporary folder is the same in every call, so a sweep can resume.
        return path.name if self._path else str(path)


def full_path(path: FilePath) -> str:
    """Python and .NET read ".." after a link differently, so the command gets a path without either."""
    expanded = os.path.expanduser(path)
    return os.path.realpath(expanded) if os.pardir in Path(expanded).parts else os.path.abspath(expanded)


def entries_of(mapping: Any, argument: str, example: str) -> list[tuple[str, Any]]:
    """The items of an argument that is a dict, or None."""
    if mapping is not None and not hasattr(mapping, "items"):
        raise InputError(f"{argument} must be a dict, such as {example}.")
    return [] if mapping is None else list(mapping.items())


def _is_state_space(value: object) -> bool:
    return all(hasattr(value, name) for name in ("A", "B", "C", "dt"))


def _last_part(key: str) -> str:
    return key.rpartition(".")[2].lower()


def _advice(value: object) -> str:
    if hasattr(value, "to_ss"):
        return " Convert it with its method to_ss()."
    return " Make a list of it." if isinstance(value, Iterable) else ""
