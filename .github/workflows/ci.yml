name: Check and package

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-24.04
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: sudo apt-get update && sudo apt-get install -y liburdfdom-tools
      - run: bash .ci/run

  desktop:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    defaults:
      run:
        shell: bash
    env:
      # The smoke test then fails where it would be skipped.
      LINKWRIGHT_NEEDS_ELECTRON: "1"
      LINKWRIGHT_HOMEPAGE: ${{ github.server_url }}/${{ github.repository }}
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm run check
      - run: npm run build
      - name: Fetch Electron
        run: node node_modules/electron/install.js
      - name: Give the sandbox helper its rights, and run the real window
        if: runner.os == 'Linux'
        run: |
          sudo chown root node_modules/electron/dist/chrome-sandbox
          sudo chmod 4755 node_modules/electron/dist/chrome-sandbox
          xvfb-run -a npx playwright test desktop --grep @electron
      - name: Run the real window
        if: runner.os != 'Linux'
        run: npx playwright test desktop --grep @electron
      - run: npm run package
      - uses: actions/upload-artifact@v4
        with:
          name: linkwright-${{ matrix.os }}
          path: |
            out/packages/*.deb
            out/packages/*.exe
            out/packages/*.dmg
          if-no-files-found: error
