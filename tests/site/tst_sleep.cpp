#include "genset/alarmtext.h"
#include "manualclock.h"
#include "privatebus.h"
#include "servers.h"
#include "simulatedsite.h"
#include "station/sleepguard.h"

#include <QDBusUnixFileDescriptor>
#include <QSignalSpy>
#include <QTest>

#include <array>
#include <fcntl.h>
#include <poll.h>

namespace {

constexpr int patience = 30000;

SiteSettings siteWithAGenset()
{
    return {.links = {{"line"}}, .gensets = {{"g1", {}, "mgc120", "line"}}};
}

bool isActive(const Station &station, const QString &id)
{
    const Alarm *alarm = station.alarms().find({{}, id});
    return alarm && alarm->life.isActive;
}

} // namespace

/// Like the real one, it hands out one end of a pipe, and holds the lock until that is closed.
class Logind : public QObject, protected QDBusContext
{
    Q_OBJECT
    Q_CLASSINFO("D-Bus Interface", "org.freedesktop.login1.Manager")

public:
    QStringList held() const
    {
        QStringList locks;
        for (const auto &[what, end] : m_locks) {
            if (pollfd state{end.fileDescriptor(), POLLIN, 0}; poll(&state, 1, 0) == 0)
                locks << what;
        }
        return locks;
    }

    bool allowsSleepLocks = true;
    QString canSuspend = "challenge";

public slots:
    QString CanSuspend() const { return canSuspend; }
    QDBusUnixFileDescriptor Inhibit(const QString &what, const QString &, const QString &,
                                    const QString &mode)
    {
        std::array<int, 2> ends{};
        if ((what.contains("sleep") && !allowsSleepLocks) || pipe2(ends.data(), O_CLOEXEC) != 0) {
            sendErrorReply(QDBusError::AccessDenied, "Permission denied");
            return {};
        }
        QDBusUnixFileDescriptor ours;
        QDBusUnixFileDescriptor theirs;
        ours.giveFileDescriptor(ends[0]);
        theirs.giveFileDescriptor(ends[1]);
        m_locks.emplaceBack(mode + ' ' + what, ours);
        return theirs;
    }

private:
    QList<std::pair<QString, QDBusUnixFileDescriptor>> m_locks;
};

class GnomeSession : public QObject, protected QDBusContext
{
    Q_OBJECT
    Q_CLASSINFO("D-Bus Interface", "org.gnome.SessionManager")

public:
    Inhibitions inhibitions;

public slots:
    uint Inhibit(const QString &, uint, const QString &, uint flags)
    {
        return inhibitions.hold(QString::number(flags), *this);
    }
};

class TestSleep : public QObject
{
    Q_OBJECT

private slots:
    void serveKeepsTheComputerAwakeUntilItIsKilled()
    {
        Logind logind;
        GnomeSession gnome;
        m_bus.offer("org.freedesktop.login1", &logind);
        m_bus.offer("org.gnome.SessionManager", &gnome);
        const SimulatedSite site;
        Service service(site.path);
        QTRY_COMPARE_WITH_TIMEOUT(gnome.inhibitions.held(), QStringList("4"), patience);
        QTRY_VERIFY_WITH_TIMEOUT(service.said().contains("Standby"), patience);
        QCOMPARE(logind.held(), QStringList("block sleep:idle"));
        service.kill();
        QTRY_COMPARE_WITH_TIMEOUT(logind.held() + gnome.inhibitions.held(), QStringList(),
                                  patience);
    }

    void aSiteWithoutGensetsLetsItSleep()
    {
        Logind logind;
        m_bus.offer("org.freedesktop.login1", &logind);
        Station station(siteWithAGenset(), {Polling::Never});
        const SleepGuard guard(station);
        QTRY_COMPARE_WITH_TIMEOUT(logind.held().size(), 1, patience);
        station.reconfigure({});
        QTRY_COMPARE_WITH_TIMEOUT(logind.held().size(), 0, patience);
    }

    void aRefusalIsAnAlarm()
    {
        Logind logind;
        logind.allowsSleepLocks = false;
        m_bus.offer("org.freedesktop.login1", &logind);
        Station station(siteWithAGenset(), {Polling::Never});
        const SleepGuard guard(station);
        QTRY_VERIFY_WITH_TIMEOUT(isActive(station, OwnAlarm::maySleep), patience);
        QCOMPARE(station.alarms().find({{}, OwnAlarm::maySleep})->detail, "Permission denied");
        QCOMPARE(logind.held(), QStringList("block idle"));
    }

    void aComputerThatCannotSleepHasNoProblem_data()
    {
        QTest::addColumn<bool>("hasLogind");
        QTest::newRow("sleep is turned off") << true;
        QTest::newRow("no logind") << false;
    }

    void aComputerThatCannotSleepHasNoProblem()
    {
        QFETCH(const bool, hasLogind);
        Logind logind;
        logind.allowsSleepLocks = false;
        logind.canSuspend = "no";
        if (hasLogind)
            m_bus.offer("org.freedesktop.login1", &logind);
        const WakeLock lock(WakeLock::Of::Computer);
        QVERIFY(QSignalSpy(&lock, &WakeLock::answered).wait(patience));
        QCOMPARE(lock.problem(), "");
    }

    void aSleepIsLoggedAndWaitsToBeAcknowledged()
    {
        ManualClock clock;
        Station station(siteWithAGenset(), {Polling::Never, false, &clock});
        const SleepGuard guard(station);
        QList<Event> events;
        connect(&station, &Station::happened, this, [&](const Event &event) { events << event; });
        clock.time += 65min;
        QTRY_COMPARE_WITH_TIMEOUT(events.size(), 2, patience);
        QCOMPARE(events[0].subject, "fault.slept");
        QVERIFY2(events[0].note.startsWith("Nothing was monitored for 1 h 5 min, from 2026-"),
                 qPrintable(events[0].note));
        QCOMPARE(station.alarms().find({{}, OwnAlarm::slept})->life.state(), AlarmState::Cleared);
    }

private:
    PrivateBus m_bus;
};

QTEST_GUILESS_MAIN(TestSleep)
#include "tst_sleep.moc"
