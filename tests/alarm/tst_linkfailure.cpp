#include "alarm/alarmbook.h"
#include "alarm/alarmrows.h"
#include "feeder.h"
#include "manualclock.h"

#include <QTest>

namespace {

/// Three gensets on one link, and a fourth on another. All have just answered.
struct Plant
{
    Plant()
    {
        QList<Genset *> all;
        for (const char *link : {"line", "line", "line", "other"}) {
            all << gensets
                       .emplace_back(std::make_unique<Genset>(
                           GensetSettings{
                               .id = QString::number(all.size()), .model = "hgm6110", .link = link},
                           clock))
                       .get();
        }
        book.follow(all);
        for (size_t number = 0; number < gensets.size(); ++number)
            answer(number);
    }

    void answer(size_t number)
    {
        clock.time += 1s;
        Feeder(*gensets[number]).poll();
    }

    void lose(size_t number)
    {
        clock.time += 3s;
        gensets[number]->setContact(Contact::Offline);
    }

    QList<AlarmRow> rows() const { return AlarmRow::of(book.alarms(), book); }
    static AlarmKey lossOf(int number)
    {
        return {QString::number(number), OwnAlarm::communicationLost};
    }

    ManualClock clock;
    AlarmBook book{clock, [](const std::function<void()> &proceed) { proceed(); }};
    std::vector<std::unique_ptr<Genset>> gensets;
};

} // namespace

class TestLinkFailure : public QObject
{
    Q_OBJECT

private slots:
    void gensetsThatFellSilentTogetherSoundOnce()
    {
        Plant plant;
        plant.lose(0);
        QVERIFY(plant.book.sounding());
        plant.book.silence();
        plant.lose(1);
        plant.lose(2);
        QVERIFY(!plant.book.sounding());
        QCOMPARE(plant.rows().size(), 1);
        QCOMPARE(plant.rows().first().link, "line");
        QCOMPARE(plant.rows().first().members.size(), 3);

        plant.lose(3);
        QVERIFY(plant.book.sounding());
        QCOMPARE(plant.rows().size(), 2);
    }

    void theRowIsDatedByItsLatestLoss()
    {
        Plant plant;
        plant.lose(0);
        plant.clock.time += 1h;
        plant.lose(1);
        QCOMPARE(plant.rows().first().alarm.lastRaised, plant.clock.utc());
    }

    void aGensetThatAnsweredSinceSoundsAgain()
    {
        Plant plant;
        plant.lose(0);
        plant.book.silence();
        plant.answer(1);
        plant.lose(1);
        QVERIFY(plant.book.sounding());
    }

    void aMuchLaterLossSoundsAgain()
    {
        Plant plant;
        plant.lose(0);
        plant.book.silence();
        plant.clock.time += 3min;
        plant.lose(1);
        QVERIFY(plant.book.sounding());
    }

    void aChatteringGensetDoesNotSilenceItsNeighbours()
    {
        Plant plant;
        plant.lose(0);
        plant.book.silence();
        plant.answer(0);
        plant.lose(0);
        QVERIFY(!plant.book.sounding());
        plant.lose(1);
        QVERIFY(plant.book.sounding());
    }

    void aShelvedGensetNeitherSilencesNorHidesItsNeighbours()
    {
        Plant plant;
        plant.lose(0);
        plant.book.shelve(Plant::lossOf(0), "Switched off", 1h, {});
        plant.lose(1);
        QVERIFY(plant.book.sounding());
        QCOMPARE(plant.rows().size(), 2);
    }

    void theRowIsOnAndWaitsWhileAnyMemberDoes()
    {
        Plant plant;
        plant.lose(0);
        plant.lose(1);
        plant.book.acknowledge({Plant::lossOf(0)}, {});
        plant.answer(1);
        QCOMPARE(plant.rows().first().alarm.life.state(), AlarmState::Unacknowledged);
        plant.book.acknowledge({Plant::lossOf(1)}, {});
        QCOMPARE(plant.rows().first().alarm.life.state(), AlarmState::Acknowledged);
        QVERIFY(!plant.rows().first().isGroup());
    }
};

QTEST_GUILESS_MAIN(TestLinkFailure)
#include "tst_linkfailure.moc"
