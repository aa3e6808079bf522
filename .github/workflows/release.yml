name: Release

on:
  push:
    tags: ["v*"]

jobs:
  publish:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      id-token: write # The login to both JSR and npm.
    env:
      CHROMIUM: google-chrome
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0 # The checks read past releases, and clone this checkout.
      - uses: denoland/setup-deno@v2
        with:
          deno-version: 2.9.6
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - name: Get an npm that can do trusted publishing
        run: npm install --global "npm@^11.5.1"
      - run: deno task publishable "$GITHUB_REF_NAME"
      - run: deno task ok
      - run: deno task build:npm
      - run: deno task test:package npm
      - run: deno publish
      - name: Publish to npm
        working-directory: npm
        run: |
          # A version that was published by hand is left as it is, as on JSR.
          if npm view "@ringlet/deque@${GITHUB_REF_NAME#v}" version 2>/dev/null | grep -q .; then exit 0; fi
          npm publish --access public
