"""Python functions as the controller and the plant."""

import jcc
import numpy as np
import pytest

A = np.array([[1, 0.05], [0.05, 1.5]])

pytestmark = pytest.mark.filterwarnings("ignore::jcc.JccWarning")


def test_the_optimal_gain_in_python_gives_the_slots_of_the_built_in_controller():
    gain = np.array(jcc.check({})["gain"])
    times = []

    def controller(seconds, estimate):
        times.append(seconds)
        return -gain @ estimate

    own = jcc.run({}, slots=300, controller=controller).slots
    built_in = jcc.run({}, slots=300).slots

    np.testing.assert_allclose(own[["x1", "x2", "u1", "u2"]], built_in[["x1", "x2", "u1", "u2"]], atol=1e-9)
    np.testing.assert_allclose(times, own["seconds"])


def test_a_plant_in_python_meets_its_inputs_and_a_push():
    scenario = {
        "plant": {"initialState": [0.3, -0.2]},
        "faults": [{"kind": "disturbance", "push": [0.5, 0], "at": "10 slots"}],
    }

    slots = jcc.run(scenario, slots=50, plant=lambda seconds, state, applied: A @ state + applied).slots

    states, inputs = slots[["x1", "x2"]].to_numpy(), slots[["u1", "u2"]].to_numpy()
    pushes = np.zeros((49, 2))
    pushes[10, 0] = 0.5
    np.testing.assert_array_equal(states[0], [0.3, -0.2])
    np.testing.assert_allclose(states[1:] - states[:-1] @ A.T - inputs[:-1], pushes, atol=1e-12)


def test_one_of_several_plants_gets_its_function_by_name():
    scenario = {"plants": [{"name": "tank", "A": 1.02}, {"name": "oven", "A": 0.9}]}

    run = jcc.run(scenario, slots=20, plant={"oven": lambda seconds, state, applied: 0.125})

    assert set(run.slots["oven.x1"][1:]) == {0.125}
    assert run.slots["tank.x1"].nunique() == 20


def test_a_copy_of_a_plant_is_refused_with_advice():
    with pytest.raises(jcc.InputError, match="has no count"):
        jcc.run({"plants": [{"name": "tank", "A": 1.02, "count": 2}]}, controller={"tank2": lambda *_: 0})


def test_an_exception_in_a_function_ends_the_run_and_reaches_the_caller():
    with pytest.raises(ZeroDivisionError):
        jcc.run({}, duration="forever", controller=lambda seconds, estimate: [1 / 0, 0])


@pytest.mark.parametrize(
    "answer, message", [(0, "must return 2, one for each input"), ([np.nan, 0], "not finite"), ([1j, 0], "complex")]
)
def test_an_answer_that_is_no_input_is_named(answer, message):
    with pytest.raises(jcc.InputError, match=message):
        jcc.run({}, controller=lambda seconds, estimate: answer)
