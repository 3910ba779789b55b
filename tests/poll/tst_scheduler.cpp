#include "poll/scheduler.h"
#include "profile/catalogue.h"

#include <QTest>

namespace {

struct Worst
{
    Millis alarms{};
    Millis main{};
    Millis resting{};
    Millis slow{};
    Millis focused{};
    /// Readings that turned stale before their next poll.
    int flickers = 0;
    int requests = 0;
};

// What a request takes at 9600 8N1: 13 bytes of framing, two silences, 10 ms of turnaround, and
// the operating system's share.
Millis durationOf(const Block &block)
{
    return Millis(qRound((13 + block.byteCount()) * 1.042 + 20));
}

// Runs a line in virtual time. The first `dead` controllers never answer, and the last `resting`
// have their engines at rest.
Worst runLine(int controllers, int dead, int focus, int resting,
              std::optional<Millis> interval = {})
{
    constexpr Millis warmUp = 40s;
    Millis now = 1h;
    const Millis began = now;
    Scheduler scheduler(interval, now);
    for (int i = 0; i < controllers; ++i) {
        for (auto &task :
             scheduler.controller(scheduler.add(Catalogue::profile("hgm6120can"), now)).tasks())
            task.cost = double(durationOf(task.poll.block()).count());
    }
    scheduler.setFocus(focus);

    Worst worst;
    QHash<std::pair<int, int>, std::pair<Millis, Millis>> lastAndExpiry;
    while (now - began < 20min) {
        const Scheduler::Decision decision = scheduler.next(now);
        if (!decision.turn) {
            now = std::max(now + 1ms, decision.wakeAt);
            continue;
        }
        const Scheduler::Turn turn = *decision.turn;
        ControllerPoll &poll = scheduler.controller(turn.controller);
        const ControllerPoll::Task &task = poll.tasks()[size_t(turn.task)];
        const Block block = task.poll.block();
        const bool isDead = turn.controller < dead;
        const Millis sent = std::exchange(now, now + durationOf(block) + (isDead ? 350ms : 0ms));
        const bool isResting = turn.controller >= controllers - resting;
        QList<quint16> words(block.count);
        if (block.covers({Area::Register, 34}) && !isResting)
            words[34 - block.start] = 9;
        poll.begin(turn.task, sent);
        scheduler.finish(turn, isDead ? ReadResult::Silence : ReadResult::Data, words, sent, now);
        ++worst.requests;
        if (isDead)
            continue;

        auto &[last, expiry] = lastAndExpiry[{turn.controller, turn.task}];
        Millis *period = task.pollClass() == PollClass::Alarm ? &worst.alarms : &worst.slow;
        if (task.pollClass() == PollClass::Main)
            period = turn.controller == focus ? &worst.focused
                     : isResting              ? &worst.resting
                                              : &worst.main;
        if (sent - began > warmUp)
            *period = std::max(*period, sent - std::max(last, began));
        worst.flickers += last > began && now > expiry ? 1 : 0;
        last = sent;
        expiry = sent + scheduler.lifetime(turn);
    }
    return worst;
}

} // namespace

class TestScheduler : public QObject
{
    Q_OBJECT

private slots:
    void keepsItsPeriods_data()
    {
        QTest::addColumn<int>("controllers");
        QTest::addColumn<int>("dead");
        QTest::addColumn<int>("focus");
        QTest::addColumn<int>("resting");
        QTest::addColumn<int>("alarms");
        QTest::addColumn<int>("main");
        QTest::newRow("full") << 32 << 0 << -1 << 0 << 3000 << 12000;
        QTest::newRow("four dead") << 32 << 4 << -1 << 0 << 3500 << 12000;
        QTest::newRow("one on screen") << 32 << 0 << 7 << 0 << 3500 << 12000;
        QTest::newRow("four running") << 32 << 0 << -1 << 28 << 2400 << 4000;
        QTest::newRow("none running") << 32 << 0 << -1 << 32 << 2400 << 0;
        QTest::newRow("half running") << 32 << 0 << -1 << 16 << 3000 << 12000;
        QTest::newRow("four running, four dead") << 32 << 4 << -1 << 24 << 3500 << 12000;
        QTest::newRow("four running, one on screen") << 32 << 0 << 31 << 28 << 3500 << 12000;
        QTest::newRow("lone at rest") << 1 << 0 << -1 << 1 << 500 << 0;
        QTest::newRow("lone") << 1 << 0 << -1 << 0 << 500 << 500;
        QTest::newRow("lone on screen") << 1 << 0 << 0 << 0 << 500 << 500;
        QTest::newRow("eight") << 8 << 0 << -1 << 0 << 1200 << 4000;
    }

    void keepsItsPeriods()
    {
        QFETCH(int, controllers);
        QFETCH(int, dead);
        QFETCH(int, focus);
        QFETCH(int, resting);
        QFETCH(int, alarms);
        QFETCH(int, main);
        const Worst worst = runLine(controllers, dead, focus, resting);
        qInfo() << "worst ms:" << worst.alarms.count() << worst.main.count()
                << worst.resting.count() << worst.slow.count() << worst.focused.count();
        QVERIFY(worst.alarms > 0ms && worst.alarms <= Millis(alarms));
        QVERIFY(worst.main <= Millis(main));
        QVERIFY(worst.resting <= 30s);
        QVERIFY(worst.slow > 0ms && worst.slow <= 2min);
        QVERIFY(worst.focused <= 1s);
        QCOMPARE(worst.flickers, 0);
    }

    void readsValuesAtOnceWhenABitChanges()
    {
        const Millis now = 1h;
        Scheduler scheduler(10s, now);
        ControllerPoll &poll =
            scheduler.controller(scheduler.add(Catalogue::profile("hgm6120"), now));
        const auto read = [&](int task, const QList<int> &setCoils) {
            QList<quint16> words(poll.tasks()[size_t(task)].poll.block().count);
            for (const int coil : setCoils)
                words[coil] = 1;
            poll.begin(task, now);
            scheduler.finish({0, task}, ReadResult::Data, words, now, now);
        };
        const auto nextTask = [&] {
            return scheduler.next(now + 1s).turn.value_or(Scheduler::Turn{0, -1}).task;
        };
        for (int task = 0; task < int(poll.tasks().size()); ++task)
            read(task, {});
        read(0, {});
        QCOMPARE(nextTask(), -1);
        for (const int coil : {8, 41, 49}) { // Emergency stop, Auto mode, an auxiliary input
            read(0, {coil});
            QCOMPARE(nextTask(), 1);
            read(1, {});
            QCOMPARE(nextTask(), -1);
        }
    }

    void honoursTheInterval()
    {
        const Worst worst = runLine(1, 0, -1, 0, 5s);
        QVERIFY(worst.requests <= 3 * (20min / 5s + 1));
        QVERIFY(worst.alarms <= 5500ms);
        QCOMPARE(worst.flickers, 0);
    }
};

QTEST_GUILESS_MAIN(TestScheduler)
#include "tst_scheduler.moc"
