"""Runs clang-tidy on every source. The argument is a build folder with one unit for each target."""

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from units import Unit, units_of

# As in MSVC's library, and not in GCC's, an array's or a string view's iterator is no pointer.
# libc++ still calls std::jthread experimental.
LIBRARY = ["-stdlib=libc++", "-fexperimental-library", "-D_LIBCPP_ABI_USE_WRAP_ITER_IN_STD_ARRAY",
           "-D_LIBCPP_ABI_USE_WRAP_ITER_IN_STD_STRING_VIEW"]


def is_clean(unit: Unit) -> bool:
    command = ["clang-tidy-19", "--quiet", str(unit.source), "--", *unit.flags, *LIBRARY]
    return subprocess.run(command).returncode == 0


def main() -> int:
    units = units_of(Path(sys.argv[1]))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return 0 if all(list(pool.map(is_clean, units))) else 1


if __name__ == "__main__":
    sys.exit(main())
