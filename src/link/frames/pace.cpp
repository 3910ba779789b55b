#include "link/frames/pace.h"

#include "support/tr.h"

#include <QStringList>

QString Pace::text() const
{
    QStringList parts;
    if (replyTime)
        parts << Tr::tr("Replies take %1 ms, and the link waits %2 ms.")
                     .arg(replyTime->count())
                     .arg(timeout.count());
    if (const Millis gap = std::max(ownGap, lineGap); gap > 0ms)
        parts << Tr::tr("It pauses %1 ms after a reply.").arg(gap.count());
    if (gatewayTime)
        parts << Tr::tr("The gateway takes %1 ms over a silent controller.")
                     .arg(gatewayTime->count());
    if (echoes)
        parts << Tr::tr("The echo of each request is skipped.");
    if (dropsTransaction)
        parts << Tr::tr("Replies carry no transaction number.");
    if (dropsUnit)
        parts << Tr::tr("Replies carry no address.");
    return parts.join(' ');
}
