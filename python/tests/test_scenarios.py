"""What a dict may hold."""

from types import SimpleNamespace

import jcc
import numpy as np
import pytest
from scipy import linalg, signal, sparse

A = np.array([[0, 1], [9.81, -0.1]])
B = np.array([[0.0], [1]])
SYSTEM = signal.StateSpace(A, B, np.eye(2), np.zeros((2, 1)))
SAMPLED = SYSTEM.to_discrete(0.01)
COST = {"Q": np.diag([10, 1]), "R": np.float32(0.5)}


@pytest.mark.parametrize(
    "scenario",
    [
        {"plant": SYSTEM, "slot": "10ms"},
        {"plant": {"model": SAMPLED}},
        {"plant": {"A": sparse.csr_matrix(SAMPLED.A), "B": SAMPLED.B.ravel()}},
    ],
    ids=["continuous", "discrete", "arrays"],
)
def test_the_gain_is_that_of_scipy(scenario):
    a, b = SAMPLED.A, SAMPLED.B
    riccati = linalg.solve_discrete_are(a, b, COST["Q"], 0.5)

    gain = jcc.check({**scenario, "cost": COST})["gain"]

    np.testing.assert_allclose(gain, linalg.solve(0.5 + b.T @ riccati @ b, b.T @ riccati @ a), rtol=1e-8)


def test_a_model_brings_its_slot_and_its_names():
    model = SimpleNamespace(
        A=SAMPLED.A, B=SAMPLED.B, C=[[1, 0]], dt=0.01, state_labels=["=θ", "speed"], output_labels=["y[0]"]
    )

    slots = jcc.run({"plant": {"model": model, "processNoise": 1e-5}}, slots=3000).slots

    assert {"=θ", "speed"} <= set(slots.columns)
    assert slots["seconds"][1] == 0.01


def test_a_model_can_be_one_of_several_plants():
    result = jcc.check({"plants": [SAMPLED, {"name": "other", "model": SYSTEM}], "slot": "10ms"})

    np.testing.assert_allclose(result["plants"][0]["gain"], result["plants"][1]["gain"])


def test_complex_channels_keep_every_digit():
    random = np.random.default_rng(1)
    users = random.normal(size=(2, 8)) + 1j * random.normal(size=(2, 8))

    design = jcc.design({"channel": {"users": users}})

    beams = np.hstack([np.array(design["beamformers"][part], dtype=complex) for part in ("users", "plant")])
    heard = np.abs(users @ beams) ** 2
    own = heard.diagonal()
    np.testing.assert_allclose(10 * np.log10(own / (heard.sum(axis=1) - own + 1)), design["sinrDb"], rtol=1e-10)


def test_an_array_can_be_a_trace_or_measured_delays():
    random = np.random.default_rng(1)
    trace = random.normal(size=(4, 2, 8)) + 1j * random.normal(size=(4, 2, 8))
    scenario = {
        "channel": {"downlink": {"file": trace, "timeAxis": "first", "step": "50 slots"}},
        "faults": [{"kind": "delay", "link": "uplink", "delay": {"file": np.array([0, 0, 0, np.nan]), "unit": "ms"}}],
    }

    with pytest.warns(jcc.JccWarning):
        run = jcc.run(scenario, slots=200)

    assert run.summary["designs"]["applied"] == 4
    assert run.summary["packets"]["uplink"]["lostShare"] == 0.25


def test_a_file_in_a_dict_counts_from_the_working_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    np.save("a.npy", 1.1 * np.eye(3))

    assert jcc.check({"plant": {"A": {"file": "a.npy"}}})["states"] == 3


@pytest.mark.parametrize(
    "value, message",
    [
        (signal.TransferFunction([1], [1, 1]), r"plant\.A: .* TransferFunctionContinuous\. Convert it"),
        (np.array([[np.nan]]), r"^plant\.A"),
    ],
)
def test_a_value_that_cannot_be_used_is_named(value, message):
    with pytest.raises(jcc.InputError, match=message):
        jcc.check({"plant": {"A": value}})
