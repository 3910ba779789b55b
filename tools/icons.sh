#!/usr/bin/env bash
# Renders the PNG and ICO icons from the SVG. Needs librsvg2-bin and icoutils.
set -euo pipefail
cd "$(dirname "$0")/../resources/icons"
for size in 16 24 32 48 256; do
    rsvg-convert -w $size -h $size gensetdesk.svg -o gensetdesk-$size.png
done
icotool -c -o gensetdesk.ico gensetdesk-{16,24,32,48}.png --raw gensetdesk-256.png
rm gensetdesk-{16,24,32}.png
