#include "desk/local/localdesk.h"
#include "genset/alarmtext.h"
#include "privatebus.h"
#include "servers.h"
#include "simulatedsite.h"
#include "ui/alerts/alerter.h"
#include "ui/alerts/tones.h"
#include "ui/sitedocument.h"

#include <QProcess>
#include <QRegularExpression>
#include <QSignalSpy>
#include <QTest>
#include <QThreadPool>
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

class ScreenSaverService : public QObject, protected QDBusContext
{
    Q_OBJECT
    Q_CLASSINFO("D-Bus Interface", "org.freedesktop.ScreenSaver")

public:
    Inhibitions inhibitions;

public slots:
    uint Inhibit(const QString &program, const QString &)
    {
        return inhibitions.hold(program, *this);
    }
};

/// Notes who asks for a lock, and gives none.
class LoginService : public QObject
{
    Q_OBJECT
    Q_CLASSINFO("D-Bus Interface", "org.freedesktop.login1.Manager")

public:
    QStringList asked;

public slots:
    void Inhibit(const QString &what, const QString &, const QString &, const QString &)
    {
        asked << what;
    }
};

/// What a sound server plays.
class Listener : public QProcess
{
public:
    Listener() { start("parec", {"--format=s16le", "--latency-msec=50", "-d", "null.monitor"}); }
    ~Listener() override
    {
        kill();
        waitForFinished();
    }
    Q_DISABLE_COPY_MOVE(Listener)

    const QByteArray &heard() { return m_heard += readAll(); }
    bool hasHeardATone() { return heard().size() - m_heard.count('\0') > 10000; }

private:
    QByteArray m_heard;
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
        qputenv("PULSE_SERVER", "unix:" + m_folder.filePath("sound").toUtf8());
    }

    void cleanup()
    {
        stopSoundServer();
        Alerter::hornPatience = 10s;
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
        m_bus.offer("org.freedesktop.Notifications", &service);
        startSoundServer();
        Listener listener;
        QTRY_VERIFY_WITH_TIMEOUT(!listener.heard().isEmpty(), 30000);
        QVERIFY(!listener.hasHeardATone());

        SimulatedSite site([](SiteSettings &settings) { settings.gensets[0].name = "A<b>"; });
        LocalDesk desk(site.load(), {}, Host::Duty::Glance);
        QWidget window;
        Alerter alerter(window);
        alerter.follow(&desk, false);
        QSignalSpy rounds(&alerter.horn(), &Horn::played);
        site.raise("warning.low_fuel_level");
        QTRY_COMPARE_WITH_TIMEOUT(service.received.value(0),
                                  "0|1|Genset Desk|A&lt;b&gt;  ·  Warning: Low fuel level", 30000);
        QTRY_VERIFY_WITH_TIMEOUT(listener.hasHeardATone(), 30000);
        QVERIFY(alerter.horn().isAudible());

        desk.silence();
        site.raise("shutdown.over_speed");
        QTRY_COMPARE_WITH_TIMEOUT(service.received.value(1),
                                  "7|2|Genset Desk|A&lt;b&gt;  ·  Shutdown: Overspeed", 30000);

        // The sound server dies in the middle of it.
        m_sound.kill();
        QTRY_VERIFY_WITH_TIMEOUT(!alerter.horn().isAudible(), 30000);
        rounds.clear();
        QTRY_VERIFY_WITH_TIMEOUT(!rounds.isEmpty(), 30000);
    }

    void aSilentHornIsAnAlarmUntilTheServerIsBack()
    {
        NotificationService service;
        m_bus.offer("org.freedesktop.Notifications", &service);
        Alerter::hornPatience = 0s;
        startSoundServer();
        LocalDesk desk({}, {}, Host::Duty::Glance);
        QWidget window;
        Alerter alerter(window);
        alerter.follow(&desk, false);
        QSignalSpy checks(&alerter.horn(), &Horn::checked);
        QVERIFY(checks.wait(30000));
        QVERIFY(!desk.alarms().find({{}, OwnAlarm::horn}));

        // Found with no alarm to sound, and away for longer than Qt Multimedia would wait.
        stopSoundServer();
        QTRY_VERIFY_WITH_TIMEOUT(checks.size() >= 4, 30000);
        const Alarm *alarm = desk.alarms().find({{}, OwnAlarm::horn});
        QVERIFY(alarm);
        QCOMPARE(alarm->detail, "The sound server does not answer.");
        QTRY_VERIFY_WITH_TIMEOUT(!service.received.isEmpty(), 30000);
        QCOMPARE(service.received.first().section('|', 1, 1), "2");

        startSoundServer();
        Listener listener;
        QTRY_VERIFY_WITH_TIMEOUT(listener.hasHeardATone(), 30000);
        QTRY_VERIFY_WITH_TIMEOUT(!desk.alarms().find({{}, OwnAlarm::horn})->life.isActive, 30000);
    }

    void serveClearsTheAlarmOfAWindowsHorn()
    {
        const SimulatedSite site;
        {
            LocalDesk desk(site.load(), {}, Host::Duty::MonitorWithTrends);
            QVERIFY(QSignalSpy(desk.host()->recorder(), &Recorder::written).wait(30000));
            desk.setHornProblem("Muted");
        }
        Service service(site.path);
        QTRY_VERIFY2_WITH_TIMEOUT(
            service.said().contains(QRegularExpression("Alarm cleared.*Horn cannot sound")),
            qPrintable(service.said()), 30000);
    }

    void whatIsNoLoudspeaker_data()
    {
        QTest::addColumn<QString>("sink");
        QTest::addColumn<QString>("change");
        QTest::addColumn<QString>("problem");
        const QString muted = "The sound is muted, or its volume is at zero.";
        QTest::newRow("the dummy") << "module-always-sink" << "set-sink-mute auto_null 0"
                                   << "No loudspeaker is connected.";
        QTest::newRow("no sink") << "module-null-sink" << "unload-module module-null-sink"
                                 << "No loudspeaker is connected.";
        QTest::newRow("muted") << "module-null-sink" << "set-sink-mute null 1" << muted;
        QTest::newRow("no volume") << "module-null-sink" << "set-sink-volume null 0" << muted;
    }

    void whatIsNoLoudspeaker()
    {
        QFETCH(const QString, sink);
        QFETCH(const QString, change);
        QFETCH(const QString, problem);
        startSoundServer(sink);
        QCOMPARE(QProcess::execute("pactl", change.split(' ')), 0);
        Horn horn;
        horn.test();
        QVERIFY(QSignalSpy(&horn, &Horn::played).wait(30000));
        QCOMPARE(horn.problem(), problem);
    }

    void aFrozenServerIsNoLoudspeaker()
    {
        startSoundServer();
        ::kill(pid_t(m_sound.processId()), SIGSTOP);
        QCOMPARE(Speaker::create()->problem(), "The sound server does not answer.");
    }

    void aWallDisplayDoesNotGoBlank()
    {
        ScreenSaverService screenSaver;
        m_bus.offer("org.freedesktop.ScreenSaver", &screenSaver);
        QWidget window;
        const Alerter alerter(window);
        window.showFullScreen();
        QTRY_COMPARE_WITH_TIMEOUT(screenSaver.inhibitions.held(), QStringList("Genset Desk"),
                                  30000);
        window.showNormal();
        QTRY_COMPARE_WITH_TIMEOUT(screenSaver.inhibitions.held(), QStringList(), 30000);
    }

    void onlyARealSiteKeepsTheComputerAwake()
    {
        LoginService logind;
        m_bus.offer("org.freedesktop.login1", &logind);
        const SimulatedSite site;
        const auto demo = SiteDocument::demo(false);
        const auto history = SiteDocument::openHistory(site.path);
        QTRY_VERIFY_WITH_TIMEOUT(demo->desk().gensets().first()->isOnline(), 30000);
        QTRY_COMPARE_WITH_TIMEOUT(QThreadPool::globalInstance()->activeThreadCount(), 0, 30000);
        QCOMPARE(logind.asked, QStringList());
        const auto real = SiteDocument::open(site.path, true);
        QTRY_COMPARE_WITH_TIMEOUT(logind.asked, QStringList("sleep:idle"), 30000);
    }

private:
    void startSoundServer(const QString &sink = "module-null-sink norewinds=1")
    {
        const QString socket = m_folder.filePath("sound");
        QFile::remove(socket);
        m_sound.start("pulseaudio",
                      {"-n", "--exit-idle-time=-1", "--disable-shm", "--use-pid-file=no", "-L",
                       sink, "-L",
                       "module-native-protocol-unix auth-anonymous=1 socket=" + socket});
        QTRY_VERIFY_WITH_TIMEOUT(QFileInfo::exists(socket), 30000);
    }

    void stopSoundServer()
    {
        m_sound.kill();
        m_sound.waitForFinished();
    }

    QTemporaryDir m_folder;
    PrivateBus m_bus;
    QProcess m_sound;
};

QTEST_MAIN(TestAlerts)
#include "tst_alerts.moc"
