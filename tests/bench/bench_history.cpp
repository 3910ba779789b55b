// Measures what a day of history costs, and leaves a year of it for 32 gensets in the given file.

#include "benchtools.h"
#include "sim/machinereadings.h"
#include "site/sitefile.h"
#include "virtualplant.h"

#include <QElapsedTimer>
#include <QProcess>
#include <QRandomGenerator>

namespace {

using Periods = std::array<Millis, 3>;

// As bench_polling measures them.
constexpr Periods onFullLine{2750ms, 11s, 110s};
constexpr Periods alone{410ms, 410ms, 2050ms};
const char *const firstGenset = "line0-1";

enum class Activity { Standby, Running, Jittering };

double megabytesIn(const QString &path)
{
    HistoryWriter writer(path);
    writer.takeOver();
    while (writer.compactOne()) {
    }
    const auto pragma = [&](const QString &name) {
        return writer.database().value("PRAGMA " + name).toDouble();
    };
    return (pragma("page_count") - pragma("freelist_count")) * pragma("page_size") / 1e6;
}

// Every measurement of the generator, mains and engine moves by a digit at random on every poll.
void jitter(SimController &controller)
{
    const QHash<QString, double> readings = readingsOf(controller.machine());
    for (const Point &point : controller.machine().profile().points) {
        if (point.type != PointType::Bit && point.group >= Group::Generator
            && point.group <= Group::Engine)
            controller.pin(
                point.id,
                std::max(0.0, readings.value(point.id)
                                  + point.ratio * QRandomGenerator::global()->bounded(-1, 2)));
    }
}

/// The growth of the file from its second minute on, scaled to a day.
double megabytesADay(const QString &path, Activity duty, const Periods &periods, Millis length,
                     Utc start)
{
    SiteSettings site = siteOf(1, 1, "hgm6120can");
    site.history.path = path;
    VirtualPlant plant(site, start);
    plant.periods = periods;
    plant.tickPeriod = 2s;
    if (duty == Activity::Standby)
        plant.machine(firstGenset).setMode(Mode::Auto);
    else
        plant.machine(firstGenset).runOnLoad();
    plant.stop();
    const double empty = megabytesIn(path);
    plant.start();
    for (const Millis end = plant.clock.time + length; plant.clock.time < end;) {
        if (plant.machine(firstGenset).state().fuelPercent < 30)
            plant.machine(firstGenset).setFuel(90);
        if (duty == Activity::Jittering)
            jitter(plant.controller(firstGenset));
        plant.run(periods[0]);
    }
    plant.stop();
    return (megabytesIn(path) - empty) * toSeconds(24h) / toSeconds(length);
}

// The blobs count from the start of their rows, so a day is copied by moving its rows.
void spreadOverAYear(const QString &path, Utc day)
{
    Database database(path, Database::Access::Write);
    const QString count = "WITH RECURSIVE counter (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM "
                          "counter WHERE n < %1) ";
    const qint64 series = database.value("SELECT max(id) FROM series").toLongLong();
    database.transaction([&] {
        database.run(count.arg(31)
                         + "INSERT INTO series SELECT id + n * ?, 'line0-' || (n + 1), point, "
                           "unit, decimals, label FROM counter, series",
                     {series});
        database.run(count.arg(31)
                         + "INSERT INTO segment SELECT series + n * ?, start_ms, end_ms, last_raw, "
                           "data FROM counter, segment",
                     {series});
        database.run(
            count.arg(31)
                + "INSERT INTO rollup SELECT series + n * ?, day_ms, data FROM counter, rollup",
            {series});
        database.run("CREATE TEMP TABLE one_day AS SELECT * FROM segment ORDER BY start_ms");
        database.run("CREATE TEMP TABLE one_rollup AS SELECT * FROM rollup WHERE day_ms = ?",
                     {day});
    });
    for (Utc back = 364 * utcDay; back > 0; back -= utcDay) {
        database.transaction([&] {
            database.run("INSERT INTO rollup SELECT series, day_ms - ?, data FROM one_rollup",
                         {back});
            if (back < 29 * utcDay)
                database.run("INSERT INTO segment SELECT series, start_ms - ?, end_ms - ?, "
                             "last_raw, data FROM one_day",
                             {back, back});
        });
    }
    database.transaction([&] {
        database.run("DELETE FROM event");
        database.run("DELETE FROM episode");
        for (const GensetSettings &genset : siteOf(1, 32, "hgm6120can").gensets) {
            for (const Point &point : genset.profile()->points) {
                if (point.alarmClass == AlarmClass::Warning) {
                    for (const EventKind kind : {EventKind::AlarmRaised, EventKind::AlarmCleared})
                        EventLog::append(database, {{kind,
                                                     genset.id,
                                                     point.id,
                                                     point.alarmClass,
                                                     {},
                                                     {},
                                                     day - 364 * utcDay}});
                }
            }
        }
        database.run(count.arg(1000000)
                         + "INSERT INTO event (time_ms, topic, user, note) SELECT ? + n * 31000, "
                           "1 + n % (SELECT max(id) FROM topic), '', CASE n % 10 WHEN 0 THEN 'a "
                           "note of about this length' ELSE '' END FROM counter",
                     {day - 364 * utcDay});
    });
}

void measureExport(const QString &what, const QStringList &arguments)
{
    QProcess process;
    QElapsedTimer timer;
    timer.start();
    process.start(GENSETCTL, arguments);
    double most = 0;
    while (!process.waitForFinished(10))
        most = std::max(most, Usage{process.processId()}.megabytes());
    report(what + ", most resident", process.exitCode() == 0 ? most : qQNaN(), "MB");
    report(QString("  %1 rows").arg(process.readAllStandardOutput().trimmed().split(' ').last()),
           double(timer.elapsed()) / 1000, "s");
}

} // namespace

int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    const QString year = QFileInfo(QCoreApplication::arguments().value(1)).absoluteFilePath();
    const QTemporaryDir folder;
    const Utc now = Clock::system().utc();
    const Utc yesterday = floorTo(now - utcHour, utcDay) - utcDay;

    std::puts("History, for one genset and one day");
    report("running, on a full line",
           megabytesADay(year, Activity::Running, onFullLine, 24h - 10s, yesterday), "MB", 3);
    int files = 0;
    const auto measure = [&](const char *what, Activity duty, const Periods &periods, Millis length,
                             std::optional<double> target) {
        report(what,
               megabytesADay(folder.filePath(QString::number(++files)), duty, periods, length,
                             yesterday),
               "MB", target);
    };
    measure("on standby, on a full line", Activity::Standby, onFullLine, 24h, 0.3);
    measure("running, alone on its line", Activity::Running, alone, 12h, 3);
    measure("on standby, alone on its line", Activity::Standby, alone, 12h, 0.3);
    measure("running with jitter, on a full line", Activity::Jittering, onFullLine, 24h, {});
    measure("running with jitter, alone on its line", Activity::Jittering, alone, 4h, {});

    spreadOverAYear(year, yesterday);
    SiteSettings site = siteOf(1, 32, "hgm6120can");
    site.history.path = year;
    site.links[0].port = "unused";
    const QString sitePath = folder.filePath("site.json");
    SiteFile::save(sitePath, site);
    report("a year of 32 running gensets", double(QFileInfo(year).size()) / 1e6, "MB");

    std::puts("gensetctl export");
    const QStringList exporting{"export", "--site", sitePath, "--out", folder.filePath("out.csv"),
                                "--what"};
    const QString from = QDateTime::fromMSecsSinceEpoch(yesterday).toUTC().toString(Qt::ISODate);
    measureExport("a day of one genset",
                  exporting + QStringList{"samples", "--genset", firstGenset, "--from", from});
    measureExport("29 days of one genset",
                  exporting + QStringList{"samples", "--genset", firstGenset});
    measureExport("a million events", exporting + QStringList{"events"});
}
