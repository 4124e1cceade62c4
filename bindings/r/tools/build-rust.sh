#!/bin/sh
# Builds src/libweibull_r.a. WEIBULL_PROFILE names Cargo's profile, which by default is release.
#
# In the repository, src/workspace holds links to the Rust crates. `R CMD build` follows them, so a
# tarball holds copies, and builds anywhere.
set -eu
library=$PWD/libweibull_r.a
PATH=$PATH:$HOME/.cargo/bin
command -v cargo >/dev/null || { echo "this package needs Rust: see https://rustup.rs" >&2; exit 1; }

if [ -L workspace/Cargo.toml ]; then
    cd -P workspace/lookup/..
else
    cd workspace
    # The workspace's other members are not in the tarball.
    awk '/^(default-)?members *=/ { if (!/^default/) print "members = [\"bindings/r-native\"]"; skip = 1 }
         !skip { print }
         /\]/ { skip = 0 }' Cargo.toml >Cargo.toml.new
    mv Cargo.toml.new Cargo.toml
fi

profile=${WEIBULL_PROFILE:-release}
target=${CARGO_TARGET_DIR:-$PWD/target}
cargo build --package weibull-r --profile "$profile" --target-dir "$target"
[ "$profile" != dev ] || profile=debug
cp "$target/$profile/libweibull_r.a" "$library"
