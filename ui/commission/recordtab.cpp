#include "ui/commission/recordtab.h"

#include "commission/commissioningrecord.h"
#include "commission/supportbundle.h"
#include "support/background.h"
#include "support/jsonfile.h"
#include "ui/dialogs/prompts.h"
#include "ui/reports/printer.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/liveview.h"
#include "ui/widgets/table.h"

#include <QBoxLayout>

RecordTab::RecordTab(const ToolTarget &target)
{
    SiteDocument &document = target.document;
    const Genset &genset = *target.genset;
    auto *table =
        new ItemTable(Tr::tr("Inputs and outputs"), IoChecklist::headings(), {320, 120, 160});
    table->setEmptyText(Tr::tr("This controller does not report it."));
    QPushButton *restart = createButton("restart", Tr::tr("Start again"));
    QPushButton *record = createButton("record", Tr::tr("Commissioning record") + "…");
    auto *tools = new QHBoxLayout;
    tools->addWidget(
        createLabel(Tr::tr("Work each input and output, and hold it until it is ticked off."),
                    "hint"),
        1);
    tools->addWidget(restart);
    tools->addWidget(record);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(tools);
    layout->addWidget(table, 1);

    const auto refresh = [&document, &genset, table] {
        table->setRows(document.checklist().rowsOf(genset));
    };
    followGensets(this, {&genset}, refresh);
    connect(restart, &QPushButton::clicked, this, [this, &document, &genset] {
        confirm(this, Tr::tr("Clear every tick of %1?").arg(genset.name()), Tr::tr("Start again"),
                [&] { document.checklist().restart(genset); });
    });
    connect(record, &QPushButton::clicked, this, [this, &document, &genset] {
        const QString name = "commissioning-" + QDate::currentDate().toString(Qt::ISODate) + ".pdf";
        askForFile(this, name, [this, &document, &genset](const QString &path) {
            const Report report = commissioningRecord(document.desk(), genset, document.checklist(),
                                                      document.simulator() != nullptr);
            runInBackground(
                this,
                [report, path] { return problemOf([&] { printReport(report.toJson(), path); }); },
                [this, path](const QString &problem) {
                    attempt(this, [&] {
                        throwIfAny(problem);
                        tellSaved(this, path);
                    });
                });
        });
    });
}

void askForSupportBundle(SiteDocument &document, QWidget *parent)
{
    askForFile(parent, "support-bundle.json", [&document, parent](const QString &path) {
        document.settings().checkNotOwnFile(path);
        QMessageBox *box = createMessageBox(parent, QMessageBox::NoIcon,
                                            Tr::tr("Gathering traffic") + "…", QMessageBox::Cancel);
        QTimer::singleShot(
            SupportBundle::usualTime, box,
            [&document, box, path, bundle = std::make_shared<SupportBundle>(document.desk())] {
                const QString problem =
                    problemOf([&] { writeJsonFile(path, bundle->toJson(document.historyPath())); });
                if (problem.isEmpty())
                    offerToOpen(box, writtenText(path), path);
                else
                    conclude(box, problem);
            });
        box->open();
    });
}
