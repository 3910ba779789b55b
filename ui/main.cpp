#include "site/sitefile.h"
#include "support/enumkeys.h"
#include "support/jsonfile.h"
#include "support/system.h"
#include "ui/preferences.h"
#include "ui/reports/printer.h"
#include "ui/shell/mainwindow.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFile>
#include <QLoggingCategory>
#include <QTimer>

namespace {

void parseOptions(QCommandLineParser &parser, const QStringList &words)
{
    const Language usual = Preferences::load().language.value_or(systemLanguage());
    setLanguage(languageFromArguments(words).value_or(usual));
    parser.setApplicationDescription(
        Tr::tr("Monitors and controls generator sets with SmartGen controllers."));
    parser.addOptions(
        {{{"h", "help"}, Tr::tr("Show this help.")},
         {{"v", "version"}, Tr::tr("Show the version.")},
         {"lang", Tr::tr("Language. The default is the system's."), "en|zh"},
         {"site", Tr::tr("Site file."), "FILE"},
         {"replay", Tr::tr("Play a capture back, and send nothing."), "FILE"},
         {"print", Tr::tr("For gensetctl: write the report on standard input as a PDF."), "FILE"},
         {"demo", Tr::tr("Try the demo")},
         {"view-only", Tr::tr("Send no commands and change nothing.")},
         {"full-screen", Tr::tr("Full screen")},
         {"wall", Tr::tr("Wall display")}});
    if (!parser.parse(words))
        throw InputError(parser.errorText());
    if (parser.isSet("help"))
        parser.showHelp();
    if (parser.isSet("version"))
        parser.showVersion();
    if (!parser.positionalArguments().isEmpty())
        throw InputError(
            Tr::tr("Unexpected argument \"%1\".").arg(parser.positionalArguments().first()));
    if (int(parser.isSet("site")) + int(parser.isSet("demo")) + int(parser.isSet("replay")) > 1)
        throw InputError(Tr::tr("Give only one of --site, --demo and --replay."));
}

// Nobody is there to answer a question, and the history has to be closed.
void quitAtStopSignals()
{
#ifdef Q_OS_UNIX
    static std::atomic_bool isStopRequested = false;
    System::catchStopSignals(isStopRequested);
    auto *timer = new QTimer(QCoreApplication::instance());
    QObject::connect(timer, &QTimer::timeout, timer, [] {
        if (isStopRequested)
            QCoreApplication::exit(0);
    });
    timer->start(500ms);
#endif
}

int runWindow(int argc, char **argv)
{
    QCoreApplication::setOrganizationName("gensetdesk");
    QCoreApplication::setApplicationName("gensetdesk");
    QCoreApplication::setApplicationVersion(GENSETDESK_VERSION);
    QGuiApplication::setDesktopFileName("gensetdesk");
    QLoggingCategory::setFilterRules("qt.modbus*=false\nqt.canbus*=false");

    // The help and the version need no display.
    const auto wantsText = [](const char *word) {
        return QByteArrayList{"-h", "--help", "-v", "--version"}.contains(word);
    };
#ifndef Q_OS_WIN
    // Nor does printing. On Windows it has no fonts without the usual platform, and needs none.
    if (argc > 1 && qstrcmp(argv[1], "--print") == 0)
        qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    std::unique_ptr<QCoreApplication> application;
    if (std::any_of(argv + 1, argv + argc, wantsText))
        application = std::make_unique<QCoreApplication>(argc, argv);
    else
        application = std::make_unique<QApplication>(argc, argv);
    QCommandLineParser parser;
    parseOptions(parser, QCoreApplication::arguments());

    if (QFile input; parser.isSet("print") && input.open(stdin, QIODevice::ReadOnly)) {
        printReport(parseJsonObject(input.readAll(), "--print"), parser.value("print"));
        return 0;
    }
    const bool viewOnly = parser.isSet("view-only");
    // A bad file on the command line ends the program, so that a script hears of it.
    if (parser.isSet("site"))
        SiteFile::load(parser.value("site"));
    quitAtStopSignals();
    MainWindow window(viewOnly);
    if (parser.isSet("full-screen"))
        window.setWindowState(Qt::WindowFullScreen);
    const QString site =
        parser.isSet("site") ? parser.value("site") : Preferences::load().recentSites.value(0);
    if (parser.isSet("demo"))
        window.setDocument(SiteDocument::demo(viewOnly));
    else if (parser.isSet("replay"))
        window.setDocument(SiteDocument::openCapture(parser.value("replay")));
    else if (!site.isEmpty())
        window.openSite(site);
    window.setWall(parser.isSet("wall") && window.document());
    window.show();
    return QApplication::exec();
}

} // namespace

int main(int argc, char *argv[])
{
    System::surviveFileSizeLimit();
    try {
        return runWindow(argc, argv);
    } catch (const InputError &error) {
        System::reportFatal(std::string("gensetdesk: ") + error.what());
        return 2;
    }
}
