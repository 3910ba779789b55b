#include "outlets/postgres/centralhistory.h"
#include "outlets/postgres/centralwriter.h"
#include "outlets/postgres/conninfo.h"
#include "outlets/postgres/forwarder.h"
#include "servers.h"
#include "simulatedsite.h"
#include "virtualplant.h"

#include <QRegularExpression>
#include <QTest>

namespace {

constexpr int patience = 60000;

void drain(const SiteSettings &site)
{
    CentralWriter writer(site);
    while (writer.sendEvents()) {
    }
    while (writer.sendSamples()) {
    }
    writer.sendRuns();
}

QStringList linesOf(const QList<LoggedEvent> &events)
{
    QStringList lines;
    for (const LoggedEvent &event : events)
        lines << QStringList{QString::number(event.time), keyOf(event.kind), event.subject,
                             event.user, event.note}
                     .join('|');
    return lines;
}

/// Returns with the samples so far on disk.
void flush(VirtualPlant &plant)
{
    bool isWritten = false;
    const QObject context;
    QObject::connect(&plant.recorder(), &Recorder::written, &context,
                     [&](const QList<LoggedEvent> &events) {
                         isWritten = isWritten || events.last().kind == EventKind::Logout;
                     });
    plant.station().note({EventKind::Logout});
    if (!QTest::qWaitFor([&] { return isWritten; }, patience))
        qFatal("The recorder wrote nothing");
}

/// The instructions that SQLite has run on this connection.
qint64 workOf(Database &database)
{
    return database.value("SELECT sum(nstep) FROM sqlite_stmt").toLongLong();
}

Utc journalEnd(Database &database)
{
    return database.value("SELECT max(end_ms) FROM journal").toLongLong();
}

} // namespace

class TestCentral : public QObject
{
    Q_OBJECT

private slots:
    void init()
    {
        m_database = "test" + QString::number(++m_tests);
        run("CREATE DATABASE " + m_database, "postgres");
        m_folder.emplace();
    }

    void connectionStringsOfBothForms()
    {
        const QMap<QString, QString> expected{{"host", "db"},
                                              {"port", "5433"},
                                              {"dbname", "机组"},
                                              {"user", "north"},
                                              {"password", R"(a 'b\;@)"}};
        QCOMPARE(
            parseConninfo(R"( host = db port=5433 dbname=机组 user='north' password='a \'b\\;@' )"),
            expected);
        QCOMPARE(parseConninfo("postgresql://north:a%20'b%5C;%40@db:5433/机组"), expected);
        QCOMPARE(placeOf(parseConninfo("postgresql://north@%2Frun%2Fpostgresql/gensets")),
                 "/run/postgresql:5432");
        QCOMPARE(placeOf(parseConninfo("postgresql://a:hunter2@one:5433,[::1]/gensets")),
                 "one:5433, ::1:5432");
        QCOMPARE(placeOf(parseConninfo("host=one,two port=6000")), "one:6000, two:6000");
        for (const char *bad :
             {"host=db hunter2", "password='hunter2", "postgres://a:hunter2@db:port",
              "postgres://a:hunter2/x@db", "postgres://a:x@hunter2@db"}) {
            const QString problem = problemOf([&] { parseConninfo(bad); });
            QVERIFY2(problem.contains("not a connection string") && !problem.contains("hunter2"),
                     bad);
        }
    }

    void theSecondOfTwoHostsIsTried()
    {
        // The first is a folder with no server's socket in it.
        const QString address = QString("postgresql://admin:%1@%2,127.0.0.1:%3/%4")
                                    .arg(QUrl::toPercentEncoding(Postgres::password),
                                         QUrl::toPercentEncoding(m_folder->path()),
                                         QString::number(m_server.port()), m_database);
        CentralDatabase central(address, CentralDatabase::Access::Write);
        QCOMPARE(central.run("SELECT current_database()").toString(), m_database);
    }

    // Sent now and then during the recording, or all at once after it: both end up as the file is.
    void holdsWhatTheFileHolds_data()
    {
        QTest::addColumn<bool>("isInSteps");
        QTest::newRow("in steps") << true;
        QTest::newRow("at once") << false;
    }

    void holdsWhatTheFileHolds()
    {
        QFETCH(bool, isInSteps);
        VirtualPlant plant(site());
        const Utc began = plant.clock.utc();
        const auto run = [&](Millis time) {
            for (const Millis end = plant.clock.time + time; plant.clock.time < end;) {
                plant.run(3min);
                if (isInSteps)
                    drain(plant.site());
            }
        };
        plant.machine().setMode(Mode::Auto);
        run(6min);
        plant.machine().setMainsPresent(false);
        run(60min);
        plant.controller().setFault(Fault::Dead);
        run(6min);
        plant.controller().setFault(Fault::None);
        plant.machine().raise("shutdown.over_speed");
        plant.station().note(
            {.kind = EventKind::Tagged, .genset = "g1", .user = "o'b", .note = "检修 '; -- \\ ?"});
        run(6min);
        plant.stop();
        drain(plant.site());
        plant.clock.time += 3h;
        plant.start();
        run(6min);
        plant.stop();
        drain(plant.site());

        const EventWords words(plant.site());
        Database file(plant.site().historyPath(), Database::Access::Read);
        LocalHistory local(file, words);
        CentralHistory central(words);
        QList<Channel> channels;
        for (const Series &series : SampleReader(file).seriesOf("g1"))
            channels << Channel{"g1", series.point, series.unit};
        QVERIFY(channels.size() > 100);
        for (const TimeRange range : {TimeRange{began - utcHour, began + 6 * utcHour},
                                      TimeRange{began + 1000000, began + 1200000},
                                      TimeRange{began - 20 * utcDay, began + utcDay}}) {
            const int slices = range.length() > utcDay ? 21 : 200;
            const QList<Trend> here = local.trends(channels, range, slices);
            const QList<Trend> there = central.trends(channels, range, slices);
            for (qsizetype index = 0; index < channels.size(); ++index) {
                QCOMPARE(there[index].isCoarse, here[index].isCoarse);
                for (int slice = 0; slice < slices; ++slice) {
                    const Aggregate &one = here[index].slices.all()[slice];
                    const Aggregate &other = there[index].slices.all()[slice];
                    const auto isNear = [](double a, double b, double by = 1e-6) {
                        return a == b || std::abs(a - b) <= by;
                    };
                    QVERIFY2(isNear(one.low, other.low) && isNear(one.high, other.high)
                                 && isNear(one.covered, other.covered, 5)
                                 && (!one.hasData() || isNear(one.mean(), other.mean(), 0.1)),
                             qPrintable(QString("%1 slice %2: %3 %4 %5 against %6 %7 %8")
                                            .arg(channels[index].point)
                                            .arg(slice)
                                            .arg(one.low)
                                            .arg(one.high)
                                            .arg(one.covered)
                                            .arg(other.low)
                                            .arg(other.high)
                                            .arg(other.covered)));
                }
            }
        }

        for (const EventFilter &filter :
             {EventFilter{.gensets = {"g1"}}, EventFilter{.onlyRecordings = true},
              EventFilter{.gensets = {"g1"}, .kinds = {EventKind::Mains}},
              EventFilter{.search = "OVERSPEED 1号"}, EventFilter{.search = "'; ?"}}) {
            QVERIFY(!local.events(filter, 1000, {}).isEmpty());
            QCOMPARE(linesOf(central.events(filter, 1000, {})),
                     linesOf(local.events(filter, 1000, {})));
        }
        const QList<LoggedEvent> first = central.events({}, 5, {});
        QCOMPARE(linesOf(first + central.events({}, 5, first.last().id)),
                 linesOf(central.events({}, 10, {})));
        QCOMPARE(
            this->run("SELECT count(*) FROM gensetdesk.runs WHERE station = 'North'").toLongLong(),
            Episode::load(file, TimeRange::always()).size());
        QCOMPARE(
            this->run("SELECT energy_kwh FROM gensetdesk.runs WHERE kind = 'run' AND NOT is_open")
                .toDouble(),
            file.value("SELECT energy_kwh FROM episode WHERE kind = 'run'").toDouble());
    }

    void aRoundCostsNoMoreLateInTheHour()
    {
        SiteSettings settings = site();
        settings.gensets << GensetSettings{"silent", {}, "hgm6120can", "line", 2};
        VirtualPlant plant(settings, floorTo(Clock::system().utc(), utcDay) - 60000);
        plant.periods = {5s, 5s, 10s};
        plant.machine().setMode(Mode::Auto);
        plant.machine().setMainsPresent(false);
        plant.run(30s);
        plant.controller("silent").setFault(Fault::Dead);

        QHash<QString, Journal::Mark> searched;
        const auto workOfARound = [&] {
            flush(plant);
            Database before(plant.site().historyPath(), Database::Access::Read);
            const Utc until = journalEnd(before);
            std::ignore = Outgoing::samplesAfter(before, "g1", until, searched["g1"]);
            const Utc silentSince =
                Outgoing::samplesAfter(before, "silent", until, searched["silent"]).value().until;
            plant.run(10s);
            flush(plant);
            Database file(plant.site().historyPath(), Database::Access::Read);
            const qint64 opening = workOf(file);
            const auto samples = Outgoing::samplesAfter(file, "g1", until, searched["g1"]);
            std::ignore = Outgoing::samplesAfter(file, "silent", silentSince, searched["silent"]);
            return samples.value().rows.isEmpty() ? 0 : workOf(file) - opening;
        };
        plant.run(3min);
        // Until the hour before has been compacted.
        Database file(plant.site().historyPath(), Database::Access::Read);
        flush(plant);
        QTRY_COMPARE_WITH_TIMEOUT(file.value("SELECT count(DISTINCT stretch) FROM journal"), 1,
                                  patience);
        const qint64 early = workOfARound();
        plant.run(50min);
        const qint64 late = workOfARound();
        qInfo("Instructions in a round: %lld early, %lld late", early, late);
        QVERIFY(early > 0);
        QVERIFY(late > 0);
        QVERIFY(late < early + early / 20);
    }

    void aRoundSendsWhatReadingTheWholeHourWould()
    {
        const Utc began = floorTo(Clock::system().utc(), utcDay);
        VirtualPlant plant(site(), began);
        plant.tickPeriod = 2s;
        plant.machine().setMode(Mode::Auto);
        plant.machine().setMainsPresent(false);
        plant.run(30s);
        flush(plant);
        Database file(plant.site().historyPath(), Database::Access::Read);
        Journal::Mark searched;
        for (int round = 0; round < 12; ++round) {
            const Utc until = journalEnd(file);
            plant.controller().setFault(round == 6 ? Fault::Dead : Fault::None);
            plant.run(10s);
            flush(plant);
            QJsonArray expected;
            const QJsonArray all = Outgoing::samplesAfter(file, "g1", began, searched).value().rows;
            for (const auto &row : all) {
                // A round goes back this far, for what was written late.
                if (row[1].toInteger() >= until - 15000)
                    expected << row;
            }
            QVERIFY(!expected.isEmpty());
            QCOMPARE(Outgoing::samplesAfter(file, "g1", until, searched).value().rows, expected);
        }
    }

    void nothingIsLostOrDoubledWhenEitherSideDies()
    {
        SimulatedSite plant([this](SiteSettings &settings) {
            settings.history.postgres = m_server.conninfo(m_database);
        });
        QTimer chatter;
        connect(&chatter, &QTimer::timeout, this, [&, isOn = false]() mutable {
            isOn = !isOn;
            plant.with([&](SimController &controller) {
                controller.pin("warning.low_fuel_level", isOn ? 1 : 0);
            });
        });
        chatter.start(450ms);
        const auto sent = [this] {
            qint64 count = 0;
            std::ignore = problemOf(
                [&] { count = run("SELECT count(*) FROM gensetdesk.event").toLongLong(); });
            return count;
        };
        auto owner = std::make_unique<Service>(plant.path);
        for (int round = 0; round < 2; ++round) {
            const qint64 before = sent();
            QTRY_VERIFY_WITH_TIMEOUT(sent() > before + 3, patience);
            m_server.crash();
            QTRY_VERIFY_WITH_TIMEOUT(owner->said().contains("PostgreSQL at 127.0.0.1"), patience);
            const qsizetype seen = owner->said().count("Alarm raised");
            QTRY_VERIFY_WITH_TIMEOUT(owner->said().count("Alarm raised") > seen + 2, patience);
            QVERIFY(!owner->said().contains("Communication lost")
                    && !owner->said().contains("secret"));
            m_server.start();
            const qint64 after = sent();
            QTRY_VERIFY_WITH_TIMEOUT(sent() > after, patience);
            owner.reset();
            owner = std::make_unique<Service>(plant.path);
        }
        QTRY_VERIFY_WITH_TIMEOUT(owner->said().contains("Standby"), patience);
        QVERIFY(owner->stopsCleanly());
        drain(plant.load());
        QCOMPARE(centralEvents(), fileEvents(plant.load()));
    }

    // The server dies with a batch inserted and not yet committed.
    void aBatchThatWasCutOffIsSentAgain()
    {
        VirtualPlant plant(site());
        plant.run(1min);
        plant.stop();
        drain(plant.site());
        plant.start();
        for (int number = 0; number < 5000; ++number)
            plant.station().note(
                {.kind = EventKind::Configuration, .note = QString::number(number) + QChar(0)});
        plant.stop();
        run("CREATE FUNCTION hang() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM "
            "pg_sleep(600); RETURN NEW; END';"
            "CREATE TRIGGER hang BEFORE UPDATE OF last_event ON gensetdesk.source FOR EACH ROW "
            "WHEN (NEW.last_event > 3000) EXECUTE FUNCTION hang()");
        {
            const Forwarder forwarder(plant.site());
            QTRY_COMPARE_WITH_TIMEOUT(
                run("SELECT count(*) FROM pg_stat_activity WHERE wait_event = 'PgSleep'").toInt(),
                1, patience);
            m_server.crash();
            QTRY_VERIFY_WITH_TIMEOUT(!forwarder.problem().isEmpty(), patience);
        }
        m_server.start();
        run("DROP FUNCTION hang CASCADE");
        QVERIFY(centralEvents().size() > 2000 && centralEvents().size() < 3000);
        drain(plant.site());
        QCOMPARE(centralEvents(), fileEvents(plant.site()));
    }

    void eitherSideMayBeRestoredFromABackup()
    {
        VirtualPlant plant(site());
        const QString path = plant.site().historyPath();
        const auto record = [&](int events) {
            plant.start();
            plant.run(1min);
            for (int number = 0; number < events; ++number)
                plant.station().note({EventKind::Configuration});
            plant.stop();
            drain(plant.site());
            plant.clock.time += 1min;
        };
        plant.stop();
        record(1);
        QVERIFY(QFile::copy(path, path + ".backup"));
        record(5);
        const QStringList sentBefore = centralEvents();
        for (const char *ending : {"", "-wal", "-shm"})
            QFile::remove(path + ending);
        QVERIFY(QFile::rename(path + ".backup", path));
        record(9);
        QStringList expected = sentBefore + fileEvents(plant.site());
        expected.removeDuplicates();
        QCOMPARE(centralEvents(), expected);

        run("DROP SCHEMA gensetdesk CASCADE");
        drain(plant.site());
        QCOMPARE(centralEvents(), fileEvents(plant.site()));
    }

    void aFrozenServerDoesNotHoldUpTheEnd()
    {
        const SimulatedSite plant([this](SiteSettings &settings) {
            settings.history.postgres = m_server.conninfo(m_database);
        });
        Service owner(plant.path);
        const auto backend = [this] {
            return run("SELECT pid FROM pg_stat_activity WHERE application_name = 'gensetdesk' AND "
                       "datname = current_database()")
                .toInt();
        };
        QTRY_VERIFY_WITH_TIMEOUT(owner.said().contains("Standby") && backend() > 0, patience);
        const pid_t frozen = backend();
        QVERIFY(frozen > 0);
        kill(frozen, SIGSTOP);
        const bool hasStopped = owner.stopsCleanly();
        kill(frozen, SIGCONT);
        QVERIFY(hasStopped);
    }

    void namesWhatIsWrong()
    {
        const auto problemWith = [this](const QString &more) {
            return problemOf([&] {
                CentralDatabase(m_server.conninfo(m_database) + more,
                                CentralDatabase::Access::Write);
            });
        };
        const QString wrong = problemWith(" password=hunter2");
        QVERIFY2(wrong.contains("password authentication failed") && !wrong.contains("hunter2"),
                 qPrintable(wrong));
        QVERIFY(
            problemWith(" sslmode=verify-full sslrootcert=" + m_server.makeCertificate("stranger"))
                .contains("certificate verify failed"));
        QVERIFY(problemOf([this] {
                    CentralDatabase(m_server.conninfo(m_database), CentralDatabase::Access::Read);
                }).contains("No station has sent"));
        QCOMPARE(problemWith(" sslmode=verify-full sslrootcert=" + m_server.file("server.pem")),
                 "");

        // A later version adds its step, after which this one leaves the database alone.
        const CentralDatabase later(m_server.conninfo(m_database), CentralDatabase::Access::Write,
                                    centralSchemaSteps()
                                        + QList<QStringList>{{"ALTER TABLE event ADD later text"}});
        QVERIFY(problemWith({}).contains("newer Genset Desk"));
        QCOMPARE(run("SELECT version + count(later) FROM gensetdesk.version LEFT JOIN "
                     "gensetdesk.event ON true GROUP BY version")
                     .toInt(),
                 2);
    }

    void theManualsSqlWorks()
    {
        QStringList blocks;
        for (const auto &match :
             QRegularExpression("```sql\n([^`]*)```").globalMatch(readTextFile(DOCS "/central.md")))
            blocks << match.captured(1);
        for (const QString &statement : blocks.takeFirst().split(';')) {
            if (!statement.trimmed().isEmpty())
                run(statement);
        }
        SiteSettings settings = site();
        settings.name = "plants/north";
        settings.history.postgres += " user=north password=CHANGE-ME";
        VirtualPlant plant(settings);
        playOutage(plant);
        plant.machine().raise("shutdown.over_speed");
        plant.run(10min);
        plant.stop();
        drain(plant.site());

        const QString reader = m_server.conninfo(m_database) + " user=desk password=CHANGE-ME";
        CentralDatabase desk(reader, CentralDatabase::Access::Read);
        const QString purge = blocks.takeLast();
        QVERIFY(blocks.size() >= 4);
        for (QString query : blocks) {
            int rows = 0;
            desk.select(
                query.replace(QRegularExpression(R"(\$__timeFilter\((\w+)\))"), "\\1 < now()"), {},
                [&](const QSqlQuery &) { ++rows; });
            QVERIFY2(rows > 0, qPrintable(query));
        }
        QVERIFY(problemOf([&] { desk.run(purge); }).contains("permission denied"));

        // The roll-ups stand in for what has been purged.
        run(purge);
        QCOMPARE(run("SELECT count(*) FROM gensetdesk.sample").toInt(), 0);
        const EventWords words(plant.site());
        const Trend power = CentralHistory(words)
                                .trends({{"g1", "gen.power.active", "kW"}},
                                        {plant.clock.utc() - 2 * utcHour, plant.clock.utc()}, 10)
                                .first();
        QVERIFY(power.isCoarse && power.slices.total().high > 200);
    }

private:
    SiteSettings site() const
    {
        SiteSettings settings = standbySite(m_folder->filePath("history.sqlite"));
        settings.name = "North";
        settings.history.postgres = m_server.conninfo(m_database);
        return settings;
    }

    /// Through psql, and not the code under test. Gives the first line.
    QVariant run(const QString &sql, const QString &database = {}) const
    {
        return query(sql, database).value(0);
    }

    QStringList query(const QString &sql, const QString &database = {}) const
    {
        QProcess psql;
        psql.start("psql", {"-XAtq", "-c", sql,
                            m_server.conninfo(database.isEmpty() ? m_database : database)});
        if (!psql.waitForFinished(patience) || psql.exitCode() != 0)
            throw InputError(psql.readAllStandardError());
        return QString::fromUtf8(psql.readAll()).split('\n', Qt::SkipEmptyParts);
    }

    QStringList centralEvents() const
    {
        return query("SELECT local_id, round(extract(epoch FROM time) * 1000), kind, subject FROM "
                     "gensetdesk.event ORDER BY id");
    }

    static QStringList fileEvents(const SiteSettings &site)
    {
        QStringList lines;
        Database(site.historyPath(), Database::Access::Read)
            .select("SELECT id || '|' || time_ms || '|' || kind || '|' || subject FROM event_log "
                    "ORDER BY id",
                    {}, [&](const QSqlQuery &row) { lines << row.value(0).toString(); });
        return lines;
    }

    Postgres m_server;
    int m_tests = 0;
    QString m_database;
    std::optional<QTemporaryDir> m_folder;
};

QTEST_GUILESS_MAIN(TestCentral)
#include "tst_central.moc"
