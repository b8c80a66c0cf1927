"""A pole on a cart with its full, nonlinear physics, as an external plant.

    python3 examples/pendulum.py &
    jcc run config/pendulum.yaml --set plant.external=true --set "plant.initialState=[0, 0, 0.2, 0]"
"""

import math
import random
import socket
import struct
import sys

CART, POLE, LENGTH, INERTIA, FRICTION, GRAVITY = 0.5, 0.2, 0.3, 0.006, 0.1, 9.8
GUST_NEWTONS = 0.5
HEADER = struct.Struct("<4sHHqd")  # JCC and the version, kind, count, slot, seconds a slot


def rates(state: list[float], force: float) -> list[float]:
    _, speed, angle, spin = state
    mass, inertia, coupling = CART + POLE, INERTIA + POLE * LENGTH**2, POLE * LENGTH * math.cos(angle)
    push = force - FRICTION * speed - POLE * LENGTH * spin**2 * math.sin(angle)
    torque = POLE * GRAVITY * LENGTH * math.sin(angle)
    determinant = mass * inertia - coupling**2
    return [speed, (inertia * push + coupling * torque) / determinant, spin, (coupling * push + mass * torque) / determinant]


def step(state: list[float], force: float, seconds: float) -> list[float]:
    """Four steps of the midpoint rule."""
    for _ in range(4):
        middle = [value + seconds / 8 * rate for value, rate in zip(state, rates(state, force))]
        state = [value + seconds / 4 * rate for value, rate in zip(state, rates(middle, force))]
    return state


def serve(port: int) -> None:
    link = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
    link.bind(("127.0.0.1", port))
    print(f"The pendulum listens on port {link.getsockname()[1]}", flush=True)
    state = [0.0] * 4
    while True:
        request, sender = link.recvfrom(65535)
        magic, _, count, slot, seconds = HEADER.unpack_from(request)
        values = list(struct.unpack_from(f"<{count}d", request, HEADER.size))
        if slot < 0:  # a new run, with the first state that its scenario suggests
            state = values
            random.seed(1)
        else:
            force, *push = values
            state = [value + extra for value, extra in zip(step(state, force + random.gauss(0, GUST_NEWTONS), seconds), push)]
        link.sendto(HEADER.pack(magic, 2, 4, slot, seconds) + struct.pack("<4d", *state), sender)


if __name__ == "__main__":
    serve(int(sys.argv[1]) if len(sys.argv) > 1 else 5181)
