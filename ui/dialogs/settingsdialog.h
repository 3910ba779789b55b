#pragma once

#include "connectiontest.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QLabel;

/// A form that changes the site, with "Test connection". It stays open, with everything typed,
/// until the change has been saved.
class SettingsDialog : public QDialog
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

    /// Adds a row. The name is for tests and scripts.
    template<typename Field>
    Field *addField(const char *name, const QString &label)
    {
        auto *field = new Field;
        addRow(name, label, field);
        return field;
    }
    static void choose(QComboBox *box, const QVariant &value);
    static QString unusedId(const QString &stem,
                            const std::function<bool(const QString &)> &isUsed);

    SiteDocument &m_document;
    QFormLayout *m_form;

private:
    void addRow(const char *name, const QString &label, QWidget *field);
    void test();

    QLabel *m_message;
    std::unique_ptr<ConnectionTest> m_test;
};
