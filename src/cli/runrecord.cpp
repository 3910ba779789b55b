#include "cli/console.h"
#include "cli/selection.h"
#include "cli/subcommands.h"
#include "cli/workplace.h"
#include "commission/commissioningrecord.h"
#include "commission/supportbundle.h"
#include "support/jsonfile.h"
#include "support/language.h"

#include <QDir>
#include <QJsonDocument>
#include <QProcess>
#include <QStandardPaths>

namespace {

QString outputPath(const Arguments &arguments, const SiteSettings &site)
{
    const QString path = arguments.value("out");
    if (path.isEmpty())
        throw InputError(Tr::tr("Give the file to write with --out FILE."));
    // Found out now, and not after an hour of checking inputs.
    if (!QFileInfo(QFileInfo(path).absolutePath()).isWritable())
        throw InputError(cannotSaveText(path, Tr::tr("its folder is missing or not writable")));
    site.checkNotOwnFile(path);
    return path;
}

// Laying text out needs Qt's fonts, which would treble what the console loads on every run.
QString printer()
{
    QString program =
        QStandardPaths::findExecutable("gensetdesk", {QCoreApplication::applicationDirPath()});
    if (program.isEmpty())
        throw InputError(Tr::tr("Writing a PDF needs gensetdesk beside gensetctl."));
    return program;
}

void print(const QString &program, const Report &report, const QString &path)
{
    QProcess process;
    process.start(program, {"--print", path, "--lang", keyOf(currentLanguage())});
    process.write(QJsonDocument(report.toJson()).toJson());
    process.closeWriteChannel();
    if (!process.waitForFinished(-1) || process.exitStatus() != QProcess::NormalExit
        || process.exitCode() != 0) {
        const QString said = QString::fromUtf8(process.readAllStandardError()).trimmed();
        throw InputError(process.error() == QProcess::UnknownError && !said.isEmpty()
                             ? said
                             : said + ' ' + process.errorString());
    }
}

} // namespace

ExitStatus runRecord(Arguments &arguments)
{
    Selection::addOptions(arguments);
    arguments.addOption("out", "FILE", Tr::tr("The PDF file to write."));
    arguments.addOption(
        "seconds", "N",
        Tr::tr("Watch the inputs and outputs this long. Otherwise it is until Ctrl+C."));
    arguments.parse();
    const std::optional<Millis> limit = arguments.timeLimit();
    Workplace workplace(arguments, Workplace::Interest::Readings);
    const SiteSettings site = Selection::readOne(arguments, workplace.running());
    Desk &desk = workplace.desk(site, {.viewOnly = true});
    const QString path = outputPath(arguments, site);
    const QString program = printer();

    const QString id = site.gensets.first().id;
    if (workplace.running())
        desk.setFocus(desk.genset(id));
    const IoChecklist checklist(desk);
    QObject::connect(&checklist, &IoChecklist::ticked, [&](const Genset &genset, int point) {
        if (genset.id() != id)
            return;
        Console::print(Tr::tr("%1: %2").arg(Tr::tr("Seen to change"),
                                            genset.profile().points[point].label.text()));
    });
    if (!limit)
        Console::print(Tr::tr("Work each input and output now. Ctrl+C writes the record."));
    Console::runUntilStopped(limit);
    if (!desk.genset(id) || desk.settings().isFollowed(id))
        throw Refused({Refusal::Code::ChangedMeanwhile});
    const Genset &genset = *desk.genset(id);
    if (!genset.isOnline()) {
        Console::printError(genset.contactProblem());
        if (!genset.lastContact())
            return ExitStatus::NoAnswer;
    }
    print(program, commissioningRecord(desk, genset, checklist, false), path);
    Console::print(writtenText(path));
    return ExitStatus::Done;
}

ExitStatus runBundle(Arguments &arguments)
{
    Selection::addOptions(arguments);
    arguments.addOption("out", "FILE", Tr::tr("The JSON file to write."));
    arguments.addOption("seconds", "N", Tr::tr("Gather traffic this long. The default is 5."));
    arguments.parse();
    const Millis time = arguments.timeLimit().value_or(SupportBundle::usualTime);
    Workplace workplace(arguments, Workplace::Interest::Readings);
    Desk &desk =
        workplace.desk(Selection::read(arguments, Selection::Use::Watching, workplace.running()),
                       {.viewOnly = true});
    const QString path = outputPath(arguments, desk.settings());

    const SupportBundle bundle(desk);
    Console::showProgress(Tr::tr("Gathering traffic"));
    Console::runUntilStopped(time);
    writeJsonFile(path, bundle.toJson(desk.settings().historyPath()));
    Console::print(writtenText(path));
    return ExitStatus::Done;
}
