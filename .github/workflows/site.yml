name: Test and publish

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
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
          key: tools-${{ hashFiles('scripts/toolchain/index.mjs', 'Cargo.lock') }}
          restore-keys: tools-
      - name: Install TeX, for which the test script would need root
        run: >
          sudo apt-get update && sudo apt-get install -y --no-install-recommends
          texlive-latex-recommended texlive-latex-extra texlive-pictures lmodern poppler-utils
      - run: npm test
      - uses: actions/upload-pages-artifact@v3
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
