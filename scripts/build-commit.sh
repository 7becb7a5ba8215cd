#!/bin/sh
# Builds another commit's site in build/other/dist, for the benchmarks to compare with.
set -eu
cd "$(dirname "$0")/.."

commit=$(git rev-parse --verify "$1^{commit}")
[ "$(cat build/other/commit 2>/dev/null)" = "$commit" ] && exit 0
rm -rf build/other
mkdir -p build/other
git archive "$commit" | tar x -C build/other
make -C build/other dist
echo "$commit" >build/other/commit
