// Plays random mixes of every Modbus fault against scripted machines, and checks throughout that
//   1. a value that is shown was true at some moment within its age,
//   2. a true shutdown is shown, or covered by a fault alarm, within the stated time, and
//   3. no command arrives twice, or as another, and no outcome claims what is not so.
// GENSETDESK_EXCHANGES says for how long, and GENSETDESK_SEED where to begin.

#include "support/enumkeys.h"
#include "virtualline.h"

#include <QRandomGenerator>
#include <QTest>

namespace {

constexpr Millis playTime = 4min;
constexpr Millis stepTime = 100ms;
const char *const shutdown = "shutdown.low_oil_pressure";

struct Totals
{
    qint64 exchanges = 0;
    qint64 values = 0;
    int shutdowns = 0;
    int coveredShutdowns = 0;
    Millis longestUncovered{};
    QMap<QString, int> outcomes;
    QSet<QString> faults;
};

QList<Fault> modbusFaults()
{
    const QList<Fault> others{Fault::None, Fault::Flood, Fault::BusOff, Fault::CableOut,
                              Fault::SlowOpen, Fault::AdapterReset, Fault::ExactBaud,
                              // Two masters' replies cannot be told apart. The line check finds it.
                              Fault::OtherMaster,
                              // An adapter has this for life.
                              Fault::Echo};
    QList<Fault> faults;
    for (int fault = 0; fault < enumKeys(Fault{}).size(); ++fault) {
        if (!others.contains(Fault(fault)))
            faults << Fault(fault);
    }
    return faults;
}

class Play
{
public:
    Play(quint32 seed, Totals &totals)
        : m_random(seed)
        , m_totals(totals)
        , m_line{randomLink(), randomModels()}
        , m_sets(m_line.size())
    {
        if (m_random.bounded(4) == 0) {
            m_line.controller().addFault(Fault::Echo);
            m_totals.faults << keyOf(Fault::Echo);
        }
        for (int index = 0; index < m_line.size(); ++index) {
            if (m_random.bounded(2) == 0)
                m_line.machine(index).runOnLoad();
            m_sets[index].lastTrue.resize(
                m_line.controller(index).settings().modelProfile()->points.size());
            m_line.controller(index).onRead = [this, index](const Block &block) {
                noteTruth(index, block);
            };
            m_line.controller(index).onCommand = [this, index](Command command) {
                onArrival(index, command);
            };
        }
        m_line.start();
        for (int index = 0; index < m_line.size(); ++index) {
            QObject::connect(
                &m_line.genset(index), &Genset::pointsRead, &m_line,
                [this, index](const QList<int> &points) { checkValues(index, points); });
            QObject::connect(
                &m_line.commander(index), &Commander::finished, &m_line,
                [this, index](const CommandResult &result) { checkOutcome(index, result); });
        }
    }

    /// Returns the first thing that went wrong.
    QString run()
    {
        while (now() - m_began < playTime && m_problem.isEmpty()) {
            if (chance(6s))
                beginSpell();
            if (chance(3s))
                act(m_random.bounded(m_line.size()));
            step();
        }
        // Every fault ends by itself, and then everything has to come back.
        const Millis limit = now() + 5min;
        while (m_problem.isEmpty() && (m_spells > 0 || !hasRecovered())) {
            step();
            if (now() > limit)
                fail(0, "the line did not recover");
        }
        m_totals.exchanges += m_line.runner().statistics().total.requests;
        return m_problem;
    }

private:
    struct Set
    {
        /// By point and value: when a read would last have found it.
        QList<QHash<double, Millis>> lastTrue;
        QHash<int, double> shown;
        std::optional<Millis> uncoveredSince;
        /// The longest that the link has needed for a round of alarms since then.
        Millis period{};
        bool wasCovered = false;
        Millis blankUntil{};

        std::optional<Command> given;
        Millis givenAt{};
        std::optional<Outcome> outcome;
        int arrivals = 0;
        Millis freeAt{};
    };

    Millis now() const { return m_line.time.now(); }
    bool chance(Millis meanWait) { return m_random.bounded(int(meanWait / stepTime)) == 0; }
    template<typename Value>
    Value oneOf(const QList<Value> &values)
    {
        return values[m_random.bounded(int(values.size()))];
    }

    LinkSettings randomLink()
    {
        LinkSettings link = linkOfKind(oneOf<QString>({"rtu", "tcp", "rtu-tcp"}));
        link.baud = oneOf<int>({9600, 9600, 19200, 38400});
        return link;
    }

    QStringList randomModels()
    {
        QStringList models(oneOf<int>({1, 1, 2, 3, 5, 12}));
        for (QString &model : models)
            model = oneOf<QString>({"hgm6120", "hgm6120can", "hgm6110", "mgc120", "ep4300"});
        return models;
    }

    void fail(int index, const QString &what)
    {
        if (m_problem.isEmpty())
            m_problem =
                QString("%1 %2 at %3 s: %4. Before: %5")
                    .arg(keyOf(m_line.runner().settings().type),
                         m_line.genset(index).id() + ' ' + m_line.genset(index).profile().id)
                    .arg(toSeconds(now() - m_began))
                    .arg(what, m_story.mid(std::max<qsizetype>(0, m_story.size() - 12)).join("; "));
    }

    void tell(int index, const QString &what)
    {
        m_story << QString("%1 g%2 %3").arg(toSeconds(now() - m_began)).arg(index + 1).arg(what);
    }

    void beginSpell()
    {
        const int index = m_random.bounded(m_line.size());
        const Millis length(oneOf<int>({300, 1500, 4000, 10000, 25000}) + m_random.bounded(1000));
        const Fault fault = m_random.bounded(30) == 0 ? Fault::None : oneOf(modbusFaults());
        // Blanks that alternate with true replies look like an EP4300's true zeros.
        const int every =
            fault == Fault::Blank ? oneOf<int>({1, 1, 9}) : oneOf<int>({1, 1, 2, 3, 7});
        tell(index, QString("%1/%2 for %3")
                        .arg(fault == Fault::None ? "unplugged" : keyOf(fault))
                        .arg(every)
                        .arg(toSeconds(length)));
        if (fault == Fault::None)
            m_line.setPlugged(false);
        else
            m_totals.faults << keyOf(fault);
        m_line.controller(index).addFault(fault, every);
        if (fault == Fault::Blank)
            m_sets[index].blankUntil = now() + length + 10s;
        ++m_spells;
        QTimer::singleShot(length, &m_line, [this, index, fault] {
            if (fault == Fault::None)
                m_line.setPlugged(true);
            m_line.controller(index).removeFault(fault);
            --m_spells;
            m_cleanSince = now();
        });
    }

    // A machine that moves by itself just as a toggle goes out is a race that nothing can win, so
    // only Stop has things happen around it.
    void act(int index)
    {
        Set &set = m_sets[index];
        const bool isFree = !m_line.commander(index).inProgress() && now() >= set.freeAt;
        if (m_random.bounded(4) == 0 && (isFree || set.given == Command::Stop)) {
            tell(index, "shutdown");
            m_line.machine(index).raise(shutdown);
            set.freeAt = std::max(set.freeAt, now() + 2s);
            ++m_totals.shutdowns;
            return;
        }
        const Command command = oneOf(m_line.genset(index).profile().commands).command;
        if (!isFree || command == Command::Test)
            return;
        tell(index, keyOf(command));
        set.given = command;
        set.givenAt = now();
        set.outcome.reset();
        set.arrivals = 0;
        m_line.commander(index).give(command);
    }

    void step()
    {
        m_line.time.run(stepTime);
        for (int index = 0; index < m_line.size(); ++index)
            checkShutdown(index);
    }

    bool hasRecovered() const
    {
        for (int index = 0; index < m_line.size(); ++index) {
            const Genset &genset = m_line.genset(index);
            if (!m_line.isLive(index) || isCovered(index) || m_line.commander(index).inProgress()
                || !genset.value(int(genset.profile().points.size()) - 1).isGood())
                return false;
        }
        return true;
    }

    // Every measurement tells the time and its own place, so that no old or foreign one passes.
    void noteTruth(int index, const Block &block)
    {
        SimController &controller = m_line.controller(index);
        const Profile &profile = m_line.genset(index).profile();
        QList<int> points;
        for (int at = 0; at < profile.points.size(); ++at) {
            const Point &point = profile.points[at];
            if (!block.covers(point.block()))
                continue;
            points << at;
            if (point.type != PointType::Bit && point.type != PointType::Status
                && !point.id.endsWith(".delay"))
                controller.pin(
                    point.id,
                    double(1 + ((now() - m_began) / 10ms + 61LL * at + 700LL * index) % 9000)
                        * point.ratio);
        }
        const QList<quint16> words = controller.wordsOf(block);
        for (const int at : std::as_const(points))
            m_sets[index].lastTrue[at][decode(profile.points[at], block, words).number] = now();
    }

    void checkValues(int index, const QList<int> &points)
    {
        const Genset &genset = m_line.genset(index);
        Set &set = m_sets[index];
        for (const int at : points) {
            const Value value = genset.value(at);
            const Point &point = genset.profile().points[at];
            // A coil that was off, in a reply that may truly be all zeros, gives no blank away.
            const bool wasOff = std::exchange(set.shown[at], value.number) == 0;
            const bool isBeyondTelling = genset.profile().modes.isEmpty() && now() < set.blankUntil
                                         && point.type == PointType::Bit && wasOff
                                         && value.number == 0;
            if (!value.hasNumber() || isBeyondTelling)
                continue;
            ++m_totals.values;
            if (set.lastTrue[at].value(value.number) < value.readAt)
                fail(index, QString("%1 shows %2, which was not true within its age")
                                .arg(point.id)
                                .arg(value.number));
        }
    }

    bool isCovered(int index) const
    {
        return m_line.hasAlarm(OwnAlarm::communicationLost, index)
               || m_line.hasAlarm(OwnAlarm::alarmsUnreadable, index)
               || m_line.hasAlarm(OwnAlarm::blankReadings, index);
    }

    void checkShutdown(int index)
    {
        Set &set = m_sets[index];
        const bool isTrue = m_line.machine(index).state().alarms.contains(shutdown);
        const bool isShown = m_line.hasAlarm(shutdown, index);
        const bool covers = isTrue && !isShown && isCovered(index);
        m_totals.coveredShutdowns += covers && !set.wasCovered ? 1 : 0;
        set.wasCovered = covers;
        if (!isTrue || isShown || covers) {
            set.uncoveredSince.reset();
            return;
        }
        set.uncoveredSince = set.uncoveredSince.value_or(now());
        const Millis uncovered = now() - *set.uncoveredSince;
        const Millis period = m_line.runner().statistics().alarmPeriod;
        set.period = std::max(period, uncovered == 0ms ? 0ms : set.period);
        if (set.period <= 4s)
            m_totals.longestUncovered = std::max(m_totals.longestUncovered, uncovered);
        if (uncovered > std::max<Millis>(15s, 3 * set.period + 1s))
            fail(index, "a shutdown is neither shown nor covered");
    }

    void onArrival(int index, Command command)
    {
        Set &set = m_sets[index];
        if (command != set.given)
            fail(index, keyOf(command) + " arrived, and was not given");
        if (++set.arrivals > 1)
            fail(index, keyOf(command) + " arrived twice");
        if (set.outcome && set.outcome != Outcome::Unconfirmed)
            fail(index, keyOf(command) + " arrived after it was " + keyOf(*set.outcome));
    }

    void checkOutcome(int index, const CommandResult &result)
    {
        Set &set = m_sets[index];
        const QString name = keyOf(result.command) + ' ' + keyOf(result.outcome);
        tell(index, name);
        set.outcome = result.outcome;
        // Longer than a request waits in the simulator's queue, and than its engine takes to stop.
        set.freeAt = now() + 20s;
        ++m_totals.outcomes[keyOf(result.outcome)];
        const bool claimsArrival =
            result.outcome == Outcome::Confirmed || result.outcome == Outcome::Accepted;
        if (result.outcome != Outcome::Unconfirmed && claimsArrival != (set.arrivals > 0))
            fail(index, QString("%1, with %2 arrivals").arg(name).arg(set.arrivals));

        const Machine::State &state = m_line.machine(index).state();
        const bool isMode = result.command == Command::Auto || result.command == Command::Manual;
        if (isMode && (claimsArrival || result.outcome == Outcome::Unchanged)
            && keyOf(state.mode) != keyOf(result.command))
            fail(index, name + ", in another mode");
        const bool wasClean = m_spells == 0 && m_cleanSince + 20s < set.givenAt;
        if (wasClean && (isMode || result.command == Command::Stop)
            && result.outcome == Outcome::Unconfirmed)
            fail(index, name + " on a clean line");
    }

    QRandomGenerator m_random;
    Totals &m_totals;
    VirtualLine m_line;
    QList<Set> m_sets;
    Millis m_began = now();
    int m_spells = 0;
    Millis m_cleanSince{};
    QStringList m_story;
    QString m_problem;
};

} // namespace

class TestProperty : public QObject
{
    Q_OBJECT

private slots:
    void nothingIsWrongOrHiddenUnderAnyMixOfFaults()
    {
        const int wanted = qEnvironmentVariableIntValue("GENSETDESK_EXCHANGES");
        const int firstSeed = std::max(1, qEnvironmentVariableIntValue("GENSETDESK_SEED"));
        Totals totals;
        int seed = firstSeed;
        QStringList problems;
        for (; totals.exchanges < (wanted > 0 ? wanted : 30000) && problems.size() < 10; ++seed) {
            if (const QString problem = Play(quint32(seed), totals).run(); !problem.isEmpty())
                qWarning().noquote()
                    << problems.emplace_back(QString("Seed %1, %2").arg(seed).arg(problem));
        }
        qInfo().nospace() << "Seeds " << firstSeed << " to " << seed - 1 << ": " << totals.exchanges
                          << " exchanges, " << totals.values << " values, " << totals.shutdowns
                          << " shutdowns (" << totals.coveredShutdowns
                          << " covered first, none longer unannounced than "
                          << toSeconds(totals.longestUncovered) << " s), commands "
                          << totals.outcomes;
        QCOMPARE(problems.size(), 0);
        // The script has to have reached what it is meant to check.
        QCOMPARE(totals.faults.size(), modbusFaults().size() + 1);
        QVERIFY(totals.coveredShutdowns > 0);
        QCOMPARE(totals.outcomes.keys(),
                 (QStringList{"confirmed", "refused", "unchanged", "unconfirmed"}));
    }
};

VIRTUAL_TIME_MAIN(TestProperty)
#include "tst_property.moc"
