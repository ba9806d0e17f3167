name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  check:
    # Not ubuntu-latest: a new release renames packages, and would stop every deployment.
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    env:
      # The compiler that made the Rust recordings. A newer one may accept a program that it refused.
      RUSTUP_TOOLCHAIN: 1.95.0
    steps:
      - uses: actions/checkout@v5
      # The oldest Node that the project supports: the install tests run on it.
      - uses: actions/setup-node@v5
        with:
          node-version: "20.20"
          cache: npm
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --no-self-update
      - run: .ci/run
      - if: failure()
        uses: actions/upload-artifact@v7
        with:
          name: test-results
          path: test-results

  deploy:
    needs: check
    if: github.ref == 'refs/heads/main' && github.event_name != 'pull_request'
    permissions:
      contents: read
      pages: write
      id-token: write
    uses: ./.github/workflows/pages.yml
