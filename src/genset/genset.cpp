#include "genset.h"

#include "enumkeys.h"

#include <algorithm>

Genset::Genset(GensetSettings settings, const Clock &clock, QObject *parent)
    : QObject(parent)
    , m_settings(std::move(settings))
    , m_profile(m_settings.profile())
    , m_clock(clock)
    , m_samples(m_profile->points.size())
{
    m_expiryTimer.setSingleShot(true);
    connect(&m_expiryTimer, &QTimer::timeout, this, [this] { announce(false); });
}

bool Genset::isLive(const Sample &sample, Millis now) const
{
    return isOnline() && now < std::min(sample.validUntil, m_contactValidUntil);
}

Value Genset::value(int point) const
{
    if (point < 0)
        return {};
    const Sample &sample = m_samples[point];
    Value value{sample.decoded.quality, sample.decoded.number, sample.readAt};
    if (value.isGood() && !isLive(sample, m_clock.now()))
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
    if (m_profile->can) {
        return Tr::tr("No answer on the CAN bus. Check the power, the wiring, the terminating "
                      "resistors and the bit rate.");
    }
    return Tr::tr("No answer from address %1. Check the power, the A/B wiring, the address, the "
                  "baud rate and the parity.")
        .arg(m_settings.address);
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

bool Genset::areAlarmsVerified() const
{
    const Millis now = m_clock.now();
    bool anyLive = false;
    for (int i = 0; i < m_samples.size(); ++i) {
        if (!m_profile->points[i].alarmClass
            || m_samples[i].decoded.quality == Quality::Unsupported)
            continue;
        if (!isLive(m_samples[i], now))
            return false;
        anyLive = true;
    }
    return anyLive;
}

QString Genset::labelOf(const ActiveAlarm &alarm) const
{
    return alarm.point < 0 ? Tr::tr("Communication lost")
                           : m_profile->points[alarm.point].label.text();
}

void Genset::apply(const Reading &reading)
{
    // What turned stale while the controller was silent stays so until it is itself read again.
    if (reading.requestedAt >= m_contactValidUntil) {
        for (Sample &sample : m_samples)
            sample.validUntil = {};
    }
    bool valuesChanged = false;
    for (const int index : reading.points) {
        const Point &point = m_profile->points[index];
        Sample &sample = m_samples[index];
        const Decoded decoded = decode(point, reading.block, reading.words);
        valuesChanged = valuesChanged || decoded != sample.decoded;
        sample = {decoded, reading.requestedAt, reading.validUntil,
                  point.alarmClass && decoded.number != 0};
    }
    m_lastContact = reading.requestedAt;
    m_contactValidUntil = reading.contactValidUntil;
    announce(valuesChanged);
    emit pointsRead(reading.points);
}

// An alarm stays set: not being able to read it is no news that it cleared.
void Genset::markUnsupported(const QList<int> &points)
{
    bool valuesChanged = false;
    for (const int index : points) {
        Sample &sample = m_samples[index];
        valuesChanged = valuesChanged || sample.decoded.quality != Quality::Unsupported;
        sample = {.decoded = {Quality::Unsupported}, .isAlarmSet = sample.isAlarmSet};
    }
    announce(valuesChanged);
}

void Genset::setContact(Contact contact)
{
    if (std::exchange(m_contact, contact) == contact)
        return;
    if (contact == Contact::Offline)
        m_contactValidUntil = {};
    announce(true);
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
    const Millis now = m_clock.now();
    Millis nextExpiry = m_contactValidUntil;
    int liveCount = 0;
    for (const Sample &sample : std::as_const(m_samples)) {
        if (isLive(sample, now)) {
            ++liveCount;
            nextExpiry = std::min(nextExpiry, sample.validUntil);
        }
    }
    if (liveCount > 0)
        m_expiryTimer.start(nextExpiry - now + 1ms);

    if (valuesChanged) {
        const QList<ActiveAlarm> alarms = currentAlarms();
        if (std::exchange(m_alarms, alarms) != alarms)
            emit alarmsChanged();
    }
    if (std::exchange(m_liveCount, liveCount) != liveCount || valuesChanged)
        emit changed();
}

QList<ActiveAlarm> Genset::currentAlarms() const
{
    QList<ActiveAlarm> alarms;
    for (const Summary summary : {Summary::None, Summary::OfClass, Summary::OfAll}) {
        for (int i = 0; i < m_samples.size(); ++i) {
            const Point &point = m_profile->points[i];
            if (!m_samples[i].isAlarmSet || point.summary != summary || !point.alarmClass)
                continue;
            const auto explains = [&](const ActiveAlarm &alarm) {
                return summary == Summary::OfAll || alarm.alarmClass == point.alarmClass;
            };
            if (summary == Summary::None || std::ranges::none_of(alarms, explains))
                alarms << ActiveAlarm{point.id, *point.alarmClass, i};
        }
    }
    if (m_contact == Contact::Offline)
        alarms << ActiveAlarm{"fault.communication_lost", AlarmClass::Fault};
    std::ranges::stable_sort(alarms, {}, &ActiveAlarm::alarmClass);
    return alarms;
}
