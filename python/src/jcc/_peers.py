"""Python functions as the controller or the plant, over Jcc's UDP link."""

import socket
import struct
import threading
from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import InputError

Vector = NDArray[np.float64]

Controller = Callable[[float, Vector], ArrayLike]
"""``controller(seconds, estimate)`` returns the input to send."""

Plant = Callable[[float, Vector, Vector], ArrayLike]
"""``plant(seconds, state, input)`` returns the state one slot later."""

Responder = Callable[[int, float, Vector], Vector]

_HEADER = struct.Struct("<4sHHqd")  # the mark, the kind, the count of values, the slot, and seconds per slot
_MARK = b"JCC\x01"
_LARGEST_DATAGRAM = 65535
_POLL_SECONDS = 0.05


def controller_responder(controller: Controller, inputs: int) -> Responder:
    def respond(slot: int, seconds: float, estimate: Vector) -> Vector:
        # The greeting before slot 0 must not reach a controller that has a memory.
        if slot < 0:
            return np.zeros(inputs)
        return _checked(controller(seconds, estimate), inputs, "controller", "input", slot)

    return respond


def plant_responder(plant: Plant, inputs: int) -> Responder:
    state: Vector = np.zeros(0)

    def respond(slot: int, seconds: float, values: Vector) -> Vector:
        nonlocal state
        if slot < 0:
            state = values
        else:
            applied, push = values[:inputs], values[inputs:]
            state = _checked(plant(seconds, state, applied), len(push), "plant", "state", slot) + push
        return state

    return respond


def _checked(answer: ArrayLike | None, count: int, role: str, item: str, slot: int) -> Vector:
    given = np.asarray([] if answer is None else answer)
    if np.iscomplexobj(given):
        raise InputError(f"In slot {slot}, the {role} returned complex numbers. Each {item} must be real.")
    values = given.astype(np.float64).ravel()
    if len(values) != count:
        raise InputError(
            f"In slot {slot}, the {role} returned {len(values)} numbers. It must return {count}, one for each {item}."
        )
    if not np.all(np.abs(values) <= 1e50):
        raise InputError(f"In slot {slot}, the {role} returned a number that is huge or not finite: {values}.")
    return values


class Peer:
    """Answers a run's requests on a thread of its own."""

    def __init__(self, respond: Responder) -> None:
        self.error: BaseException | None = None
        self._respond = respond
        self._socket = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
        self._socket.bind(("127.0.0.1", 0))
        self._socket.settimeout(_POLL_SECONDS)
        self._is_closed = False
        self.address = f"127.0.0.1:{self._socket.getsockname()[1]}"

    def start(self, on_error: Callable[[], None]) -> None:
        threading.Thread(target=self._serve, args=(on_error,), daemon=True).start()

    def close(self) -> None:
        self._is_closed = True
        self._socket.close()

    def _serve(self, on_error: Callable[[], None]) -> None:
        while not self._is_closed:
            try:
                request, sender = self._socket.recvfrom(_LARGEST_DATAGRAM)
            except OSError:
                continue  # A time-out, the closed socket, or Windows' report of an answer that came too late.
            try:
                self._answer(request, sender)
            except BaseException as error:
                if not self._is_closed:
                    self.error = error
                    on_error()
                return

    def _answer(self, request: bytes, sender: tuple[str, int]) -> None:
        if len(request) < _HEADER.size or len(request) % 8 or not request.startswith(_MARK):
            return
        _, kind, _, slot, slot_seconds = _HEADER.unpack_from(request)
        values = np.frombuffer(request, dtype="<f8", offset=_HEADER.size).astype(np.float64)
        answer = self._respond(slot, slot * slot_seconds, values)
        header = _HEADER.pack(_MARK, kind + 1, len(answer), slot, slot_seconds)
        self._socket.sendto(header + answer.astype("<f8").tobytes(), sender)
