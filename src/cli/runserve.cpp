#include "cli/console.h"
#include "cli/following.h"
#include "cli/selection.h"
#include "cli/subcommands.h"
#include "cli/workplace.h"
#include "desk/socket/deskserver.h"
#include "support/timetext.h"

namespace {

void printEvent(const LoggedEvent &event, const EventWords &words, bool asJson)
{
    if (asJson) {
        Console::print(words.jsonOf(event));
        return;
    }
    QStringList parts{timeText(event.time), words.site().nameOf(event.genset), textOf(event.kind),
                      words.detailOf(event)};
    parts.removeAll(QString());
    Console::print(parts.join("  "));
}

} // namespace

ExitStatus runServe(Arguments &arguments)
{
    Selection::addSiteOption(arguments);
    arguments.addFlag("json", Tr::tr("Print each event as one line of JSON."));
    arguments.addFlag("view-only", Tr::tr("Take no command or edit from any desk."));
    arguments.addOption("seconds", "N", Tr::tr("Stop after this long."));
    arguments.parse();
    const std::optional<Millis> limit = arguments.timeLimit();
    const SiteSettings site = Selection::wholeSite(arguments);
    if (site.gensets.isEmpty() && !site.followsAny())
        throw InputError(Tr::tr("%1: the site has no gensets.").arg(arguments.value("site")));

    // A service goes on recording when nobody reads its log any more.
    Console::catchStopSignals(false);
    Console::printInBackground();
    EventWords words(site);
    ExitStatus status = ExitStatus::Done;
    std::optional<LocalDesk> desk(std::in_place, site,
                                  StationOptions{.viewOnly = arguments.isSet("view-only")},
                                  Host::Duty::Monitor);
    Host *host = desk->host().get();
    Station &station = host->station();
    QObject::connect(host, &Host::outletFailed, &Console::printError);
    reportDroppedMessagesOf(*desk);
    const QObject context;
    QObject::connect(&station, &Station::reconfigured, &context,
                     [&] { words.setSite(station.settings()); });
    // The list comes back from the history, perhaps as a window with a silent horn left it.
    const auto clearHorn = [&] { station.alarmBook().setStationAlarm(OwnAlarm::horn, {}); };
    QObject::connect(&station.alarms(), &AlarmBook::changed, &station, clearHorn,
                     Qt::QueuedConnection);
    clearHorn();
    const auto print = [&, asJson = arguments.isSet("json")](const LoggedEvent &event) {
        printEvent(event, words, asJson);
    };
    if (host->recorder() && host->recorder()->isRefused())
        throw InputError(host->recorder()->problem());
    // A desk may turn the history on or off, or move it.
    QPointer<const Recorder> followed;
    const auto followRecorder = [&] {
        const Recorder *recorder = host->recorder();
        if (!recorder || std::exchange(followed, recorder) == recorder)
            return;
        reportProblemsOf(*recorder);
        // Once it is on disk, so that what was printed survives a crash. While the history fails,
        // the output is the only record.
        QObject::connect(
            recorder, &Recorder::settled, recorder,
            [&](const QList<LoggedEvent> &events) { std::ranges::for_each(events, print); });
        QObject::connect(recorder, &Recorder::lost, recorder, [&](qsizetype events) {
            Console::printError(
                Tr::tr("Events that were printed but are missing from the history: %1")
                    .arg(events));
            status = ExitStatus::Failure;
        });
    };
    followRecorder();
    QObject::connect(&station, &Station::reconfigured, &context, followRecorder);
    QObject::connect(&station, &Station::happened, &context, [&](const Event &event) {
        if (!followed)
            print({event});
    });
    new DeskServer(desk->host(), &*desk);
    Console::runUntilStopped(limit);
    desk.reset();
    return status;
}
