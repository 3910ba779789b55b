#include "cli/following.h"

#include "cli/console.h"

#include <QDeadlineTimer>
#include <QEventLoop>

namespace {

QMap<QString, LinkStatus> feedsOf(const Desk &desk)
{
    QMap<QString, LinkStatus> feeds;
    for (const LinkSettings &link : desk.settings().links) {
        if (link.type == LinkType::Mqtt)
            feeds[link.id] = desk.statusOf(link.id).value_or(LinkStatus{});
    }
    return feeds;
}

} // namespace

void reportDroppedMessagesOf(Desk &desk)
{
    auto *timer = new QTimer(&desk);
    QObject::connect(timer, &QTimer::timeout, timer,
                     [&desk, said = QHash<QString, QString>()]() mutable {
                         const QMap<QString, LinkStatus> feeds = feedsOf(desk);
                         for (auto feed = feeds.begin(); feed != feeds.end(); ++feed) {
                             if (const QString &text = feed->droppedText;
                                 std::exchange(said[feed.key()], text) != text && !text.isEmpty())
                                 Console::printError(feed.key() + ": " + text);
                         }
                     });
    timer->start(1s);
}

void awaitFollowedStations(Desk &desk)
{
    const auto isSettled = [&] {
        const auto isUnknown = [](const Genset *genset) {
            return genset->settings().isFollowed() && genset->contact() == Contact::Unknown;
        };
        return std::ranges::all_of(feedsOf(desk).values(), &LinkStatus::isSettled)
               && std::ranges::none_of(desk.gensets(), isUnknown);
    };
    QEventLoop loop;
    QTimer timer;
    QObject::connect(&timer, &QTimer::timeout, &loop, &QEventLoop::quit);
    timer.start(100ms);
    for (const QDeadlineTimer deadline(15s); !deadline.hasExpired() && !isSettled();)
        loop.exec();
}

bool reportEmptyFeedsOf(Desk &desk, const SiteSettings &chosen)
{
    bool isAnyEmpty = false;
    const QMap<QString, LinkStatus> feeds = feedsOf(desk);
    for (auto feed = feeds.begin(); feed != feeds.end(); ++feed) {
        if (!chosen.link(feed.key()) || !desk.settings().gensetsOn(feed.key()).isEmpty())
            continue;
        isAnyEmpty = true;
        Console::printError(feed.key() + ": "
                            + (feed->problem.isEmpty() ? Tr::tr("The station describes no gensets.")
                                                       : feed->problem));
    }
    return isAnyEmpty;
}
