#include "genset/readiness.h"

#include "genset/headline.h"
#include "support/tr.h"

namespace {

Standing standingOf(const Genset &genset, const Readiness &readiness)
{
    const EngineState state = genset.state();
    if (genset.contact() == Contact::Offline)
        return Standing::Offline;
    const bool isTurning = state > EngineState::Standby && state < EngineState::AfterStop;
    if (isTurning && !readiness.reasons.contains(Readiness::Reason::Shutdown))
        return Standing::Running;
    if (!readiness.isReady)
        return Standing::Unknown;
    return *readiness.isReady ? Standing::Ready : Standing::NotReady;
}

} // namespace

Readiness Readiness::of(const Genset &genset, bool isTagged)
{
    // A controller that watches a mains is there to stand by, whether or not the site says so.
    const bool needsAuto = !genset.profile().modes.isEmpty()
                           && (genset.settings().isStandby || genset.situation().hasMains());
    const Mode mode = needsAuto ? genset.mode() : Mode::Auto;
    Readiness readiness;
    if (genset.contact() == Contact::Offline)
        readiness.reasons << Reason::Offline;
    if (isShutDown(genset))
        readiness.reasons << Reason::Shutdown;
    if (isTagged)
        readiness.reasons << Reason::Tagged;
    if (mode != Mode::Auto && mode != Mode::Unknown)
        readiness.reasons << Reason::NotInAuto;
    for (const auto &[pointId, reason] :
         {std::pair("battery.voltage", Reason::BatteryLow), {"fuel.level", Reason::FuelLow}}) {
        if (genset.situation().condition(genset.profile().indexOf(pointId)) == ValueCondition::Low)
            readiness.reasons << reason;
    }

    if (!readiness.reasons.isEmpty() && readiness.reasons.last() != Reason::Offline)
        readiness.isReady = false;
    else if (mode == Mode::Auto && genset.state() != EngineState::Unknown
             && genset.areAlarmsVerified())
        readiness.isReady = true;
    readiness.standing = standingOf(genset, readiness);
    return readiness;
}

bool isLoadLost(const Genset &genset)
{
    return genset.situation().isLoadDead()
           && Headline::of(genset).kind == Headline::Kind::LoadNotSupplied;
}

QString textOf(Standing standing)
{
    switch (standing) {
    case Standing::Ready:
        return Tr::tr("Ready");
    case Standing::Running:
        return Tr::tr("Running");
    case Standing::NotReady:
        return Tr::tr("Not ready");
    case Standing::Offline:
        return Tr::tr("Offline");
    case Standing::Unknown:
        break;
    }
    return Tr::tr("Unknown");
}

QString textOf(Readiness::Reason reason)
{
    switch (reason) {
    case Readiness::Reason::Offline:
        return Tr::tr("Offline");
    case Readiness::Reason::Shutdown:
        return Tr::tr("Shut down");
    case Readiness::Reason::Tagged:
        return Tr::tr("Under maintenance");
    case Readiness::Reason::BatteryLow:
        return Tr::tr("Battery low");
    case Readiness::Reason::FuelLow:
        return Tr::tr("Fuel low");
    case Readiness::Reason::NotInAuto:
        break;
    }
    return Tr::tr("Not in Auto");
}
