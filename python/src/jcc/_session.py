"""One process of ``jcc run``, with the Python functions that take part in it."""

from collections.abc import Callable, Mapping
from typing import Any

from ._call import Call
from ._errors import InputError
from ._peers import Controller, Peer, Plant, Responder, controller_responder, plant_responder
from ._process import Json
from ._results import Run, read_run
from ._scenario import FilePath

Controllers = Controller | Mapping[str, Controller]
Plants = Plant | Mapping[str, Plant]

# The functions live as long as the run does, so a slow answer means a breakpoint, and not a lost process.
_PEER_TIMEOUT = "1h"


class Session:
    """Starts the process. The call owns it, and ends it."""

    def __init__(
        self,
        call: Call,
        peers: list[Peer],
        out: FilePath | None,
        force: bool,
        variables: Mapping[str, str] | None = None,
    ) -> None:
        self.call = call
        self._peers = peers
        self._folder = call.add_table_folder(out, force)
        self._result: Run | None = None
        call.add_options(no_report=out is None)
        self.process = call.start(variables)
        for peer in peers:
            peer.start(on_error=self.process.ask_to_stop)

    def raise_peer_error(self) -> None:
        for peer in self._peers:
            if peer.error is not None:
                raise peer.error

    def wait(self) -> Run:
        if self._result is None:
            self.process.wait()
            self.raise_peer_error()
            self._result = read_run(self.call.result_of(self.process), self._folder)
        return self._result


def add_peers(call: Call, controller: Controllers | None, plant: Plants | None) -> list[Peer]:
    """Opens a port for each function, and tells the run of it. The call must hold only its scenario so far."""
    if controller is None and plant is None:
        return []
    shape = _check(call)
    roles: list[tuple[str, Any, Callable[[Any, int], Responder]]] = [
        ("controller", controller, controller_responder),
        ("plant", plant, plant_responder),
    ]
    peers = []
    for role, functions, responder in roles:
        for key, function, inputs in _places(role, functions, shape):
            peer = Peer(responder(function, inputs))
            call.at_close(peer.close)
            call.add_change(key, {"address": peer.address, "timeout": _PEER_TIMEOUT})
            peers.append(peer)

    if shape["plants"]:
        try:
            _check(call)
        except InputError as error:
            advice = "A function needs a plant whose item in plants has no count, and a name without dots."
            raise InputError(f"{advice} Jcc says: {error}") from None
    return peers


def _check(call: Call) -> Json:
    """What ``jcc check`` says of the call's scenario so far."""
    with Call("check") as checking:
        checking.arguments += call.arguments[1:]
        checking.writer = call.writer
        return checking.result_of(checking.start(), warns=False)


def _places(role: str, functions: object, shape: Json) -> list[tuple[str, object, int]]:
    """For each function: the scenario's key for its address, and the number of its plant's inputs."""
    listed = {plant["name"]: plant["inputs"] for plant in shape["plants"]}
    if functions is None:
        return []
    if not listed:
        if not callable(functions):
            raise InputError(f"The {role} must be a function. A model belongs in the scenario, as plant.model.")
        return [(f"{role}.external", functions, shape["inputs"])]

    if not isinstance(functions, Mapping) or not all(name in listed for name in functions):
        raise InputError(f"With a list of plants, {role} must be a dict of functions, by these names: {list(listed)}.")
    key = "external" if role == "plant" else "controller.external"
    return [(f"plants.{name}.{key}", function, listed[name]) for name, function in functions.items()]
