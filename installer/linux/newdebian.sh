#!/usr/bin/env bash
# Runs a command in a new minimal Debian, from the mirror that this machine uses, and removes it.
# As root: newdebian.sh SUITE SCRATCH_FOLDER FILES COMMAND...
# The command starts in a copy of the folder FILES.
set -euo pipefail
if [[ -z ${IN_NAMESPACE:-} ]]; then
    # The mounts, and whatever is still running, end with this script.
    IN_NAMESPACE=1 exec unshare --mount --pid --fork --mount-proc "$0" "$@"
fi
suite=$1 system=$2/$1 files=$3
shift 3
rm -rf --one-file-system "$system"
mkdir -p "$system"

# shellcheck disable=SC2016  # The $( ) is apt's own
read -r mirror < <(apt-get indextargets --format '$(REPO_URI)' 'Identifier: Packages' \
    'Label: Debian' "Codename: $(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)")
debootstrap --variant=minbase "$suite" "$system" "$mirror" >"$system.log"
mount --bind "$system" "$system"
mount -t proc proc "$system/proc"
mount -t tmpfs tmpfs "$system/dev/shm"
mount -t devpts -o newinstance,ptmxmode=0666 devpts "$system/dev/pts"
ln -sf pts/ptmx "$system/dev/ptmx"
printf '127.0.0.1 localhost\n::1 localhost\n' >>"$system/etc/hosts"
# No package starts a service here, which would share this machine's network.
printf '#!/bin/sh\nexit 101\n' | install /dev/stdin "$system/usr/sbin/policy-rc.d"

cp -r "$files" "$system/srv/files"
chroot "$system" env -C /srv/files -u XDG_DATA_HOME -u CCACHE_DIR HOME=/root LC_ALL=C.UTF-8 "$@"
umount --lazy --recursive "$system"
rm -rf --one-file-system "$system"
