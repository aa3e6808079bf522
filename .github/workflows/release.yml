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
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # The checks read past releases, and clone this checkout.
      - uses: denoland/setup-deno@v2
        with:
          deno-version: 2.9.6
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - name: Get an npm that can do trusted publishing
        run: npm install --global "npm@^11.5.1"
      - name: Check that the tag is the version
        run: test "$GITHUB_REF_NAME" = "v$(jq -r .version deno.json)"
      - run: deno task ok
      - run: deno task build:npm
      - run: deno task test:package npm
      - run: deno publish
      - name: Publish to npm
        working-directory: npm
        run: |
          # A version that was published by hand is left as it is, as on JSR.
          if npm view "@ringlet/deque@${GITHUB_REF_NAME#v}" version 2>/dev/null | grep -q .; then exit 0; fi
          # npm checks this field against the repository that is publishing.
          npm pkg set repository.type=git "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
          npm publish --access public
