#include "cli/actionlog.h"
#include "cli/console.h"
#include "cli/following.h"
#include "cli/selection.h"
#include "cli/subcommands.h"
#include "genset/alarmtext.h"
#include "outlets/outlets.h"
#include "site/sitelock.h"
#include "station/sleepguard.h"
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
    arguments.addOption("seconds", "N", Tr::tr("Stop after this long."));
    arguments.parse();
    const std::optional<Millis> limit = arguments.timeLimit();
    const SiteSettings site = Selection::wholeSite(arguments);
    if (site.gensets.isEmpty() && !site.followsAny())
        throw InputError(Tr::tr("%1: the site has no gensets.").arg(arguments.value("site")));

    // A service goes on recording when nobody reads its log any more.
    Console::catchStopSignals(false);
    Console::printInBackground();
    const SiteLock lock(site);
    Station station(site, {.viewOnly = true});
    const SleepGuard sleepGuard(station);
    const Outlets outlets(station);
    QObject::connect(&outlets, &Outlets::failed, &Console::printError);
    reportDroppedMessagesOf(station);
    EventWords words(site);
    const QObject context;
    QObject::connect(&station, &Station::reconfigured, &context,
                     [&] { words = EventWords(station.settings()); });
    // The list comes back from the history, perhaps as a window with a silent horn left it.
    QObject::connect(
        &station.alarms(), &AlarmBook::changed, &context,
        [&] { station.alarmBook().setStationAlarm(OwnAlarm::horn, {}); }, Qt::QueuedConnection);
    const auto print = [&, asJson = arguments.isSet("json")](const LoggedEvent &event) {
        printEvent(event, words, asJson);
    };
    ExitStatus status = ExitStatus::Done;
    std::unique_ptr<Recorder> recorder;
    std::optional<ChangeWatch> changes;
    if (site.history.isEnabled) {
        recorder = std::make_unique<Recorder>(station, Recorder::Scope::Everything);
        if (recorder->isRefused())
            throw InputError(recorder->problem());
        reportProblemsOf(*recorder);
        // Once it is on disk, so that what was printed survives a crash. While the history fails,
        // the output is the only record.
        QObject::connect(
            recorder.get(), &Recorder::settled, recorder.get(),
            [&](const QList<LoggedEvent> &events) { std::ranges::for_each(events, print); });
        QObject::connect(recorder.get(), &Recorder::lost, recorder.get(), [&](qsizetype events) {
            Console::printError(
                Tr::tr("Events that were printed but are missing from the history: %1")
                    .arg(events));
            status = ExitStatus::Failure;
        });
    } else {
        changes.emplace(station);
        QObject::connect(&station, &Station::happened, &station,
                         [&](const Event &event) { print({event}); });
    }
    Console::runUntilStopped(limit);
    recorder.reset();
    return status;
}
