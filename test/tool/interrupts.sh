#!/usr/bin/env bash
# Copyright 2026 The boost_succinct authors.
# Distributed under the Boost Software License, Version 1.0: see LICENSE.

# Usage: interrupts.sh TOOL. Each system call of each writer in turn fails, is met by SIGTERM, or is
# met by SIGKILL. What is left must be the old result or the new one, or after a kill be refused.
source "$(dirname "$0")/checks.sh"
strace -o /dev/null true || exit 77
# The tracer and the tool take turns at every call, which is several times faster on one core.
taskset -cp "$(taskset -cp $$ | grep -o '[0-9]*$')" $$ >/dev/null
export ASAN_OPTIONS=detect_leaks=0 OMP_THREAD_LIMIT=1 TMPDIR=$PWD/tmp
calls=openat,write,fsync,rename,renameat,renameat2,unlink,unlinkat,close,flock,fchmod,fchown
printf 'from to\na b\nb c\n' >old.txt
printf 'from to\nw x\nw y\nx z\nz w\n' >new.txt
state() { (cd "$1" && cksum g g.{graph,offsets,properties,ids,ef} 2>/dev/null); }
restore() { rm -rf out tmp && cp -r old out && mkdir tmp; }
# Prints the name and number of each call from the opening of the input on. The pipes are UBSan's.
own_calls() {
    awk -F'(' '/new.txt/ { begun = 1 }
        /\(/ && ++n[$1] && begun && !/<pipe:/ { print $1, n[$1] }' trace
}

# sweep COMMAND ARGUMENT...: the arguments name out/g.
sweep() {
    rm -rf out old tmp && mkdir out tmp
    "$tool" "$1" old.txt "${@:2}" &>/dev/null
    [[ -e out/g ]] || echo stale >out/g.ef
    cp -r out old
    strace -y -o trace -e trace=$calls "$tool" "$1" new.txt "${@:2}" &>/dev/null
    local old=$(state old) new=$(state out) runs=0 call k fault status now
    [[ $old != "$new" && ! -e out/g.ef ]] || fail "$*: nothing was replaced"
    while read -r call k; do
        for fault in error=EIO signal=TERM signal=KILL; do
            restore
            (strace -o /dev/null -e trace=$call -e inject=$call:$fault:when=$k \
                "$tool" "$1" new.txt "${@:2}"; exit) &>/dev/null </dev/null
            status=$? now=$(state out) runs=$((runs + 1))
            [[ $fault != *KILL ]] || ((status == 137)) || fail "$*: $call $k was not reached"
            [[ $now == "$new" ]] || { [[ $now == "$old" ]] && ((status != 0)); } || {
                [[ $fault == *KILL ]] || fail "$* with $fault at $call $k: a mixed result"
                refuses 'write it again' info out/g
                for file in out/*.replaced-*; do mv "$file" "${file%.replaced-*}"; done
                [[ $(state out) == "$old" ]] || fail "$* killed at $call $k: the remedy fails"
            }
            [[ $fault != *TERM || -z $(find out tmp -mindepth 1 -name '*-*') ]] ||
                fail "$* with $fault at $call $k left $(find out tmp)"
        done
    done < <(own_calls)
    ((runs > 30)) || fail "$*: only $runs runs"
}

sweep convert out/g --force
sweep convert out/g --compress --force
sweep convert out/g --webgraph --force
sweep components -o out/g

for round in $(seq 15); do
    "$tool" convert old.txt g --webgraph --force &>/dev/null &
    "$tool" convert new.txt g --webgraph --force &>/dev/null
    wait
    "$tool" info g >stdout 2>stderr && grep -q 'ids: names' stdout || fail "two writers: $(<stderr)"
done
