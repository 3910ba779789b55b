"""Serves one pymodbus controller at address 1 of a serial port, for ever."""

import serial
from pymodbus.factory import ServerDecoder
from pymodbus.framer.rtu_framer import ModbusRtuFramer


# pymodbus frames, decodes and executes. Its own serial server cannot say when it is ready.
def serve(device, controller):
    port = serial.Serial(device, 9600)
    framer = ModbusRtuFramer(ServerDecoder())

    def answer(request):
        response = request.execute(controller)
        response.unit_id = request.unit_id
        port.write(framer.buildPacket(response))

    print("ready", flush=True)
    while True:
        framer.processIncomingPacket(port.read(8), answer, [1], single=False)
