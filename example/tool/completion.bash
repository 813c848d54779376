# Copyright 2026 The boost_succinct authors.
# Distributed under the Boost Software License, Version 1.0: see LICENSE.

# Completion of succinct-graph for bash, and for zsh after bashcompinit. Commands and options come
# from the program's own help.
_succinct_graph() {
    local program=$1 word=$2 previous=$3 choices=
    case $previous in
    --space) choices='fast ternary minimal loglog logstar' ;;
    --order) choices='jiang horowitz-sahni' ;;
    --largest) choices='weak strong' ;;
    --format) choices='edges adjacency metis dimacs mtx graph-txt npy tntp sif mapped webgraph' ;;
    --header | --drop-missing | --quotes | --decimal-comma | --split-zones) choices='yes no' ;;
    --separator) choices='tab space comma semicolon' ;;
    *)
        if [[ $word == -* ]]; then
            choices=$("$program" "${COMP_WORDS[@]:1:COMP_CWORD > 1}" --help 2>/dev/null |
                sed -nE 's/^  (-[a-z] \[ )?(--[a-z-]+).*/\2/p')
        elif ((COMP_CWORD == 1)); then
            choices=$("$program" --help | sed -nE '/^Commands:/,/^$/s/^  ([a-z]+) .*/\1/p')
        fi
        ;;
    esac
    # With no choice, the shell completes the names of files.
    COMPREPLY=($(compgen -W "$choices" -- "$word"))
}
complete -o default -F _succinct_graph succinct-graph
