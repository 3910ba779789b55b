#include "genset/headline.h"

#include "genset/alarmtext.h"
#include "genset/snapshot.h"
#include "support/tr.h"

#include <algorithm>

namespace {

using Kind = Headline::Kind;

QString headlineWords(Kind kind)
{
    switch (kind) {
    case Kind::Connecting:
        return Tr::tr("Connecting…");
    case Kind::Offline:
        return Tr::tr("Offline");
    case Kind::Unknown:
        break;
    case Kind::LoadNotSupplied:
        return Tr::tr("Load not supplied");
    case Kind::ShutDown:
        return Tr::tr("Shut down");
    case Kind::FailedToStop:
        return Tr::tr("Failed to stop");
    case Kind::Tripped:
        return Tr::tr("Tripped");
    case Kind::Transferring:
        return Tr::tr("Transferring");
    case Kind::Starting:
        return Tr::tr("Starting");
    case Kind::OnLoad:
        return Tr::tr("On load");
    case Kind::OffLoad:
        return Tr::tr("Running off load");
    case Kind::Running:
        return Tr::tr("Engine running");
    case Kind::Cooling:
        return Tr::tr("Cooling down");
    case Kind::Stopping:
        return Tr::tr("Stopping");
    case Kind::AtRest:
        return Tr::tr("At rest, mode unknown");
    case Kind::Standby:
        return Tr::tr("Standby");
    case Kind::Stopped:
        return Tr::tr("Stopped");
    }
    return Tr::tr("State unknown");
}

Severity severityOf(Kind kind)
{
    switch (kind) {
    case Kind::Connecting:
    case Kind::Offline:
    case Kind::Unknown:
    case Kind::AtRest:
        return Severity::Blind;
    case Kind::LoadNotSupplied:
    case Kind::ShutDown:
        return Severity::Critical;
    case Kind::FailedToStop:
    case Kind::Tripped:
    case Kind::Transferring:
        return Severity::High;
    case Kind::Standby:
    case Kind::Stopped:
        return Severity::Calm;
    default:
        return Severity::Active;
    }
}

Kind engineKind(const Genset &genset)
{
    const EngineState state = genset.state();
    const Supply supply = genset.situation().supply();
    if (isShutDown(genset))
        return Kind::ShutDown;
    if (state == EngineState::StopFailure)
        return Kind::FailedToStop;
    if (std::ranges::count(genset.alarms(), AlarmClass::Trip, &ActiveAlarm::alarmClass) > 0)
        return Kind::Tripped;
    if (supply == Supply::Generator)
        return Kind::OnLoad;
    if (state == EngineState::Unknown)
        return Kind::Unknown;
    if (state == EngineState::Standby && genset.mode() == Mode::Unknown
        && !genset.profile().modes.isEmpty())
        return Kind::AtRest;
    if (state == EngineState::Standby)
        return genset.mode() == Mode::Auto ? Kind::Standby : Kind::Stopped;
    if (state <= EngineState::WarmingUp)
        return Kind::Starting;
    if (state <= EngineState::Running)
        return supply == Supply::Unknown ? Kind::Running : Kind::OffLoad;
    return state == EngineState::Cooling ? Kind::Cooling : Kind::Stopping;
}

// While the controller is still putting a dead load right, the headline says how far it has got.
Kind deadLoadKind(const Genset &genset, Kind engine)
{
    const bool isOverdue =
        std::ranges::count(genset.alarms(), OwnAlarm::loadNotSupplied, &ActiveAlarm::id) > 0;
    if (isOverdue || severityOf(engine) >= Severity::High)
        return Kind::LoadNotSupplied;
    if (engine == Kind::Starting)
        return engine;
    const bool isAutomatic = genset.mode() == Mode::Auto || genset.mode() == Mode::Test;
    if (!isAutomatic)
        return Kind::LoadNotSupplied;
    return engine == Kind::Standby && genset.situation().mains() != Mains::Normal
               ? Kind::Starting
               : Kind::Transferring;
}

QString sinceText(const Genset &genset, const Onset &onset, const QString &seen,
                  const QString &found)
{
    const qint64 seconds = std::max(0ms, genset.clock().now() - onset.time) / 1s;
    return (onset.wasSeen ? seen : found)
        .arg(QString::asprintf("%02lld:%02lld:%02lld", seconds / 3600, seconds / 60 % 60,
                               seconds % 60));
}

// Empty unless that table is in a timed status, with time left.
QString countdownOf(const Genset &genset, const QString &table)
{
    const Point *point = genset.profile().point(table + ".state");
    const Value code = genset.value(table + ".state");
    const Value left = genset.value(table + ".delay");
    if (!point || !code.isGood() || !point->statuses.value(int(code.number)).timed || !left.isOn())
        return {};
    return Tr::tr("%1, %2 s").arg(valueText(*point, code)).arg(left.number);
}

} // namespace

Headline Headline::of(const Genset &genset)
{
    if (!genset.isOnline()) {
        const Kind kind = genset.contact() == Contact::Offline ? Kind::Offline : Kind::Connecting;
        return {kind, Severity::Blind, headlineWords(kind)};
    }
    const Situation &situation = genset.situation();
    const Kind engine = engineKind(genset);
    const std::optional<Onset> deadLoad = situation.deadLoad();
    const Kind kind = deadLoad ? deadLoadKind(genset, engine) : engine;
    Headline headline{kind, severityOf(kind), headlineWords(kind)};

    if (kind != engine && severityOf(engine) >= Severity::High)
        headline.remarks << headlineWords(engine);
    if (deadLoad) {
        headline.severity = std::max(headline.severity, Severity::High);
        headline.remarks << sinceText(genset, *deadLoad, Tr::tr("Load dead for %1"),
                                      Tr::tr("Load dead for at least %1"));
    }
    if (const std::optional<Onset> failure = situation.mainsFailure()) {
        headline.remarks << sinceText(genset, *failure, Tr::tr("Mains failed %1 ago"),
                                      Tr::tr("Mains failed at least %1 ago"));
    }
    if (!genset.areAlarmsVerified())
        headline.severity = std::max(headline.severity, Severity::Blind);
    return headline;
}

QString stateAndDelayText(const Genset &genset)
{
    const QString countdown = countdownOf(genset, "engine");
    return countdown.isEmpty() ? stateText(genset) : countdown;
}

QStringList runningDelaysOf(const Genset &genset)
{
    QStringList delays;
    for (const QString &table : QStringList{"mains", "auto_start", "transfer"}) {
        if (const QString countdown = countdownOf(genset, table); !countdown.isEmpty()) {
            delays << Tr::tr("%1: %2").arg(genset.profile().point(table + ".state")->label.text(),
                                           countdown);
        }
    }
    return delays;
}

QString situationText(const Genset &genset)
{
    const Situation &situation = genset.situation();
    if (!genset.isOnline())
        return {};
    QStringList parts;
    if (situation.supply() == Supply::None && !situation.hasMains())
        parts << Tr::tr("Off load");
    else if (situation.canTellSupply())
        parts << textOf(situation.supply());
    if (const std::optional<Mains> mains = situation.mains())
        parts << textOf(*mains);
    return parts.join("  ");
}

bool hasStaleState(const Genset &genset)
{
    return genset.isOnline() && genset.value("engine.state").quality == Quality::Stale;
}

bool isShutDown(const Genset &genset)
{
    return std::ranges::any_of(genset.alarms(), [](const ActiveAlarm &alarm) {
        return alarm.alarmClass <= AlarmClass::TripStop;
    });
}

std::optional<bool> isEngineRunning(const Genset &genset)
{
    const EngineState state = genset.state();
    if (state == EngineState::Unknown)
        return std::nullopt;
    return (state >= EngineState::SafetyDelay && state <= EngineState::StopIdle)
           || state == EngineState::StopFailure;
}
