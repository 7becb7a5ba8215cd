#!/bin/sh
# Prints the path of Chromium. If there is none, installs it where it may, and else says how.
set -eu

locate() {
	for name in "$@"; do
		command -v "$name" && exit 0
	done
	return 0
}

if [ -n "${CHROMIUM:-}" ]; then
	locate "$CHROMIUM"
	echo "CHROMIUM is set to $CHROMIUM, which is not a program. Correct it, or unset it." >&2
	exit 1
fi
locate chromium chromium-browser google-chrome google-chrome-stable
"$(dirname "$0")/debian.sh" chromium && locate chromium
echo "The browser tests need Chromium. Install it, or set CHROMIUM to the path of Chromium or Chrome." >&2
exit 1
