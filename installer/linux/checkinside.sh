#!/usr/bin/env bash
# The part of check.sh that runs inside the new Debian.
set -euo pipefail
trap 'echo "Failed at line $LINENO: $BASH_COMMAND" >&2' ERR
home=/var/lib/gensetdesk
unit=/usr/lib/systemd/system/gensetdesk.service

apt_get() {
    DEBIAN_FRONTEND=noninteractive apt-get -y -qq --no-install-recommends "$@" >/tmp/apt.log 2>&1 \
        || { cat /tmp/apt.log && false; }
}
as_service() { setpriv --reuid gensetdesk --regid gensetdesk --init-groups env HOME=$home "$@"; }
wait_for() { timeout 60 bash -c "until $1; do sleep 0.1; done"; }
contains() { grep -a -- "$1" >/dev/null; }
fingerprint() { sha256sum $home/site.json $home/site.sqlite; }

echo "Install"
apt_get install /tmp/earlier.deb
[[ $(id -u gensetdesk) != 0 && $(id -Gn gensetdesk) == *dialout* ]]
[[ -z $(find /etc/systemd -name gensetdesk.service) ]]

echo "Read a simulated controller"
as_service gensetctl simulate --model hgm6120 --scenario running --port $home/tty >/dev/null &
wait_for "test -e $home/tty"
as_service gensetctl read --model hgm6120 --port $home/tty --json | contains '"state":"running"'
as_service gensetctl simulate --model sg81 --can virtualcan:can0 --seconds 0.5 | contains virtualcan

echo "Record, with the service's own command line"
as_service tee $home/site.json >/dev/null <<<'{"links": [{"id": "bus", "type": "rtu", "port": "./tty"}],
 "gensets": [{"id": "g1", "name": "1号机组", "model": "hgm6120", "link": "bus"}]}'
read -ra serve < <(sed -n 's/^ExecStart=//p' $unit)
as_service "${serve[@]}" --seconds 4 >/dev/null
as_service gensetctl record --site $home/site.json --seconds 2 --lang zh --out $home/record.pdf
contains NotoSansCJK <$home/record.pdf

echo "Load the MQTT library and the PostgreSQL driver"
sed 's/^{/{"mqtt": {"host": "127.0.0.1", "port": 1}, "history": {"postgres": "host=\/nonexistent"},/' \
    $home/site.json | as_service tee $home/shared.json >/dev/null
[[ $(as_service gensetctl serve --site $home/shared.json --seconds 3 2>&1 | grep -c 'MQTT broker\|PostgreSQL at') == 2 ]]

echo "Open the demo in Chinese"
QT_QPA_PLATFORM=offscreen XDG_RUNTIME_DIR=$(mktemp -d) gensetdesk --demo --lang zh 2>/tmp/demo.log &
demo=$!
for loaded in libqsqlite libqsvg NotoSansCJK qtbase_zh_CN; do
    wait_for "grep -q $loaded /proc/$demo/maps"
done
kill $demo
if grep -v "propagateSizeHints\|PulseAudio" /tmp/demo.log; then false; fi
for plugin in /usr/lib/*/qt6/plugins/platforms/libqxcb.so; do
    [[ $(ldd "$plugin") != *"not found"* ]]
done

echo "Run the .tar.gz from another folder"
mkdir "/opt/另一个 folder"
tar -xzf /tmp/present.tar.gz --strip-components 1 -C "/opt/另一个 folder"
as_service "/opt/另一个 folder/bin/gensetctl" record --site $home/site.json --seconds 2 --out $home/moved.pdf

echo "Upgrade"
before=$(fingerprint)
apt_get install /tmp/present.deb
[[ $(dpkg-query -W -f '${Version}' gensetdesk) == $(dpkg-deb -f /tmp/present.deb Version) ]]
[[ $(fingerprint) == "$before" ]]
as_service gensetctl export --site $home/site.json --what samples --out $home/samples.csv
contains 1号机组 <$home/samples.csv

echo "Remove"
before=$(fingerprint)
apt_get purge gensetdesk
[[ ! -e /usr/bin/gensetctl && ! -e /usr/bin/gensetdesk && ! -e $unit ]]
[[ $(fingerprint) == "$before" ]]
echo "The Linux packages passed."
