#include "ui/messages/recipientdialog.h"

#include "site/sitefile.h"
#include "ui/messages/secretfield.h"
#include "ui/style/theme.h"
#include "ui/widgets/figurebox.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QRegularExpression>

namespace {

struct AddressHints
{
    QString example;
    /// What its secret is called. Empty if it has none.
    QString secret;
};

AddressHints hintsFor(MessageType type)
{
    switch (type) {
    case MessageType::Email:
        return {"smtps://mail.example.org:465", Tr::tr("Password")};
    case MessageType::Webhook:
        return {"https://example.org/alarms", Tr::tr("Access token")};
    case MessageType::WeCom:
        return {"https://…/webhook/send?key=…"};
    case MessageType::DingTalk:
        return {"https://…/robot/send?access_token=…", Tr::tr("Signing secret")};
    case MessageType::Feishu:
        return {"https://…/bot/v2/hook/…", Tr::tr("Signing secret")};
    case MessageType::Telegram:
        return {"https://…/botTOKEN/sendMessage"};
    case MessageType::Ntfy:
        return {"https://…/TOPIC", Tr::tr("Access token")};
    case MessageType::Teams:
        return {"https://…/workflows/…"};
    }
    return {};
}

} // namespace

RecipientDialog::RecipientDialog(Desk &desk, const QString &id, QWidget *parent)
    : FormDialog(Tr::tr("Recipient"), Tr::tr("Save"), parent)
    , m_desk(desk)
    , m_opened(desk.settings())
{
    setObjectName("recipient");
    setMinimumWidth(scaled(900));
    const Recipient *existing = m_opened.messages.find(id);
    m_original = existing ? *existing : Recipient{.language = currentLanguage()};
    addAddressFields();
    beginColumn();
    addScopeFields();
    showType();
    connect(m_type, &QComboBox::currentIndexChanged, this, &RecipientDialog::showType);
    setMessage(Tr::tr("The address and the secret are kept in a private file beside the site file, "
                      "and are not shown again."));
    apply = [this] { save(); };
}

void RecipientDialog::addAddressFields()
{
    const auto addLine = [this](const char *name, const QString &label, const QString &text) {
        auto *line = addField<QLineEdit>(name, label);
        line->setText(text);
        return line;
    };
    m_addressForm = m_form;
    m_id = addLine("name", Tr::tr("Name"), m_original.id);
    m_id->setReadOnly(!m_original.id.isEmpty());
    m_type = addField<QComboBox>("type", Tr::tr("Type"));
    for (int index = 0; index < enumKeys(MessageType{}).size(); ++index)
        m_type->addItem(textOf(MessageType(index)));
    m_type->setCurrentIndex(int(m_original.type));
    m_url = addField<SecretField>("url", Tr::tr("Address (URL)"));
    m_to = addLine("to", Tr::tr("Send to"), m_original.to.join(", "));
    m_from = addLine("from", Tr::tr("Send from"), m_original.from);
    m_user = addLine("user", Tr::tr("User"), m_original.user);
    m_secret = addField<SecretField>("secret", Tr::tr("Password"));
    m_secret->setEchoMode(QLineEdit::Password);
    m_chat = addLine("chat", Tr::tr("Chat id"), m_original.chat);
    m_needsTls = addField<QCheckBox>("tls", Tr::tr("Only with TLS"));
    m_needsTls->setChecked(m_original.needsTls);
    m_caFile = addLine("caFile", Tr::tr("Private authority's certificate"), m_original.caFile);
}

void RecipientDialog::addScopeFields()
{
    m_priority = addField<QComboBox>("priority", Tr::tr("Priority"));
    for (int index = 0; index < enumKeys(Priority{}).size(); ++index)
        m_priority->addItem(Tr::tr("%1 and above").arg(textOf(Priority(index))));
    m_priority->setCurrentIndex(int(m_original.priority));
    m_gensets = addField<QListWidget>("gensets", Tr::tr("Gensets (none for all)"));
    m_gensets->setMaximumHeight(scaled(120));
    QStringList ids;
    for (const GensetSettings &genset : std::as_const(m_opened.gensets))
        ids << genset.id;
    ids << m_original.gensets;
    ids.removeDuplicates();
    for (const QString &id : std::as_const(ids)) {
        auto *item = new QListWidgetItem(m_opened.nameOf(id), m_gensets);
        item->setData(Qt::UserRole, id);
        item->setCheckState(m_original.gensets.contains(id) ? Qt::Checked : Qt::Unchecked);
    }
    const auto addTime = [this](const char *name, const QString &label, const QString &none,
                                const char *suffix, double highest, double value) {
        auto *box = addField<FigureBox>(name, label);
        box->setMaximum(highest);
        box->setSuffix(suffix);
        box->setSpecialValueText(none);
        box->setValue(value);
        return box;
    };
    m_delay = addTime("delay", Tr::tr("If not acknowledged in"), Tr::tr("At once"), " s", 86400,
                      toSeconds(m_original.delay));
    m_repeat = addTime("repeat", Tr::tr("Repeat until acknowledged"), Tr::tr("Never"), " min",
                       10080, toSeconds(m_original.repeat) / 60);
    m_summary = addField<QLineEdit>("summary", Tr::tr("Daily summary at"));
    m_summary->setText(m_original.summaryAt.toString("HH:mm"));
    m_summary->setPlaceholderText(Tr::tr("Never"));
    m_language = addField<QComboBox>("language", Tr::tr("Language"));
    m_language->addItems(
        {nameOf(Language::English), nameOf(Language::Chinese), Tr::tr("The station's")});
    m_language->setCurrentIndex(m_original.language ? int(*m_original.language)
                                                    : m_language->count() - 1);
}

MessageType RecipientDialog::type() const
{
    return MessageType(m_type->currentIndex());
}

// One service's address and secret must not be sent to another.
void RecipientDialog::showType()
{
    const AddressHints hints = hintsFor(type());
    const Recipient kept = type() == m_original.type ? m_original : Recipient();
    m_url->begin(kept.url, hints.example);
    m_secret->begin(kept.secret);
    m_secret->setAccessibleName(hints.secret);
    qobject_cast<QLabel *>(m_addressForm->labelForField(m_secret))->setText(hints.secret);
    m_addressForm->setRowVisible(m_secret, !hints.secret.isEmpty());
    for (QWidget *field : QList<QWidget *>{m_to, m_from, m_user, m_needsTls})
        m_addressForm->setRowVisible(field, type() == MessageType::Email);
    m_addressForm->setRowVisible(m_chat, type() == MessageType::Telegram);
}

Recipient RecipientDialog::typed() const
{
    const QString id = m_id->text().simplified();
    Recipient recipient{.id = id,
                        .type = type(),
                        .url = m_url->placeIn(m_opened, "url " + id),
                        .secret = m_secret->isHidden()
                                      ? SecretPlace()
                                      : m_secret->placeIn(m_opened, "secret " + id),
                        .priority = Priority(m_priority->currentIndex()),
                        .delay = fromSeconds(m_delay->value()),
                        .repeat = fromSeconds(60 * m_repeat->value()),
                        .caFile = m_caFile->text().trimmed()};
    for (int row = 0; row < m_gensets->count(); ++row) {
        if (m_gensets->item(row)->checkState() == Qt::Checked)
            recipient.gensets << m_gensets->item(row)->data(Qt::UserRole).toString();
    }
    if (m_language->currentIndex() < m_language->count() - 1)
        recipient.language = Language(m_language->currentIndex());
    if (const QString time = m_summary->text().normalized(QString::NormalizationForm_KC).trimmed();
        !time.isEmpty()) {
        recipient.summaryAt = QTime::fromString(time, "H:mm");
        if (!recipient.summaryAt.isValid())
            throw InputError(
                Tr::tr("%1: %2").arg(m_summary->accessibleName(), notAllowedText(time, {"07:30"})));
    }
    if (type() == MessageType::Telegram)
        recipient.chat = m_chat->text().trimmed();
    if (type() == MessageType::Email) {
        static const QRegularExpression between("[,;，；、\\s]+");
        recipient.to = m_to->text().split(between, Qt::SkipEmptyParts);
        recipient.from = m_from->text().trimmed();
        recipient.user = m_user->text().trimmed();
        recipient.needsTls = m_needsTls->isChecked();
    }
    return recipient;
}

void RecipientDialog::save()
{
    const Recipient recipient = typed();
    if (recipient.id.isEmpty())
        throw InputError(Tr::tr("Give the recipient a name."));
    if (recipient.url.isEmpty())
        throw InputError(Tr::tr("Give the address."));
    m_url->checkUrl(recipient.type);
    const bool isInUrl = m_url->text().contains('?') || m_url->text().isEmpty();
    if (const QLineEdit *needed = type() == MessageType::Email ? m_to : m_chat;
        !needed->isHidden() && needed->text().trimmed().isEmpty() && !isInUrl)
        throw InputError(Tr::tr("%1: %2").arg(needed->accessibleName(), Tr::tr("is missing.")));

    SiteSettings site = m_opened;
    QList<Recipient> &recipients = site.messages.recipients;
    if (const qsizetype place = recipients.indexOf(m_original); place >= 0)
        recipients[place] = recipient;
    else
        recipients << recipient;
    // Before a secret is replaced, which cannot be undone.
    MessageSettings::read({SiteFile::toJson(site), {}});
    if (m_desk.settings().revision != site.revision)
        throw Refused({Refusal::Code::ChangedMeanwhile});
    m_url->store(m_desk, "url " + recipient.id);
    if (!m_secret->isHidden())
        m_secret->store(m_desk, "secret " + recipient.id);
    m_desk.edit(site);
}
