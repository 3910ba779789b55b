#include "cli/following.h"

#include "cli/console.h"

#include <QEventLoop>

namespace {

QList<Feed *> feedsOf(const Station &station)
{
    QList<Feed *> feeds;
    for (const LinkSettings &link : station.settings().links)
        feeds << station.feed(link.id);
    feeds.removeAll(nullptr);
    return feeds;
}

} // namespace

void reportDroppedMessagesOf(const Station &station)
{
    for (Feed *feed : feedsOf(station)) {
        auto *timer = new QTimer(feed);
        timer->setSingleShot(true);
        QObject::connect(timer, &QTimer::timeout, feed, [feed] {
            Console::printError(feed->settings().id + ": " + feed->droppedText());
        });
        QObject::connect(feed, &Feed::dropped, timer, [timer] {
            if (!timer->isActive())
                timer->start(1s);
        });
    }
}

void awaitFollowedStations(const Station &station)
{
    const auto isSettled = [&](const Feed *feed) {
        const auto isUnknown = [&](const Genset *genset) {
            return genset->settings().link == feed->settings().id
                   && genset->contact() == Contact::Unknown;
        };
        return (feed->hasMembers() || (!feed->problem().isEmpty() && feed->described().isEmpty()))
               && std::ranges::none_of(station.gensets(), isUnknown);
    };
    QEventLoop loop;
    QTimer timer;
    QObject::connect(&timer, &QTimer::timeout, &loop, &QEventLoop::quit);
    timer.start(100ms);
    for (const QDeadlineTimer deadline(15s);
         !deadline.hasExpired() && !std::ranges::all_of(feedsOf(station), isSettled);)
        loop.exec();
}

bool reportEmptyFeedsOf(const Station &station)
{
    bool isAnyEmpty = false;
    for (const Feed *feed : feedsOf(station)) {
        if (feed->hasMembers())
            continue;
        isAnyEmpty = true;
        Console::printError(feed->settings().id + ": "
                            + (feed->problem().isEmpty()
                                   ? Tr::tr("The station describes no gensets.")
                                   : feed->problem()));
    }
    return isAnyEmpty;
}
