# Checks every pull request and push. Once main has passed every check, publishes the app and its
# single file. See docs/teaching.md.
name: Checks

on:
  pull_request:
  push:
  workflow_dispatch:

permissions: {}

concurrency:
  group: checks-${{ github.ref }}
  cancel-in-progress: ${{ github.ref != 'refs/heads/main' }}

jobs:
  check:
    strategy:
      fail-fast: false
      matrix:
        name: [quick, oldest]
    runs-on: ubuntu-latest
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: scripts/check "$NAME"
        env:
          NAME: ${{ matrix.name }}

  # The checks that `quick` leaves out. `browser` builds dist/, so what is published was tested.
  build:
    if: github.event_name != 'pull_request' && github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    # The scripts install the browsers from Debian's packages.
    container: node:24-bookworm
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
          # The `install` check clones the checkout.
          fetch-depth: 0
      - uses: actions/cache@v6
        with:
          path: /root/.cache/wasm-tools
          key: tools-bookworm-${{ hashFiles('scripts/lib/tools.sh', 'Cargo.lock') }}
          restore-keys: tools-bookworm-
      # The container runs as root, and git and Firefox distrust the folders of the runner's user.
      - run: |
          export HOME=/root
          git config --global --add safe.directory '*'
          scripts/check clippy library wasm browser install
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  publish:
    needs: [check, build]
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.publish.outputs.page_url }}
    steps:
      - id: publish
        uses: actions/deploy-pages@v5
