"""Serves one pymodbus controller at address 1 of a serial port, for ever."""

import asyncio

import pymodbus
import serial
from pymodbus.datastore import ModbusSequentialDataBlock

IS_OF_DEBIAN_12 = pymodbus.__version__.startswith("3.0.")


def block(values):
    """Values from address 0, which pymodbus looks up at 1."""
    return ModbusSequentialDataBlock(1, values)


def serve_with_3_0(port, controller):
    from pymodbus.factory import ServerDecoder
    from pymodbus.framer.rtu_framer import ModbusRtuFramer
    framer = ModbusRtuFramer(ServerDecoder())

    def answer(request):
        response = request.execute(controller)
        response.unit_id = request.unit_id
        port.write(framer.buildPacket(response))

    print("ready", flush=True)
    while True:
        framer.processIncomingPacket(port.read(8), answer, [1], single=False)


def serve_with_3_8(port, controller):
    from pymodbus.framer import FramerRTU
    from pymodbus.pdu import DecodePDU
    framer = FramerRTU(DecodePDU(is_server=True))
    print("ready", flush=True)
    while True:
        _, request = framer.processIncomingFrame(port.read(8))
        if request and request.dev_id == 1:
            response = asyncio.run(request.update_datastore(controller))
            response.dev_id = request.dev_id
            port.write(framer.buildFrame(response))


# pymodbus frames, decodes and executes. Its own serial server cannot say when it is ready.
def serve(device, controller):
    (serve_with_3_0 if IS_OF_DEBIAN_12 else serve_with_3_8)(serial.Serial(device, 9600), controller)
