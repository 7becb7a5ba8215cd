#!/bin/sh
# Runs a command with Firefox and WebKit at hand, on a display of its own: they have no WebGL2 without one.
set -eu

for program in firefox-esr WebKitWebDriver xvfb-run dbus-launch pdftotext; do
	command -v "$program" >/dev/null || "$(dirname "$0")/debian.sh" firefox-esr webkit2gtk-driver xvfb xauth \
		libgl1-mesa-dri libegl1 libgles2 dbus-x11 poppler-utils
done
LIBGL_ALWAYS_SOFTWARE=1 exec xvfb-run --auto-servernum --server-args="-screen 0 1440x1000x24" "$@"
