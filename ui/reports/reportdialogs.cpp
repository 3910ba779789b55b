#include "ui/reports/reportdialogs.h"

#include "support/language.h"
#include "ui/dialogs/formdialog.h"
#include "ui/dialogs/prompts.h"
#include "ui/history/historyquery.h"
#include "ui/reports/monthreport.h"
#include "ui/reports/printer.h"
#include "ui/reports/runreport.h"

#include <QComboBox>
#include <QDateEdit>
#include <QSpinBox>

namespace {

class ReportDialog : public FormDialog
{
public:
    ReportDialog(SiteDocument &document, const QString &title, QWidget *parent)
        : FormDialog(title, Tr::tr("Save as PDF…"), parent)
        , m_document(document)
        , m_query(new HistoryQuery(document, this))
    {
        connect(m_query, &HistoryQuery::failed, this, &FormDialog::finish);
    }

    void addCommonFields(const LoadTestPlan &usual)
    {
        m_percent = addField<QSpinBox>("percent", Tr::tr("Test load, of the rated power"));
        m_percent->setRange(1, 110);
        m_percent->setSuffix(" %");
        m_percent->setValue(int(usual.percent));
        m_minutes = addField<QSpinBox>("minutes", Tr::tr("To be held for"));
        m_minutes->setRange(1, 1440);
        m_minutes->setSuffix(" min");
        m_minutes->setValue(int(usual.time / 1min));
        m_language = addField<QComboBox>("language", Tr::tr("Language"));
        m_language->addItems({nameOf(Language::English), nameOf(Language::Chinese)});
        m_language->setCurrentIndex(int(currentLanguage()));
    }

    /// `read` runs in another thread, and gives a report that can compose itself.
    template<typename Read>
    void produce(const QString &fileName, const Read &read)
    {
        askForFile(this, fileName, [this, read](const QString &path) {
            m_document.settings().checkNotOwnFile(path);
            wait();
            m_query->run(read, [this, path](const auto &report) {
                const LanguageScope scope{Language(m_language->currentIndex())};
                const Report composed = report.compose(
                    m_document.words(), {double(m_percent->value()), m_minutes->value() * 1min},
                    m_document.simulator() != nullptr);
                save(composed, path);
            });
        });
        stay();
    }

private:
    SiteDocument &m_document;
    HistoryQuery *m_query;
    QSpinBox *m_percent = nullptr;
    QSpinBox *m_minutes = nullptr;
    QComboBox *m_language = nullptr;

    void save(const Report &composed, const QString &path)
    {
        runInBackground(
            this,
            [composed, path] { return problemOf([&] { printReport(composed.toJson(), path); }); },
            [this, path](const QString &problem) {
                finish(problem);
                if (problem.isEmpty())
                    tellSaved(parentWidget(), path);
            });
    }
};

} // namespace

void askForRunReport(SiteDocument &document, const Episode &run, QWidget *parent)
{
    auto *dialog = new ReportDialog(document, Tr::tr("Run and load test record"), parent);
    dialog->addCommonFields(document.words().genset(run.genset)->loadTest);
    dialog->apply = [dialog, run] {
        const QString day = QDateTime::fromMSecsSinceEpoch(run.range.from).toString("yyyy-MM-dd");
        dialog->produce("run-" + day + ".pdf", [run](Database &database, const EventWords &words) {
            return RunReport::read(database, words, run);
        });
    };
    dialog->open();
}

void askForMonthReport(SiteDocument &document, QWidget *parent)
{
    auto *dialog = new ReportDialog(document, Tr::tr("Monthly site summary"), parent);
    const Clock *clock = &document.desk().clock();
    auto *month = dialog->addField<QDateEdit>("month", Tr::tr("Month"));
    month->setDisplayFormat("yyyy-MM");
    month->setDate(QDateTime::fromMSecsSinceEpoch(clock->utc()).date());
    dialog->addCommonFields(document.settings().gensets.value(0).loadTest);
    dialog->apply = [=, desk = &document.desk()] {
        dialog->produce("summary-" + month->date().toString("yyyy-MM") + ".pdf",
                        [desk, date = month->date(), now = clock->utc()](Database &database,
                                                                         const EventWords &words) {
                            MonthReport report = MonthReport::read(database, words, date, now);
                            report.desk = desk;
                            return report;
                        });
    };
    dialog->open();
}
