"""A build's translation units, for checks that spend most of their time on Qt's headers."""

import json
import re
import shlex
from dataclasses import dataclass
from pathlib import Path

# One include, or several with the condition around them.
INCLUDES = re.compile(r'^#if.*\n(?:#include .*\n)+#endif|^#include (?:<.*>|".*\.h")', re.M)


@dataclass
class Unit:
    source: Path
    flags: list[str]


def flags_of(command: str) -> list[str]:
    words = shlex.split(command.replace("-isystem ", "-isystem"))
    return words[1:words.index("-o")]


def joined(tests: list[Unit], path: Path) -> Unit:
    """The tests as one unit: every header first, and then each test in a namespace of its own."""
    headers = {lines: None for test in tests for lines in INCLUDES.findall(test.source.read_text())}
    bodies = [f'namespace {test.source.stem} {{\n#include "{test.source}"\n}}' for test in tests]
    # A header that one test includes under a condition may come twice.
    check = "(readability-duplicate-include)"
    path.write_text("\n".join([f"// NOLINTBEGIN{check}", *headers, f"// NOLINTEND{check}",
                               *bodies, ""]))
    # A macro that two tests define differently is given once.
    flags = {flag.split("=")[0] if flag.startswith("-D") else flag: flag
             for test in tests for flag in [*test.flags, f"-I{test.source.parent}"]}
    return Unit(path, list(flags.values()))


def units_of(build: Path) -> list[Unit]:
    """The largest come first. What Qt generates is left out."""
    units = [Unit(Path(entry["file"]), flags_of(entry["command"]))
             for entry in json.loads((build / "compile_commands.json").read_text())
             if not Path(entry["file"]).name.startswith(("mocs_compilation", "qrc_"))]
    tests = [unit for unit in units if unit.source.name.startswith("tst_")]
    window = [test for test in tests if "-DQT_WIDGETS_LIB" in test.flags]
    others = [unit for unit in units if unit not in tests]
    return [joined([test for test in tests if test not in window], build / "console_tests.cpp"),
            joined(window, build / "window_tests.cpp"),
            *sorted(others, key=lambda unit: -unit.source.stat().st_size)]
