"""A pymodbus server laid out as an HGM9520N that runs on load in Auto. It has no coils."""

import sys

from pymodbus.datastore import ModbusSlaveContext

from peerline import block, serve


class Controller(ModbusSlaveContext):
    def validate(self, function, address, count=1):
        return function == 3 and super().validate(function, address, count)


registers = [0] * 512
registers[0] = 1 << 9 | 1 << 7 | 1 << 2 | 1  # Auto; common block, warning and alarm
registers[12] = 65535  # Unused
registers[76 + 4] = 1 << 4  # Block: maintenance 1 due
registers[91 + 2] = 1 << 1  # Warning: fuel level low
registers[91 + 7] = 1 << 6  # Warning: not in the list
registers[114] = 0b1100
registers[140:142] = [0x9A28, 1]
registers[155] = 5002
registers[180:182] = [0x1170, 1]
registers[212:214] = [1500, 274]
registers[220] = 32766
registers[260] = 9
registers[264] = 3
registers[268] = 7
registers[270] = 1234
serve(sys.argv[1], Controller(hr=block(registers)))
