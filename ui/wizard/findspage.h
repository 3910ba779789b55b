#pragma once

#include "ui/sitedocument.h"
#include "ui/wizard/controllersearch.h"

#include <QWidget>

class QLabel;

/// The wizard's second page: the search and its finds on the left, and on the right either the form
/// that adds the chosen find, or what to do next.
class FindsPage : public QWidget
{
    Q_OBJECT

public:
    /// With `finds` from a scan, it lists those and does not search until it is asked to.
    FindsPage(SiteDocument &document, const LinkSettings &link, const QList<Found> &finds);
    ~FindsPage() override;

    const QString &linkId() const { return m_search->link().id; }
    /// Whether the chosen find can be added.
    bool isAsking() const;
    /// Asks first if the controller contradicts the model. What is wrong is shown in the form.
    void add(const std::function<void(const QString &gensetId)> &then);

signals:
    void changed();

private:
    QWidget *createAdvicePane();
    void list(const Found &found);
    const Found *current() const;
    QString objectionTo(const Found &found) const;
    QString textOfRow(const Found &found) const;
    void selectNew();
    void refresh();
    QString statusText() const;
    std::pair<QString, QString> advice() const;
    SiteSettings siteWith(const Found &found) const;
    void save(const SiteSettings &site, const std::function<void(const QString &)> &then);
    void showProblemOf(const std::function<void()> &work);

    SiteDocument &m_document;
    ControllerSearch *m_search;
    /// One for each row.
    QList<Found> m_finds;
    bool m_isChecking = false;

    QLabel *m_status;
    class QProgressBar *m_progress;
    class QListWidget *m_list;
    QLabel *m_emptyText;
    class QStackedLayout *m_panes;
    class GensetForm *m_form;
    QLabel *m_adviceTitle;
    QLabel *m_advice;
    QLabel *m_message;
};
