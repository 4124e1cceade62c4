# shellcheck shell=bash
# Sourced by the checks in this folder. It moves to the repository's root, and gives them:
#
#   $target, $scratch    Cargo's folder, and an empty one that is removed at the end
#   install_unless       Debian packages, unless a command shows that they are there
#   use_commands         `weibull` and `weibull-generator` on PATH, and the C library built
#   use_python           a virtual environment under $target, with these packages
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

target=$(realpath -m "${CARGO_TARGET_DIR:-target}")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

fail() {
    echo "error: $*" >&2
    exit 1
}

install_unless() {
    local probe=$1
    shift
    bash -c "$probe" >/dev/null 2>&1 && return
    [[ $EUID == 0 ]] || fail "install these packages first: $*"
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# Naming a test gives the dependencies the features that they have in `cargo test`, so that after it
# nothing is compiled again.
use_commands() {
    cargo build --locked --quiet --lib --bins --test header
    export PATH=$target/debug:$PATH WEIBULL_BUILT=$target/debug
}

use_python() {
    export VIRTUAL_ENV=$target/$1 PATH=$target/$1/bin:$PATH
    shift
    if [[ ! -x $VIRTUAL_ENV/bin/pip ]]; then
        install_unless 'python3 -m ensurepip --version' python3-venv
        python3 -m venv "$VIRTUAL_ENV"
    fi
    pip install --quiet --disable-pip-version-check --no-compile "$@"
}
