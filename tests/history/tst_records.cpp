#include "exports.h"
#include "jsonfile.h"
#include "language.h"
#include "roster.h"
#include "virtualplant.h"

#include <QTest>

/// A record belongs to one machine and one run, and holds only what was seen.
class TestRecords : public QObject
{
    Q_OBJECT

private slots:
    void init()
    {
        m_folder = std::make_unique<QTemporaryDir>();
        m_path = m_folder->filePath("history.sqlite");
    }

    void cleanup() { setLanguage(Language::English); }

    void anIdThatTheHistoryKnowsIsNotHandedOut()
    {
        const SiteSettings site = standbySite(m_path);
        QCOMPARE(unusedGensetId(site), "g2");
        recordASecondSet();
        QCOMPARE(unusedGensetId(site), "g3");
        QVERIFY(hasReadingsOf("g2", m_path));
        QVERIFY(!hasReadingsOf("g3", m_path));
    }

    void aHistoryThatCannotBeReadGivesNoUsualId()
    {
        writeFile(m_path, QByteArray(4096, 'x'));
        QCOMPARE_GT(unusedGensetId(standbySite(m_path)).size(), 12);
        QVERIFY(hasReadingsOf("g1", m_path));
    }

    void aRemovedGensetKeepsItsNameAndItsWords()
    {
        recordASecondSet();
        setLanguage(Language::Chinese);
        SiteSettings site = standbySite(m_path);
        EventWords words = wordsOf(site);
        QCOMPARE(words.nameOf("g2"), "North");
        QCOMPARE(words.alarmLabel("g2", "shutdown.over_speed"), "超速");
        QVERIFY(words.genset("g2"));
        QCOMPARE(words.genset("g2")->rated.kilowatts, 200);

        site.gensets << GensetSettings{"g3", "North", "mgc120", "line", 2};
        words.setSite(site);
        QCOMPARE(words.nameOf("g2"), "North (g2)");
        QCOMPARE(words.nameOf("g3"), "North");
        words.setSite({});
        QCOMPARE(words.nameOf("g1"), "1号机组");
    }

    void aFileWithoutARosterStillGivesIdsAndWords()
    {
        QVERIFY(QFile::copy(FIXTURES "/history-v1.sqlite", m_path));
        const SiteSettings site{.history = {.path = m_path}};
        QCOMPARE(unusedGensetId(site), "g2");

        setLanguage(Language::Chinese);
        const EventWords words = wordsOf(site);
        QCOMPARE(words.nameOf("g1"), "g1");
        Database database(m_path, Database::Access::Read);
        const QList<LoggedEvent> shutdowns =
            EventLog::page(database, {.onlyRecordings = true}, words, 9);
        QCOMPARE(shutdowns.size(), 1);
        QCOMPARE(words.subjectOf(shutdowns.first()), "停机报警：超速");
    }

private:
    void recordASecondSet() const
    {
        SiteSettings site = standbySite(m_path);
        site.gensets << GensetSettings{"g2", "North", "hgm6120", "line", 2, {200}};
        VirtualPlant plant(site);
        plant.run(5s);
        plant.machine("g2").runOnLoad();
        plant.run(20s);
        plant.machine("g2").raise("shutdown.over_speed");
        plant.run(20s);
        plant.stop();
    }

    EventWords wordsOf(const SiteSettings &site) const
    {
        Database database(m_path, Database::Access::Read);
        EventWords words(site);
        words.recall(database);
        return words;
    }

    std::unique_ptr<QTemporaryDir> m_folder;
    QString m_path;
};

QTEST_GUILESS_MAIN(TestRecords)
#include "tst_records.moc"
