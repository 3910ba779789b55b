#include "ui/reports/reportparts.h"

#include "support/timetext.h"

void addEventTable(Report &report, const QList<LoggedEvent> &events, const EventWords &words,
                   bool withGenset, const QString &whenEmpty)
{
    QList<QStringList> rows;
    for (const LoggedEvent &event : events) {
        rows.prepend({timeText(event.time),
                      withGenset ? words.nameOf(event.genset) : textOf(event.kind),
                      (words.subjectOf(event) + "  " + event.user).trimmed()});
    }
    report.addTable(
        {Tr::tr("Time"), withGenset ? Tr::tr("Genset") : Tr::tr("Event"), Tr::tr("Details")}, rows,
        whenEmpty);
    if (events.size() == mostReportedEvents)
        report.addNote(Tr::tr("Only the last %1 are listed.").arg(mostReportedEvents));
}
