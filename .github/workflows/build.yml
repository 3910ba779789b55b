name: Build, test and package

on: [push, pull_request]

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        include:
          - {debian: 12, check: .ci/run}
          - {debian: 13, check: ./dev test}
    container:
      image: debian:${{ matrix.debian }}
      # The package check mounts /proc and /dev/pts in a new Debian.
      options: --privileged --init
    steps:
      - uses: actions/checkout@v4
      - run: ${{ matrix.check }}
      # The package of Debian 12 is the one for both.
      - uses: actions/upload-artifact@v4
        if: matrix.debian == 12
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
          modules: qtmultimedia qtserialbus qtserialport
          cache: true
      - run: choco install --no-progress nsis ninja
      # The runner's own vcpkg, since that of Visual Studio would want a baseline.
      - run: '& "$env:VCPKG_INSTALLATION_ROOT\vcpkg.exe" install --triplet x64-windows --vcpkg-root $env:VCPKG_INSTALLATION_ROOT'
      - run: '"$pwd\vcpkg_installed\x64-windows\bin" >> $env:GITHUB_PATH'
      - run: cmake --preset windows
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
