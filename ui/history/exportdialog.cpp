#include "ui/history/exportdialog.h"

#include "ui/dialogs/prompts.h"
#include "ui/history/historyquery.h"

#include <QDir>

void askToExport(SiteDocument &document, QWidget *parent, const QString &fileName,
                 const std::function<qint64(Exports &)> &write)
{
    askForFile(parent, fileName, [&document, parent, write](const QString &path) {
        QMessageBox *box =
            createMessageBox(parent, QMessageBox::NoIcon, Tr::tr("Working…"), QMessageBox::Cancel);
        const auto isCancelled = std::make_shared<std::atomic_bool>(false);
        QObject::connect(box, &QObject::destroyed, [isCancelled] { *isCancelled = true; });
        auto *query = new HistoryQuery(document, box);
        QObject::connect(query, &HistoryQuery::failed, box,
                         [box](const QString &problem) { conclude(box, problem); });
        query->run(
            [=](Database &database, const EventWords &words) {
                Exports exports(database, words, path, isCancelled.get());
                return write(exports);
            },
            [=](qint64 rows) {
                offerToOpen(box,
                            Tr::tr("Rows written to %1: %2")
                                .arg(QDir::toNativeSeparators(path), QString::number(rows)),
                            path);
            });
        box->open();
    });
}
