#!/usr/bin/env bash
# Copyright 2026 The boost_succinct authors.
# Distributed under the Boost Software License, Version 1.0: see LICENSE.
# Usage: doubts.sh TOOL. Each doubt stops the tool, and each piece of its advice leads to the graph
# that the advice promises.
manual=$(realpath "$(dirname "$0")/../../example/doubts.out")
source "$(dirname "$0")/checks.sh"

# doubts SIGN TEXT [OPTIONS ROWS]...: converting TEXT, or the files in $input, is refused with SIGN.
# With each of the OPTIONS, whose flag the message names, it gives those ROWS.
doubts() {
    printf "$2" >g
    refuses "$1" convert ${input-g} - --text
    local message=$(<stderr) options
    echo "$message" >>messages
    for ((k = 3; k < $#; k += 2)); do
        IFS='|' read -ra options <<<"${!k}"
        [[ $message == *"${options[0]%%=*}"* ]] || fail "no ${options[0]} in: $message"
        reads "${@:k+1:1}" ${input-g} "${options[@]}"
    done
}

doubts 'the titles' 'fan,idol\na,b\nb,c\n' --header=yes 'a,b b,c' --header=no 'fan,idol a,b b,c'
doubts 'count the' '3 2\n1 2\n2 3\n' --header=yes '1,2 2,3' --header=no '1,2 2,3 3,2'
doubts 'a comment' '# votes\na b\n#b a\nb c\n' '--comment=#' 'a,b b,c' '--comment=# ' 'a,b b,c "#b",a'
doubts 'missing value' 'from,to\na,NA\nb,NA\n' --drop-missing=yes 'a,,Directed b,,Directed' \
    --drop-missing=no 'a,"NA" b,"NA"'
doubts 'leading zeros' "$(yes 7,7 | head -n 300)\n007,7\n" '--names|--simple' '"007","7"'
doubts 'two kinds' 'userId,movieId\n1,2\n2,3\n' --two-mode 'left:1,right:2 left:2,right:3' --one-mode '1,2 2,3'
doubts 'stray quotes' 'from,to\na,"b\nc,d"\n' --quotes=no 'a,"""b" c,"d"""' --quotes=yes 'a,"b\u000ac,d",target'
doubts 'which are the source' 'id,a,b\n9,1,2\n' --columns=a,b '1,2'
doubts 'both directions' '# Undirected\n1 2\n2 1\n' --simple '1,2,Undirected' \
    --undirected '1,2,Undirected 1,2,Undirected'
doubts 'both directions' 'from,to,oneway\n1,2,no\n2,1,no\n2,3,yes\n' --simple '1,2 2,1 2,3'
header="\223NUMPY\1\0\074\0$(printf '%-59s' "{'descr': '|u1', 'fortran_order': False, 'shape': (2, 3)}")\n"
doubts 'or be a matrix' "$header\1\2\3\4\5\6" --columns=1,2 '1,2 4,5' --columns=1,2,3 '1,2,3 4,5,6'
doubts 'unknown words' 'from,to,direction\n1,2,B\n' --directed '1,2' --undirected '1,2,Undirected'
reads '1,2 2,1 2,3' - <<<$'from,to,direction\n1,2,Undirected\n2,3,Directed'
doubts 'only one direction' 'u,v,key,oneway\n1,2,0,False\n2,3,0,True\n' --simple '1,2 2,1 2,3'
reads '1,2 2,1' - <<<$'u,v,key,oneway\n1,2,0,False\n2,1,0,False'
doubts 'through the zones' '<NUMBER OF NODES> 2\n<FIRST THRU NODE> 2\n<NUMBER OF LINKS> 2\n1 2 0 5\n2 1 0 6\n' \
    --split-zones=yes '1,2,5 2,3,6' --split-zones=no '1,2,5 2,1,6'
doubts 'may be the weight' "1 2 {'km': 5}\n" --columns=1,2,km '1,2,5' --no-weights '1,2'
doubts 'may be the weight' 'source,target,minutes\n1,2,7\n' --columns=1,2,minutes '1,2,7' --columns=1,2 '1,2'
prints 'level_sizes: 1, 1' bfs g --source 1
refuses 'may be the weight' msf g
[[ $("$tool" info g 2>stderr) == *"doubts: g:2: 'minutes'"* ]] || fail "info hides a doubt"
doubts 'point in time' '1 2 1082040961\n' --columns=1,2,3 '1,2,1082040961' --columns=1,2 '1,2'
doubts 'thousands' 'from;to;cost\n1;2;1.200\n' --decimal-comma=yes '1,2,1200' --decimal-comma=no '1,2,1.2'

mkdir -p two gephi ogb/raw
echo 1,2 | tee two/a.csv gephi/edges.csv >ogb/raw/edge.csv
echo 2,3 >two/b.csv && seq 3 >gephi/nodes.csv && echo 3 >ogb/raw/num-node-list.csv
input=two doubts 'several graphs' '' --member=b.csv '2,3' --member=. '1,2 2,3'
input=gephi doubts 'may belong' '' --member=edges.csv '1,2' \
    '--vertices=gephi/nodes.csv|--member=edges.csv' '1,2,Directed 3,,Directed'
input=ogb doubts 'whether a graph is directed' '' --directed '1,2,Directed 0,,Directed' \
    --undirected '1,2,Undirected 0,,Undirected'
prints 'components: 2' components ogb
echo 7 >ogb/raw/edge_weight.csv
input='ogb --directed' doubts 'their weights' '' --no-weights '1,2,Directed 0,,Directed'
reads '1,2,7' <(paste -d, ogb/raw/edge{,_weight}.csv)

printf '1 2\n2 1\n2 3\n' >g
refuses '--undirected, with --simple' cuts g && cat stderr >>messages
prints 'bridges: 2' cuts g --undirected --simple
prints 'bridges: 1' cuts g --undirected
refuses 'set --undirected' diameter g && cat stderr >>messages
prints 'diameter: 2' diameter g --undirected

while read -r sign; do
    grep -qF "$sign" messages || fail "no test of: $sign"
done < <(sed -n 's/^|[^|]*|\([^|]*\) |.*/\1/p' "$manual")
