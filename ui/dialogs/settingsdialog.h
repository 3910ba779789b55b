#pragma once

#include "follow/feed.h"
#include "ui/commission/toolport.h"
#include "ui/commission/toolrun.h"
#include "ui/dialogs/formdialog.h"
#include "ui/sitedocument.h"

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
    /// Whether that genset's model has yet to be held against its controller.
    virtual bool isModelUntried(const SiteSettings &) const { return false; }

    SiteDocument &m_document;

private:
    SiteSettings editedSinceOpening() const;
    void saveIfModelFits(const SiteSettings &site);
    void test();
    void listenTo(const LinkSettings &link);

    qint64 m_revision;
    ToolRun *m_run;
    ToolPort m_port;
    std::unique_ptr<Feed> m_feed;
};
