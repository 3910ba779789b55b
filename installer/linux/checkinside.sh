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
fingerprint() { sha256sum $home/site.{json,state.json,sqlite}; }

echo "Install"
apt_get install ./earlier.deb mosquitto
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
export GENSETDESK_NEW_PASSWORD=not-a-secret GENSETDESK_PASSWORD=not-a-secret
as_service gensetctl account works --role engineer --site $home/site.json >/dev/null
as_service gensetctl tag --site $home/site.json --genset g1 --note 换机油 --user works >/dev/null
export_to() {
    for what in samples events; do
        as_service gensetctl export --site $home/site.json --what $what --out "$home/$1-$what.csv"
    done
}
export_to earlier
contains 1号机组 <$home/earlier-samples.csv

echo "Upgrade"
cp /usr/bin/gensetctl /opt/earlier-gensetctl
before=$(fingerprint)
apt_get install ./present.deb
[[ $(dpkg-query -W -f '${Version}' gensetdesk) == $(dpkg-deb -f present.deb Version) ]]
[[ $(fingerprint) == "$before" ]]
export_to present
# A column's label may be reworded. Its id and its values may not change.
without_labels() { sed '1s/[^,]*\[/[/g' "$home/$1-samples.csv"; }
cmp <(without_labels earlier) <(without_labels present)
cmp <(cut -d, -f1-5 $home/earlier-events.csv) <(cut -d, -f1-5 $home/present-events.csv)
as_service gensetctl tag --site $home/site.json | contains 换机油
status=0
as_service gensetctl command test --yes --site $home/site.json --user works >/tmp/refusal 2>&1 \
    || status=$?
[[ $status == 4 ]]
contains 换机油 </tmp/refusal
as_service gensetctl tag --site $home/site.json --genset g1 --remove --user works >/dev/null
as_service "${serve[@]}" --seconds 2 >/dev/null
as_service gensetctl record --site $home/site.json --seconds 2 --lang zh --out $home/record.pdf
contains NotoSansCJK <$home/record.pdf

echo "Follow the present station with the earlier program"
port=$((20000 + RANDOM % 10000))
broker="\"host\": \"127.0.0.1\", \"port\": $port"
mosquitto -p $port 2>/tmp/broker.log &
wait_for "grep -q running /tmp/broker.log"
as_service gensetctl simulate --model hgm9520n --scenario running --port $home/large >/dev/null &
wait_for "test -e $home/large"
as_service tee $home/station.json >/dev/null <<<'{"mqtt": {'"$broker"'},
 "links": [{"id": "a", "type": "rtu", "port": "./tty"}, {"id": "b", "type": "rtu", "port": "./large"}],
 "gensets": [{"id": "g1", "model": "hgm6120", "link": "a", "transfer_s": 20, "fuel": {"tank_litres": 500},
              "limits": [{"point": "fuel.level", "below": 99, "priority": "high"}]},
             {"id": "g2", "model": "hgm9520n", "link": "b"}]}'
as_service tee $home/follower.json >/dev/null \
    <<<'{"links": [{"id": "far", "type": "mqtt", '"$broker"'}], "gensets": []}'
as_service gensetctl serve --site $home/station.json --seconds 15 >/dev/null &
station=$!
as_service /opt/earlier-gensetctl watch --site $home/follower.json --json --seconds 14 >/tmp/followed
wait $station
for genset in g1 g2; do
    grep "\"far/$genset\"" /tmp/followed | grep '"online":true' | contains '"state":"running"'
done
contains fault.limit.fuel.level </tmp/followed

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
tar -xzf present.tar.gz --strip-components 1 -C "/opt/另一个 folder"
as_service "/opt/另一个 folder/bin/gensetctl" record --site $home/site.json --seconds 2 --out $home/moved.pdf

echo "Remove"
before=$(fingerprint)
apt_get purge gensetdesk
[[ ! -e /usr/bin/gensetctl && ! -e /usr/bin/gensetdesk && ! -e $unit ]]
[[ $(fingerprint) == "$before" ]]
echo "The Linux packages passed."
