#!/usr/bin/env bash
# Copyright 2026 The boost_succinct authors.
# Distributed under the Boost Software License, Version 1.0: see LICENSE.

# Usage: outputs.sh TOOL. No command destroys a file, or leaves one half written.
source "$(dirname "$0")/checks.sh"

mkdir tmp
export TMPDIR=$PWD/tmp
printf '1 2\n' | tee p1.txt p2.txt locked.tsv >original
chmod a-w locked.tsv
same() { cmp -s "$1" original || fail "$1 was changed"; }
clean() { [[ -z $(find . -name '*.partial-*' -o -path './tmp/*') ]] || fail "$1 left: $(find .)"; }

refuses 'not a graph file' convert p1.txt p2.txt
same p2.txt
refuses 'is the input' components - -o p1.txt <p1.txt
refuses 'is the input' components p2.txt --vertices p1.txt -o p1.txt
same p1.txt
refuses 'read-only' components p1.txt -o locked.tsv
same locked.tsv
prints 'components: 1' components p1.txt -o locked.tsv --force
prints 'edges: 1' convert p1.txt p2.txt --force
prints 'edges: 1' convert p1.txt p2.txt
: >empty
prints 'edges: 1' convert p1.txt empty

echo kept >log
"$tool" components p1.txt -o /dev/stdout >>log
"$tool" components p1.txt -o /dev/fd/3 3>>log >/dev/null
[[ $(head -n 1 log) == kept && $(grep -c '^vertex' log) == 2 ]] || fail "log: $(<log)"
prints 'edges: 1' convert p1.txt /dev/null
"$tool" convert p1.txt /dev/stdout | cmp - empty || fail "a graph did not go through a pipe"
refuses 'No space left' components p1.txt -o /dev/full
ln -s later.tsv soft
seq 100 >first && ln first second
for link in soft second; do
    prints 'components: 1' components p1.txt -o $link
done
[[ -L soft ]] && cmp later.tsv first || fail "a link was not written through"

seq 200000 | sed 's/.*/& 1&/' >long.txt
cp empty before
(ulimit -f 100 && exec "$tool" convert long.txt empty) 2>stderr
[[ $? == 1 && $(<stderr) == *'File too large'* ]] && cmp empty before || fail "limit: $(<stderr)"
clean 'a limit on file sizes'

mkfifo slow
set -m # or a background job would ignore SIGINT
for signal in INT TERM; do
    "$tool" components - -o out.tsv <slow &
    exec 4>slow
    cat long.txt >&4
    [[ -n $(ls tmp) ]] || fail "there is no scratch folder to clean up"
    kill -$signal $!
    exec 4>&-
    wait $!
    (($? > 128)) && [[ ! -e out.tsv ]] || fail "SIG$signal did not end the command"
    clean "SIG$signal"
done
