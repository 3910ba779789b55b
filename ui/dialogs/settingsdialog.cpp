#include "settingsdialog.h"

#include "sitefile.h"

#include <QDialogButtonBox>
#include <QPushButton>

SettingsDialog::SettingsDialog(SiteDocument &document, const QString &title, QWidget *parent)
    : FormDialog(title, Tr::tr("Save"), parent)
    , m_document(document)
{
    QPushButton *testButton =
        m_buttons->addButton(Tr::tr("Test connection"), QDialogButtonBox::ActionRole);
    testButton->setObjectName("test");
    testButton->setToolTip(
        Tr::tr("Reads once and never writes. Polling on this link pauses meanwhile."));
    connect(testButton, &QPushButton::clicked, this, &SettingsDialog::test);
    apply = [this] { m_document.editor().change(edited()); };
}

void SettingsDialog::test()
{
    m_test.reset();
    try {
        throwIfAny(m_document.editor().objection());
        const SiteSettings site = edited();
        SiteFile::validate(site);
        m_test = std::make_unique<ConnectionTest>(m_document, toTest(site));
        connect(m_test.get(), &ConnectionTest::finished, this, &FormDialog::setMessage);
        setMessage(Tr::tr("Connecting…"));
    } catch (const InputError &error) {
        setMessage(error.message());
    }
}

void SettingsDialog::done(int result)
{
    m_test.reset();
    FormDialog::done(result);
}
