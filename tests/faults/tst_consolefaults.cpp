#include "sim/simulator.h"

#include <QDateTime>
#include <QJsonDocument>
#include <QProcess>
#include <QSaveFile>
#include <QTest>

namespace {

constexpr int patience = 60000;

SiteSettings oneGenset()
{
    return {.links = {{"line"}}, .gensets = {{"g1", {}, "hgm6120can", "line"}}};
}

QStringList selecting(const Simulator &simulator)
{
    return {"--json", "--model", "hgm6120can", "--port", simulator.site().links.first().port};
}

QString qualityOf(const QJsonDocument &snapshot, const char *point)
{
    return snapshot["points"][point]["quality"].toString();
}

} // namespace

class TestConsoleFaults : public QObject
{
    Q_OBJECT

private slots:
    void singleReadFindsAShorterMap()
    {
        Simulator simulator(oneGenset(), Simulator::Places::Private);
        simulator.withController(
            "g1", [](SimController &controller) { controller.setFault(Fault::ShortMap); });
        QProcess read;
        read.start(GENSETCTL, QStringList("read") + selecting(simulator));
        QVERIFY(read.waitForFinished(patience));
        QCOMPARE(read.exitCode(), 0);
        const auto snapshot = QJsonDocument::fromJson(read.readAllStandardOutput());
        QCOMPARE(qualityOf(snapshot, "control.scheduled_not_run"), "good");
        QCOMPARE(qualityOf(snapshot, "warning.ecu"), "unsupported");
        QCOMPARE(qualityOf(snapshot, "controller.release.day"), "good");
        QCOMPARE(qualityOf(snapshot, "ecu.def_level"), "unsupported");
    }

    void wallClockStepsChangeNoQuality()
    {
#if defined(__SANITIZE_ADDRESS__) || __has_feature(address_sanitizer)
        QSKIP("libfaketime and AddressSanitizer both replace clock_gettime");
#endif
        const QTemporaryDir folder;
        const auto setOffset = [&](int seconds) {
            QSaveFile file(folder.filePath("offset"));
            return file.open(QIODevice::WriteOnly)
                   && file.write(QString::asprintf("%+d\n", seconds).toLatin1()) > 0
                   && file.commit();
        };
        QVERIFY(setOffset(0));
        Simulator simulator(oneGenset(), Simulator::Places::Private);
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("LD_PRELOAD", FAKETIME_LIBRARY);
        environment.insert("FAKETIME_TIMESTAMP_FILE", folder.filePath("offset"));
        environment.insert("FAKETIME_NO_CACHE", "1");
        environment.insert("FAKETIME_DONT_FAKE_MONOTONIC", "1");
        QProcess watch;
        watch.setProcessEnvironment(environment);
        QStringList qualities;
        qint64 offsetShown = 1;
        connect(&watch, &QProcess::readyReadStandardOutput, this, [&] {
            while (watch.canReadLine()) {
                const auto snapshot = QJsonDocument::fromJson(watch.readLine());
                const auto time = QDateTime::fromString(snapshot["time"].toString(), Qt::ISODate);
                offsetShown = qRound(double(QDateTime::currentDateTimeUtc().secsTo(time)) / 3600);
                qualities << qualityOf(snapshot, "battery.voltage");
            }
        });
        watch.start(GENSETCTL, QStringList("watch") + selecting(simulator));
        QTRY_VERIFY_WITH_TIMEOUT(qualities.contains("good"), patience);

        qualities.clear();
        for (const int hours : {1, -1}) {
            QVERIFY(setOffset(hours * 3600));
            const qsizetype before = qualities.size();
            QTRY_VERIFY_WITH_TIMEOUT(offsetShown == hours && qualities.size() > before + 3,
                                     patience);
        }
        QCOMPARE(qualities.count("good"), qualities.size());

        // An hour back must not keep an old value alive for an hour either.
        simulator.withController(
            "g1", [](SimController &controller) { controller.setFault(Fault::Dead); });
        QVERIFY(setOffset(-7200));
        QTRY_COMPARE_WITH_TIMEOUT(qualities.last(), "stale", patience);
        watch.terminate();
        QVERIFY(watch.waitForFinished(patience));
    }
};

QTEST_GUILESS_MAIN(TestConsoleFaults)
#include "tst_consolefaults.moc"
