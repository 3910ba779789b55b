#!/usr/bin/env bash
# Checks the desktop entry, metadata, unit, man pages and completion under an installed prefix.
set -euo pipefail
trap 'echo "Failed at line $LINENO: $BASH_COMMAND" >&2' ERR
prefix=$1
export PATH=$prefix/bin:$PATH LC_ALL=C.UTF-8

desktop-file-validate "$prefix/share/applications/gensetdesk.desktop"
# The project has no home page to name.
findings=$(appstreamcli validate --no-net --no-color "$prefix"/share/metainfo/*.xml || true)
[[ $findings == *Validation* && $(grep '^[EW]:' <<<"$findings" | grep -vc url-homepage-missing) == 0 ]]
sed "s|^ExecStart=|&$prefix/bin/|" "$prefix/lib/systemd/system/gensetdesk.service" >"$prefix/gensetdesk.service"
[[ -z $(systemd-analyze verify --man=no "$prefix/gensetdesk.service" 2>&1) ]]

[[ $(man -l "$prefix/share/man/man1/gensetctl.1.gz") == *diagnose*--confirm-timeout* ]]
[[ $(man -l "$prefix/share/man/zh_CN/man1/gensetdesk.1.gz") == *站点文件* ]]

# shellcheck source=installer/linux/completion.bash
source "$prefix/share/bash-completion/completions/gensetctl"
completions() {
    COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
    _gensetdesk "$1" "${@: -1}" "${@: -2:1}" || true
    echo "${COMPREPLY[*]}"
}
trap - ERR
while IFS='>' read -r typed wanted; do
    read -ra words <<<"$typed"
    found=$(completions "${words[@]}")
    [[ $found == "$wanted" ]] || { echo "$typed: completed as '$found', not '$wanted'" && exit 1; }
done <<'END'
gensetctl s>serve service scan simulate
gensetctl command --for>--force
gensetctl command gen>gen-close gen-open
gensetctl read --model hgm612>hgm6120 hgm6120can
gensetctl read --parity e>even
gensetctl read --site s>
gensetdesk --de>--demo
END
