name: CI

on:
  pull_request:
  workflow_dispatch:
  # release.yml calls this for each push to main.
  workflow_call:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    # Debian, whose packages give all three browsers.
    container:
      image: node:20-bookworm
      options: --init --shm-size=2g
    steps:
      - uses: actions/checkout@v5
        with:
          # The visual references and the checks against version 0.1.0 read earlier commits.
          fetch-depth: 0
          persist-credentials: false
      # The container's user does not own the checkout.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      # Each folder in it is named by commit and browser, so a stale one is never used.
      - uses: actions/cache@v4
        with:
          path: .cache/visual-references
          key: visual-${{ hashFiles('apps/storybook/tests/visual/baselines.json') }}-${{ github.run_id }}
          restore-keys: visual-${{ hashFiles('apps/storybook/tests/visual/baselines.json') }}-
      - run: bash .ci/run
      - name: Keep the visual report
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: visual-report
          path: apps/storybook/visual-report/html
          if-no-files-found: ignore
          overwrite: true
          retention-days: 14
