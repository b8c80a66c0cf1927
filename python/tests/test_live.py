"""A run that is steered while it goes. The tests step it by hand."""

import os
import signal
import subprocess
import sys

import jcc
import pytest

PENDULUM = {"plant": {"preset": "pendulum"}, "duration": "forever"}

pytestmark = pytest.mark.filterwarnings("ignore::jcc.JccWarning")


def test_faults_and_settings_act_from_the_next_slot():
    with jcc.start(PENDULUM, paused=True) as live:
        live.step()
        fault = live.add_fault({"kind": "outage", "link": "downlink"})
        live.step()
        live.step()
        assert [each["id"] for each in live.faults()] == [fault["id"]]
        with pytest.raises(jcc.InputError, match="or its id"):
            live.remove_fault("outage")
        live.remove_fault(fault)
        live.change({"users.sinrDb": 9})
        assert live.step()["slots"] == 4
        assert live.settings()["users.sinrDb"] == [9, 9]
        with pytest.raises(jcc.InputError, match="probability"):
            live.add_fault({"kind": "loss", "link": "uplink", "probability": float("nan")})

    run = live.wait()
    assert list(run.slots["downlinkLost"]) == [0, 1, 1, 0]
    assert [event["slot"] for event in run.events if event["event"] == "settings"] == [3]
    assert live.status()["status"] == "stopped"
    with pytest.raises(jcc.JccError, match="has ended"):
        live.pause()


def test_a_paced_run_ends_with_the_digest_of_an_unpaced_one():
    with jcc.start({}, slots=200) as live:
        paced = live.wait()

    assert paced.summary["timing"]["loopMicroseconds"] is not None
    assert paced.summary["digest"] == jcc.run({}, slots=200).summary["digest"]


def test_the_slots_so_far_can_be_read_after_an_interrupt():
    with pytest.raises(KeyboardInterrupt), jcc.start(PENDULUM, paused=True) as live:
        live.step()
        raise KeyboardInterrupt

    assert len(live.wait().slots) == 1


def test_bad_input_is_raised_at_the_start():
    with pytest.raises(jcc.InputError, match="slot"):
        jcc.start({"slot": "fast"})


# The script says when its run has begun. Every process that it starts inherits the extra pipe.
SCRIPT = """
import functools, subprocess, sys, jcc
subprocess.Popen = functools.partial(subprocess.Popen, pass_fds=[int(sys.argv[1])])
def controller(seconds, estimate):
    if seconds == 0:
        print("begun", flush=True)
    return 0
scenario = {"plant": {"A": 0.5}, "duration": "forever"}
if sys.argv[2] == "run":
    jcc.run(scenario, controller=controller)
with jcc.start(scenario, controller=controller) as live:
    live.wait()
"""


@pytest.mark.skipif(os.name != "posix", reason="It sends POSIX signals.")
@pytest.mark.parametrize("function, name", [("run", "SIGINT"), ("start", "SIGINT"), ("start", "SIGKILL")])
def test_no_process_outlives_python(function, name, tmp_path):
    reader, writer = os.pipe()
    with subprocess.Popen(
        [sys.executable, "-c", SCRIPT, str(writer), function],
        stdout=subprocess.PIPE,
        pass_fds=[writer],
        env={**os.environ, "TMPDIR": str(tmp_path)},
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as python:
        os.close(writer)
        assert python.stdout.readline() == b"begun\n"
        python.send_signal(getattr(signal, name))

    # The pipe ends only when the last process that holds it has gone.
    assert subprocess.run(["cat"], stdin=reader, timeout=60).returncode == 0
    os.close(reader)
    if name == "SIGINT":
        assert not list(tmp_path.glob("jcc-*"))
