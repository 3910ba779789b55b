#include "support/clock.h"

#include <QDateTime>

#include <ctime>

namespace {

class SystemClock final : public Clock
{
public:
    Millis now() const override
    {
#ifdef CLOCK_BOOTTIME
        // Unlike steady_clock this counts a suspend, so values are old when a laptop wakes up.
        timespec time{};
        clock_gettime(CLOCK_BOOTTIME, &time);
        const auto elapsed =
            std::chrono::seconds(time.tv_sec) + std::chrono::nanoseconds(time.tv_nsec);
#else
        const auto elapsed = std::chrono::steady_clock::now().time_since_epoch();
#endif
        return std::chrono::duration_cast<Millis>(elapsed);
    }
};

} // namespace

Utc Clock::utc() const
{
    return QDateTime::currentMSecsSinceEpoch();
}

const Clock &Clock::system()
{
    static const SystemClock clock;
    return clock;
}
