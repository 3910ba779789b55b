#pragma once

#include <functional>

class QSerialPort;

/// Calls `react` once if the open port is unplugged. On Linux, Qt 6.8 takes that for "no data yet"
/// and reads again for ever.
void watchForHangUp(QSerialPort &port, const std::function<void()> &react);
