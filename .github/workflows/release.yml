name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  # This job runs other people's packages, so it has no right to publish.
  build:
    runs-on: ubuntu-latest
    env:
      CHROMIUM: google-chrome
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          fetch-depth: 0 # The checks read past releases, and clone this checkout.
          persist-credentials: false
      - uses: denoland/setup-deno@667a34cdef165d8d2b2e98dde39547c9daac7282 # v2.0.4
        with:
          deno-version: 2.9.6
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 24
          package-manager-cache: false
      - run: deno task publishable "$GITHUB_REF_NAME"
      - run: deno task ok
      - run: deno task build:npm
      - run: deno task test:package npm
      - run: npm pack
        working-directory: npm
      - uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: tarball
          path: npm/*.tgz
          if-no-files-found: error

  # This job installs no package, and runs no script of one.
  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: read
      id-token: write # The login to both JSR and npm.
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: denoland/setup-deno@667a34cdef165d8d2b2e98dde39547c9daac7282 # v2.0.4
        with:
          deno-version: 2.9.6
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 24 # Its own npm can do trusted publishing.
          package-manager-cache: false
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          name: tarball
          path: ${{ runner.temp }}/tarball
      - name: Publish to JSR
        run: deno publish
      - name: Publish to npm
        run: bash scripts/build/publish_npm.sh "${GITHUB_REF_NAME#v}" "$RUNNER_TEMP"/tarball/*.tgz
