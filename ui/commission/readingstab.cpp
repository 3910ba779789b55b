#include "ui/commission/readingstab.h"

#include "ui/dialogs/prompts.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/liveview.h"
#include "ui/widgets/table.h"

#include <QLineEdit>

ReadingsTab::ReadingsTab(const ToolTarget &target)
    : ToolTab(target, "readings", Tr::tr("Compare"),
              Tr::tr("Current and power can only be checked with the set on a steady load."))
    , m_table(new ItemTable(Tr::tr("Reading check"), {Tr::tr("Values"), Tr::tr("Finding")}, {200}))
{
    for (const QString &id : checkablePoints()) {
        if (const Point *point = target.genset->profile().point(id)) {
            QLineEdit *figure = m_figures[id] = new QLineEdit;
            figure->setMaximumWidth(scaled(100));
            addControl(qPrintable(id), point->label.text() + " (" + point->unit + ')', figure);
        }
    }
    m_table->setWordWrap(true);
    m_table->setEmptyText(Tr::tr("Type what the controller's own display shows now"));
    setBody(m_table);

    QPushButton *apply = createButton("applyOptions", Tr::tr("Save these options"));
    addFooterButton(apply);
    const auto changed = [this] { return withVerdicts(m_target.genset->settings(), m_verdicts); };
    connect(
        apply, &QPushButton::clicked, this,
        [this, changed] {
            SiteSettings site = m_target.document.settings();
            site.put(changed());
            // The edit replaces this tab.
            attempt(this, [&document = m_target.document, site, parent = window()] {
                document.desk().edit(site);
                createMessageBox(parent, QMessageBox::Information,
                                 Tr::tr("The options are saved. Compare again to check them."),
                                 QMessageBox::Ok)
                    ->open();
            });
        },
        Qt::QueuedConnection);
    const auto offer = [this, apply, changed] {
        const QString objection = m_target.document.desk().editObjection().text();
        setObjection(apply, objection.isEmpty() && changed() == m_target.genset->settings()
                                ? Tr::tr("No option needs changing.")
                                : objection);
    };
    connect(m_run, &ToolRun::finished, this, offer);
    followDesk(this, target.document.desk(), {}, offer);
}

void ReadingsTab::begin()
{
    QMap<QString, double> displayed;
    for (auto figure = m_figures.begin(); figure != m_figures.end(); ++figure) {
        if (const QString text =
                figure.value()->text().normalized(QString::NormalizationForm_KC).trimmed();
            !text.isEmpty()) {
            const QString name = figure.value()->accessibleName();
            displayed[figure.key()] = JsonReader({{name, text}}, {}).number(name, -1e9, 1e9);
        }
    }
    m_verdicts.clear();
    m_table->setRows({});
    run<ReadingsTab>([displayed, genset = m_target.genset->settings()](
                         Prober &prober, const Show<ReadingsTab> &show) {
        show([genset, verdicts = checkReadings(prober, genset, displayed)](ReadingsTab &tab) {
            // They were reached with that model and those options, and say nothing of others.
            if (const GensetSettings &now = tab.m_target.genset->settings();
                now.model != genset.model || now.options != genset.options)
                return;
            tab.m_verdicts = verdicts;
            for (const ReadingVerdict &verdict : verdicts)
                tab.m_table->appendRow(
                    {tab.m_figures[verdict.pointId]->accessibleName(), verdict.text});
            tab.setStatus({});
        });
    });
}
