#pragma once

#include "connectiontest.h"
#include "formdialog.h"

/// A form that changes a link or a genset, with "Test connection".
class SettingsDialog : public FormDialog
{
    Q_OBJECT

public:
    void done(int result) override;

protected:
    SettingsDialog(SiteDocument &document, const QString &title, QWidget *parent);

    /// The whole site as the form would make it.
    virtual SiteSettings edited() const = 0;
    /// The one link and genset that the test tries.
    virtual SiteSettings toTest(const SiteSettings &site) const = 0;

    SiteDocument &m_document;

private:
    void test();

    std::unique_ptr<ConnectionTest> m_test;
};
