# shellcheck shell=bash disable=SC2154
# Sourced after prepare.sh. `use_target TRIPLE...` puts first on PATH a cargo that builds for those
# targets, and sets $target_flags to what `cargo build` needs beside --target.
#
# Rustup's targets serve if they are installed. Otherwise conda-forge's toolchain is installed once,
# outside the checkout. Without micromamba to do that, rustup is asked to add the targets.

# The newest version for which conda-forge has every package below.
foreign_rust=1.94.0
foreign_home=${WEIBULL_TOOLCHAINS:-${XDG_CACHE_HOME:-$HOME/.cache}/weibull}/rust-$foreign_rust

has_targets() {
    local triple
    for triple; do
        [[ -d $(rustc --print target-libdir --target "$triple") ]] || return 1
    done
}

# Without its dependencies, which are a second C compiler and a gigabyte.
install_foreign_rust() {
    local names=(rust rust-src rust-std-{wasm32-unknown-unknown,{x86_64,aarch64}-unknown-linux-gnu})
    mkdir -p "$(dirname "$foreign_home")"
    (
        flock 9
        [[ ! -e $foreign_home/complete ]] || exit 0
        rm -rf "$foreign_home"
        micromamba create --yes --quiet --no-deps --prefix "$foreign_home" \
            --override-channels --channel conda-forge "${names[@]/%/=$foreign_rust}" &&
            touch "$foreign_home/complete"
    ) 9>"$foreign_home.lock"
}

use_target() {
    target_flags=()
    has_targets "$@" && return
    if ! command -v micromamba >/dev/null; then
        rustup target add "$@" || fail "install micromamba, or Rust's standard library for: $*"
        return
    fi
    install_foreign_rust
    # Two compilers in one folder would keep rebuilding each other's work.
    export PATH=$foreign_home/bin:$PATH CARGO_TARGET_DIR=$target/foreign
    hash -r
    has_targets "$@" && return
    # Conda-forge has no core library for bare metal, so it is built from source.
    export RUSTC_BOOTSTRAP=1
    target_flags=(-Zbuild-std=core)
}
