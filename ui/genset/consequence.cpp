#include "ui/genset/consequence.h"

#include "genset/headline.h"
#include "genset/snapshot.h"
#include "support/tr.h"

namespace {

// On a model with a Stop mode, Stop also enters it and resets the shutdowns.
bool hasStopMode(const Genset &genset)
{
    return genset.profile().modes.contains("stop");
}

// Empty unless the generator is known to feed the load.
QString carryingText(const Genset &genset)
{
    const int power = genset.profile().indexOf("gen.power.active");
    const Supply supply = genset.situation().supply();
    const bool hasPower = genset.value(power).isGood() && genset.value(power).number > 0;
    if (hasPower && (supply == Supply::Generator || supply == Supply::Unknown))
        return Tr::tr("Carrying %1.").arg(liveText(genset, power));
    return supply == Supply::Generator ? Tr::tr("The generator is carrying the load.") : QString();
}

QStringList ofTakingTheGeneratorAway(const Genset &genset)
{
    const Situation &situation = genset.situation();
    const std::optional<Mains> mains = situation.mains();
    const QString carrying = carryingText(genset);
    if (carrying.isEmpty()) {
        if (situation.isLoadDead() && mains == Mains::Failed)
            return {Tr::tr("The mains has failed."), Tr::tr("The load will stay without power.")};
        const bool isIdle =
            genset.state() == EngineState::Standby || genset.value("gen.power.active").isGood();
        if (situation.supply() == Supply::Unknown && !isIdle
            && genset.profile().has("gen.voltage.a"))
            return {Tr::tr(
                "Whether it is carrying load is not known. If it is, the load may lose power.")};
        return situation.supply() == Supply::Mains
                   ? QStringList{Tr::tr("The load is on the mains.")}
                   : QStringList();
    }
    if (!mains)
        return {carrying, Tr::tr("The load will lose power, unless it has another source.")};
    if (mains == Mains::Failed)
        return {carrying, Tr::tr("The mains has failed."), Tr::tr("The load will lose power.")};
    if (mains == Mains::Unknown)
        return {carrying, Tr::tr("The state of the mains is not known. The load may lose power.")};
    return {carrying, Tr::tr("The load will be without power until the mains breaker closes.")};
}

QStringList ofTakingTheMainsAway(const Genset &genset)
{
    const Supply supply = genset.situation().supply();
    if (supply == Supply::Unknown && genset.situation().hasMains())
        return {Tr::tr("Who supplies the load is not known. It may lose power.")};
    if (supply != Supply::Mains)
        return {};
    return {Tr::tr("The load is on the mains."),
            genset.situation().isGeneratorLive() == true
                ? Tr::tr("The load will be without power until the generator breaker closes.")
                : Tr::tr("The generator has no voltage, so the load will lose power.")};
}

QStringList ofLeavingAuto(const Genset &genset)
{
    if (genset.mode() != Mode::Auto)
        return {};
    return {genset.situation().hasMains()
                ? Tr::tr("Out of Auto mode, it will neither start nor transfer the load by itself "
                         "when the mains fails or returns.")
                : Tr::tr("Out of Auto mode, the genset will not start by itself.")};
}

QStringList ofStop(const Genset &genset)
{
    QStringList sentences = ofTakingTheGeneratorAway(genset);
    if (const int load = genset.profile().indexOf("engine.load"); genset.value(load).isOn())
        sentences << Tr::tr("The engine is working at %1 load.").arg(liveText(genset, load));
    if (genset.state() == EngineState::Cooling)
        sentences << Tr::tr("It is cooling down. Another Stop may cut the cooling short.");
    if (isShutDown(genset) && hasStopMode(genset))
        sentences << Tr::tr("This also resets the shutdown, if its cause has gone.");
    return sentences + ofLeavingAuto(genset);
}

// For the commands that leave the breakers alone, but change what the controller will do next.
QStringList ofThePlantAsItIs(const Genset &genset)
{
    QStringList sentences{carryingText(genset)};
    if (genset.situation().mains() == Mains::Failed)
        sentences << Tr::tr("The mains has failed.");
    if (genset.situation().isLoadDead())
        sentences << Tr::tr("The load has no power.");
    return sentences;
}

QStringList sentencesFor(const Genset &genset, Command command)
{
    switch (command) {
    case Command::Start:
        return {latchedShutdownText(genset)};
    case Command::Stop:
        return ofStop(genset);
    case Command::Auto:
        if (isAtSpeed(genset.state()) && genset.situation().mains() != Mains::Failed) {
            return {
                carryingText(genset),
                Tr::tr("Unless something calls for it to run, the genset will unload and stop.")};
        }
        return QStringList{latchedShutdownText(genset)} + ofThePlantAsItIs(genset);
    case Command::Manual:
        return ofThePlantAsItIs(genset) + ofLeavingAuto(genset);
    case Command::Test:
        return QStringList{
                   latchedShutdownText(genset),
                   genset.situation().supply() == Supply::Mains
                       ? Tr::tr("The load may be transferred to the generator, with a break.")
                       : QString()}
               + ofLeavingAuto(genset);
    case Command::GenOpen:
    case Command::MainsClose:
        return ofTakingTheGeneratorAway(genset);
    case Command::GenClose:
    case Command::MainsOpen:
        return ofTakingTheMainsAway(genset);
    default:
        return {};
    }
}

} // namespace

QStringList consequencesOf(const Genset &genset, Command command)
{
    QStringList sentences = sentencesFor(genset, command);
    sentences.removeAll(QString());
    return sentences;
}

bool interruptsLoad(const Genset &genset, Command command)
{
    if (command == Command::GenClose || command == Command::MainsOpen)
        return genset.situation().supply() == Supply::Mains;
    return (command == Command::Stop || command == Command::GenOpen
            || command == Command::MainsClose)
           && !carryingText(genset).isEmpty();
}

QString latchedShutdownText(const Genset &genset)
{
    if (!isShutDown(genset))
        return {};
    const QString label = genset.labelOf(genset.alarms().first());
    if (genset.profile().command(Command::Clear)) {
        return Tr::tr("It will not start while a shutdown is latched (%1). Remove the cause, then "
                      "press Reset alarms.")
            .arg(label);
    }
    return (hasStopMode(genset) ? Tr::tr("It will not start while a shutdown is latched (%1). "
                                         "Remove the cause, then press Stop to reset it.")
                                : Tr::tr("It will not start while a shutdown is latched (%1). "
                                         "Remove the cause, then reset it at the controller."))
        .arg(label);
}
