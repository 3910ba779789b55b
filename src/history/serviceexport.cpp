#include "history/serviceexport.h"

#include "history/csv.h"

qint64 exportJournal(const ServiceJournal &journal, const QList<ServiceEntry> &entries,
                     const EventWords &words, const QString &path)
{
    throwIfAny(journal.problem);
    words.site().checkNotOwnFile(path);
    CsvFile file(path);
    file.writeRow(ServiceJournal::headings() << Tr::tr("Recorded at"));
    for (const ServiceEntry &entry : entries) {
        for (const QString &cell : journal.cellsOf(entry, words.nameOf(entry.genset)))
            file.text(cell);
        file.time(entry.recorded).endRow();
    }
    return file.commit();
}
