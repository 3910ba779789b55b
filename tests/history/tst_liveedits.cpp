#include "genset/alarmtext.h"
#include "history/samplereader.h"
#include "virtualplant.h"

#include <QPointer>
#include <QTest>

using Edit = std::function<void(GensetSettings &)>;

/// Changing a genset's settings while its line is polled and recorded.
class TestLiveEdits : public QObject
{
    Q_OBJECT

private slots:
    void init()
    {
        m_folder.emplace();
        SiteSettings site = standbySite(m_folder->filePath("history.sqlite"));
        site.gensets[0].limits = {m_limit};
        m_plant.emplace(site);
        m_plant->machine().setMode(Mode::Manual);
        m_plant->machine().raise("shutdown.emergency_stop");
        m_plant->run(20s);
        m_alarmEvents.clear();
        connect(&m_plant->station(), &Station::happened, this, [this](const Event &event) {
            if (event.alarmClass)
                m_alarmEvents << (event.kind == EventKind::AlarmRaised ? '+' : '-') + event.subject;
        });
    }

    void cleanup() { m_plant.reset(); }

    void nothingIsInterrupted_data()
    {
        QTest::addColumn<Edit>("change");
        QTest::newRow("name") << Edit([](auto &genset) { genset.name = "Hall"; });
        QTest::newRow("rating") << Edit([](auto &genset) { genset.rated.kilowatts = 500; });
        QTest::newRow("a limit's name")
            << Edit([](auto &genset) { genset.limits[0].name = "Flat"; });
        QTest::newRow("another limit") << Edit(
            [](auto &genset) { genset.limits.prepend({.point = "fuel.level", .threshold = 1}); });
        QTest::newRow("a point's name")
            << Edit([](auto &genset) { genset.points["input.aux_1"].name = "Door"; });
    }

    void nothingIsInterrupted()
    {
        QFETCH(Edit, change);
        const QPointer link = m_plant->station().link("line");
        const QPointer before = &genset();
        const Utc editedAt = m_plant->clock.utc();
        edit(change);

        QVERIFY(link);
        QCOMPARE(&genset(), before.data());
        QCOMPARE(genset().settings(), m_plant->station().settings().gensets.first());
        QVERIFY(genset().value("battery.voltage").isGood());
        QVERIFY(genset().areAlarmsVerified());
        QVERIFY(has("shutdown.emergency_stop"));
        QVERIFY(has(m_limit.alarmId()));
        m_plant->run(20s);
        QCOMPARE(m_alarmEvents, QStringList());

        m_plant->stop();
        Database database(m_plant->site().history.path, Database::Access::Read);
        const QList<Trend> trends = SampleReader(database).trends(
            {{"g1", "battery.voltage", "V"}}, {editedAt - 10000, editedAt + 10000}, 1);
        QVERIFY(trends.first().slices.isWhole(0));
    }

    void theNewSettingsHoldAtOnce()
    {
        edit([](GensetSettings &genset) {
            genset.isStandby = true;
            genset.limits.clear();
            genset.points["input.aux_1"].name = "Door";
        });
        QCOMPARE(genset().profile().point("input.aux_1")->label.text(), "Door");
        QCOMPARE(m_alarmEvents, (QStringList{'-' + m_limit.alarmId(), "+fault.not_in_auto"}));
        QCOMPARE(m_plant->station().alarms().textOf({"g1", m_limit.alarmId()}).label,
                 "Battery voltage below 40 V");
        edit([](GensetSettings &genset) { genset.isStandby = false; });
        QCOMPARE(m_alarmEvents.last(), "-fault.not_in_auto");
    }

    void whatChangesTheReadingsStartsAnew_data()
    {
        QTest::addColumn<Edit>("change");
        QTest::newRow("address") << Edit([](auto &genset) { genset.address = 2; });
        QTest::newRow("model") << Edit([](auto &genset) { genset.model = "hgm6110"; });
        QTest::newRow("option") << Edit([](auto &genset) { genset.options["revision"] = "1.5"; });
        QTest::newRow("scale") << Edit(
            [](auto &genset) { genset.points["fuel.sensor"].scale = 2; });
    }

    void whatChangesTheReadingsStartsAnew()
    {
        QFETCH(Edit, change);
        edit(change);
        QCOMPARE(genset().value("battery.voltage").quality, Quality::Waiting);
    }

private:
    Genset &genset() { return *m_plant->station().genset("g1"); }
    bool has(const QString &alarmId)
    {
        return std::ranges::count(genset().alarms(), alarmId, &ActiveAlarm::id) > 0;
    }

    void edit(const Edit &change)
    {
        SiteSettings site = m_plant->station().settings();
        change(site.gensets[0]);
        m_plant->station().reconfigure(site);
    }

    const Limit m_limit{.point = "battery.voltage", .threshold = 40, .delay = 10s};
    std::optional<QTemporaryDir> m_folder;
    std::optional<VirtualPlant> m_plant;
    QStringList m_alarmEvents;
};

QTEST_GUILESS_MAIN(TestLiveEdits)
#include "tst_liveedits.moc"
