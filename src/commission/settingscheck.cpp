#include "commission/settingscheck.h"

#include "link/frames/exchange.h"
#include "support/enumkeys.h"

QStringList settingsWarnings(const LinkSettings &link, const Profile &profile, int controllers)
{
    QStringList warnings;
    const auto check = [&](const QString &setting, const QString &value,
                           const QStringList &documented) {
        if (!documented.isEmpty() && !documented.contains(value)) {
            warnings << Tr::tr("%1 is set to %2, but the documents of the %3 give only: %4.")
                            .arg(setting, value, profile.name, documented.join(", "));
        }
    };
    if (profile.can) {
        check(Tr::tr("Bit rate"), QString::number(link.canBitRate),
              {QString::number(profile.can->bitRate)});
        return warnings;
    }
    const SerialFormat format = SerialFormat::of(link);
    const Profile::Documented &documented = profile.modbus.documented;
    check(Tr::tr("Baud rate"), QString::number(format.baud), documented.bauds);
    check(Tr::tr("Parity"), keyOf(format.parity), documented.parities);
    check(Tr::tr("Stop bits"), QString::number(format.stopBits), documented.stopBits);

    constexpr int mostControllers = 32;
    if (link.allowance() <= 200ms)
        warnings
            << Tr::tr(
                   "The timeout is %1 ms, and the controllers' documents ask for more than 200 ms.")
                   .arg(link.allowance().count());
    if (controllers > mostControllers)
        warnings
            << Tr::tr(
                   "There are %1 controllers on this line, and an RS485 line carries at most 32.")
                   .arg(controllers);
    return warnings;
}
