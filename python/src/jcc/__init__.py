"""Jcc from Python. Each function runs the installed ``jcc`` command, and returns what it found.

>>> import jcc
>>> run = jcc.run({"plant": {"preset": "pendulum"}}, duration="10s")
>>> run.summary["status"]
'completed'
"""

from ._commands import check, design, impact, margins, sweep
from ._errors import CommandNotFoundError, InputError, JccError, JccWarning
from ._peers import Controller, Plant
from ._results import Run, Sweep
from ._runs import LiveRun, run, start
from ._scenario import Scenario

__all__ = [
    "CommandNotFoundError",
    "Controller",
    "InputError",
    "JccError",
    "JccWarning",
    "LiveRun",
    "Plant",
    "Run",
    "Scenario",
    "Sweep",
    "check",
    "design",
    "impact",
    "margins",
    "run",
    "start",
    "sweep",
]
