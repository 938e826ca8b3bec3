name: Test and build

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  # Started by hand: it downloads 7.5 GB of published weights, and has each model translate known sentences.
  models:
    if: github.event_name == 'workflow_dispatch'
    strategy:
      fail-fast: false
      matrix:
        model: [opus-mt, nllb, hy-mt, hy-mt-7b]
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm run setup
      - run: node bin/kasane.js models add ${{ matrix.model }}
      - run: node bin/kasane.js models check ${{ matrix.model }}

  build:
    if: github.event_name != 'workflow_dispatch'
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-2025, macos-15]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    defaults:
      run:
        # On Windows this is Git Bash, which set-up has to work in.
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm

      # As root, the tests install the system packages that they need.
      - if: runner.os == 'Linux'
        run: |
          trap 'sudo chown -R "$USER" . ~/.npm ~/.cache' EXIT
          mkdir -p ~/.cache
          sudo --preserve-env env "PATH=$PATH" .ci/run

      # Here that is the unit tests.
      - if: runner.os != 'Linux'
        run: npm test

      # Each of the rest runs whatever failed before, so that one push shows all that is wrong.
      - id: package
        if: ${{ !cancelled() }}
        run: npm run package

      - name: Install the deb
        if: ${{ !cancelled() && steps.package.outcome == 'success' && runner.os == 'Linux' }}
        run: |
          sudo apt-get install --yes ./dist/*.deb
          echo KASANE_APP=/usr/bin/kasane >> "$GITHUB_ENV"

      - name: Run the installer
        if: ${{ !cancelled() && steps.package.outcome == 'success' && runner.os == 'Windows' }}
        shell: pwsh
        run: |
          Start-Process (Get-Item dist/*Setup*.exe).FullName -ArgumentList '/S' -Wait
          Add-Content $env:GITHUB_ENV "KASANE_APP=$env:LOCALAPPDATA\Programs\Kasane\Kasane.exe"

      - if: ${{ !cancelled() && steps.package.outcome == 'success' }}
        run: npm run test:smoke

      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: kasane-${{ runner.os }}
          path: |
            dist/*.exe
            dist/*.dmg
            dist/*.AppImage
            dist/*.deb
