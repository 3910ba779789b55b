#include "ui/history/historyquery.h"

#include "ui/widgets/controls.h"

#include <QComboBox>

HistoryQuery::HistoryQuery(SiteDocument &document, QObject *parent)
    : QObject(parent)
    , m_document(document)
{
}

void HistoryQuery::request(const Request &request)
{
    if (std::exchange(m_isBusy, true)) {
        m_waiting = request;
        return;
    }
    struct Failure
    {
        QString problem;
        bool isDamage = false;
    };
    runInBackground(
        this,
        [work = request.work] {
            try {
                work();
                return Failure{};
            } catch (const HistoryError &error) {
                return Failure{error.message(), error.cause() == HistoryError::Cause::Damaged};
            } catch (const InputError &error) {
                return Failure{error.message()};
            }
        },
        [this, done = request.done](const Failure &failure) {
            m_isBusy = false;
            if (failure.isDamage)
                m_document.desk().checkHistory();
            if (const auto next = std::exchange(m_waiting, std::nullopt))
                this->request(*next);
            else if (failure.problem.isEmpty())
                done();
            else
                emit failed(failure.problem);
        });
}

QComboBox *createSourceChoice(SiteDocument &document, QWidget *exportButton)
{
    QComboBox *choice = createChoice("source", Tr::tr("History"));
    choice->addItems({Tr::tr("Central history"), Tr::tr("This desk's history")});
    choice->setCurrentIndex(document.readsCentral() ? 0 : 1);
    if (!document.hasCentralHistory())
        choice->hide();
    const auto allowExport = [&document, exportButton] {
        setObjection(
            exportButton,
            document.readsCentral()
                ? Tr::tr("Export at the genset's own station, or query the central database.")
                : QString());
    };
    allowExport();
    QObject::connect(choice, &QComboBox::currentIndexChanged, choice,
                     [&document, allowExport](int index) {
                         document.view().prefersCentral = index == 0;
                         allowExport();
                     });
    return choice;
}
