#pragma once

#include "commission/toolrun.h"
#include "formdialog.h"
#include "sitedocument.h"

/// A form that changes a link or a genset. "Test connection" runs the line check on what is typed.
class SettingsDialog : public FormDialog
{
    Q_OBJECT

protected:
    SettingsDialog(SiteDocument &document, const QString &title, QWidget *parent);

    /// The whole site as the form would make it.
    virtual SiteSettings edited() const = 0;
    /// The one link that the test tries, with one genset or none.
    virtual SiteSettings toTest(const SiteSettings &site) const = 0;

    SiteDocument &m_document;

private:
    void test();
    void listenTo(const LinkSettings &link);
    std::shared_ptr<ProbePort> portFor(const LinkSettings &link);

    ToolRun *m_run;
    /// Holds a port that the site has not opened, for as long as the test takes.
    std::unique_ptr<Station> m_borrower;
    std::unique_ptr<Feed> m_feed;
};
