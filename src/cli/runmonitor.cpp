#include "console.h"
#include "jsonfile.h"
#include "selection.h"
#include "station.h"
#include "subcommands.h"
#include "trafficlog.h"

#include <QFile>

ExitStatus runMonitor(Arguments &arguments)
{
    Selection::addOptions(arguments);
    Selection::addLinkIdOption(arguments);
    arguments.addFlag("listen", Tr::tr("Send nothing, and show what another master does."));
    arguments.addOption(
        "filter", "WORDS",
        Tr::tr("Show only frames with these words or bytes, or an address such as #2."));
    arguments.addFlag("faults", Tr::tr("Show only what went wrong."));
    arguments.addOption("out", "FILE", Tr::tr("Save every frame as a capture."));
    arguments.addOption("seconds", "N", Tr::tr("Stop after this long."));
    arguments.addFlag("json", Tr::tr("Print one line of JSON for each frame."));
    arguments.parse();
    const std::optional<Millis> limit = arguments.timeLimit();
    const QString filter = arguments.value("filter");

    const bool hasGenset =
        arguments.isSet("model") || arguments.isSet("genset") || !arguments.isSet("site");
    const SiteSettings site =
        hasGenset ? Selection::read(arguments) : Selection::readLink(arguments);
    const QString linkId = site.links.first().id;
    QFile file(arguments.value("out"));
    const auto save = [&](const QByteArray &bytes) {
        if (file.write(bytes) != bytes.size() || !file.flush())
            throw InputError(Tr::tr("%1: %2").arg(file.fileName(), file.errorString()));
    };
    if (arguments.isSet("out")) {
        site.checkNotOwnFile(file.fileName());
        if (!file.open(QIODevice::WriteOnly))
            throw InputError(cannotSaveText(file.fileName(), file.errorString()));
        save(Capture::headerOf(Capture::siteFor(site, linkId)));
    }

    Station station(site,
                    {arguments.isSet("listen") ? Polling::OnDemand : Polling::Continuous, true});
    LinkRunner &link = station.linkForTools(linkId);
    TrafficLog log(link, site);
    QString problem;
    QObject::connect(&link, &LinkRunner::stateChanged, &log, [&] {
        if (!link.isUp())
            Console::printError(link.problem());
    });
    QObject::connect(&log, &TrafficLog::added, &log, [&](const TrafficRow &row) {
        if (file.isOpen() && row.isFrame() && problem.isEmpty())
            problem = problemOf([&] { save(Capture::lineOf(row.frame)); });
        if (!problem.isEmpty())
            QCoreApplication::quit();
        if (!matchesFilter(row, filter, arguments.isSet("faults")))
            return;
        if (arguments.isSet("json")) {
            Console::print(log.decoder().jsonOf(row));
            return;
        }
        QStringList cells;
        for (int column = 0; column < TrafficDecoder::columns; ++column)
            cells << log.decoder().cellOf(row, column).rightJustified(column == 2 ? 7 : 2);
        Console::print(cells.join("  "));
    });
    Console::runUntilStopped(limit);
    throwIfAny(problem);
    return log.total() > 0 || link.isUp() ? ExitStatus::Done : ExitStatus::NoAnswer;
}
