#include "historyquery.h"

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
        [work = request.work, path = m_document.historyPath(), words = m_document.words()] {
            try {
                Database database(path, Database::Access::Read);
                work(database, words);
                return Failure{};
            } catch (const HistoryError &error) {
                return Failure{error.message(), error.cause() == HistoryError::Cause::Damaged};
            } catch (const InputError &error) {
                return Failure{error.message()};
            }
        },
        [this, done = request.done](const Failure &failure) {
            m_isBusy = false;
            if (failure.isDamage && m_document.recorder())
                m_document.recorder()->checkIntegrity();
            if (const auto next = std::exchange(m_waiting, std::nullopt))
                this->request(*next);
            else if (failure.problem.isEmpty())
                done();
            else
                emit failed(failure.problem);
        });
}
