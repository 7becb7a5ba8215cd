#!/bin/sh
# Builds each site of examples/ under build/examples/, with dist/ copied in as its author would.
set -eu
cd "$(dirname "$0")/.."

command -v mkdocs >/dev/null || scripts/debian.sh mkdocs
command -v sphinx-build >/dev/null || scripts/debian.sh python3-sphinx
mkdir -p build
cp -R examples build/
for place in vitepress/public mkdocs/docs sphinx/extra reveal; do
	mkdir -p "build/examples/$place"
	rm -rf "build/examples/$place/stalemate"
	cp -R dist "build/examples/$place/stalemate"
done

cd build/examples
(cd vitepress && npm install --no-audit --no-fund && npm run build)
(cd mkdocs && mkdocs build --quiet)
(cd sphinx && sphinx-build -q . _build)
(cd reveal && npm install --no-audit --no-fund)
