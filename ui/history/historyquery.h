#pragma once

#include "background.h"
#include "sitedocument.h"

/// Reads the site's history in the background. A request that comes while one is running replaces
/// any that is waiting, so that dragging a chart does not pile them up.
class HistoryQuery : public QObject
{
    Q_OBJECT

public:
    HistoryQuery(SiteDocument &document, QObject *parent);

    /// `work` runs in another thread, and must own what it touches. An InputError from it goes to
    /// `failed` in place of `done`.
    template<typename Work, typename Done>
    void run(const Work &work, const Done &done)
    {
        using Result = std::invoke_result_t<Work, Database &, const EventWords &>;
        const auto result = std::make_shared<Result>();
        request({[work, result](Database &database, const EventWords &words) {
                     *result = work(database, words);
                 },
                 [done, result] { done(*result); }});
    }
    bool isBusy() const { return m_isBusy; }

signals:
    void failed(const QString &problem);

private:
    struct Request
    {
        std::function<void(Database &, const EventWords &)> work;
        std::function<void()> done;
    };

    void request(const Request &request);

    SiteDocument &m_document;
    std::optional<Request> m_waiting;
    bool m_isBusy = false;
};
