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
import time
import zipfile
from collections.abc import Callable
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
SCRATCH = Path(sys.argv[1]).resolve()
DRIVE = SCRATCH / "wine/drive_c"
MENU = DRIVE / "ProgramData/Microsoft/Windows/Start Menu/Programs/Genset Desk"
KEY = r"HKLM\Software\Microsoft\Windows\CurrentVersion\Uninstall\GensetDesk"
SERVICE_KEY = r"HKLM\System\CurrentControlSet\Services\gensetdesk"
SERVICE_FOLDER = DRIVE / "ProgramData/gensetdesk"
PLACEHOLDER = SCRATCH / "placeholder.exe"


def expect(found: object, wanted: object, what: str) -> None:
    if found != wanted:
        sys.exit(f"{what}: found {found!r}, expected {wanted!r}")
    print(f"ok: {what}")


def expect_soon(find: Callable[[], object], wanted: object, what: str) -> None:
    deadline = time.monotonic() + 60
    while find() != wanted and time.monotonic() < deadline:
        time.sleep(0.2)
    expect(find(), wanted, what)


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
        HERE / "placeholder.cpp", ROOT / "src/support/systemwindows.cpp",
        ROOT / "src/support/systemservicewindows.cpp", "resources.o", "-o", PLACEHOLDER)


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


def check_installer(first: Path, second: Path) -> None:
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


def diary() -> list[str]:
    path = SERVICE_FOLDER / "diary"
    return path.read_text().split() if path.exists() else []


def service_setting(name: str) -> str:
    found = wine("reg", "query", SERVICE_KEY, "/v", name)
    return "" if found.returncode else found.stdout.decode().split(maxsplit=3)[3].strip()


def service_status(field: str) -> str:
    lines = wine("sc", "query", "gensetdesk").stdout.decode().splitlines()
    return next((line.split()[2] for line in lines if line.split()[:1] == [field]), "")


def check_service(setup: Path) -> None:
    console = DRIVE / "Program Files/Genset Desk/gensetctl.exe"
    site = DRIVE / "my site.json"
    site.write_text("the site")
    # Wine ends its services with the last ordinary program.
    with subprocess.Popen(("wine", PLACEHOLDER, "echo"), stdin=subprocess.PIPE,
                          stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as session:
        assert session.stdout and session.stdout.readline()
        expect(service_setting("Start"), "", "no service unless it is asked for")
        expect(wine(PLACEHOLDER, "elevate").returncode, 4, "elevation passes arguments and status")
        expect(wine(setup, "/S", "/SERVICE").returncode, 4, "no service without a site")
        wine("reg", "add", KEY, "/v", "InstallerLanguage", "/d", "2052", "/f")
        shutil.copy(setup, DRIVE / "installer.exe")
        (DRIVE / "setup.bat").write_text('C:\\installer.exe /S /SITE="C:\\my site.json"\n')
        expect(wine("cmd", "/c", r"C:\setup.bat").returncode, 0, "install with a site")
        expect((SERVICE_FOLDER / "site.json").read_text(), "the site", "which the service gets")
        expect_soon(diary, ["started-zh"], "it starts in the installer's language")
        expect(service_status("STATE"), "4", "Windows sees it running")
        expect(wine(console, "running").returncode, 0, "and so does the console")
        expect(service_setting("Start"), "0x2", "it starts with Windows")
        expect(service_setting("ObjectName"), r"NT AUTHORITY\LocalService", "as LocalService")

        wine("reg", "add", KEY, "/v", "InstallerLanguage", "/d", "1033", "/f")
        expect(wine(setup, "/S").returncode, 0, "upgrade under the service")
        restarted = ["stopped", "started-zh"]
        expect_soon(lambda: diary()[1:], restarted, "which stops, and starts in its own language")
        with subprocess.Popen(("wine", console, "echo"), stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as running:
            assert running.stdout and running.stdout.readline()
            expect(wine(setup, "/S").returncode, 3, "no upgrade under another console")
            running.communicate(b"\n")
        expect_soon(lambda: diary()[3:], restarted, "which leaves the service running")

        wine("sc", "stop", "gensetdesk")
        expect_soon(lambda: service_status("STATE"), "1", "Windows stops it")
        expect(service_status("WIN32_EXIT_CODE"), "0", "which is no failure")
        expect(wine(console, "running").returncode, 1, "the console sees that")
        expect(wine(console, "service", "--lang", "en").returncode, 0, "it is set up again")
        expect_soon(lambda: diary()[5:], ["stopped", "started-en"], "in another language")
        (SERVICE_FOLDER / "fail").touch()
        expect_soon(lambda: service_status("SERVICE_EXIT_CODE"), "2", "a failure gives its status")
        expect((SERVICE_FOLDER / "service-errors.log").read_text(), "站点\n", "and its reason")
        (SERVICE_FOLDER / "fail").unlink()
        wine("sc", "start", "gensetdesk")
        expect_soon(lambda: diary()[7:], ["failed", "started-en"], "it starts after a failure")

        wine(console.with_name("uninstall.exe"), "/S")
        expect_soon(console.parent.exists, False, "uninstall under the service")
        expect(diary()[9:], ["stopped"], "which is stopped first")
        expect(service_setting("Start"), "", "and removed")
        expect((SERVICE_FOLDER / "site.json").read_text(), "the site", "its site stays")
        session.communicate(b"\n")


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
        first, second = build_installer("0.0.1", "old.dll"), build_installer("0.0.2", "new.dll")
        check_installer(first, second)
        check_service(second)
    finally:
        subprocess.run(("wineserver", "--kill"))


if __name__ == "__main__":
    main()
