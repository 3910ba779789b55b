#include "genset/enginefaults.h"

#include "support/tr.h"

namespace {

QString faultPoint(bool isActive, const char *part, int slot)
{
    return QString("ecu.%1_faults.%2_%3").arg(isActive ? "active" : "past", part).arg(slot);
}

} // namespace

// The failure modes of SAE J1939-73, in our own words.
QString EngineFault::meaning() const
{
    constexpr int conditionExists = 31;
    const QStringList meanings{Tr::tr("Too high, most severe"),
                               Tr::tr("Too low, most severe"),
                               Tr::tr("Erratic, intermittent or wrong data"),
                               Tr::tr("Voltage too high, or shorted to supply"),
                               Tr::tr("Voltage too low, or shorted to earth"),
                               Tr::tr("Current too low, or open circuit"),
                               Tr::tr("Current too high, or earthed circuit"),
                               Tr::tr("Mechanism does not respond, or is out of adjustment"),
                               Tr::tr("Abnormal frequency or pulse width"),
                               Tr::tr("Abnormal update rate"),
                               Tr::tr("Abnormal rate of change"),
                               Tr::tr("Cause not known"),
                               Tr::tr("Faulty electronic unit"),
                               Tr::tr("Out of calibration"),
                               Tr::tr("See the engine maker's instructions"),
                               Tr::tr("Too high, least severe"),
                               Tr::tr("Too high, moderately severe"),
                               Tr::tr("Too low, least severe"),
                               Tr::tr("Too low, moderately severe"),
                               Tr::tr("Bad data received from the network"),
                               Tr::tr("Reading has drifted high"),
                               Tr::tr("Reading has drifted low")};
    return fmi == conditionExists ? Tr::tr("The condition is present")
                                  : meanings.value(fmi, Tr::tr("Unknown (%1)").arg(fmi));
}

bool reportsEngineFaults(const Profile &profile)
{
    return profile.has(faultPoint(true, "spn", 1));
}

QList<EngineFault> engineFaultsOf(const Genset &genset)
{
    QList<EngineFault> faults;
    for (const bool isActive : {true, false}) {
        for (int slot = 1; genset.profile().has(faultPoint(isActive, "spn", slot)); ++slot) {
            const Value spn = genset.value(faultPoint(isActive, "spn", slot));
            const Value fmi = genset.value(faultPoint(isActive, "fmi", slot));
            const Value count = genset.value(faultPoint(isActive, "count", slot));
            // An SPN has 19 bits, and all of them set is J1939's own "none".
            constexpr double noFault = 0x7FFFF;
            if (spn.hasNumber() && fmi.hasNumber() && spn.number > 0 && spn.number < noFault)
                faults << EngineFault{isActive, int(spn.number), int(fmi.number), int(count.number),
                                      spn.isGood() && fmi.isGood()};
        }
    }
    return faults;
}

bool areEngineFaultsVerified(const Genset &genset)
{
    return genset.value(faultPoint(true, "spn", 1)).isGood()
           && genset.value(faultPoint(false, "spn", 1)).isGood();
}
