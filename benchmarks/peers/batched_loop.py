"""400 runs at once, each on its own channel, with settled Kalman gains. Prints slots per second."""

import time

import numpy as np

from table1 import A, B, D, EYE, GAIN, PROCESS_NOISE, Q, RECEIVE, USERS, Array, Codecs, Link, power_of

RUNS = 400
SLOTS = 6000


def apply(matrices: Array, vectors: Array) -> Array:
    """Each run's matrix times its own vector."""
    return np.asarray(np.einsum("rij,rj->ri", matrices, vectors))


def settled_gain(codecs: Codecs) -> Array:
    observation = codecs.observation
    prior = codecs.steady.prior
    return np.linalg.solve(observation @ prior @ observation.T + EYE, observation @ prior).T


def main() -> None:
    random = np.random.default_rng(1)
    links = [Link(random) for _ in range(RUNS)]
    runs = [Codecs(link) for link in links]
    users, downlink, uplink = (
        np.stack([getattr(link, name) for link in links]) for name in ("users", "downlink", "uplink")
    )
    user_beams, own_gains, precoder, combiner, report_precoder, report_combiner, observation = (
        np.stack([getattr(run, name) for run in runs])
        for name in (
            "user_beams", "own_gains", "precoder", "combiner", "report_precoder", "report_combiner", "observation"
        )
    )
    gain = np.stack([settled_gain(run) for run in runs])
    noise_root = power_of(PROCESS_NOISE, 0.5)

    def noise(count: int) -> Array:
        return np.asarray(random.standard_normal((RUNS, 2 * count)).view(complex) * np.sqrt(0.5))

    state = np.zeros((RUNS, 2))
    estimate = np.zeros((RUNS, 2))
    cost = np.zeros(RUNS)
    power = np.zeros(RUNS)
    signal = np.zeros((RUNS, USERS))
    disturbance = np.zeros((RUNS, USERS))
    start = time.perf_counter()
    for _ in range(SLOTS):
        wanted = -estimate @ GAIN.T
        symbols = noise(USERS)
        sent = apply(user_beams, symbols) + apply(precoder, wanted)
        own = own_gains * symbols
        signal += np.abs(own) ** 2
        disturbance += np.abs(apply(users, sent) + noise(USERS) - own) ** 2
        applied = apply(combiner, apply(downlink, sent) + noise(2)).real
        cost += np.einsum("ri,ri->r", state @ Q, state) + np.einsum("ri,ri->r", applied @ D, applied)
        power += np.einsum("ri,ri->r", sent.view(float), sent.view(float))
        state = state @ A.T + applied @ B.T + random.standard_normal((RUNS, 2)) @ noise_root
        report = apply(report_combiner, apply(uplink, apply(report_precoder, state)) + noise(RECEIVE)).real
        estimate = estimate @ A.T + wanted @ B.T
        estimate += apply(gain, report - apply(observation, estimate))
    seconds = time.perf_counter() - start

    predicted = np.mean([run.steady.cost for run in runs])
    assert abs(cost.mean() / SLOTS / predicted - 1) < 0.01, "The loops do not have the cost that the model predicts."
    print(RUNS * SLOTS / seconds)


if __name__ == "__main__":
    main()
