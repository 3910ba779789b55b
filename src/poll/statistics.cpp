#include "poll/statistics.h"

#include "link/frames/exchange.h"
#include "support/tr.h"

#include <algorithm>

void Counters::count(const Reply &reply, Millis duration)
{
    if (reply.status == Reply::Status::NotSent)
        return;
    ++requests;
    busWarnings += reply.busWarnings;
    m_busy += duration;
    timeouts += reply.status == Reply::Status::Timeout ? 1 : 0;
    crcErrors += reply.status == Reply::Status::BadCrc ? 1 : 0;
    badReplies += reply.status == Reply::Status::Mismatch ? 1 : 0;
    exceptions += reply.status == Reply::Status::Exception ? 1 : 0;
    strayBytes += reply.strayBytes;
    if (reply.isAnswer()) {
        const auto latest = double(duration.count());
        const double mean = replyMilliseconds.value_or(latest);
        replyMilliseconds = mean + (latest - mean) / 16;
    }
}

void Counters::closeInterval(Millis length)
{
    constexpr int intervalsAveraged = 8;
    if (length <= 0ms)
        return;
    m_intervals = std::min(m_intervals + 1, intervalsAveraged);
    const double latest = toSeconds(std::exchange(m_busy, 0ms)) / toSeconds(length);
    busLoad = std::min(1.0, busLoad + (latest - busLoad) / m_intervals);
}

QStringList Counters::headings()
{
    return {Tr::tr("Requests"),    Tr::tr("Timeouts"),   Tr::tr("CRC errors"),
            Tr::tr("Bad replies"), Tr::tr("Exceptions"), Tr::tr("Stray bytes"),
            Tr::tr("Reply time"),  Tr::tr("Bus load")};
}

QStringList Counters::cells() const
{
    QStringList result;
    for (const qint64 number : {requests, timeouts, crcErrors, badReplies, exceptions, strayBytes})
        result << QString::number(number);
    return result << (replyMilliseconds ? QString::number(*replyMilliseconds, 'f', 0) + " ms"
                                        : "--")
                  << QString::number(100 * busLoad, 'f', 0) + " %";
}
