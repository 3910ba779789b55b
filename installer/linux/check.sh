#!/usr/bin/env bash
# Checks the .deb and the .tar.gz in a new Debian.
# As root: check.sh SUITE SCRATCH_FOLDER DEB TARBALL [EARLIER_DEB]
set -euo pipefail
suite=$1 scratch=$2 deb=$3 tarball=$4 files=$2/packages here=$(dirname "$0")
rm -rf "$files" "$scratch/earlier"
mkdir -p "$files"
if (($# > 4)); then
    cp "$5" "$files/earlier.deb"
else
    # The same package under a lower version stands for the release before.
    dpkg-deb --raw-extract "$deb" "$scratch/earlier"
    sed -i 's/^Version: .*/&~earlier/' "$scratch/earlier/DEBIAN/control"
    dpkg-deb -Znone --build "$scratch/earlier" "$files/earlier.deb" >/dev/null
fi
cp "$deb" "$files/present.deb"
cp "$tarball" "$files/present.tar.gz"
cp "$here/checkinside.sh" "$files"
exec "$here/newdebian.sh" "$suite" "$scratch" "$files" bash checkinside.sh
