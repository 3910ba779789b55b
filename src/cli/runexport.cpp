#include "cli/console.h"
#include "cli/selection.h"
#include "cli/subcommands.h"
#include "history/exports.h"
#include "history/roster.h"

#include <QDateTime>
#include <QDir>

namespace {

// A date alone means the whole of that day.
Utc timeOption(const Arguments &arguments, const QString &name, Utc fallback)
{
    if (!arguments.isSet(name))
        return fallback;
    const QString text = arguments.value(name).trimmed();
    constexpr int dateLength = 10;
    const QDateTime time =
        text.size() == dateLength
            ? QDate::fromString(text, Qt::ISODate).addDays(name == "to" ? 1 : 0).startOfDay()
            : QDateTime::fromString(text, Qt::ISODateWithMs);
    if (!time.isValid()) {
        throw InputError("--" + name + ": "
                         + notAllowedText(text, {"2026-03-01", "2026-03-01T08:00",
                                                 "2026-03-01T08:00:00+08:00"}));
    }
    return time.toMSecsSinceEpoch();
}

} // namespace

ExitStatus runExport(Arguments &arguments)
{
    const QStringList kinds{"samples", "events", "rollups", "runs"};
    Selection::addSiteOption(arguments);
    arguments.addOption("what", "KIND", Tr::tr("One of: %1.").arg(kinds.join(", ")));
    arguments.addOption("genset", "ID", Tr::tr("Only this genset of the site."));
    arguments.addOption("from", "TIME",
                        Tr::tr("An ISO date or time. Without an offset it is local time."));
    arguments.addOption("to", "TIME",
                        Tr::tr("An ISO date or time. Without an offset it is local time."));
    arguments.addOption("out", "FILE", Tr::tr("The CSV file to write."));
    arguments.parse();

    const SiteSettings site = Selection::wholeSite(arguments);
    const QString &what = kinds[arguments.choice("what", kinds)];
    Exports::Choice choice{{timeOption(arguments, "from", TimeRange::always().from),
                            timeOption(arguments, "to", TimeRange::always().to)}};
    if (choice.range.length() <= 0)
        throw InputError(Tr::tr("The start has to be before the end."));
    const QString path = arguments.value("out");
    if (path.isEmpty())
        throw InputError(Tr::tr("Give the CSV file with --out FILE."));

    Database database(site.historyPath(), Database::Access::Read);
    if (arguments.isSet("genset")) {
        SiteSettings withRemoved = site;
        withRemoved.gensets << Roster::missingFrom(database, site);
        choice.gensets << Selection::gensetId(arguments, withRemoved);
    }
    Exports exports(database, EventWords(site), path);
    qint64 rows = 0;
    if (what == "samples") {
        rows = exports.samples(choice);
    } else if (what == "rollups") {
        rows = exports.rollUps(choice);
    } else if (what == "events") {
        rows = exports.events({choice.range, choice.gensets});
    } else {
        QList<Episode> episodes = Episode::load(database, choice.range);
        episodes.removeIf([&](const Episode &episode) {
            return !choice.gensets.isEmpty() && !choice.gensets.contains(episode.genset);
        });
        rows = exports.episodes(episodes);
    }
    Console::print(Tr::tr("Rows written to %1: %2")
                       .arg(QDir::toNativeSeparators(path), QString::number(rows)));
    return ExitStatus::Done;
}
