#include "../ui/windowdriver.h"
#include "simulatedsite.h"
#include "support/jsonfile.h"
#include "support/system.h"
#include "ui/preferences.h"

#include <QMessageBox>

#include <sys/resource.h>

#include <csignal>

namespace {

/// No file can grow past a few bytes, for as long as this lives.
auto nearlyFullDisk()
{
    System::surviveFileSizeLimit();
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit little{150, usual.rlim_max};
    setrlimit(RLIMIT_FSIZE, &little);
    return qScopeGuard([usual] { setrlimit(RLIMIT_FSIZE, &usual); });
}

} // namespace

class TestWindowFiles : public QObject, WindowDriver
{
    Q_OBJECT

private slots:
    void init()
    {
        reset();
        showWindow();
    }
    void cleanup() { m_window.reset(); }

    void preferencesOutliveAFullDisk()
    {
        Preferences::update([](Preferences &preferences) { preferences.isDark = true; });
        const QString before = readTextFile(QSettings().fileName());
        {
            const auto full = nearlyFullDisk();
            Preferences::update(
                [](Preferences &preferences) { preferences.geometry = QByteArray(500, 'x'); });
        }
        QCOMPARE(readTextFile(QSettings().fileName()), before);
        QVERIFY(find<QMessageBox>());
        QVERIFY(find<QMessageBox>()->text().contains("cannot save the file"));
    }

    void afterSaveAsEitherFileOpensButNotBoth()
    {
        const SimulatedSite site;
        m_window->openSite(site.path);
        QTRY_VERIFY(m_window->document());
        desk().saveAs(site.folder.filePath("copy.json"));
        QVERIFY(problemOf([&] {
                    SiteDocument::open(site.path, false);
                }).contains("already open for another site"));

        m_window->openSite(site.path);
        click("proceed");
        QTRY_COMPARE(m_window->document()->settings().path, site.path);
        const Recorder *recorder = dynamic_cast<LocalDesk &>(desk()).host()->recorder();
        QVERIFY(recorder);
        QCOMPARE(recorder->problem(), "");
        m_window.reset();
    }

    void aClosedTerminalStopsTheWindowCleanly()
    {
        const SimulatedSite site;
        QProcess window;
        window.setEnvironment(QProcess::systemEnvironment()
                              << "XDG_CONFIG_HOME=" + site.folder.path());
        window.setChildProcessModifier([] { std::signal(SIGHUP, SIG_DFL); });
        window.start(GENSETDESK, {"--site", site.path});
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(site.path + ".lock"), patience);
        kill(pid_t(window.processId()), SIGHUP);
        QVERIFY(window.waitForFinished(patience));
        QCOMPARE(window.exitStatus(), QProcess::NormalExit);
        QCOMPARE(window.exitCode(), 0);
        QCOMPARE(QDir(site.folder.path()).entryList({"*.lock"}), QStringList());
    }
};

QTEST_MAIN(TestWindowFiles)
#include "tst_windowfiles.moc"
