# Fails on a lost problem, a wrong answer, a bad proof, or more than 10% growth in the work on a problem.
#
# For problems of your own, commit them with the baseline that this writes, and name that file below:
#   parc regress my/baseline.json --update my/problems
# Problems of the TPTP library need not be committed: set TPTP to a copy of the library on the runner.
name: Regression benchmark

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  regress:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: npm ci && npm run build
      - run: node dist/parc.js regress problems/baseline.json --check --max-growth 10
