"""Runs: one that is waited for, and one that is steered while it goes."""

import secrets
import weakref
from collections.abc import Mapping
from types import TracebackType
from typing import Any, cast

from ._api import ControlApi
from ._call import Call
from ._commands import Changes, Duration
from ._errors import InputError, JccError
from ._process import Json
from ._results import Run
from ._scenario import FilePath, Scenario
from ._session import Controllers, Plants, Session, add_peers


def run(
    scenario: Scenario,
    *,
    set: Changes | None = None,
    seed: int | None = None,
    slots: int | None = None,
    duration: Duration | None = None,
    speed: float | str = "max",
    controller: Controllers | None = None,
    plant: Plants | None = None,
    out: FilePath | None = None,
    force: bool = False,
) -> Run:
    """Plays the loop, by default as fast as it can, and returns its ``summary`` and its ``slots``.

    ``controller(seconds, estimate)`` returns the input, and ``plant(seconds, state, input)`` the next state. They take
    the place of Jcc's own. ``out`` keeps the run's folder, with its report.
    """
    with Call("run") as call:
        call.add_scenario(scenario, set, seed)
        peers = add_peers(call, controller, plant)
        call.add_options(slots=slots, duration=duration, speed=speed, listen="off")
        return Session(call, peers, out, force).wait()


def start(
    scenario: Scenario,
    *,
    set: Changes | None = None,
    seed: int | None = None,
    slots: int | None = None,
    duration: Duration | None = None,
    speed: float | str = 1,
    paused: bool = False,
    controller: Controllers | None = None,
    plant: Plants | None = None,
    out: FilePath | None = None,
    force: bool = False,
) -> "LiveRun":
    """Starts a run in real time, for use in a ``with`` block. It takes the arguments of :func:`run`.

    With ``paused=True``, the run waits before slot 0 for ``resume()`` or ``step()``.
    """
    call = Call("run")
    try:
        call.add_scenario(scenario, set, seed)
        peers = add_peers(call, controller, plant)
        call.add_options(slots=slots, duration=duration, speed=speed, paused=paused, listen="127.0.0.1:0")
        token = secrets.token_hex(16)
        return LiveRun(Session(call, peers, out, force, {"JCC_TOKEN": token}), token)
    except BaseException:
        call.close()
        raise


class LiveRun:
    """A run that is going. Leaving its ``with`` block stops it, and ``wait()`` then still gives its result."""

    def __init__(self, session: Session, token: str) -> None:
        self._session = session

        # The folder outlives an interrupt, so that wait() can still read what was played.
        weakref.finalize(self, session.call.close)
        address = session.process.dashboard_address()
        if address is None:
            raise JccError(f"The run ended before it began: {session.wait().summary['status']}.")
        self._api = ControlApi(address, token)
        self.dashboard = f"{address}?token={token}"
        """The address to open in a browser."""

        # The first answer comes when the beams are designed, and after that nobody waits for this run.
        try:
            self._api.ask("GET", "status")
        except (ConnectionError, JccError):
            session.wait()
        session.process.shows_progress = False

    def __enter__(self) -> "LiveRun":
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, traceback: TracebackType | None
    ) -> None:
        try:
            if error is None:
                self.stop()
        finally:
            self._session.process.close()

    def add_fault(self, fault: Mapping[str, object]) -> Json:
        """Adds a fault, such as ``{"kind": "outage", "link": "downlink", "for": "200ms"}``. The answer has its id."""
        return self._ask_for_dict("POST", "faults", fault)

    def remove_fault(self, fault: Json | int) -> Json:
        """Ends a fault, or cancels one that has not begun. Give what ``add_fault`` returned, or its id."""
        number = fault.get("id") if isinstance(fault, dict) else fault
        if not str(number).isdigit():
            raise InputError("Give a fault that add_fault() or faults() returned, or its id.")
        return self._ask_for_dict("DELETE", f"faults/{number}")

    def faults(self) -> list[Json]:
        """The faults that have not ended."""
        return cast(list[Json], self._ask("GET", "faults"))

    def change(self, settings: Changes) -> Json:
        """Changes the users' targets, a power budget or the setpoint, as in ``{"users.sinrDb": 9}``."""
        return self._ask_for_dict("PATCH", "settings", settings)

    def settings(self) -> Json:
        """The settings that are in force."""
        return self._ask_for_dict("GET", "settings")

    def status(self) -> Json:
        """The summary so far. Once the run has ended, it is the last one."""
        try:
            return cast(Json, self._api.ask("GET", "status"))
        except (ConnectionError, JccError):
            return self.wait().summary

    def pause(self) -> Json:
        """Stops the run's clock, and returns the status."""
        return self._ask_for_dict("POST", "pause")

    def resume(self) -> Json:
        """Goes on after a pause, and returns the status."""
        return self._ask_for_dict("POST", "resume")

    def step(self) -> Json:
        """Plays one slot, pauses, and returns the status."""
        return self._ask_for_dict("POST", "step")

    def wait(self) -> Run:
        """Waits until the run has played all its slots, or has ended in another way."""
        self._session.process.shows_progress = True
        try:
            result = self._session.wait()
        finally:
            self._session.process.close()
        self._session.call.close()
        return result

    def stop(self) -> Run:
        """Ends the run after its present slot."""
        try:
            # Unlike an interrupt, this leaves time for the predictions and the report.
            self._api.ask("POST", "stop")
        except (ConnectionError, JccError):
            pass  # The run has ended already.
        return self.wait()

    def _ask_for_dict(self, method: str, route: str, body: Changes | None = None) -> Json:
        return cast(Json, self._ask(method, route, body))

    def _ask(self, method: str, route: str, body: Changes | None = None) -> Any:
        self._session.raise_peer_error()
        try:
            return self._api.ask(method, route, self._session.call.writer.plain(body))
        except ConnectionError:
            raise JccError("The run has ended. Call wait() for its result.") from None
