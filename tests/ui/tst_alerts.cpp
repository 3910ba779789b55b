#include "alerts/alerter.h"
#include "alerts/tones.h"
#include "simulatedsite.h"

#include <QDBusConnection>
#include <QProcess>
#include <QSignalSpy>
#include <QTest>
#include <QWidget>

/// Stands in for the desktop's notification service.
class NotificationService : public QObject
{
    Q_OBJECT
    Q_CLASSINFO("D-Bus Interface", "org.freedesktop.Notifications")

public:
    QStringList received;

public slots:
    uint Notify(const QString &, uint replacedId, const QString &, const QString &title,
                const QString &body, const QStringList &, const QVariantMap &hints, int)
    {
        received << QString("%1|%2|%3|%4")
                        .arg(replacedId)
                        .arg(hints["urgency"].toInt())
                        .arg(title, body);
        return 7;
    }
};

/// The horn and the notification against a PulseAudio server and a D-Bus daemon of the test's own.
class TestAlerts : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase()
    {
        for (const char *variable : {"HOME", "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME"})
            qputenv(variable, m_folder.path().toUtf8());
        const QString bus = m_folder.filePath("bus");
        const QString sound = m_folder.filePath("sound");
        qputenv("DBUS_SESSION_BUS_ADDRESS", "unix:path=" + bus.toUtf8());
        qputenv("PULSE_SERVER", "unix:" + sound.toUtf8());
        m_bus.start("dbus-daemon", {"--session", "--nofork", "--address=unix:path=" + bus});
        QTRY_VERIFY_WITH_TIMEOUT(QFileInfo::exists(bus), 30000);
        m_sound.start("pulseaudio",
                      {"-n", "--exit-idle-time=-1", "--disable-shm", "-L",
                       "module-null-sink norewinds=1", "-L",
                       "module-native-protocol-unix auth-anonymous=1 socket=" + sound});
        QTRY_VERIFY_WITH_TIMEOUT(QFileInfo::exists(sound), 30000);
    }

    void cleanupTestCase()
    {
        for (QProcess *server : {&m_sound, &m_bus}) {
            server->terminate();
            server->waitForFinished();
        }
    }

    void everyClassHasItsOwnToneThatFitsItsRound()
    {
        QSet<QByteArray> tones;
        for (int index = 0; index < enumKeys(AlarmClass{}).size(); ++index) {
            const QByteArray samples = Tones::samples(AlarmClass(index));
            tones << samples;
            QVERIFY(double(samples.size()) / 2 / Tones::samplesPerSecond
                    < toSeconds(Tones::period(AlarmClass(index))));
        }
        QCOMPARE(tones.size(), enumKeys(AlarmClass{}).size());
    }

    void anAlarmIsHeardAndNotified()
    {
        NotificationService service;
        QDBusConnection bus = QDBusConnection::connectToBus(
            qEnvironmentVariable("DBUS_SESSION_BUS_ADDRESS"), "desktop");
        QVERIFY(bus.registerObject("/org/freedesktop/Notifications", &service,
                                   QDBusConnection::ExportAllSlots));
        QVERIFY(bus.registerService("org.freedesktop.Notifications"));
        QProcess listener;
        listener.start("parec", {"--format=s16le", "--latency-msec=50", "-d", "null.monitor"});
        QByteArray heard;
        connect(&listener, &QProcess::readyRead, this, [&] { heard += listener.readAll(); });
        QTRY_VERIFY_WITH_TIMEOUT(!heard.isEmpty(), 30000);
        QCOMPARE(heard.count('\0'), heard.size());

        SimulatedSite site([](SiteSettings &settings) { settings.gensets[0].name = "A<b>"; });
        Station station(site.load());
        QWidget window;
        Alerter alerter(window);
        alerter.follow(&station, false);
        QSignalSpy rounds(&alerter.horn(), &Horn::played);
        site.raise("warning.low_fuel_level");
        QTRY_COMPARE_WITH_TIMEOUT(service.received.value(0),
                                  "0|1|Genset Desk|A&lt;b&gt;  ·  Warning: Low fuel level", 30000);
        QTRY_VERIFY_WITH_TIMEOUT(heard.size() - heard.count('\0') > 10000, 30000);
        QVERIFY(alerter.horn().isAudible());

        station.silence();
        site.raise("shutdown.over_speed");
        QTRY_COMPARE_WITH_TIMEOUT(service.received.value(1),
                                  "7|2|Genset Desk|A&lt;b&gt;  ·  Shutdown: Overspeed", 30000);

        // The sound server dies in the middle of it.
        m_sound.kill();
        QTRY_VERIFY_WITH_TIMEOUT(!alerter.horn().isAudible(), 30000);
        rounds.clear();
        QTRY_VERIFY_WITH_TIMEOUT(!rounds.isEmpty(), 30000);
        QVERIFY(listener.waitForFinished() || listener.state() == QProcess::NotRunning);
    }

private:
    QTemporaryDir m_folder;
    QProcess m_bus;
    QProcess m_sound;
};

QTEST_MAIN(TestAlerts)
#include "tst_alerts.moc"
