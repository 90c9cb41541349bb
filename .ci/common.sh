# shellcheck shell=bash
# What every step starts with.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# Packages outside the workspace share its builds.
CARGO_TARGET_DIR=$(realpath -m "${CARGO_TARGET_DIR:-target}")
export CARGO_TARGET_DIR
export CARGO_INCREMENTAL=0 CARGO_PROFILE_DEV_DEBUG=false

fail() {
    echo "$*" >&2
    exit 1
}

# Copies a crate under .ci/ to a folder, so that it starts from our locked versions.
copy_crate() {
    rm -rf "$2"
    mkdir -p "$(dirname "$2")"
    cp -r ".ci/$1" "$2"
    cp Cargo.lock "$2"
}
