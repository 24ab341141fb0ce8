name: CI

on:
  pull_request:
  # On main, the release workflow runs this first.
  workflow_call:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    strategy:
      matrix:
        node: [20, 24]
    # Debian, whose chromium package .ci/run installs.
    container: node:${{ matrix.node }}-bookworm
    steps:
      - uses: actions/checkout@v6
      - run: git config --global --add safe.directory "$PWD"
      - run: bash .ci/run

  windows:
    runs-on: windows-latest
    steps:
      - uses: actions/checkout@v6
      - uses: pnpm/action-setup@v5
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - run: pnpm install --frozen-lockfile
      - run: pnpm typecheck
      - run: pnpm --recursive --filter @taiwan-id/core --filter @taiwan-id/files test
      # cmd leaves the wildcard to the program, and Windows will not rename over an open file.
      - shell: cmd
        run: |
          echo id=A123456789 > app.log
          node packages\cli\dist\taiwan-id.cjs redact app.log --output app.log || exit 1
          node packages\cli\dist\taiwan-id.cjs scan *.log
