# Save as .github/workflows/hullcheck.yml. It needs hullcheck in package.json, and a config file.
name: hullcheck
on: [push, pull_request]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm ci
      - run: npx hullcheck check
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: hullcheck
          path: hullcheck-out/
