#include "genset/genset.h"

#include "genset/alarmtext.h"
#include "genset/mapfit.h"
#include "support/enumkeys.h"

#include <algorithm>

Genset::Genset(GensetSettings settings, const Clock &clock, QObject *parent)
    : QObject(parent)
    , m_settings(std::move(settings))
    , m_profile(m_settings.profile())
    , m_clock(clock)
    , m_samples(m_profile->points.size())
    , m_limits(m_settings.limits.size())
{
    m_expiryTimer.setSingleShot(true);
    connect(&m_expiryTimer, &QTimer::timeout, this, [this] { announce(false); });
}

void Genset::amend(const GensetSettings &settings)
{
    if (settings == m_settings)
        return;
    QList<LimitWatch> watches;
    for (const Limit &limit : settings.limits)
        watches << m_limits.value(limitOf(limit.alarmId()));
    m_limits = watches;
    if (settings.points != m_settings.points)
        m_profile = settings.profile();
    if (!settings.isStandby)
        m_isOutOfAuto.reset();
    m_settings = settings;
    announce(true);
}

void Genset::setUpkeep(const UpkeepFacts &facts)
{
    if (std::exchange(m_upkeep, facts) != facts)
        announce(true);
}

bool Genset::isLive(const PointSample &sample, Millis now) const
{
    return isOnline() && now < std::min(sample.validUntil, m_contactValidUntil);
}

Value Genset::value(int point) const
{
    if (point < 0)
        return {};
    const PointSample &sample = m_samples[point];
    Value value{sample.decoded.quality, sample.decoded.number, sample.readAt};
    if (m_isWrongModel && (value.isGood() || value.quality == Quality::NoData))
        value.quality = Quality::Invalid;
    else if (value.isGood() && !isLive(sample, m_clock.now()))
        value.quality = Quality::Stale;
    return value;
}

QString Genset::qualityReason(int point) const
{
    const Value current = value(point);
    switch (current.quality) {
    case Quality::Good:
        return {};
    case Quality::Waiting:
        return Tr::tr("Not read yet.");
    case Quality::Stale:
        return Tr::tr("Old value, read %1 s ago.")
            .arg(qRound64(toSeconds(m_clock.now() - current.readAt.value_or(0ms))));
    case Quality::NoData:
        return Tr::tr("The controller has no data for this. The sensor may be open or not fitted.");
    case Quality::Invalid:
        if (m_isWrongModel)
            return wrongModelText(*m_profile);
        return Tr::tr("The counter's low word is above 9999. Try the option counter_base=65536.");
    case Quality::Unsupported:
        break;
    }
    return Tr::tr("This controller does not report it.");
}

QString Genset::contactProblem() const
{
    if (isOnline())
        return {};
    if (!m_linkProblem.isEmpty())
        return m_linkProblem;
    return noAnswerText(m_profile->can.has_value(), m_settings.address);
}

EngineState Genset::state() const
{
    const Point *point = m_profile->point("engine.state");
    const Value code = value("engine.state");
    if (!point || !code.isGood())
        return EngineState::Unknown;
    return enumFromKey<EngineState>(point->statuses.value(int(code.number)).key)
        .value_or(EngineState::Unknown);
}

Mode Genset::mode() const
{
    QList<Mode> shown;
    for (auto mode = m_profile->modes.begin(); mode != m_profile->modes.end(); ++mode) {
        const Value bit = value(mode.value());
        if (!bit.isGood())
            return Mode::Unknown;
        if (bit.isOn())
            shown << enumFromKey<Mode>(mode.key()).value_or(Mode::Unknown);
    }
    return shown.size() == 1 ? shown.first() : Mode::Unknown;
}

// Older firmware lacks some coils at the end. That excuses neither one that it has had, nor a whole
// area, nor a register full of named alarms.
std::optional<Millis> Genset::alarmsReadAt() const
{
    const Millis now = m_clock.now();
    std::optional<Millis> oldest;
    unsigned areas = 0;
    unsigned liveAreas = 0;
    for (int i = 0; i < m_samples.size(); ++i) {
        const Point &point = m_profile->points[i];
        const PointSample &sample = m_samples[i];
        if (!point.alarmClass)
            continue;
        const unsigned area = 1U << unsigned(point.source.area);
        areas |= area;
        if (sample.decoded.quality == Quality::Unsupported && !sample.wasRead
            && (point.reserved || holdsBits(point.source.area) || m_profile->can))
            continue;
        if (!isLive(sample, now))
            return std::nullopt;
        liveAreas |= area;
        oldest = std::min(oldest.value_or(now), sample.readAt.value_or(now));
    }
    return liveAreas == areas ? oldest : std::nullopt;
}

QString Genset::labelOf(const ActiveAlarm &alarm) const
{
    const QString label = AlarmText::of(alarm.id, *m_profile, m_settings.limits).label;
    return label.isEmpty() ? m_relayedLabels.value(alarm.id) : label;
}

qsizetype Genset::limitOf(const QString &alarmId) const
{
    const auto found = std::ranges::find(m_settings.limits, alarmId, &Limit::alarmId);
    return found == m_settings.limits.cend() ? -1 : found - m_settings.limits.cbegin();
}

bool Genset::isAlarmLive(const QString &alarmId) const
{
    if (alarmId == OwnAlarm::communicationLost)
        return m_contact != Contact::Unknown;
    if (alarmId == OwnAlarm::alarmsUnreadable || alarmId == OwnAlarm::blankReadings
        || alarmId == OwnAlarm::wrongModel)
        return isOnline();
    if (const std::optional<bool> isLive = m_situation.isAlarmLive(alarmId))
        return *isLive;
    if (m_settings.isFollowed())
        return value(alarmId).isGood() || areAlarmsVerified();
    if (const std::optional<bool> *state = m_upkeep.stateOf(alarmId))
        return state->has_value()
               && (alarmId != OwnAlarm::fuelDrop || value("fuel.level").isGood());
    if (alarmId == OwnAlarm::notInAuto)
        return mode() != Mode::Unknown;
    const qsizetype limit = limitOf(alarmId);
    return value(limit < 0 ? alarmId : m_settings.limits[limit].point).isGood();
}

bool Genset::isAlarmOff(const QString &alarmId) const
{
    if (std::ranges::count(m_alarms, alarmId, &ActiveAlarm::id) > 0)
        return false;
    if (alarmId == OwnAlarm::communicationLost)
        return isOnline();
    if (alarmId == OwnAlarm::alarmsUnreadable)
        return areAlarmsVerified();
    if (alarmId == OwnAlarm::wrongModel) {
        return areAlarmsVerified()
               && std::ranges::none_of(m_samples, [](const PointSample &sample) {
                      return sample.decoded.quality == Quality::Waiting;
                  });
    }
    if (alarmId == OwnAlarm::blankReadings)
        return m_settings.isFollowed() ? areAlarmsVerified()
                                       : m_sight.blankness() == Blankness::None;
    if (const std::optional<bool> isOff = m_situation.isAlarmOff(alarmId))
        return *isOff;
    if (m_settings.isFollowed())
        return isAlarmLive(alarmId);
    if (const std::optional<bool> *state = m_upkeep.stateOf(alarmId))
        return *state == false;
    if (const int point = m_profile->indexOf(alarmId); point >= 0)
        return m_samples[point].readAt && !m_samples[point].isAlarmSet;
    if (alarmId == OwnAlarm::notInAuto && m_settings.isStandby)
        return m_isOutOfAuto.has_value();
    // One that the settings no longer have is off too.
    const qsizetype limit = limitOf(alarmId);
    return limit < 0 || m_limits[limit].isActive().has_value();
}

void Genset::resumeAlarm(const QString &alarmId)
{
    if (m_settings.isFollowed() || std::ranges::count(m_alarms, alarmId, &ActiveAlarm::id) > 0)
        return;
    if (const qsizetype limit = limitOf(alarmId); limit >= 0)
        m_limits[limit].resume();
    else if (m_situation.isAlarmOff(alarmId) == false)
        m_situation.resumeAlarm(alarmId);
    else
        return;
    announce(true);
}

void Genset::apply(const Reading &reading)
{
    // What turned stale while the controller was silent stays so until it is itself read again.
    if (reading.requestedAt >= m_contactValidUntil) {
        for (PointSample &sample : m_samples)
            sample.validUntil = {};
    }
    bool valuesChanged = false;
    for (const int index : reading.points) {
        const Point &point = m_profile->points[index];
        PointSample &sample = m_samples[index];
        const Decoded decoded = decode(point, reading.block, reading.words);
        valuesChanged = valuesChanged || decoded != sample.decoded;
        const bool isAlarmSet = point.alarmClass && decoded.number != 0;
        sample = {decoded,
                  reading.requestedAt,
                  reading.validUntil,
                  isAlarmSet,
                  isAlarmSet ? sample.lastOff : reading.requestedAt,
                  true};
    }
    m_lastContact = reading.requestedAt;
    m_contactValidUntil = reading.contactValidUntil;
    m_slowness = reading.slowness;
    announce(valuesChanged);
    emit pointsRead(reading.points);
}

void Genset::relay(const Relayed &relayed)
{
    const bool isRecent = m_clock.now() < relayed.validUntil;
    bool hasChanged = false;
    // A station that has only just started does not make a silent genset any less lost.
    if (isRecent && (relayed.contact != Contact::Unknown || isOnline()))
        hasChanged = std::exchange(m_contact, relayed.contact) != relayed.contact;
    m_contactValidUntil = relayed.validUntil;
    for (qsizetype i = 0; i < m_samples.size(); ++i) {
        const Value &value = relayed.values[i];
        const Decoded decoded{value.hasNumber() ? Quality::Good : value.quality, value.number};
        hasChanged = hasChanged || decoded != m_samples[i].decoded;
        m_samples[i] = {decoded, value.readAt,
                        value.quality == Quality::Stale ? 0ms : relayed.validUntil};
        if (isRecent && isOnline())
            m_lastContact = std::max(m_lastContact, value.readAt);
    }

    m_situation.relay(relayed.situation);
    hasChanged = std::exchange(m_upkeep, relayed.upkeep) != relayed.upkeep || hasChanged;

    QList<ActiveAlarm> alarms = relayed.alarms;
    for (const ActiveAlarm &earlier : std::as_const(m_relayedAlarms)) {
        if (std::ranges::count(alarms, earlier.id, &ActiveAlarm::id) == 0
            && !isAlarmLive(earlier.id))
            alarms << earlier;
    }
    for (const ActiveAlarm &alarm : std::as_const(alarms))
        m_relayedLabels[alarm.id] = alarm.relayedLabel;
    m_isWrongModel = std::ranges::count(alarms, OwnAlarm::wrongModel, &ActiveAlarm::id) > 0;
    announce(std::exchange(m_relayedAlarms, alarms) != alarms || hasChanged);
    emit pointsRead({});
}

GensetImage Genset::image() const
{
    return {m_samples,
            m_contact,
            m_lastContact,
            m_contactValidUntil,
            m_slowness,
            m_isLinkUp,
            m_linkProblem,
            m_isWrongModel,
            m_sight.blankness(),
            m_alarms,
            m_relayedLabels,
            m_situation.forRelaying(),
            m_upkeep};
}

void Genset::mirror(const GensetImage &image)
{
    bool hasChanged =
        std::tie(m_contact, m_linkProblem, m_isWrongModel, m_relayedAlarms)
            != std::tie(image.contact, image.linkProblem, image.isWrongModel, image.alarms)
        || m_sight.blankness() != image.blankness || m_situation.supply() != image.situation.supply
        || m_situation.mains() != image.situation.mains || m_upkeep != image.upkeep;
    QList<int> read;
    for (int i = 0; i < m_samples.size(); ++i) {
        const PointSample &before = m_samples.at(i);
        hasChanged = hasChanged || before.decoded != image.samples[i].decoded;
        if (before.readAt != image.samples[i].readAt)
            read << i;
    }
    m_isReplica = true;
    m_samples = image.samples;
    m_contact = image.contact;
    m_lastContact = image.lastContact;
    m_contactValidUntil = image.contactValidUntil;
    m_slowness = image.slowness;
    m_isLinkUp = image.isLinkUp;
    m_linkProblem = image.linkProblem;
    m_isWrongModel = image.isWrongModel;
    m_sight.setBlankness(image.blankness, m_clock.now());
    m_relayedAlarms = image.alarms;
    m_relayedLabels = image.relayedLabels;
    m_situation.relay(image.situation);
    m_upkeep = image.upkeep;
    announce(hasChanged);
    if (!read.isEmpty())
        emit pointsRead(read);
}

// An alarm stays set: not being able to read it is no news that it cleared.
void Genset::markUnsupported(const QList<int> &points)
{
    bool valuesChanged = false;
    for (const int index : points) {
        PointSample &sample = m_samples[index];
        valuesChanged = valuesChanged || sample.decoded.quality != Quality::Unsupported;
        sample = {.decoded = {Quality::Unsupported},
                  .isAlarmSet = sample.isAlarmSet,
                  .wasRead = sample.wasRead};
    }
    m_hasRefusedAny = true;
    announce(valuesChanged);
}

void Genset::setContact(Contact contact)
{
    const Contact before = std::exchange(m_contact, contact);
    if (before == contact)
        return;
    if (before == Contact::Offline)
        m_sight.onBackOnline(m_clock.now());
    if (contact == Contact::Offline) {
        m_contactValidUntil = {};
        for (PointSample &sample : m_samples)
            sample.wasRead = false;
    }
    announce(true);
}

void Genset::setBlankness(Blankness blankness)
{
    m_sight.setBlankness(blankness, m_clock.now());
    announce(true);
}

void Genset::expectAlarmsEvery(Millis period)
{
    if (std::ranges::none_of(m_profile->points,
                             [](const Point &point) { return point.alarmClass.has_value(); }))
        return;
    m_sight.expectEvery(period, m_clock.now());
    announce(false);
}

void Genset::setLinkProblem(const QString &problem)
{
    m_isLinkUp = problem.isEmpty();
    m_linkProblem = problem;
    if (!m_isLinkUp)
        setContact(Contact::Offline);
    emit changed();
}

void Genset::announce(bool valuesChanged)
{
    if (valuesChanged && (m_hasRefusedAny || !m_profile->landmarks.isEmpty()) && !m_isReplica
        && !m_settings.isFollowed()) {
        m_isWrongModel =
            isAnotherModelsMap(*m_profile, [this](int point) { return m_samples[point].decoded; });
    }
    const Millis now = m_clock.now();
    Millis nextExpiry = m_contactValidUntil;
    int liveCount = 0;
    for (const PointSample &sample : std::as_const(m_samples)) {
        if (isLive(sample, now)) {
            ++liveCount;
            nextExpiry = std::min(nextExpiry, sample.validUntil);
        }
    }
    valuesChanged = m_sight.judge(m_contact, alarmsReadAt(), now) || valuesChanged;
    if (liveCount == 0)
        nextExpiry = Millis::max();
    if (const std::optional<Millis> deadline = m_sight.deadline(); deadline > now)
        nextExpiry = std::min(nextExpiry, *deadline);
    if (nextExpiry != Millis::max())
        m_expiryTimer.start(nextExpiry - now + 1ms);

    valuesChanged = (!m_settings.isFollowed() && !m_isReplica && judgeOwnAlarms()) || valuesChanged;
    valuesChanged = m_situation.judge() || valuesChanged;
    if (valuesChanged) {
        const QList<ActiveAlarm> alarms = m_isReplica ? m_relayedAlarms : currentAlarms();
        if (std::exchange(m_alarms, alarms) != alarms)
            emit alarmsChanged();
    }
    if (std::exchange(m_liveCount, liveCount) != liveCount || valuesChanged)
        emit changed();
}

bool Genset::judgeOwnAlarms()
{
    bool hasChanged = false;
    if (const Mode present = m_settings.isStandby ? mode() : Mode::Unknown;
        present != Mode::Unknown)
        hasChanged = std::exchange(m_isOutOfAuto, present != Mode::Auto) != (present != Mode::Auto);

    if (m_limits.isEmpty() || !isAtSpeed(state()))
        m_atSpeedSince.reset();
    else if (!m_atSpeedSince)
        m_atSpeedSince = value("engine.state").readAt;
    for (qsizetype i = 0; i < m_limits.size(); ++i) {
        const Limit &limit = std::as_const(m_settings.limits)[i];
        LimitWatch &watch = m_limits[i];
        const std::optional<bool> before = watch.isActive();
        const Value current = value(limit.point);
        const EngineState engine = limit.onlyRunning ? state() : EngineState::Running;
        // A value from before the engine was seen running says nothing of a running engine.
        const bool isOlderThanState = limit.onlyRunning && current.readAt < m_atSpeedSince;
        if (engine != EngineState::Unknown && !isAtSpeed(engine))
            watch.onIdle();
        else if (engine == EngineState::Unknown || !current.isGood() || isOlderThanState)
            watch.onGap();
        else
            watch.onReading(limit, current.number, current.readAt.value_or(0ms));
        hasChanged = hasChanged || watch.isActive() != before;
    }
    return hasChanged;
}

QList<ActiveAlarm> Genset::currentAlarms() const
{
    QList<ActiveAlarm> alarms = m_relayedAlarms;
    for (const Summary summary : {Summary::None, Summary::OfClass, Summary::OfAll}) {
        for (int i = 0; i < m_samples.size(); ++i) {
            const Point &point = m_profile->points[i];
            if (!m_samples[i].isAlarmSet || point.summary != summary || !point.alarmClass)
                continue;
            const auto explains = [&](const ActiveAlarm &alarm) {
                return summary == Summary::OfAll || alarm.alarmClass == point.alarmClass;
            };
            // One that has been raised stays while its bit is on, whatever explains it later.
            if (summary == Summary::None || std::ranges::none_of(alarms, explains)
                || std::ranges::count(m_alarms, i, &ActiveAlarm::point) > 0)
                alarms << ActiveAlarm{point.id, *point.alarmClass, i};
        }
    }
    if (m_contact == Contact::Offline)
        alarms << ActiveAlarm{OwnAlarm::communicationLost};
    if (m_isWrongModel && !m_settings.isFollowed())
        alarms << ActiveAlarm{OwnAlarm::wrongModel};
    if (m_isOutOfAuto.value_or(false))
        alarms << ActiveAlarm{OwnAlarm::notInAuto};
    for (qsizetype i = 0; i < m_limits.size(); ++i) {
        if (m_limits[i].isActive().value_or(false))
            alarms << ActiveAlarm{.id = m_settings.limits[i].alarmId(),
                                  .priority = m_settings.limits[i].priority};
    }
    for (const QString &id : m_situation.alarms() + m_sight.alarms()
                                 + (m_settings.isFollowed() ? QStringList() : m_upkeep.alarms()))
        alarms << ActiveAlarm{id};
    std::ranges::stable_sort(alarms, {}, [](const ActiveAlarm &alarm) {
        return std::pair(alarm.priority, alarm.alarmClass);
    });
    return alarms;
}
