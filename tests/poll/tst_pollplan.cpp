#include "poll/mapsearch.h"
#include "poll/pollplan.h"
#include "profile/catalogue.h"

#include <QSet>
#include <QTest>

class TestPollPlan : public QObject
{
    Q_OBJECT

private slots:
    void plan_data()
    {
        QTest::addColumn<QString>("model");
        for (const QString &model : Catalogue::models())
            QTest::newRow(qPrintable(model)) << model;
    }

    void plan()
    {
        QFETCH(QString, model);
        const ProfilePtr profile = Catalogue::profile(model);
        QList<int> timesRead(profile->points.size(), 0);
        QSet<std::pair<int, int>> replyShapes;
        for (const PlannedRead &read : planReads(*profile)) {
            for (const int point : read.points) {
                ++timesRead[point];
                QVERIFY(read.block.covers(profile->points[point].block()));
            }
            // CAN replies carry their own id; a late RTU reply is known only by its length.
            if (read.block.area == Area::CanFrame)
                continue;
            const std::pair shape{int(read.block.area), read.block.byteCount()};
            QVERIFY(!replyShapes.contains(shape));
            replyShapes << shape;
            // Oil pressure is judged against the speed of the same moment.
            if (profile->has("engine.speed") && profile->has("engine.oil_pressure")) {
                QCOMPARE(read.points.contains(profile->indexOf("engine.speed")),
                         read.points.contains(profile->indexOf("engine.oil_pressure")));
            }
        }
        QCOMPARE(timesRead, QList<int>(profile->points.size(), 1));
    }

    void searchFindsTheEndOfEveryShortMap()
    {
        constexpr int total = 64;
        for (int length = 0; length < total; ++length) {
            MapSearch search(total);
            for (int probes = 0; !search.isDone(); ++probes) {
                QVERIFY(probes < 16);
                search.answer(search.probe().first + search.probe().count <= length);
            }
            QList<MapSearch::Range> expected;
            if (length > 0)
                expected << MapSearch::Range{0, length};
            QCOMPARE(search.readable(), expected);
        }
    }
};

QTEST_GUILESS_MAIN(TestPollPlan)
#include "tst_pollplan.moc"
