#!/usr/bin/env bash
# Copyright 2026 The boost_succinct authors.
# Distributed under the Boost Software License, Version 1.0: see LICENSE.

# Usage: tables.sh TOOL. Tables that could be misread, the advice about them, and our own lists.
source "$(dirname "$0")/checks.sh"

# reads ROWS ARGUMENT...: the graph has these edges, written with commas and blanks.
reads() {
    local found
    found=$("$tool" convert "${@:2}" --text -o - 2>stderr | grep -v '^source' | tr '\t\n' ', ')
    [[ $found == "$1 " ]] || fail "${*:2}: '$found' $(<stderr)"
}

printf '<NUMBER OF NODES> 4\n<NUMBER OF LINKS> 2\n<END OF METADATA>\n\n' >net
printf '~\tInit node\tTerm node\tcapacity\tlength\ttime\t;\n\t1\t2\t900\t4\t6\t;\n\t2\t3\t800\t5\t7;\n' >>net
reads '1,2,4 2,3,5 # isolated vertex: 4' net
reads '2,1,6 3,2,7 # isolated vertex: 4' net --columns 'term node,init node,time'
refuses 'has 1 links' info - < <(head -n -1 net)
reads '1,2' - --columns from,to <<<$'~ from to capacity\n1 2 900'
reads '1,2,30.5' - <<<$'u,v,key,osmid,oneway,length\n1,2,0,9,False,30.5'
reads '1,2,30.5' - <<<$'u,v,key,length,tunnel\n1,2,0,30.5,'
reads '1,2,30.5' - <<<$'length,key,v,u\n30.5,0,2,1'
reads '1,2,3 2,1,4' - <<<$'Source,Target,Cost,Reverse Cost\n1,2,3,4'
notes 'adds no arcs backwards' info - <<<$'from,to,One Way\n1,2,true\n2,3,false'
refuses 'has one column' info - <<<$'%m\na\nb\nc'
refuses '--separator' info - <<<$'from!to\n1!2\n2!3'
reads '1,2 2,3' --separator '!' - <<<$'from!to\n1!2\n2!3'
reads '1,2' - <<<$'a|b|creationDate\n1|2|1300000000000'
reads '1,2' - <<<$'creationDate|a|b\n1300000000000|1|2'
reads '1,2,3 2,3,4 3,2,2' - <<<$'id,source,target,cost,reverse_cost\n1,1,2,3,-1\n2,3,2,2,4'
notes 'adds no arcs backwards' info - <<<$'from,to,oneway\n1,2,true\n2,3,false'
reads '1,2 2,3 3,2' - <<<$'from,to,directed\n1,2,true\n2,3,false'

printf '1\tis\t2\n3\tis\t2\n2\thas\t4\n' >triples
refuses '--columns to 1,3' info triples
reads '1,2 2,4 3,2' triples --columns 1,3
refuses '--columns to 1,3' info - --no-weights <<<$'a is b\nb is c'
reads 'a,b' - <<<$'head,relation,tail\na,is,b'
printf 'a pp b c\nd\n' >g.sif
reads 'a,b a,c # isolated vertex: d' g.sif
refuses 'GFA' info - <<<$'H\tVN:Z:1.0\nS\t1\tACGT'
refuses 'adjacency matrix' info - <<<$',P,Q\nP,0,1\nQ,0,0'
refuses 'backslash' info - <<<$'src,dst\n"a \\"b\\" c",d'

printf 'userId,movieId\n1,2\n2,3\n' >ratings
notes '--two-mode' components ratings
prints 'components: 2' components ratings --two-mode
notes 'ignores the directions' diameter ratings
notes 'ignores their weights' bfs net --source 1

# All that the tool writes reads back.
for rows in '' '\u003b\t\u003b' '\u0020a\tb\u0020' '\u0023\t\u0023 a' 'node\ta,b' '\u0025\tvertex'; do
    printf 'source:escaped\ttarget:escaped\n%s\n' "${rows/\\t/$'\t'}" >names.tsv
    [[ -n $rows ]] || printf 'source\ttarget\n' >names.tsv
    expected=$("$tool" convert names.tsv - --text 2>stderr) || fail "'$rows': $(<stderr)"
    for list in copy.csv copy.tsv; do
        prints edges convert names.tsv $list --text --force
        prints "$expected" convert $list - --text
    done
    for command in components diameter; do
        prints vertices $command names.tsv -o rows.tsv --force
        prints "$expected" extract names.tsv - --text --keep rows.tsv
    done
done 2>log
printf 'source,target\nnode,express\n' >names.csv
prints 'vertices: 2' extract names.csv part.bsg --keep - <<<$'node\nexpress'
notes 'is read as a header' extract triples part.bsg --columns 1,3 --keep - <<<$'1O\n2'
prints edges convert ratings pairs.tsv --text --undirected
prints 'pairs: 2' path ratings --pairs pairs.tsv -o lengths.tsv
