"""The closed loop, slot by slot, with all that stays constant worked out first. Prints slots per second."""

import time

import numpy as np

from table1 import A, B, D, EYE, GAIN, PROCESS_NOISE, Q, RECEIVE, USERS, Array, Codecs, Link, power_of

SLOTS = 60_000


def main() -> None:
    random = np.random.default_rng(1)
    link = Link(random)
    codecs = Codecs(link)
    steady = codecs.steady
    observation = codecs.observation
    noise_root = power_of(PROCESS_NOISE, 0.5)
    slot_noise = B @ steady.actuation @ B.T + PROCESS_NOISE

    def noise(count: int) -> Array:
        return np.asarray(random.standard_normal(2 * count).view(complex) * np.sqrt(0.5))

    state = np.zeros(2)
    estimate = np.zeros(2)
    covariance = steady.state
    cost = 0.0
    power = 0.0
    signal = np.zeros(USERS)
    disturbance = np.zeros(USERS)
    start = time.perf_counter()
    for _ in range(SLOTS):
        wanted = -GAIN @ estimate
        symbols = noise(USERS)
        sent = codecs.user_beams @ symbols + codecs.precoder @ wanted
        own = codecs.own_gains * symbols
        signal += np.abs(own) ** 2
        disturbance += np.abs(link.users @ sent + noise(USERS) - own) ** 2
        applied = (codecs.combiner @ (link.downlink @ sent + noise(2))).real
        cost += state @ Q @ state + applied @ D @ applied
        power += float(np.vdot(sent, sent).real)
        state = A @ state + B @ applied + noise_root @ random.standard_normal(2)
        report = (codecs.report_combiner @ (link.uplink @ (codecs.report_precoder @ state) + noise(RECEIVE))).real
        estimate = A @ estimate + B @ wanted
        covariance = A @ covariance @ A.T + slot_noise
        gain = np.linalg.solve(observation @ covariance @ observation.T + EYE, observation @ covariance).T
        estimate = estimate + gain @ (report - observation @ estimate)
        covariance = covariance - gain @ observation @ covariance
    seconds = time.perf_counter() - start
    assert abs(cost / SLOTS / steady.cost - 1) < 0.03, "The loop does not have the cost that the model predicts."
    print(SLOTS / seconds)


if __name__ == "__main__":
    main()
