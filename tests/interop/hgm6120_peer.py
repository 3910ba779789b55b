"""A pymodbus server that plays an HGM6120 in Manual mode, and prints each coil written to it."""

import sys

from pymodbus.datastore import ModbusSlaveContext

from peerline import block, serve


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
serve(sys.argv[1], Controller(co=block(coils), hr=block(registers)))
