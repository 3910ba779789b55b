"""Compiles the sources for Windows with mingw-w64, against this machine's Qt headers.

No code is generated. The argument is a build folder.
"""

import os
import subprocess
import sys
import sysconfig
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from units import Unit, units_of

# Qt's own definitions for Windows, and the project's from Layers.cmake.
WINDOWS = ["-DUNICODE", "-D_UNICODE", "-DWIN32", "-DNOMINMAX", "-DWIN32_LEAN_AND_MEAN"]
MULTIARCH = sysconfig.get_config_var("MULTIARCH")
LINUX_ONLY = ("-DQT_DBUS_LIB", "-fPIC", "-fPIE", "-O2")


def compiles(unit: Unit) -> bool:
    words = [word.replace("mkspecs/linux-g++", "mkspecs/win32-g++")
             for word in unit.flags if word not in LINUX_ONLY]
    words += ["-fsyntax-only", str(unit.source)]
    # mosquitto.h and curl.h lie among Linux's own headers, which must lose to those of mingw-w64.
    words += ["-idirafter", "/usr/include", "-idirafter", f"/usr/include/{MULTIARCH}"]
    # A test's private types are in no header, though joining the tests makes it look so.
    words += ["-Wno-subobject-linkage"]
    command = ["x86_64-w64-mingw32-g++-posix", *words, *WINDOWS, "-Werror"]
    return subprocess.run(command).returncode == 0


def main() -> int:
    units = units_of(Path(sys.argv[1]))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(compiles, units))
    print(f"{sum(results)} of {len(results)} translation units compile for Windows.")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
