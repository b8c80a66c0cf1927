"""The paper's Table I in NumPy: one channel draw, Joint-ZF, and the stationary cost."""

from dataclasses import dataclass
from typing import Any, Optional

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]

A = np.array([[1.0, 0.05], [0.05, 1.5]])
B = np.eye(2)
Q = np.eye(2)
D = 0.2 * np.eye(2)
PROCESS_NOISE = 0.02 * np.eye(2)
USERS = 2
STATES = 2
TRANSMIT = 8
RECEIVE = 6
POWER = 20.0
PLANT_POWER = 10.0
TARGET = 10**0.3
EYE = np.eye(2)


def solve_riccati() -> Array:
    theta: Array = Q
    for _ in range(500):
        theta = Q + A.T @ theta @ A - A.T @ theta @ B @ np.linalg.solve(D + B.T @ theta @ B, B.T @ theta @ A)
    return theta


RICCATI = solve_riccati()
INPUT_WEIGHT = D + B.T @ RICCATI @ B
GAIN = np.linalg.solve(INPUT_WEIGHT, B.T @ RICCATI @ A)
CLOSED = A - B @ GAIN


def power_of(matrix: Array, exponent: float) -> Array:
    values, vectors = np.linalg.eigh(matrix)
    return np.asarray((vectors * values**exponent) @ vectors.T)


@dataclass
class Steady:
    cost: float
    prior: Array
    state: Array
    input_root: Array
    recovery: Array
    actuation: Array


class Link:
    def __init__(self, random: np.random.Generator) -> None:
        def rayleigh(*shape: int) -> Array:
            return np.asarray((random.standard_normal(shape) + 1j * random.standard_normal(shape)) / np.sqrt(2))

        self.users, self.downlink, self.uplink = rayleigh(USERS, TRANSMIT), rayleigh(2, TRANSMIT), rayleigh(RECEIVE, 2)
        self.left, self.singular, self.right = np.linalg.svd(self.uplink, full_matrices=False)
        self.report_snr = np.diag(2 * PLANT_POWER * self.singular**2 / STATES)

    def zero_forcing(self) -> Array:
        beams = np.linalg.pinv(np.vstack([self.users, self.downlink]))
        beams[:, :USERS] *= np.sqrt(TARGET)
        rest = POWER - np.linalg.norm(beams[:, :USERS]) ** 2
        beams[:, USERS:] *= np.sqrt(rest / 2) / np.linalg.norm(beams[:, USERS:], axis=0)
        return np.asarray(beams)

    def matched_filter(self, beams: Array) -> Array:
        heard = self.downlink @ beams
        return np.asarray(np.linalg.solve(EYE + heard[:, :USERS] @ heard[:, :USERS].conj().T, heard[:, USERS:]))

    def control_snr(self, beams: Array) -> Array:
        return np.asarray(2 * ((self.downlink @ beams[:, USERS:]).conj().T @ self.matched_filter(beams)).real)

    def steady(self, beams: Array, near: Optional[Steady] = None) -> Steady:
        snr = self.control_snr(beams)
        recovery = snr @ np.linalg.inv(EYE + snr)
        boost = np.linalg.inv(recovery)
        prior = near.prior if near else PROCESS_NOISE
        state = near.state if near else PROCESS_NOISE
        for _ in range(1000):
            whiten = power_of(state, -0.5)
            error = np.linalg.inv(np.linalg.inv(prior) + whiten @ self.report_snr @ whiten)
            estimate = state - error
            root = boost @ power_of(recovery @ GAIN @ estimate @ GAIN.T @ recovery, 0.5) @ boost
            actuation = root @ (recovery - recovery @ recovery) @ root
            prior = A @ error @ A.T + B @ actuation @ B.T + PROCESS_NOISE
            last = state
            state = CLOSED @ estimate @ CLOSED.T + prior
            if np.abs(state - last).max() < 1e-13:
                break
        cost = np.trace(RICCATI @ PROCESS_NOISE + INPUT_WEIGHT @ actuation + GAIN.T @ INPUT_WEIGHT @ GAIN @ error)
        return Steady(float(cost), prior, state, root, recovery, actuation)


class Codecs:
    """All that stays constant in a run on one channel with Joint-ZF."""

    def __init__(self, link: Link) -> None:
        beams = link.zero_forcing()
        self.steady = link.steady(beams)
        self.user_beams = beams[:, :USERS]
        self.own_gains = np.diag(link.users @ self.user_beams)
        self.precoder = beams[:, USERS:] @ np.linalg.inv(self.steady.recovery @ self.steady.input_root)
        matched_filter = link.matched_filter(beams).conj().T
        self.combiner = 2 * self.steady.input_root @ np.linalg.inv(EYE + link.control_snr(beams)) @ matched_filter
        whitening = power_of(self.steady.state, -0.5)
        self.report_precoder = np.sqrt(PLANT_POWER / STATES) * link.right.conj().T @ whitening
        self.report_combiner = np.sqrt(2) * link.left.conj().T
        self.observation = (self.report_combiner @ link.uplink @ self.report_precoder).real
