"""Tests the real installer script under Wine, with a placeholder payload.

Usage: check.py SCRATCH_FOLDER
"""

import os
import pty
import select
import shutil
import subprocess
import sys
import termios
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
SCRATCH = Path(sys.argv[1]).resolve()
DRIVE = SCRATCH / "wine/drive_c"
MENU = DRIVE / "ProgramData/Microsoft/Windows/Start Menu/Programs/Genset Desk"
KEY = r"HKLM\Software\Microsoft\Windows\CurrentVersion\Uninstall\GensetDesk"
PLACEHOLDER = SCRATCH / "placeholder.exe"


def expect(found: object, wanted: object, what: str) -> None:
    if found != wanted:
        sys.exit(f"{what}: found {found!r}, expected {wanted!r}")
    print(f"ok: {what}")


def run(*words: str | Path) -> None:
    subprocess.run(words, check=True, cwd=SCRATCH)


def wine(*words: str | Path, typed: bytes = b"") -> subprocess.CompletedProcess[bytes]:
    return subprocess.run(("wine", *words), input=typed, stdout=subprocess.PIPE,
                          stderr=subprocess.DEVNULL, timeout=300)


def names_in(folder: Path) -> list[str]:
    return sorted(str(path.relative_to(folder)) for path in folder.rglob("*"))


def build_placeholder() -> None:
    script = (HERE / "program.rc.in").read_text().replace("@PROJECT_SOURCE_DIR@", str(ROOT))
    for part in ("_MAJOR", "_MINOR", "_PATCH", ""):
        script = script.replace(f"@PROJECT_VERSION{part}@", "0")
    (SCRATCH / "placeholder.rc").write_text(script.replace("@program@", "placeholder"))
    run("x86_64-w64-mingw32-windres", "placeholder.rc", "resources.o")
    run("x86_64-w64-mingw32-g++-posix", "-std=c++20", "-static", "-s", f"-I{ROOT}/src",
        HERE / "placeholder.cpp", ROOT / "src/support/systemwindows.cpp", "resources.o",
        "-o", PLACEHOLDER)


def build_installer(version: str, plugin: str) -> Path:
    payload = SCRATCH / version / "GensetDesk"
    (payload / "canbus").mkdir(parents=True)
    (payload / "canbus" / plugin).write_text(version)
    for program in ("gensetdesk.exe", "gensetctl.exe"):
        shutil.copy(PLACEHOLDER, payload / program)
    # Debian's Wine runs 32-bit programs only with a second architecture installed.
    run("cmake", f"-DPAYLOAD={payload}", f"-DVERSION={version}",
        f"-DOUTPUT={SCRATCH}/placeholder-{version}", "-DNSIS_OPTIONS=-XTarget amd64-unicode",
        "-P", HERE / "package.cmake")
    return SCRATCH / f"placeholder-{version}-setup.exe"


def converse(action: str, turns: list[tuple[str, str]]) -> int:
    """Runs the placeholder on a terminal: waits for each text, then types its answer."""
    child, terminal = pty.fork()
    if child == 0:
        # Enter has to stay a carriage return, even if it is typed before Wine begins to read.
        mode = termios.tcgetattr(0)
        mode[0] &= ~termios.ICRNL
        termios.tcsetattr(0, termios.TCSANOW, mode)
        os.execvp("wine", ["wine", str(PLACEHOLDER), action])
    shown = b""
    for awaited, answer in turns:
        while awaited.encode() not in shown:
            if not select.select([terminal], [], [], 60)[0]:
                sys.exit(f"The console showed {shown!r}, and not {awaited!r}")
            shown += os.read(terminal, 4096)
        os.write(terminal, answer.encode())
    return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])


def check_console() -> None:
    expect(wine(PLACEHOLDER, "decode").returncode, 0, "GBK is decoded")
    expect(wine(PLACEHOLDER, "echo", typed="是\r\n".encode()).stdout.decode().split(),
           ["管道", "[是]"], "a pipe carries UTF-8")
    expect(converse("echo", [("终端", "是\r"), ("[是]", "")]), 0, "a console carries Chinese")
    expect(converse("interrupt", [("first", "\3"), ("second", "\3"), ("stopped", "")]), 0,
           "each Ctrl+C is caught")


def check_installer() -> None:
    first, second = build_installer("0.0.1", "old.dll"), build_installer("0.0.2", "new.dll")
    with zipfile.ZipFile(SCRATCH / "placeholder-0.0.2-portable.zip") as portable:
        expect(portable.read("GensetDesk/canbus/new.dll"), b"0.0.2", "the zip holds the payload")
    release = subprocess.run(("cmake", f"-DPAYLOAD={SCRATCH}/0.0.2/GensetDesk", "-P",
                              HERE / "checkpayload.cmake"), capture_output=True)
    expect(b"lacks Qt6Core.dll" in release.stderr, True, "a placeholder cannot be released")

    folder = DRIVE / "机组/Desk"
    programs = ["gensetctl.exe", "gensetdesk.exe"]
    expect(wine(first, "/S", r"/D=C:\机组\Desk").returncode, 0, "silent install")
    expect(names_in(folder), ["canbus", "canbus/old.dll", *programs, "uninstall.exe"], "its files")
    expect(names_in(MENU), ["Genset Desk console.lnk", "Genset Desk demo.lnk", "Genset Desk.lnk"],
           "the Start menu")
    history = next(DRIVE.glob("users/*/AppData/Local")) / "gensetdesk/gensetdesk/site.sqlite"
    history.parent.mkdir(parents=True)
    for own in (history, folder / "site.json"):
        own.write_text("the user's")

    with subprocess.Popen(("wine", folder / "gensetdesk.exe", "echo"), stdin=subprocess.PIPE,
                          stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as running:
        assert running.stdout and running.stdout.readline()
        expect(wine(second, "/S").returncode, 3, "no upgrade under a running program")
        expect(names_in(folder / "canbus"), ["old.dll"], "which changes nothing")
        running.communicate(b"\n")

    wine("reg", "add", KEY, "/v", "InstallerLanguage", "/d", "2052", "/f")
    expect(wine(second, "/S").returncode, 0, "upgrade")
    expect(names_in(folder), ["canbus", "canbus/new.dll", *programs, "site.json", "uninstall.exe"],
           "in place, without the old plugin")
    expect(wine("reg", "query", KEY, "/v", "DisplayVersion").stdout.split()[-1], b"0.0.2",
           "the listed version")
    expect(names_in(MENU), ["Genset Desk 命令行.lnk", "Genset Desk 演示.lnk", "Genset Desk.lnk"],
           "the Start menu in Chinese")

    wine(folder / "uninstall.exe", "/S")
    # The uninstaller goes on as a copy of itself.
    run("wineserver", "--wait")
    expect((names_in(folder), MENU.exists(), wine("reg", "query", KEY).returncode),
           (["site.json"], False, 1), "uninstall")
    expect([own.read_text() for own in (history, folder / "site.json")], ["the user's"] * 2,
           "the user's data")

    expect(wine(second, "/S").returncode, 0, "install with no folder given")
    expect((DRIVE / "Program Files/Genset Desk/gensetdesk.exe").exists(), True, "in Program Files")


def main() -> None:
    shutil.rmtree(SCRATCH / "wine", ignore_errors=True)
    for version in SCRATCH.glob("0.0.*"):
        shutil.rmtree(version)
    SCRATCH.mkdir(parents=True, exist_ok=True)
    os.environ.update(WINEPREFIX=str(SCRATCH / "wine"), WINEDEBUG="-all", LC_ALL="C.UTF-8",
                      WINEDLLOVERRIDES="mscoree=;mshtml=;winemenubuilder.exe=")
    build_placeholder()
    try:
        expect(wine("winecfg", "-v", "win10").returncode, 0, "Wine plays Windows 10")
        check_console()
        check_installer()
    finally:
        subprocess.run(("wineserver", "--kill"))


if __name__ == "__main__":
    main()
