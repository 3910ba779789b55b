name: Build, test and package

on: [push, pull_request]

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    container:
      image: debian:12
      # The package check mounts /proc and /dev/pts in a new Debian.
      options: --privileged --init
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run
      - uses: actions/upload-artifact@v4
        with:
          name: linux
          if-no-files-found: error
          path: |
            build/gensetdesk_*.deb
            build/gensetdesk-*-linux-*.tar.gz

  windows:
    runs-on: windows-2022
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: ilammy/msvc-dev-cmd@v1
      - uses: jurplel/install-qt-action@v4
        with:
          version: 6.8.*
          arch: win64_msvc2022_64
          modules: qtcharts qtmultimedia qtserialbus qtserialport
          cache: true
      - run: choco install --no-progress nsis ninja
      - run: |
          vcpkg install --triplet x64-windows mosquitto libpq
          "$env:VCPKG_INSTALLATION_ROOT\installed\x64-windows\bin" >> $env:GITHUB_PATH
      - run: cmake --preset windows "-DGENSETDESK_LIBRARIES=$env:VCPKG_INSTALLATION_ROOT/installed/x64-windows"
      - run: cmake --build build/windows
      - run: ctest --test-dir build/windows --output-on-failure -j 2
      - run: cmake --build build/windows --target windows_packages
      - name: Install, and run with nothing but Windows on the path
        run: |
          Start-Process -Wait (Get-Item build/windows/gensetdesk-*-setup.exe) /S
          $env:PATH = "$env:SystemRoot\System32"
          Remove-Item Env:QT_PLUGIN_PATH -ErrorAction Ignore
          & "$env:ProgramFiles\Genset Desk\gensetctl.exe" simulate --model sg81 --can virtualcan:can0 --seconds 1
          if ($LASTEXITCODE -ne 0) { exit 1 }
          $demo = Start-Process -PassThru "$env:ProgramFiles\Genset Desk\gensetdesk.exe" --demo
          if (-not $demo.WaitForInputIdle(60000) -or $demo.HasExited) { exit 1 }
          $demo.Kill()
      - uses: actions/upload-artifact@v4
        with:
          name: windows
          if-no-files-found: error
          path: |
            build/windows/gensetdesk-*-setup.exe
            build/windows/gensetdesk-*-portable.zip
