#pragma once

#include "commission/scan.h"
#include "ui/sitedocument.h"

#include <QDialog>

/// From a cable to a genset's page: where the controller is, a search, and what only a person can
/// know. It ends as accepted if it added any, or if the user would rather type the settings.
class ConnectionWizard : public QDialog
{
    Q_OBJECT

public:
    ConnectionWizard(SiteDocument &document, QWidget *parent);

    /// Skips the first page. With `finds` from a scan, it skips the search too.
    void searchOn(const LinkSettings &link, const QList<Found> &finds = {});
    void done(int result) override;

signals:
    /// These come once the wizard has closed and let go of the port.
    void gensetWanted(const QString &id);
    /// The id is of the link that was being searched, or else of the newest. It is empty if that is
    /// not in the site.
    void formWanted(const QString &linkId);

private:
    void add(bool isLast);
    void showPlaces();
    void showButtons();

    SiteDocument &m_document;
    class QStackedLayout *m_pages;
    class FindsPage *m_finds = nullptr;
    QString m_lastAdded;
    QPushButton *m_back;
    QPushButton *m_close;
    QPushButton *m_addAndSearch;
    QPushButton *m_addAndOpen;
};
