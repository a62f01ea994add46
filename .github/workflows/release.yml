# Builds the packages on each platform, installs and tries them there, and attaches them to the release of a tag such as v0.3.0.
name: Packages

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-24.04, ubuntu-24.04-arm, macos-15, macos-15-intel, windows-2025]
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - uses: actions/setup-python@v6
        with:
          python-version: "3.13"
      - uses: r-lib/actions/setup-r@v2
        with:
          use-public-rspm: true

      - name: Build the packages
        run: |
          python -m pip install "$(grep -oE 'hatchling==[0-9.]+' python/pyproject.toml)"
          python packaging/build artifacts

      - name: Install the wheel, and run the main job
        working-directory: artifacts
        run: |
          python -m pip install ./*.whl
          coevo run mutualistic --out ../trials/wheel
          test -s ../trials/wheel/report.html
          python -c "import coevo; assert len(coevo.open('../trials/wheel').table('series')) > 0"

      - name: Unpack the archive, and run the main job
        run: |
          if [ "$RUNNER_OS" = Windows ]; then
            python -m zipfile --extract artifacts/*.zip trials
          else
            tar -xzf artifacts/*.tar.gz -C trials
          fi
          mv trials/coevo-* trials/program
          trials/program/coevo run mutualistic --out trials/archive
          test -s trials/archive/report.html

      - name: Install the package for R, and run the main job
        shell: Rscript {0}
        run: |
          install.packages(c("jsonlite", "processx"))
          install.packages(Sys.glob("artifacts/r/*.tar.gz"), repos = NULL, type = "source")
          coevo::coevo_run("mutualistic", out = "trials/r")
          stopifnot(file.size("trials/r/report.html") > 0)

      - name: Run the quick tests
        run: dotnet test -c Release --filter-not-trait Tier=Slow

      - uses: actions/upload-artifact@v6
        with:
          name: ${{ matrix.runner }}
          path: artifacts
          if-no-files-found: error

  publish:
    if: github.ref_type == 'tag'
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/download-artifact@v7
        with:
          merge-multiple: true

      - name: Check that the tag is the version of the packages
        run: ls "coevo-${GITHUB_REF_NAME#v}"-*.whl

      - name: Publish the release
        run: |
          notes="The [changelog]($GITHUB_SERVER_URL/$GH_REPO/blob/$GITHUB_REF_NAME/CHANGELOG.md) says what to do when you upgrade."
          gh release create "$GITHUB_REF_NAME" coevo-* r/* --verify-tag --title "Coevo ${GITHUB_REF_NAME#v}" --notes "$notes"
