#!/usr/bin/env bash
# Publishes a tarball to npm: publish_npm.sh VERSION TARBALL
#
# Only the highest stable version becomes `latest`. npm refuses any other unless it gets a
# dist-tag, so a prerelease gets `next`, and a fix to an older version `release-MAJOR.MINOR`.
set -euo pipefail
version=$1
tarball=$2
name=@ringlet/deque

# A version that npm already has is left as it is, as on JSR.
published=$(npm view "$name" versions --json)
if grep -qF "\"$version\"" <<<"$published"; then exit 0; fi

# The very first version is `latest` even if it is a prerelease.
latest=$(npm view "$name" dist-tags.latest)
highest=$(printf '%s\n' "${latest%%-*}" "$version" | sort -V | tail -n 1)
if [[ $version == *-* ]]; then
  tag=next
elif [[ $version == "$highest" ]]; then
  tag=latest
else
  tag=release-${version%.*}
fi
npm publish "$tarball" --access public --ignore-scripts --tag "$tag"
