"""The examples on the manual's page for Python."""

import re
from pathlib import Path

import pytest

PAGE = Path(__file__).parents[2] / "docs" / "python.md"


@pytest.mark.filterwarnings("ignore::jcc.JccWarning")
def test_the_examples_work_in_turn():
    names = {}

    for block in re.findall(r"```python\n(.*?)```", PAGE.read_text(encoding="utf-8"), re.DOTALL):
        exec(block, names)

    assert list(names["sweep"].points["valid"]) == [5, 5]
    assert names["sweep"].points["measuredCost.mean"].is_monotonic_increasing
    assert abs(names["run"].slots["x1"].iloc[-1]) < 0.05
    assert "faultAdded" in [event["event"] for event in names["live"].wait().events]
