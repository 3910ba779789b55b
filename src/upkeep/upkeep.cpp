#include "upkeep/upkeep.h"

#include "genset/readiness.h"
#include "support/background.h"
#include "support/logging.h"

#include <QFileInfo>

#include <algorithm>

namespace {

constexpr Millis upkeepTick = 5s;
constexpr Millis leastBetweenSaves = 1min;

QDate localDate(Utc time)
{
    return QDateTime::fromMSecsSinceEpoch(time).date();
}

ServiceStatus statusOf(const ServiceInterval &interval, const QString &gensetId,
                       const ServiceJournal &journal, std::optional<double> engineHours,
                       QDate today)
{
    ServiceStatus status{interval.kind, true};
    const ServiceEntry *last = nullptr;
    for (const ServiceEntry &entry : journal.entries) {
        if (entry.genset == gensetId && entry.kind.compare(interval.kind, Qt::CaseInsensitive) == 0
            && (!last || entry.date >= last->date) && journal.stands(entry))
            last = &entry;
    }
    // An entry without hours cannot say when the next is due by them.
    if (!last || (interval.hours > 0 && !last->hours))
        return status;
    status.lastDone = last->date;
    if (interval.months > 0)
        status.dueOn = last->date.addMonths(interval.months);
    if (interval.hours > 0)
        status.dueAtHours = last->hours.value_or(0) + interval.hours;
    status.isDue = (status.dueOn.isValid() && today >= status.dueOn)
                   || (status.dueAtHours && engineHours >= status.dueAtHours);
    return status;
}

// Empty if the history cannot be read just now.
std::optional<QList<Episode>> runsWorthKeeping(const QString &path,
                                               const QList<GensetSettings> &gensets)
{
    QHash<QString, RunMemory> memories;
    const auto read = [&] {
        Database database(path, Database::Access::Read);
        for (const Episode &run : Episode::load(database, TimeRange::always())) {
            const auto genset = std::ranges::find(gensets, run.genset, &GensetSettings::id);
            if (run.kind == EpisodeKind::Run && genset != gensets.cend())
                memories[run.genset].take(run, *genset);
        }
    };
    if (QFileInfo(path).size() > 0 && !problemOf(read).isEmpty())
        return std::nullopt;
    QList<Episode> runs;
    for (const RunMemory &memory : std::as_const(memories))
        runs << memory.runs();
    return runs;
}

} // namespace

Upkeep::Upkeep(Station &station, bool isMonitor)
    : m_station(station)
    , m_isMonitor(isMonitor)
    , m_file(station.settings().upkeepPath())
{
    connect(&station, &Station::aboutToReconfigure, this, [this] {
        m_connections.reset();
        m_gensets.clear();
    });
    connect(&station, &Station::reconfigured, this, &Upkeep::follow);
    connect(&station, &Station::tagsChanged, this, [this] {
        for (Genset *genset : std::as_const(m_gensets))
            judge(*genset);
    });
    connect(&m_timer, &QTimer::timeout, this, &Upkeep::tick);
    m_timer.start(upkeepTick);
    follow();
}

Upkeep::~Upkeep()
{
    m_savedAt.reset();
    save();
}

void Upkeep::follow()
{
    if (const QString problem =
            problemOf([this] { m_file.moveTo(m_station.settings().upkeepPath()); });
        !problem.isEmpty())
        qWarning().noquote() << problem;
    m_connections = std::make_unique<QObject>();
    m_gensets = m_station.gensets();
    m_gensets.removeIf([](const Genset *genset) { return genset->settings().isFollowed(); });
    std::erase_if(m_members,
                  [this](const auto &member) { return !m_station.genset(member.first); });
    QList<GensetSettings> own;
    for (Genset *genset : std::as_const(m_gensets)) {
        own << genset->settings();
        m_members.try_emplace(genset->id(), Member{m_file.memoryOf(genset->id())});
        connect(genset, &Genset::pointsRead, m_connections.get(),
                [this, genset] { observe(*genset); });
    }
    const SiteSettings &site = m_station.settings();
    if (const std::pair wanted(site.history.isEnabled ? site.historyPath() : QString(), own);
        wanted != m_recalledFor) {
        m_recalledFor = wanted;
        m_knowsRuns = false;
        recallRuns();
    }
    for (Genset *genset : std::as_const(m_gensets))
        judge(*genset);
}

void Upkeep::recallRuns()
{
    if (m_knowsRuns || m_recalledFor.second.isEmpty() || std::exchange(m_isRecalling, true))
        return;
    const auto work = [wanted = m_recalledFor] {
        return runsWorthKeeping(wanted.first, wanted.second);
    };
    const auto done = [this, wanted = m_recalledFor](std::optional<QList<Episode>> runs) {
        m_isRecalling = false;
        if (!runs)
            return;
        // What has been heard of a run meanwhile is newer.
        runs->removeIf([this](const Episode &run) {
            const auto member = m_members.find(run.genset);
            return member == m_members.end()
                   || std::ranges::count(member->second.runs.runs(), run.id, &Episode::id) > 0;
        });
        m_knowsRuns = wanted == m_recalledFor;
        takeEpisodes(*runs);
        for (Genset *genset : std::as_const(m_gensets))
            judge(*genset);
    };
    // One run of the console would be over before the answer came.
    if (m_isMonitor && QFileInfo::exists(m_recalledFor.first))
        runInBackground(this, work, done);
    else
        done(work());
}

void Upkeep::takeEpisodes(const QList<Episode> &episodes)
{
    for (const Episode &run : episodes) {
        const auto genset = std::ranges::find(m_gensets, run.genset, &Genset::id);
        if (run.kind == EpisodeKind::Run && genset != m_gensets.end())
            m_members.at(run.genset).runs.take(run, (*genset)->settings());
    }
}

void Upkeep::observe(Genset &genset)
{
    Member &member = m_members.at(genset.id());
    countHours(genset, member);
    const std::optional<FuelSettings> &tank = genset.settings().fuel;
    if (!tank)
        return;
    const Value level = genset.value("fuel.level");
    const EngineState state = genset.state();
    if (!level.isGood() || level.number < 0 || level.number > 100 || state == EngineState::Unknown)
        return;
    const auto refill =
        member.fuel.add(level.number, state == EngineState::Standby, level.readAt.value_or(0ms));
    if (refill && m_isMonitor) {
        m_station.note(
            {.kind = EventKind::Refuelled,
             .genset = genset.id(),
             .note = QString("+%1 L (%2 % → %3 %)")
                         .arg(qRound64((refill->to - refill->from) * tank->tankLitres / 100))
                         .arg(qRound(refill->from))
                         .arg(qRound(refill->to))});
    }
    if (member.fuel.hasDrop() != genset.upkeep().hasFuelDrop)
        judge(genset);
}

void Upkeep::countHours(Genset &genset, Member &member)
{
    const Value counter = genset.value("counter.run_hours");
    HourMeter &meter = member.memory.meter;
    if (!counter.isGood())
        return;
    const std::optional<double> before = meter.counter;
    const Utc now = m_station.clock().utc();
    // Saved each day too, or after a restart any jump would pass for hours that were run.
    const bool isNews = before != counter.number || now / utcDay != meter.readAt / utcDay;
    const bool hasJumped = meter.take(counter.number, now);
    // With nothing counted from the old hours, the new counter may as well be right.
    if (hasJumped && journal().problem.isEmpty()
        && std::ranges::count(journal().entries, genset.id(), &ServiceEntry::genset) == 0)
        meter.offset = 0;
    if (hasJumped && m_isMonitor) {
        m_station.note({.kind = EventKind::HoursReset,
                        .genset = genset.id(),
                        .note = QString("%1 h → %2 h")
                                    .arg(before.value_or(0), 0, 'g', 9)
                                    .arg(counter.number, 0, 'g', 9)});
    }
    if (isNews) {
        m_isUnsaved = true;
        judge(genset);
    }
}

// Only where a test could be seen, and from when one was first expected if none ever was.
std::optional<bool> Upkeep::isTestOverdue(const Genset &genset, Member &member)
{
    const GensetSettings &settings = genset.settings();
    const Utc now = m_station.clock().utc();
    Utc &expectedFrom = member.memory.testsExpectedFrom;
    const bool isExpected = settings.isStandby && settings.loadTest.days > 0
                            && settings.rated.kilowatts && genset.profile().has("gen.power.active")
                            && !m_recalledFor.first.isEmpty();
    if (isExpected != (expectedFrom != 0) || expectedFrom > now + utcDay) {
        expectedFrom = isExpected ? now : 0;
        m_isUnsaved = true;
    }
    if (!isExpected)
        return false;
    if (!m_knowsRuns)
        return genset.upkeep().isTestOverdue;
    return now - member.runs.lastTest(settings).value_or(expectedFrom)
           > settings.loadTest.days * utcDay;
}

void Upkeep::judge(Genset &genset)
{
    const GensetSettings &settings = genset.settings();
    Member &member = m_members.at(genset.id());
    const Tags &tags = m_station.tags();
    UpkeepFacts facts{.isTagged = tags.problem.isEmpty()
                                      ? std::optional(tags.of(genset.id()).has_value())
                                      : std::nullopt,
                      .lastStart = member.runs.lastStart(),
                      .lastTest = member.runs.lastTest(settings),
                      .engineHours = member.memory.meter.hours(),
                      .litresPerKilowattHour = member.runs.litresPerKilowattHour(settings),
                      .isTestOverdue = isTestOverdue(genset, member),
                      .hasFuelDrop = settings.fuel ? member.fuel.hasDrop() : false};
    for (const ServiceInterval &interval : settings.service)
        facts.services << statusOf(interval, genset.id(), journal(), facts.engineHours,
                                   localDate(m_station.clock().utc()));
    facts.isServiceDue = std::ranges::any_of(facts.services, &ServiceStatus::isDue);
    genset.setUpkeep(facts);
}

void Upkeep::record(ServiceEntry entry, const QString &user)
{
    const SiteSettings &site = m_station.settings();
    if (site.isFollowed(entry.genset))
        throw Refused({Refusal::Code::Followed});
    const GensetSettings *genset = site.genset(entry.genset);
    if (!genset && !entry.withdraws)
        throw Refused({Refusal::Code::ChangedMeanwhile});
    entry.kind = entry.kind.simplified();
    entry.note = entry.note.simplified();
    entry.user = user;
    entry.recorded = m_station.clock().utc();
    if (entry.kind.isEmpty())
        throw InputError(Tr::tr("Say what work was done."));
    if (constexpr int longestEntry = 4000; entry.kind.size() + entry.note.size() > longestEntry)
        throw Refused({Refusal::Code::Oversized, {QString::number(longestEntry)}});
    if (!entry.date.isValid() || (entry.date > localDate(entry.recorded) && !entry.withdraws))
        throw InputError(Tr::tr("The date of a service cannot lie in the future."));

    const auto member = m_members.find(entry.genset);
    const std::optional<double> hours =
        (member == m_members.end() ? m_file.memoryOf(entry.genset) : member->second.memory)
            .meter.hours();
    if (!entry.hours && entry.date == localDate(entry.recorded))
        entry.hours = hours;
    // A digit too many would put the next service off for years.
    if (hours && entry.hours > *hours + 1 && !entry.withdraws && member != m_members.end()
        && m_station.genset(entry.genset)->value("counter.run_hours").isGood())
        throw InputError(Tr::tr("The engine has run only %1 h.").arg(*hours, 0, 'g', 9));
    const auto needsHours = [&](const ServiceInterval &interval) {
        return interval.hours > 0 && interval.kind.compare(entry.kind, Qt::CaseInsensitive) == 0;
    };
    if (!entry.hours && !entry.withdraws && std::ranges::any_of(genset->service, needsHours))
        throw InputError(Tr::tr("Give the running hours: the next \"%1\" is counted from them.")
                             .arg(entry.kind));

    entry = m_file.add(entry);
    QStringList words{Tr::tr("No.") + ' ' + QString::number(entry.number), entry.kind,
                      journal().statusText(entry), entry.note};
    words.removeAll(QString());
    m_station.note({.kind = EventKind::Serviced,
                    .genset = entry.genset,
                    .user = user,
                    .note = words.join("; ")});
    for (Genset *own : std::as_const(m_gensets))
        judge(*own);
    emit journalChanged();
}

void Upkeep::tick()
{
    const ServiceJournal before = journal();
    m_file.reload();
    if (std::exchange(m_toldProblem, journal().problem) != journal().problem
        && !m_toldProblem.isEmpty())
        qWarning().noquote() << m_toldProblem;
    for (auto &[id, member] : m_members) {
        if (!before.problem.isEmpty() && journal().problem.isEmpty())
            member.memory = m_file.memoryOf(id);
    }
    recallRuns();
    for (Genset *genset : std::as_const(m_gensets)) {
        judge(*genset);
        if (m_isMonitor && genset->settings().isStandby)
            noteReadiness(*genset);
    }
    save();
    if (before != journal())
        emit journalChanged();
}

// What two ticks agree on, so that a change of mode in passing is not worth an entry.
void Upkeep::noteReadiness(const Genset &genset)
{
    const Readiness readiness = Readiness::of(genset);
    Member &member = m_members.at(genset.id());
    QStringList keys;
    for (const Readiness::Reason reason : readiness.reasons)
        keys << keyOf(reason);
    const QString subject = !readiness.isReady || !genset.isOnline() ? QString()
                            : *readiness.isReady                     ? "ready"
                                                                     : keys.join('+');
    if (std::exchange(member.seenReadiness, subject) == subject && !subject.isEmpty()
        && std::exchange(member.toldReadiness, subject) != subject)
        m_station.note({EventKind::Readiness, genset.id(), subject});
}

void Upkeep::save()
{
    const Millis now = m_station.clock().now();
    if (!m_isUnsaved || !m_isMonitor || !journal().problem.isEmpty()
        || (m_savedAt && now - *m_savedAt < leastBetweenSaves))
        return;
    m_savedAt = now;
    QHash<QString, UpkeepMemory> memories;
    for (const auto &[id, member] : m_members)
        memories[id] = member.memory;
    const QString problem = problemOf([&] { m_file.remember(memories); });
    m_isUnsaved = !problem.isEmpty();
    if (m_isUnsaved)
        qCInfo(Log::history).noquote() << problem;
}
