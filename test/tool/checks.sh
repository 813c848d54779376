# Copyright 2026 The boost_succinct authors.
# Distributed under the Boost Software License, Version 1.0: see LICENSE.

# Sourced by the tool's tests, whose first argument is the tool. Leaves them in a scratch folder.

set -u
tool=$(realpath "$1")
scratch=$(mktemp -d)
failures=0
trap 'status=$?; rm -rf "$scratch"; exit $((failures > 0 ? 1 : status))' EXIT
cd "$scratch"

fail() {
    echo "FAILED: $*"
    failures=$((failures + 1))
}

works() {
    "$tool" "$@" >stdout 2>stderr || fail "$*: $(<stderr)"
}

# prints TEXT ARGUMENT...: the tool succeeds, and TEXT is whole lines of its standard output, or
# whole members of its JSON.
prints() {
    local output
    output=$'\n'$("$tool" "${@:2}")$'\n' &&
        [[ $output == *$'\n'"$1"$'\n'* || ($output == $'\n{'* && $output == *"$1"[,}]*) ]] ||
        fail "${*:2}: no '$1' in: $output"
}

# reads ROWS ARGUMENT...: the graph has these edges, written with commas and blanks.
reads() {
    local found
    found=$("$tool" convert "${@:2}" - --text 2>stderr | tail -n +2 | tr '\t\n' ', ')
    [[ $found == "$1 " ]] || fail "${*:2}: '$found' $(<stderr)"
}

# refuses TEXT ARGUMENT...: the tool fails cleanly with TEXT, and prints no result.
refuses() {
    "$tool" "${@:2}" >stdout 2>stderr
    local status=$?
    ((status == 1 || status == 2)) && [[ ! -s stdout && $(<stderr) == *"$1"* ]] ||
        fail "${*:2}: status $status, no '$1' in: $(<stderr)"
}

# notes TEXT ARGUMENT...: the tool succeeds, and TEXT is in its standard error.
notes() {
    "$tool" "${@:2}" >stdout 2>stderr && [[ $(<stderr) == *"$1"* ]] ||
        fail "${*:2}: no '$1' in: $(<stderr)"
}
