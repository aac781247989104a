name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  ci:
    # Debian, because Ubuntu's Chromium is a snap, which the browser tests cannot start.
    runs-on: ubuntu-latest
    container: node:26-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 11.0.x
      - run: bash .ci/run
