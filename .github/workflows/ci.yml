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
        # The oldest that we support, the one that publishes, and the newest LTS.
        node: [20, 24, 26]
    # Debian, whose chromium package .ci/run installs.
    container: node:${{ matrix.node }}-bookworm
    steps:
      - uses: actions/checkout@v6
      # Not --global, since .ci/run changes HOME.
      - run: git config --system --add safe.directory "$PWD"
      - run: bash .ci/run

  # Neither this job nor pnpm's shell emulator has been tried on Windows.
  windows:
    runs-on: windows-latest
    steps:
      - uses: actions/checkout@v6
      - uses: pnpm/action-setup@v5
      - uses: actions/setup-node@v6
        with:
          node-version: lts/*
      - run: pnpm install --frozen-lockfile
      - run: pnpm typecheck
      - run: pnpm --recursive --filter @taiwan-id/core --filter @taiwan-id/files test
      - run: pnpm --filter @taiwan-id/files test:large
      - run: pnpm test:windows
