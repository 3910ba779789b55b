#include "access/sitestate.h"
#include "consolerun.h"
#include "history/database.h"
#include "otheruser.h"
#include "simulatedsite.h"
#include "support/accesslist.h"
#include "support/jsonfile.h"
#include "support/outputqueue.h"

#include <QDir>
#include <QTest>

#include <fcntl.h>
#include <linux/posix_acl.h>
#include <sys/resource.h>
#include <sys/xattr.h>

#include <csignal>

namespace {

constexpr int patience = 60000;

QByteArray contentsOf(const QString &path)
{
    return readBytes(path, 1 << 20);
}

/// A pipe with no room left, as when its reader has stopped.
struct FullPipe
{
    FullPipe()
    {
        if (pipe2(ends.data(), O_NONBLOCK | O_CLOEXEC) != 0)
            qFatal("No pipe");
        const QByteArray filling(4096, '.');
        while (::write(ends[1], filling.data(), size_t(filling.size())) > 0) {
        }
        fcntl(ends[1], F_SETFL, 0);
    }
    ~FullPipe() { std::ranges::for_each(ends, close); }
    Q_DISABLE_COPY_MOVE(FullPipe)

    /// All that has come so far, without the filling.
    const QByteArray &read()
    {
        std::array<char, 4096> buffer{};
        for (ssize_t count = 0; (count = ::read(ends[0], buffer.data(), buffer.size())) > 0;)
            received.append(buffer.data(), count);
        return received.replace('.', "");
    }

    std::array<int, 2> ends{};
    QByteArray received;
};

bool isOnRecord(const SimulatedSite &site, const QString &subject)
{
    int count = 0;
    std::ignore = problemOf([&] {
        count = Database(site.load().historyPath(), Database::Access::Read)
                    .value("SELECT count(*) FROM event_log WHERE subject = ?", {subject})
                    .toInt();
    });
    return count > 0;
}

} // namespace

class TestSafeFiles : public QObject
{
    Q_OBJECT

private slots:
    void aFullDiskLeavesTheOldFile_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("command");
        QTest::newRow("account") << "site.json" << "account works --role engineer";
        QTest::newRow("tag") << "site.state.json" << "tag --genset g1 --note belt";
        QTest::newRow("export") << "out" << "export --what events --out out";
        QTest::newRow("bundle") << "out" << "bundle --seconds 0.2 --out out";
        QTest::newRow("capture") << "out" << "monitor --seconds 0.2 --out out";
    }

    // A limit on the size of files makes writes fail part of the way, as a full disk does.
    void aFullDiskLeavesTheOldFile()
    {
        QFETCH(QString, name);
        QFETCH(QString, command);
        const SimulatedSite site;
        // Open, so that reading it needs no new file.
        Database history(site.load().historyPath(), Database::Access::Write);
        const QString path = site.folder.filePath(name);
        if (!QFile::exists(path))
            writeFile(path, "{}");
        const QByteArray before = contentsOf(path);
        const QStringList files = QDir(site.folder.path()).entryList();

        QProcess process;
        process.setWorkingDirectory(site.folder.path());
        process.setEnvironment(QProcess::systemEnvironment()
                               << QString("GENSETDESK_NEW_PASSWORD=") + testPassword);
        process.setChildProcessModifier([] {
            const rlimit little{20, 20};
            setrlimit(RLIMIT_FSIZE, &little);
        });
        process.start(GENSETCTL, command.split(' ') << "--site" << site.path);
        QVERIFY(process.waitForFinished(patience));
        const QByteArray errors = process.readAllStandardError();
        QVERIFY2(errors.contains(name.toUtf8() + ": cannot save the file: File too large"), errors);
        QCOMPARE(process.exitCode(), 2);
        QCOMPARE(contentsOf(path), before);
        QCOMPARE(QDir(site.folder.path()).entryList(), files);
    }

    void aCaptureReplacesTheOldOneAtItsEnd()
    {
        const SimulatedSite site;
        const QString path = site.folder.filePath("capture.log");
        writeFile(path, "old");
        QCOMPARE(
            ConsoleRun({"monitor", "--site", site.path, "--seconds", "1", "--out", path}).status,
            0);
        QVERIFY(contentsOf(path).startsWith("# gensetdesk capture"));
        QVERIFY(!QFile::exists(path + ".part"));
    }

    void linksAndPermissionsAreKept()
    {
        const QTemporaryDir folder;
        const QString real = folder.filePath("real");
        writeFile(real, "old");
        QVERIFY(
            QFile::setPermissions(real, QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup));
        const QFile::Permissions permissions = QFile::permissions(real);
        QVERIFY(QFile::link(real, folder.filePath("link")));
        writeFile(folder.filePath("link"), "new");
        QCOMPARE(contentsOf(real), "new");
        QCOMPARE(QFile::permissions(real), permissions);
    }

    void aPipeIsWrittenToAndNotReplaced()
    {
        const QTemporaryDir folder;
        const QByteArray path = QFile::encodeName(folder.filePath("pipe"));
        QCOMPARE(mkfifo(path, 0600), 0);
        QFile reader;
        QVERIFY(reader.open(open(path, O_RDONLY | O_NONBLOCK), QIODevice::ReadOnly,
                            QFile::AutoCloseHandle));
        writeFile(path, "rows");
        QCOMPARE(reader.readAll(), "rows");
    }

    void theServiceCanStillWriteWhatOthersSaved()
    {
        if (!OtherUser::isPossible())
            QSKIP("Only root can be other users.");
        const QTemporaryDir folder;
        QVERIFY(OtherUser::give(folder.path(), OtherUser::service, 02770));
        const QString path = folder.filePath("site.json");
        writeFile(path, "old");
        QVERIFY(OtherUser::give(path, OtherUser::service, 0600));
        writeFile(path, "new");
        QCOMPARE(QFileInfo(path).ownerId(), OtherUser::service);

        const QString state = folder.filePath("site.state.json");
        for (const uid_t user : {OtherUser::member, OtherUser::service}) {
            const OtherUser other(user);
            QCOMPARE(problemOf([&] { SiteState(state).setTag("g1", Tag{"belt"}); }), "");
        }
    }

    void aFileThatAnotherSavesStaysWritableForItsOwner()
    {
        if (!OtherUser::isPossible())
            QSKIP("Only root can be other users.");
        const QTemporaryDir folder;
        QVERIFY(OtherUser::give(folder.path(), OtherUser::service, 0755));
        const QString path = folder.filePath("site.json");
        writeFile(path, "old");
        QVERIFY(OtherUser::give(path, OtherUser::member, 0664));
        if (getxattr(qPrintable(path), AccessList::ofFile, nullptr, 0) < 0 && errno == ENOTSUP)
            QSKIP("This file system has no access lists.");
        {
            const OtherUser other(OtherUser::service);
            writeFile(path, "new");
        }
        QCOMPARE(QFileInfo(path).ownerId(), OtherUser::service);
        const AccessList::Entry mayWrite{ACL_USER, OtherUser::member, ACL_READ | ACL_WRITE};
        QCOMPARE(std::ranges::count(AccessList::read(path.toStdString()), mayWrite), 1);
    }

    void outputThatCannotBeWrittenIsAnError_data()
    {
        QTest::addColumn<QString>("command");
        for (const char *command : {"read", "read --help", "watch", "serve --seconds 1"})
            QTest::newRow(command) << command;
    }

    void outputThatCannotBeWrittenIsAnError()
    {
        QFETCH(QString, command);
        const SimulatedSite site;
        QProcess process;
        process.setStandardOutputFile("/dev/full");
        process.start(GENSETCTL, command.split(' ') << "--site" << site.path);
        QVERIFY(process.waitForFinished(patience));
        QCOMPARE(process.readAllStandardError().count("Standard output cannot be written"), 1);
        QCOMPARE_NE(process.exitCode(), 0);
    }

    void serveRecordsAndStopsWithNobodyReading_data()
    {
        QTest::addColumn<bool>("areErrorsRead");
        QTest::newRow("output") << true;
        QTest::newRow("output and errors") << false;
    }

    void serveRecordsAndStopsWithNobodyReading()
    {
        QFETCH(bool, areErrorsRead);
        SimulatedSite site;
        const FullPipe pipe;
        QProcess server;
        server.setChildProcessModifier([&] {
            dup2(pipe.ends[1], STDOUT_FILENO);
            if (!areErrorsRead)
                dup2(pipe.ends[1], STDERR_FILENO);
        });
        server.start(GENSETCTL, {"serve", "--site", site.path});
        for (const char *alarm : {"warning.low_fuel_level", "shutdown.over_speed"}) {
            site.raise(alarm);
            QTRY_VERIFY_WITH_TIMEOUT(isOnRecord(site, alarm), patience);
        }
        server.terminate();
        QVERIFY(server.waitForFinished(patience));
        QCOMPARE(server.exitStatus(), QProcess::NormalExit);
        QCOMPARE(server.exitCode(), 0);
        QCOMPARE(server.readAllStandardError().contains("Lines dropped: "), areErrorsRead);
    }

    void theOldestLinesGoAndAreCounted()
    {
        FullPipe pipe;
        std::FILE *stream = fdopen(dup(pipe.ends[1]), "w");
        std::atomic_size_t dropped = 0;
        OutputQueue queue(50, {[&](size_t lines) {
                                   dropped += lines;
                                   return std::string();
                               },
                               [](std::FILE *, std::error_code) {}});
        for (int line = 1000; line < 2000; ++line)
            queue.post(stream, std::to_string(line) + '\n');
        QTRY_VERIFY_WITH_TIMEOUT(pipe.read().endsWith("1999\n"), patience);
        QCOMPARE(queue.drain(60s, [] { return false; }), 0);
        // Ten fit, and one may have been on its way.
        QCOMPARE_LE(pipe.read().count('\n'), 11);
        QCOMPARE(size_t(pipe.read().count('\n')) + dropped, 1000);
        std::fclose(stream);
    }
};

QTEST_GUILESS_MAIN(TestSafeFiles)
#include "tst_safefiles.moc"
