"""A pymodbus server that plays an HGM6120 in Manual mode, and prints each coil written to it."""

import sys

import serial
from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.factory import ServerDecoder
from pymodbus.framer.rtu_framer import ModbusRtuFramer


class Controller(ModbusSlaveContext):
    def setValues(self, function, address, values):
        print(f"coil {address}", flush=True)
        if address == 0:
            super().setValues(3, 34, [3])

    def getValues(self, function, address, count=1):
        # A command coil is echoed as written, and is not the status coil of the same number.
        return [True] if function == 5 else super().getValues(function, address, count)


coils = [False] * 82
coils[1] = coils[28] = coils[42] = True
registers = [0] * 125
registers[17] = 32766
registers[24] = 274
registers[42:44] = [1, 234]
context = ModbusServerContext(
    {1: Controller(co=ModbusSequentialDataBlock(0, coils),
                   hr=ModbusSequentialDataBlock(0, registers), zero_mode=True)}, single=False)

# pymodbus frames, decodes and executes. Its own serial server cannot say when it is ready.
port = serial.Serial(sys.argv[1], 9600)
framer = ModbusRtuFramer(ServerDecoder())


def answer(request):
    response = request.execute(context[request.unit_id])
    response.unit_id = request.unit_id
    port.write(framer.buildPacket(response))


print("ready", flush=True)
while True:
    framer.processIncomingPacket(port.read(8), answer, [1], single=False)
