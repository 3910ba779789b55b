#include "report/reportframe.h"

#include "support/timetext.h"
#include "support/tr.h"

Report beginReport(const QString &title, const QString &subject, bool isSimulation)
{
    const QString mark = isSimulation ? Tr::tr("SIMULATION") + "  ·  " : QString();
    const Utc now = Clock::system().utc();
    return {mark + title, subject,
            mark
                + Tr::tr("Written by Genset Desk %1 on %2 (UTC%3). Times are local.")
                      .arg(GENSETDESK_VERSION, timeText(now), isoText(now).right(6))};
}

void endReport(Report &report, const QStringList &signatories)
{
    report.addSignatures(signatories);
    report.addNote(Tr::tr(
        "This is a record of what the controllers reported when they were polled. It is not a "
        "calibrated measurement, and certifies compliance with no standard."));
}
