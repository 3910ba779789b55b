#include "pcanbasic.h"

#include <QMutex>
#include <QQueue>

#include <array>
#include <cstdio>
#include <sys/eventfd.h>

using namespace FakePeak;

namespace {

struct PeakMessage
{
    std::uint32_t id;
    std::uint8_t type;
    std::uint8_t length;
    std::array<std::uint8_t, 8> data;
};

struct Driver
{
    QMutex mutex;
    QQueue<std::pair<Status, PeakMessage>> received;
    /// Readable once for each entry of `received`.
    int event = eventfd(0, EFD_NONBLOCK | EFD_SEMAPHORE);
    Status lasting = Ok;
    int openings = 0;

    void receive(Status status, const PeakMessage &message = {})
    {
        received.enqueue({status, message});
        eventfd_write(event, 1);
    }
};

Driver &driver()
{
    static Driver instance;
    return instance;
}

} // namespace

void FakePeak::report(Status status)
{
    const QMutexLocker locker(&driver().mutex);
    driver().lasting = status == BusOff || status == NoHardware ? status : Ok;
    if (status != Ok)
        driver().receive(status);
}

int FakePeak::openings()
{
    const QMutexLocker locker(&driver().mutex);
    return driver().openings;
}

// NOLINTBEGIN(readability-identifier-naming): the driver's own names
extern "C" {

Status CAN_Initialize()
{
    const QMutexLocker locker(&driver().mutex);
    ++driver().openings;
    return driver().lasting == NoHardware ? NoHardware : Ok;
}

Status CAN_GetStatus()
{
    const QMutexLocker locker(&driver().mutex);
    return driver().lasting;
}

Status CAN_Read(std::uint16_t, PeakMessage *message)
{
    const QMutexLocker locker(&driver().mutex);
    if (eventfd_t count = 0; eventfd_read(driver().event, &count) != 0)
        return QueueEmpty;
    const auto [status, next] = driver().received.dequeue();
    *message = next;
    return status;
}

Status CAN_Write(std::uint16_t, const PeakMessage *request)
{
    const QMutexLocker locker(&driver().mutex);
    if (driver().lasting == Ok)
        driver().receive(Ok, {0x151E2600 | (request->id & 0xFF), request->type, 8, {}});
    return driver().lasting;
}

Status CAN_GetValue(std::uint16_t, std::uint8_t parameter, int *value)
{
    constexpr std::uint8_t receiveEvent = 3;
    *value = parameter == receiveEvent ? driver().event : 0;
    return Ok;
}

Status CAN_GetErrorText(Status status, std::uint16_t, char *text)
{
    std::ignore = std::snprintf(text, 256, "status %X", status);
    return Ok;
}

Status CAN_InitializeFD()
{
    return Ok;
}

Status CAN_Uninitialize()
{
    return Ok;
}

Status CAN_Reset()
{
    return Ok;
}

Status CAN_ReadFD()
{
    return Ok;
}

Status CAN_WriteFD()
{
    return Ok;
}

Status CAN_FilterMessages()
{
    return Ok;
}

Status CAN_SetValue()
{
    return Ok;
}
}
// NOLINTEND(readability-identifier-naming)
