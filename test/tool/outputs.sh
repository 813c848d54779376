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

refuses 'still wanted' convert p1.txt p2.txt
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
{ printf 'vertex\tcomponent\n' && seq 100; } >first && ln first second
for link in soft second; do
    prints 'components: 1' components p1.txt -o $link
done
[[ -L soft ]] && cmp later.tsv first || fail "a link was not written through"

# Each command against each kind of file: it replaces an empty one, and one of its own kind.
commands=('convert p1.txt' 'convert p1.txt --text' 'components p1.txt -o' 'bfs p1.txt --source 1 -o'
    'dfs p1.txt -o' 'toposort p1.txt -o' 'msf p1.txt -o' 'cuts p1.txt -o' 'path p1.txt --pairs p1.txt -o'
    'path p1.txt --source 1 --target 2 -o' 'extract p1.txt --largest weak'
    'extract p1.txt --largest weak --text' 'scc p1.txt -o' 'sssp p1.txt --source 1 -o' 'bds p1.txt -o'
    'diameter p1.txt --undirected -o')
kinds=(0 1 2 3 4 5 6 7 8 9 0 1 2 3 4 5)
for kind in {0..9}; do
    works ${commands[kind]} kind$kind 2>stderr
done
cp original kind10 && : >kind11
for k in "${!commands[@]}"; do
    for kind in {0..11}; do
        cp kind$kind old
        if ((kind == kinds[k] || kind == 11)); then
            works ${commands[k]} old 2>stderr
        else
            refuses '--force replaces it' ${commands[k]} old
            cmp -s old kind$kind || fail "${commands[k]} changed a file of kind $kind"
        fi
    done
    works ${commands[k]} kind10 --force 2>stderr
    cp original kind10
done
printf 'source,target\n1,2\n' >part-0.csv
printf 'source,target\n7,8\n' >part-1.csv
refuses 'still wanted' convert part-*.csv --text
grep -q 7,8 part-1.csv || fail "a part was replaced"
for round in first again; do
    prints 'edges: 2' convert part-*.csv all.csv --text
done

# A graph is replaced only by the same bytes.
for result in g.bsg g.csv g.properties; do
    works convert p1.txt $result
    cksum g.* >sums
    works convert p1.txt $result
    refuses 'still wanted' convert part-1.csv $result
    cksum g.* | cmp - sums || fail "$result was replaced"
done
printf 'source,target,length\n5,6,7\n' >roads.csv
refuses 'still wanted' path p1.txt --pairs p1.txt -o roads.csv

# The extension decides the format.
[[ $(<g.csv) == $'source,target\n1,2' ]] || fail "g.csv: $(<g.csv)"
works bfs - --source 'x,=1' -o rows.csv <<<$'from,to\n"x,=1",=2'
[[ $(tail -n 1 rows.csv) == '\u003d2,"x,=1",1' ]] || fail "rows.csv: $(<rows.csv)"
refuses 'format that is not written' convert p1.txt part.dot
refuses 'format that is not written' components p1.txt -o rows.json

# A replacement admits the same people, and nobody else while it is unfinished.
chown 1234:4321 g.bsg 2>stderr
chmod 640 g.bsg && setfacl -m u:77:r g.bsg 2>stderr
access() { stat -c %u:%g:%a "$1" && getfacl "$1" 2>&1; }
before=$(access g.bsg)
works convert part-1.csv g.bsg --force
[[ $(access g.bsg) == "$before" ]] || fail "the access has changed: $(access g.bsg)"
mkfifo pairs && chmod 600 roads.csv
"$tool" path p1.txt --pairs pairs -o roads.csv --force &>stderr &
exec 4>pairs
[[ $(stat -c %a roads.csv.partial-*) == 600 ]] || fail "others may read the unfinished file"
exec 4>&-
wait

seq 200000 | sed 's/.*/& 1&/' >long.txt
cp empty before
(ulimit -f 100 && exec "$tool" convert long.txt empty --force) 2>stderr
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
