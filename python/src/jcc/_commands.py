"""The commands that take a scenario and wait for one result."""

from collections.abc import Iterable, Mapping
from datetime import timedelta

from ._call import Call
from ._errors import InputError
from ._process import Json
from ._results import Sweep, read_sweep
from ._scenario import FilePath, Scenario, entries_of

Changes = Mapping[str, object]
Duration = str | timedelta


def check(scenario: Scenario, *, set: Changes | None = None) -> Json:
    """Validates a scenario, and returns its plant's ``gain``, ``poles`` and ``riccati`` solution.

    ``set`` replaces dotted keys, as in ``set={"plant.power": 5}``. Every function of this package takes it.
    """
    with Call("check") as call:
        call.add_scenario(scenario, set, seed=None)
        return call.finish()


def design(scenario: Scenario, *, set: Changes | None = None, seed: int | None = None) -> Json:
    """Designs the beams for the first channel, and returns them with their predicted ``cost``."""
    with Call("design") as call:
        call.add_scenario(scenario, set, seed)
        return call.finish()


def margins(
    scenario: Scenario,
    *,
    set: Changes | None = None,
    seed: int | None = None,
    burst: Duration | None = None,
    search: tuple[str, object, object] | None = None,
    runs: int | None = None,
    cores: int | None = None,
    out: FilePath | None = None,
    force: bool = False,
) -> Json:
    """Finds how much loss and delay the loop can take on each link.

    With ``search=("faults.cut.for", "10ms", "2s")``, it finds the last value of that key at which the requirements
    hold.
    """
    with Call("margins") as call:
        call.add_scenario(scenario, set, seed)
        call.add_options(burst=burst, runs=runs, cores=cores)
        call.add_output(out, force)
        if search is not None:
            if isinstance(search, str) or len(search) != 3:
                raise InputError('search needs a key and two ends, such as ("plant.power", 0.01, 10).')
            key, low, high = search
            call.add_options(search=f"{key}={call.writer.text_of(low, key)}..{call.writer.text_of(high, key)}")
        return call.finish()


def impact(
    scenario: Scenario,
    *,
    set: Changes | None = None,
    seed: int | None = None,
    slots: int | None = None,
    duration: Duration | None = None,
    cores: int | None = None,
    out: FilePath | None = None,
    force: bool = False,
) -> Json:
    """Finds what each fault cost. The scenario may also be the folder of a recorded run."""
    with Call("impact") as call:
        call.add_scenario(scenario, set, seed)
        call.add_options(slots=slots, duration=duration, cores=cores)
        call.add_output(out, force)
        return call.finish()


def sweep(
    scenario: Scenario,
    vary: Mapping[str, Iterable[object]] | None = None,
    *,
    set: Changes | None = None,
    seed: int | None = None,
    runs: int | None = None,
    slots: int | None = None,
    duration: Duration | None = None,
    cores: int | None = None,
    cluster: str | None = None,
    out: FilePath | None = None,
    force: bool = False,
) -> Sweep:
    """Plays many runs at each combination of the values in ``vary``, such as ``{"plant.power": [0.1, 1, 10]}``.

    ``slots=0`` only designs. With ``out``, the same call resumes a sweep that was interrupted.
    """
    with Call("sweep") as call:
        call.add_scenario(scenario, set, seed)
        grid: dict[str, list[object]] = {}
        for key, values in entries_of(vary, "vary", '{"plant.power": [0.1, 1, 10]}'):
            if isinstance(values, (str, Mapping)) or not isinstance(values, Iterable):
                raise InputError(f"{key}: vary needs a list of values, such as [0.1, 1, 10].")
            grid[key] = list(values)
            call.add_options(vary=f"{key}=" + ",".join(call.writer.text_of(value, key) for value in grid[key]))
        call.add_options(runs=runs, slots=slots, duration=duration, cores=cores, cluster=cluster)
        folder = call.add_table_folder(out, force)
        return read_sweep(call.finish(), folder, grid)
