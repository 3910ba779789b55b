#include "genset/situation.h"

#include "genset/alarmtext.h"
#include "genset/genset.h"
#include "support/enumrow.h"

namespace {

constexpr Millis mainsFailureTime = 3s;
// A busy line or a loose cable leaves gaps between readings. Two this close show one spell.
constexpr Millis longestGapInSpell = 30s;

QStringList voltageIdsOf(const QString &source)
{
    QStringList ids;
    for (const char *phase : {"a", "b", "c", "ab", "bc", "ca"})
        ids << source + ".voltage." + phase;
    return ids;
}

std::optional<bool> hasVoltage(const Genset &genset, const QStringList &voltageIds)
{
    std::optional<bool> isLive;
    for (const QString &id : voltageIds) {
        const Value volts = genset.value(id);
        if (volts.isGood() && volts.number >= deadVolts)
            return true;
        if (volts.isGood())
            isLive = false;
    }
    return isLive;
}

// True only if both are, and false if either is.
std::optional<bool> bothHold(std::optional<bool> first, std::optional<bool> second)
{
    if (first == false || second == false)
        return false;
    return first && second ? std::optional(true) : std::nullopt;
}

EnumRow rowOf(Supply supply)
{
    switch (supply) {
    case Supply::Mains:
        return {"mains", QT_TRANSLATE_NOOP("Tr", "Load on mains")};
    case Supply::Generator:
        return {"generator", QT_TRANSLATE_NOOP("Tr", "Load on generator")};
    case Supply::None:
        return {"none", QT_TRANSLATE_NOOP("Tr", "Load not supplied")};
    case Supply::Unknown:
        return {"unknown", QT_TRANSLATE_NOOP("Tr", "Supply unknown")};
    }
    return {};
}

EnumRow rowOf(Mains mains)
{
    switch (mains) {
    case Mains::Normal:
        return {"normal", QT_TRANSLATE_NOOP("Tr", "Mains normal")};
    case Mains::Failed:
        return {"failed", QT_TRANSLATE_NOOP("Tr", "Mains failed")};
    case Mains::Unknown:
        return {"unknown", QT_TRANSLATE_NOOP("Tr", "Mains unknown")};
    }
    return {};
}

} // namespace

const QStringList &enumKeys(Supply)
{
    return keysOfRows<Supply>(rowOf);
}

QString textOf(Supply supply)
{
    return rowOf(supply).text();
}

const QStringList &enumKeys(Mains)
{
    return keysOfRows<Mains>(rowOf);
}

QString textOf(Mains mains)
{
    return rowOf(mains).text();
}

Situation::Situation(const Genset &genset)
    : m_genset(genset)
{
}

// A model without breaker bits may still say where its transfer switch stands.
const char *Situation::positionPoint() const
{
    const Profile &profile = m_genset.profile();
    if (profile.has("breaker.gen"))
        return "breaker.gen";
    return profile.has("transfer.state") && profile.has("mains.normal") ? "transfer.state"
                                                                        : nullptr;
}

bool Situation::canTellSupply() const
{
    return positionPoint() != nullptr;
}

std::optional<bool> Situation::isClosed(const char *breakerId, const char *transferKey) const
{
    if (m_genset.profile().has("breaker.gen")) {
        const Value breaker = m_genset.value(breakerId);
        return breaker.isGood() ? std::optional(breaker.isOn()) : std::nullopt;
    }
    const Value code = m_genset.value("transfer.state");
    if (!canTellSupply() || !code.isGood())
        return std::nullopt;
    static const QStringList positions{"transfer_rest", "mains_close", "breaker_open", "gen_close"};
    const QString key =
        m_genset.profile().point("transfer.state")->statuses.value(int(code.number)).key;
    return positions.contains(key) ? std::optional(key == transferKey) : std::nullopt;
}

std::optional<bool> Situation::isGeneratorBreakerClosed() const
{
    return isClosed("breaker.gen", "gen_close");
}

std::optional<bool> Situation::isMainsBreakerClosed() const
{
    return isClosed("breaker.mains", "mains_close");
}

// The status bits are read more often than the voltages, and so speak first.
std::optional<bool> Situation::isGeneratorLive() const
{
    static const QStringList voltageIds = voltageIdsOf("gen");
    return m_genset.value("gen.normal").isOn() ? true : hasVoltage(m_genset, voltageIds);
}

std::optional<bool> Situation::isMainsLive() const
{
    if (m_genset.value("mains.blackout").isOn())
        return false;
    static const QStringList voltageIds = voltageIdsOf("mains");
    return m_genset.value("mains.normal").isOn() ? true : hasVoltage(m_genset, voltageIds);
}

Supply Situation::supply() const
{
    if (m_relayed)
        return canTellSupply() && m_genset.value(positionPoint()).isGood() ? m_relayed->supply
                                                                           : Supply::Unknown;
    const std::optional<bool> isGeneratorClosed = isGeneratorBreakerClosed();
    if (!isGeneratorClosed)
        return Supply::Unknown;
    const std::optional<bool> byGenerator = bothHold(isGeneratorClosed, isGeneratorLive());
    if (byGenerator == true)
        return Supply::Generator;
    const std::optional<bool> byMains =
        hasMains() ? bothHold(isMainsBreakerClosed(), isMainsLive()) : false;
    if (byMains == true)
        return Supply::Mains;
    return byGenerator && byMains ? Supply::None : Supply::Unknown;
}

bool Situation::hasMains() const
{
    if (m_relayed)
        return m_relayed->mains.has_value();
    return m_genset.settings().isMainsConnected && m_genset.profile().has("mains.normal");
}

std::optional<Mains> Situation::mains() const
{
    if (!hasMains())
        return std::nullopt;
    const Value normal = m_genset.value("mains.normal");
    if (!normal.isGood())
        return Mains::Unknown;
    if (m_relayed)
        return m_relayed->mains;
    // The controller calls the mains normal until its own delay has run out.
    return normal.isOn() && !m_genset.value("mains.blackout").isOn() ? Mains::Normal
                                                                     : Mains::Failed;
}

std::optional<bool> Situation::isMainsFailed() const
{
    const std::optional<Mains> present = mains();
    return present == Mains::Unknown ? std::nullopt : std::optional(present == Mains::Failed);
}

std::optional<bool> Situation::isLoadDark() const
{
    if (!hasMains() || !canTellSupply())
        return false;
    const Supply present = supply();
    return present == Supply::Unknown ? std::nullopt : std::optional(present == Supply::None);
}

std::optional<Onset> Situation::mainsFailure() const
{
    if (mains() != Mains::Failed)
        return std::nullopt;
    return m_relayed && m_relayed->mainsFailure ? m_relayed->mainsFailure : m_mainsFailure.onset;
}

std::optional<Onset> Situation::deadLoad() const
{
    if (!isLoadDead())
        return std::nullopt;
    return m_relayed && m_relayed->deadLoad ? m_relayed->deadLoad : m_deadLoad.onset;
}

bool Situation::isMainsReturning() const
{
    const Value code = m_genset.value("mains.state");
    return mains() == Mains::Failed && isMainsLive() == true && code.isGood()
           && m_genset.profile().point("mains.state")->statuses.value(int(code.number)).key
                  == u"mains_normal_delay";
}

std::optional<ValueCondition> Situation::condition(int point) const
{
    return m_genset.value(point).isGood() ? m_bands.condition(point) : std::nullopt;
}

bool Situation::Spell::judge(std::optional<bool> isOn, Millis readAt, Millis delay)
{
    const std::optional<bool> before = alarm.isActive();
    if (!isOn) {
        hasGap = true;
    } else if (*isOn) {
        if (std::exchange(hasGap, false) && readAt - lastOnAt > longestGapInSpell)
            alarm.onGap();
        lastOnAt = readAt;
        onset = onset.value_or(Onset{readAt, wasSeenOff});
        alarm.onReading({.isUpper = true, .delay = delay}, 1, readAt);
    } else {
        onset.reset();
        alarm.onIdle();
    }
    wasSeenOff = isOn == false;
    return alarm.isActive() != before;
}

bool Situation::judge()
{
    const auto readAt = [this](const char *id) { return m_genset.value(id).readAt.value_or(0ms); };
    const bool haveConditionsChanged =
        m_relayed ? m_bands.adopt(m_relayed->conditions) : m_bands.judge(m_genset);
    const bool hasMainsChanged =
        m_mainsFailure.judge(isMainsFailed(), readAt("mains.normal"), mainsFailureTime);
    const bool hasLoadChanged =
        m_deadLoad.judge(isLoadDark(), canTellSupply() ? readAt(positionPoint()) : 0ms,
                         m_genset.settings().transferTime);
    return haveConditionsChanged || hasMainsChanged || hasLoadChanged;
}

RelayedSituation Situation::forRelaying() const
{
    return {supply(), mains(), mainsFailure(), deadLoad(), m_bands.conditions()};
}

QStringList Situation::alarms() const
{
    QStringList ids;
    if (m_genset.settings().isFollowed())
        return ids;
    if (m_mainsFailure.alarm.isActive() == true)
        ids << OwnAlarm::mainsFailed;
    if (m_deadLoad.alarm.isActive() == true)
        ids << OwnAlarm::loadNotSupplied;
    return ids;
}

void Situation::resumeAlarm(const QString &alarmId)
{
    if (alarmId == OwnAlarm::mainsFailed)
        m_mainsFailure.alarm.resume();
    if (alarmId == OwnAlarm::loadNotSupplied)
        m_deadLoad.alarm.resume();
}

std::optional<bool> Situation::isAlarmLive(const QString &alarmId) const
{
    if (alarmId == OwnAlarm::mainsFailed)
        return isMainsFailed().has_value();
    if (alarmId == OwnAlarm::loadNotSupplied)
        return isLoadDark().has_value();
    return std::nullopt;
}

// Not being raised is not enough: its time may still be running.
std::optional<bool> Situation::isAlarmOff(const QString &alarmId) const
{
    if (alarmId == OwnAlarm::mainsFailed)
        return isMainsFailed() == false;
    if (alarmId == OwnAlarm::loadNotSupplied)
        return isLoadDark() == false;
    return std::nullopt;
}
