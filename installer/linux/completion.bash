# Completion for gensetctl and gensetdesk, from the program's own --help.
# shellcheck shell=bash

_gensetdesk() {
    local program=$1 word=$2 previous=$3 help row choices subcommand=()
    if [[ $program == *gensetctl ]] && ((COMP_CWORD > 1)); then
        subcommand=("${COMP_WORDS[1]}")
    fi
    # One line for each option, however its description was wrapped.
    help=$("$program" "${subcommand[@]}" --help --lang en 2>/dev/null | sed -z 's/\n    */ /g')
    row=$(grep -E -- "^  $previous <" <<<"$help")
    if [[ -z $row && $word == -* ]]; then
        choices=$(sed -nE 's/^  (-., )?(--[a-z-]+).*/\2/p' <<<"$help")
    elif [[ -z $row && ${#subcommand[@]} == 0 ]]; then
        choices=$(sed -nE 's/^  ([a-z]+) .*/\1/p' <<<"$help")
    else
        [[ -n $row ]] || row=$(grep -E '^  \[?[A-Z]' <<<"$help")
        choices=$(sed -nE 's/.*One of: ([^.]*).*/\1/p; s/^[^<]*<([^>]*\|[^>]*)>.*/\1/p' <<<"$row")
    fi
    mapfile -t COMPREPLY < <(compgen -W "${choices//[,|]/ }" -- "$word")
}

complete -o default -F _gensetdesk gensetctl gensetdesk
