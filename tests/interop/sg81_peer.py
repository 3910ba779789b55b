"""python-can as an SG81 on the far end of an SLCAN line. It prints each command."""

import struct
import sys

import can

frames = {0x07: [1500, 0, 0, 0], 0x08: [274, 0, 500, 0], 0x09: [230, 0, 0, 9], 0x1A: [0, 0, 4, 0]}
bus = can.Bus(interface="slcan", channel=sys.argv[1], bitrate=250000, sleep_after_open=0)
print("ready", flush=True)
while True:
    request = bus.recv(1)
    if request is None or request.arbitration_id >> 8 != 0x1E3500 or request.data != bytes(8):
        continue
    code = request.arbitration_id & 0xFF
    reply, data = 0x151E2600, struct.pack("<4H", *frames.get(code, [0] * 4))
    if code <= 4:
        print(f"command {code}", flush=True)
        reply, data = 0x151E2E00, b"\xff" + bytes(7)
    if code == 2:
        frames[0x09][3] = 10
    bus.send(can.Message(arbitration_id=reply | code, data=data))
