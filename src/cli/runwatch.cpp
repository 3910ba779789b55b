#include "cli/console.h"
#include "cli/following.h"
#include "cli/selection.h"
#include "cli/subcommands.h"
#include "cli/workplace.h"
#include "commission/replay.h"
#include "genset/doubts.h"
#include "genset/headline.h"
#include "genset/snapshot.h"
#include "genset/snapshotwriter.h"
#include "genset/voltage.h"
#include "support/timetext.h"

namespace {

// Long enough to gather the frames of one round into one line.
constexpr Millis gatherTime = 50ms;

QString summaryOf(const Genset &genset)
{
    const Profile &profile = genset.profile();
    QStringList parts{genset.name(), stateText(genset)};
    if (genset.isOnline() && !profile.modes.isEmpty())
        parts << textOf(genset.mode());
    if (const QString situation = situationText(genset); !situation.isEmpty())
        parts << situation;
    for (const char *usualId :
         {"gen.power.active", "gen.voltage.a", "gen.frequency", "engine.speed",
          "engine.coolant_temperature", "engine.oil_pressure", "fuel.level", "battery.voltage"}) {
        const QString id = voltageToShow(genset, usualId);
        const Value value = genset.value(id);
        if (const Point *point = profile.point(id); point && genset.isOnline())
            parts << valueText(*point, value.quality == Quality::Stale ? Value{} : value) + ' '
                         + point->unit;
        const ValueCondition condition =
            genset.situation().condition(profile.indexOf(id)).value_or(ValueCondition::Normal);
        if (condition != ValueCondition::Normal)
            parts.last() += " (" + textOf(condition) + ')';
    }
    for (const ActiveAlarm &alarm : genset.alarms())
        parts << '[' + alarmCaption(alarm.alarmClass, alarm.id, genset.labelOf(alarm)) + ']';
    return parts.join("  ");
}

/// Prints one genset when it changes, and says on standard error why it is offline.
class Watcher : public QObject
{
public:
    Watcher(const Genset &genset, bool asJson, bool isReplay = false)
        : m_genset(genset)
        , m_asJson(asJson)
        , m_isReplay(isReplay)
    {
        m_timer.setSingleShot(true);
        connect(&m_timer, &QTimer::timeout, this, &Watcher::print);
        connect(&genset, &Genset::changed, this, [this] {
            if (!m_timer.isActive())
                m_timer.start(gatherTime);
        });
        // At once, so that an alarm seen in a single poll is not gathered away.
        connect(&genset, &Genset::alarmsChanged, this, [this] { m_timer.start(0); });
        // A running station has readings from the start.
        m_timer.start(0);
    }

private:
    void print()
    {
        if (m_genset.contact() == Contact::Unknown)
            return;
        const QString problem = m_genset.contactProblem();
        if (std::exchange(m_problem, problem) != problem && !problem.isEmpty())
            Console::printError(m_genset.id() + ": " + problem);

        if (m_asJson) {
            Console::print(QString::fromUtf8(m_writer.lineOf(
                m_genset, m_isReplay ? QJsonObject{{"replay", true}} : QJsonObject())));
            return;
        }
        if (const QString line = summaryOf(m_genset); std::exchange(m_line, line) != line) {
            const QString time = timeText(m_genset.clock().utc());
            Console::print((m_isReplay ? Tr::tr("REPLAY") + ' ' + time : time.section(' ', 1))
                           + "  " + line);
        }
        for (const Doubt &doubt : doubtsOf(m_genset)) {
            if (!m_doubts.contains(doubt.id))
                Console::printError(m_genset.id() + ": " + doubt.text);
            m_doubts << doubt.id;
        }
    }

    const Genset &m_genset;
    bool m_asJson;
    bool m_isReplay;
    QSet<QString> m_doubts;
    SnapshotWriter m_writer;
    QTimer m_timer;
    QString m_problem;
    QString m_line;
};

} // namespace

ExitStatus runWatch(Arguments &arguments)
{
    Selection::addOptions(arguments);
    arguments.addFlag("json", Tr::tr("Print a whole snapshot, as one line of JSON."));
    arguments.addOption("seconds", "N", Tr::tr("Stop after this long."));
    arguments.parse();
    const std::optional<Millis> limit = arguments.timeLimit();

    Workplace workplace(arguments, Workplace::Interest::Readings);
    Desk &desk =
        workplace.desk(Selection::read(arguments, Selection::Use::Watching, workplace.running()),
                       {.viewOnly = true});
    reportDroppedMessagesOf(desk);
    // The site's gensets may change at any time. Each watcher ends with its genset.
    std::map<const Genset *, std::unique_ptr<Watcher>> watchers;
    const QObject context;
    QStringList ids;
    bool isBereft = false;
    const auto watchAll = [&] {
        for (const QString &id : std::exchange(ids, {})) {
            if (desk.genset(id))
                continue;
            Console::printError(Tr::tr("%1 was removed from the site.").arg(id));
            isBereft = arguments.isSet("genset");
        }
        if (isBereft)
            QCoreApplication::quit();
        for (const Genset *genset : Selection::chosen(arguments, desk)) {
            // Those of other stations come and go with their broker.
            if (desk.settings().genset(genset->id()))
                ids << genset->id();
            if (watchers.contains(genset))
                continue;
            watchers[genset] = std::make_unique<Watcher>(*genset, arguments.isSet("json"));
            QObject::connect(genset, &QObject::destroyed, &context,
                             [&watchers, genset] { watchers.erase(genset); });
        }
    };
    watchAll();
    QObject::connect(&desk, &Desk::reconfigured, &context, watchAll);
    QObject::connect(&desk.alarms(), &AlarmList::changed, &context,
                     [&desk, said = QHash<QString, Utc>()]() mutable {
                         for (const Alarm &alarm : desk.alarms().alarms()) {
                             if (alarm.key.genset.isEmpty() && alarm.life.isActive
                                 && std::exchange(said[alarm.key.id], alarm.lastRaised)
                                        != alarm.lastRaised)
                                 Console::printError(alarm.detail);
                         }
                     });
    bool wasAnyHeard = false;
    const auto noteHeard = [&] {
        for (const Genset *genset : Selection::chosen(arguments, desk))
            wasAnyHeard = wasAnyHeard || genset->lastContact();
    };
    QObject::connect(&desk, &Desk::aboutToReconfigure, &context, noteHeard);
    Console::runUntilStopped(limit);

    if (isBereft)
        return ExitStatus::NoAnswer;
    noteHeard();
    if (wasAnyHeard)
        return ExitStatus::Done;
    Console::printError(Tr::tr("No genset answered."));
    return ExitStatus::NoAnswer;
}

ExitStatus runReplay(Arguments &arguments)
{
    arguments.addOperand("FILE", Tr::tr("The capture."));
    arguments.addFlag("json", Tr::tr("Print a whole snapshot, as one line of JSON."));
    arguments.addOption("speed", "FACTOR", Tr::tr("Play it this many times as fast."));
    arguments.parse();
    const double speed = arguments.number("speed", 0.1, 1000, 1);

    Replay replay(Capture::load(arguments.operand()));
    Station station(replay.site(), replay.stationOptions());
    std::vector<std::unique_ptr<Watcher>> watchers;
    for (const Genset *genset : station.gensets())
        watchers.push_back(std::make_unique<Watcher>(*genset, arguments.isSet("json"), true));
    QObject::connect(&replay, &Replay::finished, &replay, [&] {
        replay.setSpeed(0);
        QTimer::singleShot(2 * gatherTime, &QCoreApplication::quit);
    });
    replay.start(station.gensets());
    replay.setSpeed(speed);
    Console::runUntilStopped({}, /*waitsForReader=*/true);
    return ExitStatus::Done;
}
