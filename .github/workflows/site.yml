name: Test and publish

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, macos-15, windows-2025]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - name: Pin Rust, so that a new lint cannot fail an old commit
        run: rustup toolchain install 1.95.0 --profile minimal -c clippy -c rustfmt && rustup default 1.95.0
      - uses: actions/cache@v4
        with:
          path: |
            ~/.cache/lyndon-lab
            ~/.cargo/registry
          key: tools-${{ matrix.os }}-${{ hashFiles('scripts/toolchain/tools.mjs', 'Cargo.lock') }}
          restore-keys: tools-${{ matrix.os }}-
      - name: Install TeX, WebKit and the tools for ARM, for which the test script would need root
        if: runner.os == 'Linux'
        run: >
          sudo apt-get update && sudo apt-get install -y --no-install-recommends
          texlive-latex-recommended texlive-latex-extra texlive-pictures lmodern poppler-utils
          webkit2gtk-driver xvfb xauth qemu-user gcc-aarch64-linux-gnu libc6-dev-arm64-cross
      - if: runner.os == 'Linux'
        run: npm test
      - name: Build everything, and run the tests that need neither TeX nor Unix programs
        if: runner.os != 'Linux'
        run: |
          npm run build
          node scripts/package.mjs
          npm test -- native release
          node tests/package/run.mjs browser checking element errors frameworks functions packaging trace
      - if: runner.os == 'Linux'
        uses: actions/upload-pages-artifact@v3
        with:
          path: dist

  publish:
    if: github.event_name == 'push'
    needs: test
    runs-on: ubuntu-24.04
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v4
