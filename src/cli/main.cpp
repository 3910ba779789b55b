#include "cli/console.h"
#include "cli/servicemanager.h"
#include "cli/subcommands.h"
#include "commission/prober.h"
#include "genset/refusal.h"
#include "support/enumkeys.h"
#include "support/language.h"
#include "support/paths.h"
#include "support/system.h"
#include "support/systemservice.h"

#include <QLoggingCategory>

namespace {

struct Subcommand
{
    QString name;
    QString description;
    ExitStatus (*run)(Arguments &);
};

QList<Subcommand> subcommands()
{
    return {
        {"read", Tr::tr("Read every point once."), runRead},
        {"watch", Tr::tr("Keep polling, and print a genset whenever it changes."), runWatch},
        {"command", Tr::tr("Send one command to one genset."), runCommand},
        {"serve", Tr::tr("Poll a site and record its history, with no window."), runServe},
        {"service", Tr::tr("Keep a site monitored when nobody is logged in."), runService},
        {"alarms", Tr::tr("List the running station's alarms."), runAlarms},
        {"acknowledge", Tr::tr("Acknowledge the running station's alarms."), runAcknowledge},
        {"export", Tr::tr("Write a site's history as CSV."), runExport},
        {"tag", Tr::tr("List, place or remove maintenance tags."), runTag},
        {"journal", Tr::tr("List, add to or export the service journal."), runJournal},
        {"notify", Tr::tr("List the recipients of messages, or send them a test."), runNotify},
        {"account", Tr::tr("List, add, change or remove accounts."), runAccount},
        {"scan", Tr::tr("Look for controllers on a link."), runScan},
        {"diagnose", Tr::tr("Check the line to a controller, and say what is wrong."), runDiagnose},
        {"monitor", Tr::tr("Show a link's traffic, and save it as a capture."), runMonitor},
        {"replay", Tr::tr("Play a capture back, and print the gensets in it."), runReplay},
        {"registers", Tr::tr("Read any range of registers or coils raw."), runRegisters},
        {"write", Tr::tr("Write one register, on a model that allows it."), runWrite},
        {"check", Tr::tr("Find the options that match the controller's display."), runCheck},
        {"profile", Tr::tr("Check a user profile, or list the models."), runProfile},
        {"record", Tr::tr("Write a commissioning record as PDF."), runRecord},
        {"bundle", Tr::tr("Write a support bundle."), runBundle},
        {"simulate", Tr::tr("Serve simulated controllers for other tools."), runSimulate}};
}

QString overview()
{
    QList<QStringList> rows;
    for (const Subcommand &subcommand : subcommands())
        rows << QStringList{"  " + subcommand.name, subcommand.description};
    return Tr::tr("Usage: gensetctl SUBCOMMAND [options]\n"
                  "Monitors and controls generator sets with SmartGen controllers.\n\n"
                  "%1\n\n"
                  "Each takes --help, --version and --lang en|zh.\n"
                  "Exit status: 0 done, 1 other failure, 2 bad usage or file, 3 link failure or no "
                  "answer,\n4 command refused, 5 command sent but not confirmed.")
        .arg(Console::table(rows));
}

ExitStatus run(QStringList words)
{
    setLanguage(systemLanguage());
    setLanguage(languageFromArguments(words).value_or(systemLanguage()));

    // The subcommand is the first word that is neither an option nor the language.
    qsizetype at = 1;
    while (at < words.size() && words[at].startsWith('-'))
        at += words[at] == "--lang" ? 2 : 1;
    QStringList names;
    for (const Subcommand &subcommand : subcommands()) {
        if (subcommand.name == words.value(at)) {
            words.removeAt(at);
            Arguments arguments(subcommand.name, subcommand.description, words);
            return subcommand.run(arguments);
        }
        names << subcommand.name;
    }

    if (words.contains("--version") || words.contains("-v"))
        Console::print(QString("gensetctl " GENSETDESK_VERSION));
    else if (words.contains("--help") || words.contains("-h") || words.value(at) == "help")
        Console::print(overview());
    else
        throw InputError(at < words.size() ? notAllowedText(words[at], names) : overview());
    return ExitStatus::Done;
}

ExitStatus runAndReport(const QStringList &words)
{
    try {
        return run(words);
    } catch (const LinkDown &error) {
        Console::printError(error.message());
        return ExitStatus::NoAnswer;
    } catch (const Cancelled &error) {
        Console::printError(error.message());
        return ExitStatus::Failure;
    } catch (const Refused &error) {
        Console::printError(error.message());
        if (error.refusal().code == Refusal::Code::MayOnlyWatch)
            return ExitStatus::Refused;
        return error.refusal().isUnreachable() ? ExitStatus::NoAnswer : ExitStatus::BadUsage;
    } catch (const InputError &error) {
        Console::printError(error.message());
        return ExitStatus::BadUsage;
    }
}

} // namespace

int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    QCoreApplication::setApplicationName("gensetctl");
    QCoreApplication::setApplicationVersion(GENSETDESK_VERSION);
    // We count and explain bad frames ourselves. QT_LOGGING_RULES still turns these on.
    QLoggingCategory::setFilterRules("qt.modbus*=false\nqt.canbus*=false");
    System::surviveFileSizeLimit();
    QStringList words = QCoreApplication::arguments();
#ifdef Q_OS_WIN
    if (words.value(1) == System::serviceFlag
        && System::beginService(Console::stopFlag(), systemPath(ServiceManager::errorFile()))) {
        words.removeAt(1);
        const int status = Console::finish(int(runAndReport(words)));
        System::endService(status);
        return status;
    }
#endif
    return Console::finish(int(runAndReport(words)));
}
