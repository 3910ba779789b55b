#include "settingsdialog.h"

#include "sitefile.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

SettingsDialog::SettingsDialog(SiteDocument &document, const QString &title, QWidget *parent)
    : QDialog(parent)
    , m_document(document)
    , m_form(new QFormLayout)
    , m_message(new QLabel)
{
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(520);
    m_message->setObjectName("message");
    m_message->setTextFormat(Qt::PlainText);
    m_message->setWordWrap(true);
    m_message->setMinimumHeight(60);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Save)->setObjectName("save");
    QPushButton *testButton =
        buttons->addButton(Tr::tr("Test connection"), QDialogButtonBox::ActionRole);
    testButton->setObjectName("test");
    testButton->setToolTip(
        Tr::tr("Reads once and never writes. Polling on this link pauses meanwhile."));
    connect(testButton, &QPushButton::clicked, this, &SettingsDialog::test);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto *layout = new QVBoxLayout(this);
    layout->addLayout(m_form);
    layout->addWidget(m_message, 1);
    layout->addWidget(buttons);
}

void SettingsDialog::addRow(const char *name, const QString &label, QWidget *field)
{
    field->setObjectName(name);
    field->setAccessibleName(label);
    m_form->addRow(label, field);
}

void SettingsDialog::choose(QComboBox *box, const QVariant &value)
{
    box->setCurrentIndex(std::max(0, box->findData(value)));
}

QString SettingsDialog::unusedId(const QString &stem,
                                 const std::function<bool(const QString &)> &isUsed)
{
    int number = 1;
    while (isUsed(stem + QString::number(number)))
        ++number;
    return stem + QString::number(number);
}

void SettingsDialog::test()
{
    m_test.reset();
    try {
        const SiteSettings site = edited();
        SiteFile::validate(site);
        m_test = std::make_unique<ConnectionTest>(m_document, toTest(site));
        connect(m_test.get(), &ConnectionTest::finished, m_message, &QLabel::setText);
        m_message->setText(Tr::tr("Connecting…"));
    } catch (const InputError &error) {
        m_message->setText(error.message());
    }
}

void SettingsDialog::done(int result)
{
    m_test.reset();
    try {
        if (result == Accepted)
            m_document.change(edited());
        QDialog::done(result);
    } catch (const InputError &error) {
        m_message->setText(error.message());
    }
}
