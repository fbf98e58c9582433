# shellcheck shell=bash
# What `run` and `symbols` share. It moves to this folder.

cd "$(dirname "${BASH_SOURCE[0]}")" || exit
mkdir -p "${CARGO_TARGET_DIR:=target}"
CARGO_TARGET_DIR=$(realpath "$CARGO_TARGET_DIR")
export CARGO_TARGET_DIR

cortex_m0=thumbv6m-none-eabi

# build TARGET CARGO-ARGS...
build() {
    ../../scripts/cross-cargo "$1" build --quiet --release --locked "${@:2}"
}

# elf TARGET IMAGE
elf() {
    echo "$CARGO_TARGET_DIR/$1/release/$2"
}

# The code and data of a Cortex-M0 image.
flash_of() {
    arm-none-eabi-size "$(elf "$cortex_m0" "$1")" | awk 'NR == 2 { print $1 + $2 }'
}

flash_added_by() {
    local image baseline
    image=$(flash_of "$1") && baseline=$(flash_of baseline) && echo $((image - baseline))
}
