#!/bin/sh
# Installs Debian packages when run as root on Debian, and else says how.
set -eu

if [ "$(id -u)" != 0 ] || ! command -v apt-get >/dev/null; then
	echo "Missing: $*. On Debian, run: sudo apt-get install $*" >&2
	exit 1
fi
apt-get update -qq >&2
DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >&2
