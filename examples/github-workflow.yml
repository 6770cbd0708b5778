# Save as .github/workflows/hullcheck.yml. It needs hullcheck in package.json, and a config file.
name: hullcheck
on: [push, pull_request]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: npm ci
      - uses: ./node_modules/hullcheck
