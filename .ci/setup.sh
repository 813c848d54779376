# Copyright 2026 The boost_succinct authors.
# Distributed under the Boost Software License, Version 1.0: see LICENSE.

# Sourced by the scripts of CI, the tests and the examples. All but run_steps print their messages to standard error only.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
jobs=$(getconf _NPROCESSORS_ONLN)
as_root=()
((EUID == 0)) || as_root=(sudo)
# CMake looks for the libraries of all of a preset's targets, however few of them are then built.
build_packages=(g++ cmake make libboost-dev libboost-{graph,program-options,serialization}-dev
    libarchive-dev zlib1g-dev libbz2-dev)

test_packages=("${build_packages[@]}" clang lld libomp-dev patch xz-utils bzip2 zstd zip strace
    acl gdb python3-networkx python3-pandas)
mpi_packages=(libboost-mpi-dev libopenmpi-dev openmpi-bin)

# Compilers spend up to a fifth of their time in page faults, unless malloc asks for huge pages.
use_huge_pages() {
    export GLIBC_TUNABLES=glibc.malloc.hugetlb=1
}

# run_steps COMMAND...: runs each from the root of the checkout, and says when it began.
run_steps() {
    local step
    use_huge_pages
    cd "$root"
    for step in "$@"; do
        echo "=== $step (at $SECONDS s)"
        # A background job inherits these signals ignored, and tests must be able to send them.
        env --default-signal=INT,QUIT $step
    done
    echo "=== all checks passed in $SECONDS s"
}

# need PACKAGE...: installs the Debian packages that are missing; elsewhere, names them.
need() {
    local missing=() package
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        echo "This needs your system's equivalents of the Debian packages: $*" >&2
        return
    fi
    for package in "$@"; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing missing packages: ${missing[*]}" >&2
    {
        "${as_root[@]}" apt-get update -qq &&
            "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
                apt-get install -y -qq --no-install-recommends "${missing[@]}"
    } </dev/null >&2 || {
        echo "Could not install them. Run as root: apt-get install ${missing[*]}" >&2
        exit 1
    }
}

# conda_forge NAME PACKAGE...: installs the newest of each under build/NAME.
conda_forge() {
    command -v micromamba >/dev/null || {
        echo "This check needs micromamba, to install conda-forge's ${*:2}." >&2
        exit 1
    }
    rm -rf "$root/build/$1"
    micromamba create -y -q -p "$root/build/$1" --override-channels -c conda-forge "${@:2}" >&2
}

# build_release TARGET...: builds them, optimized, under build/release; silent if all goes well.
build_release() {
    local folder=$root/build/release log
    [[ -n $(find "$folder" -type f -name "$1" 2>/dev/null) ]] || echo "Building $*..." >&2
    log=$({
        use_huge_pages
        [[ -f $folder/Makefile || -f $folder/build.ninja ]] ||
            cmake -S "$root" --preset release
        cmake --build "$folder" --parallel "$jobs" --target "$@"
    } </dev/null 2>&1) || {
        echo "$log" >&2
        exit 1
    }
}

# What a compiler needs to read MPI's headers without warning about them.
mpi_flags() {
    echo -DOMPI_SKIP_MPICXX
    printf -- '-isystem%s\n' $(mpicxx --showme:incdirs)
}

# enter_cross_folder NAME: makes and enters build/NAME. Its `include` has the host's Boost and
# nothing else of the host's.
enter_cross_folder() {
    mkdir -p "$root/build/$1/include"
    cd "$root/build/$1"
    ln -sfn "${BOOST_INCLUDEDIR-/usr/include}/boost" include/boost
}
