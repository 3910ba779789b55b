#!/usr/bin/env bash
# Checks the .deb and the .tar.gz. As root: check.sh DEB TARBALL SCRATCH_FOLDER
# The .deb goes into a new minimal Debian, from the mirror that this machine uses.
set -euo pipefail
if [[ -z ${IN_NAMESPACE:-} ]]; then
    # The mounts, and whatever is still running, end with this script.
    IN_NAMESPACE=1 exec unshare --mount --pid --fork --mount-proc "$0" "$@"
fi
deb=$1 tarball=$2 system=$3/debian
rm -rf --one-file-system "$system"

# shellcheck disable=SC2016  # The $( ) are apt's own
read -r mirror suite < <(apt-get indextargets --format '$(REPO_URI) $(RELEASE)' \
    'Identifier: Packages' 'Label: Debian' "Codename: $(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)")
debootstrap --variant=minbase "$suite" "$system" "$mirror" >"$3/debootstrap.log"
mount -t proc proc "$system/proc"
mount -t devpts -o newinstance,ptmxmode=0666 devpts "$system/dev/pts"
ln -sf pts/ptmx "$system/dev/ptmx"

# The same package under a lower version stands for the release before.
dpkg-deb --raw-extract "$deb" "$system/tmp/earlier"
sed -i 's/^Version: .*/&~earlier/' "$system/tmp/earlier/DEBIAN/control"
dpkg-deb -Znone --build "$system/tmp/earlier" "$system/tmp/earlier.deb" >/dev/null
cp "$deb" "$system/tmp/present.deb"
cp "$tarball" "$system/tmp/present.tar.gz"
cp "$(dirname "$0")/checkinside.sh" "$system/tmp"
chroot "$system" env -u XDG_DATA_HOME HOME=/root LC_ALL=C.UTF-8 bash /tmp/checkinside.sh
umount --lazy "$system/proc" "$system/dev/pts"
rm -rf --one-file-system "$system"
