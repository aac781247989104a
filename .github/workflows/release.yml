name: Release
on:
  release:
    types: [published]
  # Run by hand, it builds and checks the downloads, and attaches them to nothing.
  workflow_dispatch:
permissions:
  contents: read
jobs:
  build:
    runs-on: ubuntu-latest
    container: node:26-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 11.0.x
      - name: Hold the tag to the version
        if: github.event_name == 'release'
        run: |
          version=$(dotnet msbuild release/Sonorule.Release.csproj -getProperty:Version)
          if [ "${GITHUB_REF_NAME#v}" != "$version" ]; then
            echo "The tag is $GITHUB_REF_NAME, but Directory.Build.props says $version." >&2
            exit 1
          fi
      - run: dotnet run --project release
      - name: Install what the checks need
        run: |
          apt-get update
          apt-get install -y --no-install-recommends unzip wine wine64 xdotool xterm xvfb
      - run: bash release/checks/linux
      - run: bash release/checks/wine
      - uses: actions/upload-artifact@v7
        with:
          name: downloads
          path: artifacts/release/
          compression-level: 0
          if-no-files-found: error
  attach:
    if: github.event_name == 'release'
    needs: build
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: downloads
          path: downloads
      - run: gh release upload "$GITHUB_REF_NAME" downloads/* --clobber --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
