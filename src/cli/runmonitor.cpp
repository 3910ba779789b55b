#include "cli/console.h"
#include "cli/selection.h"
#include "cli/subcommands.h"
#include "cli/workplace.h"
#include "commission/trafficlog.h"
#include "support/jsonfile.h"
#include "support/safefile.h"

#include <QDir>
#include <QFile>

namespace {

/// A capture grows on the disk, so that a crash keeps what there is. If a file has its name
/// already, it grows beside that one and replaces it at the end. What fails throws InputError.
class CaptureFile
{
public:
    explicit CaptureFile(const QString &path)
        : m_path(path)
        , m_file(path)
    {
        if (QFileInfo(path).isFile()) {
            m_replacement.emplace(path);
            m_file.setFileName(path + ".part");
            for (int number = 2; m_file.exists(); ++number)
                m_file.setFileName(path + ".part" + QString::number(number));
        }
        if (!m_file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
            throw InputError(cannotSaveText(path, m_file.errorString()));
    }

    void append(const QByteArray &line)
    {
        const qint64 whole = m_file.pos();
        if (m_file.write(line) == line.size()) {
            if (m_replacement)
                m_replacement->write(line);
            return;
        }
        const QString reason = qt_error_string();
        if (whole == 0 && QFileInfo(m_file).isFile())
            m_file.remove();
        if (whole == 0)
            throw InputError(cannotSaveText(m_path, reason));
        m_file.resize(whole);
        throw InputError(Tr::tr("The capture was cut short: %1. What there is of it is in %2.")
                             .arg(reason, QDir::toNativeSeparators(m_file.fileName())));
    }

    void finish()
    {
        if (!m_replacement)
            return;
        m_replacement->commit();
        m_file.remove();
    }

private:
    QString m_path;
    QFile m_file;
    std::optional<SafeFile> m_replacement;
};

} // namespace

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

    Workplace workplace(arguments, Workplace::Interest::Readings);
    const bool hasGenset =
        arguments.isSet("model") || arguments.isSet("genset") || !arguments.isSet("site");
    const SiteSettings site =
        hasGenset ? Selection::read(arguments, Selection::Use::Polling, workplace.running())
                  : Selection::readLink(arguments, workplace.running());
    const QString linkId = site.links.first().id;
    std::optional<CaptureFile> file;
    if (arguments.isSet("out")) {
        site.checkNotOwnFile(arguments.value("out"));
        file.emplace(arguments.value("out"))
            .append(Capture::headerOf(Capture::siteFor(site, linkId)));
    }

    Desk &desk = workplace.desk(
        site, {arguments.isSet("listen") ? Polling::OnDemand : Polling::Continuous, true});
    OpenLink &link = desk.linkForTools(linkId);
    TrafficLog log(link, site);
    QString problem;
    QObject::connect(&link, &OpenLink::stateChanged, &log, [&] {
        if (!link.isUp())
            Console::printError(link.problem());
    });
    QObject::connect(&link, &QObject::destroyed, &log, [&] {
        problem = Tr::tr("The link was closed.");
        QCoreApplication::quit();
    });
    QObject::connect(&log, &TrafficLog::added, &log, [&](const TrafficRow &row) {
        if (file && row.isFrame() && problem.isEmpty())
            problem = problemOf([&] { file->append(Capture::lineOf(row.frame)); });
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
    if (file)
        file->finish();
    return log.total() > 0 || link.isUp() ? ExitStatus::Done : ExitStatus::NoAnswer;
}
