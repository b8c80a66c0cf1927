"""The commands that wait for one result. They need the jcc command, or JCC set to its path."""

import json
import warnings
from datetime import timedelta

import jcc
import numpy as np
import pandas as pd
import pytest

PENDULUM = {"plant": {"preset": "pendulum"}, "radio": {"gainControl": "10 slots"}}
CUT = {"name": "cut", "kind": "outage", "link": "downlink", "from": "1s", "for": "200ms"}


def test_a_run_has_the_summary_and_the_slots_of_its_folder(tmp_path, monkeypatch):
    monkeypatch.setattr("os.path.expanduser", lambda path: str(path).replace("~", str(tmp_path)))

    run = jcc.run({}, slots=500, seed=np.int64(7), out="~/missing/../a run")

    assert run.summary == json.loads((tmp_path / "a run" / "summary.json").read_text())
    assert (tmp_path / "a run" / "report.html").exists()
    assert run.summary["seed"] == 7
    assert list(run.slots["slot"]) == list(range(500))
    assert run.slots["cost"][100:].mean() == pytest.approx(run.summary["cost"]["measured"], rel=1e-12)
    assert run.events[0]["event"] == "design"


def test_a_path_and_a_dict_give_the_same_design(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "-a.yaml").write_text("users: { sinrDb: 6 }")

    from_file = jcc.design("-a.yaml", set={"plant.power": 5})
    from_dict = jcc.design({"users": {"sinrDb": 6}, "plant": {"power": 5}})

    assert from_file["cost"] == from_dict["cost"]
    assert from_file["sinrDb"] == pytest.approx([6, 6])


@pytest.mark.filterwarnings("ignore::jcc.JccWarning")
def test_margins_finds_the_limits_and_searches():
    scenario = {**PENDULUM, "duration": "3s", "faults": [CUT], "requirements": [{"state": "angle", "within": 0.2}]}

    limits = jcc.margins(PENDULUM, burst=timedelta(milliseconds=50))
    found = jcc.margins(scenario, search=("faults.cut.for", "10ms", "1s"), runs=2)

    assert limits["burstSeconds"] == 0.05
    assert limits["downlinkLoss"]["limit"] == pytest.approx(0.323, abs=0.001)
    assert 0.2 < found["search"]["value"] < 1


def test_impact_names_the_fault():
    result = jcc.impact({**PENDULUM, "faults": [CUT]}, duration="3s")

    assert [fault["name"] for fault in result["faults"]] == ["cut"]
    assert result["faults"][0]["extraCost"] > 0


def test_a_sweep_has_its_values_as_they_were_given():
    vary = {"plant.power": np.array([0.5, 10]), "beamforming.method": ["auto", "zf"], "plant.noise": ["-3dBW"]}
    vary["slot"] = [timedelta(milliseconds=5)]

    with pytest.warns(jcc.JccWarning, match="watts"):
        sweep = jcc.sweep({}, vary, runs=3, slots=0)

    assert list(sweep.points["plant.power"]) == [0.5, 0.5, 10, 10]
    assert list(sweep.points["beamforming.method"]) == ["auto", "zf", "auto", "zf"]
    assert set(sweep.runs["plant.noise"]) == {"-3dBW"}
    assert set(sweep.runs["slot"].dt.total_seconds()) == {0.005}
    means = sweep.runs.groupby("point")["predictedCost"].mean()
    assert list(means) == pytest.approx(list(sweep.points["predictedCost.mean"]))
    assert sweep.plants.empty


@pytest.mark.filterwarnings("ignore::jcc.JccWarning")
def test_a_sweep_of_a_dict_with_an_array_resumes(tmp_path):
    scenario = {"plant": {"A": {"file": np.diag([1.1, 0.9])}}}

    first = jcc.sweep(scenario, runs=2, slots=200, out=tmp_path)
    longer = jcc.sweep(scenario, runs=3, slots=200, out=tmp_path)

    pd.testing.assert_frame_equal(first.runs[["digest", "designSeconds"]], longer.runs[["digest", "designSeconds"]][:2])


def test_bad_input_raises_the_message_of_the_command():
    with pytest.raises(jcc.InputError, match=r"^unknown key 'plant\.pwer'; the nearest known key is 'plant\.power'"):
        jcc.run({"plant": {"pwer": 1}})


def test_a_loop_that_cannot_work_is_a_result_with_a_warning_at_the_callers_line():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        run = jcc.run({"users": {"sinrDb": 60}})

    assert run.summary["status"] == "infeasible"
    assert run.slots.empty
    assert [(str(each.message), each.filename) for each in caught] == [(run.summary["reason"], __file__)]


def test_a_missing_command_says_how_to_install_it(tmp_path, monkeypatch):
    monkeypatch.delenv("JCC", raising=False)
    for variable in ("PATH", "HOME", "USERPROFILE"):
        monkeypatch.setenv(variable, str(tmp_path))

    with pytest.raises(jcc.CommandNotFoundError, match="dotnet tool install jcc"):
        jcc.check({})


@pytest.mark.parametrize("vary", [{"plant.power": 3}, {"beamforming.method": "auto"}, [("plant.power", [1, 2])]])
def test_vary_needs_a_dict_of_lists(vary):
    with pytest.raises(jcc.InputError, match=r"such as .*\[0.1, 1, 10\]"):
        jcc.sweep({}, vary)
