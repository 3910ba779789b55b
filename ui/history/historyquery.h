#pragma once

#include "outlets/postgres/centralhistory.h"
#include "support/background.h"
#include "ui/sitedocument.h"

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
        start(
            [work, path = m_document.historyPath(), words = m_document.words()] {
                if (path.isEmpty())
                    throw InputError(Tr::tr("This site keeps no history."));
                Database database(path, Database::Access::Read);
                return work(database, words);
            },
            done);
    }
    /// The same for trends and events, which may come from the central database.
    template<typename Work, typename Done>
    void read(const Work &work, const Done &done)
    {
        if (m_document.readsCentral()) {
            start(
                [work, words = m_document.words()] {
                    CentralHistory source(words);
                    return work(source);
                },
                done);
        } else {
            run(
                [work](Database &database, const EventWords &words) {
                    LocalHistory source(database, words);
                    return work(source);
                },
                done);
        }
    }
    bool isBusy() const { return m_isBusy; }

signals:
    void failed(const QString &problem);

private:
    struct Request
    {
        std::function<void()> work;
        std::function<void()> done;
    };

    template<typename Work, typename Done>
    void start(const Work &work, const Done &done)
    {
        const auto result = std::make_shared<std::invoke_result_t<Work>>();
        request({[work, result] { *result = work(); }, [done, result] { done(*result); }});
    }
    void request(const Request &request);

    SiteDocument &m_document;
    std::optional<Request> m_waiting;
    bool m_isBusy = false;
};

/// Lets a follower choose between the central history and its own. Hidden on any other site.
class QComboBox *createSourceChoice(SiteDocument &document, QWidget *exportButton);
