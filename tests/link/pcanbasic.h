#pragma once

#include <cstdint>

/// Steers the stand-in for PEAK's driver, behind which an SG81 answers every read with zeros.
namespace FakePeak {

enum Status : std::uint32_t {
    Ok = 0,
    BusLight = 0x4,
    BusHeavy = 0x8,
    BusOff = 0x10,
    QueueEmpty = 0x20,
    QueueOverrun = 0x40,
    NoHardware = 0x1400
};

/// The next read gives this status. Bus-off and a missing adapter last until the next report.
void report(Status status);
int openings();

} // namespace FakePeak
