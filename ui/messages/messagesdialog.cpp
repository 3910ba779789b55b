#include "ui/messages/messagesdialog.h"

#include "support/timetext.h"
#include "ui/dialogs/prompts.h"
#include "ui/messages/recipientdialog.h"
#include "ui/messages/secretfield.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/figurebox.h"
#include "ui/widgets/table.h"

#include <QDialogButtonBox>
#include <QFormLayout>

MessagesDialog::MessagesDialog(Desk &desk, QWidget *parent)
    : FormDialog(Tr::tr("Messages"), Tr::tr("Close"), parent)
    , m_desk(desk)
    , m_table(new ItemTable(Tr::tr("Recipients"),
                            {Tr::tr("Name"), Tr::tr("Type"), Tr::tr("Is told of")}, {150, 110}))
    , m_heartbeat(createLabel({}, "heartbeatState"))
{
    m_buttons->button(QDialogButtonBox::Cancel)->hide();
    apply = [] {};
    setMinimumSize(scaled(760), scaled(420));
    addText(Tr::tr("These are told of alarms for as long as the site is monitored. Test each one "
                   "after setting it up."));
    m_table->setObjectName("recipients");
    m_table->setWordWrap(true);
    m_table->setEmptyText(Tr::tr("Nobody is told of alarms"));
    m_form->addRow(m_table);

    auto *buttons = new QHBoxLayout;
    buttons->addStretch();
    QList<QPushButton *> forSelected;
    const auto addButton = [&](QBoxLayout *row, const char *name, const QString &text,
                               const std::function<void()> &action) {
        QPushButton *button = createButton(name, text);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, action);
        row->addWidget(button);
        return button;
    };
    addButton(buttons, "add", Tr::tr("Add…"),
              [this] { (new RecipientDialog(m_desk, {}, this))->open(); });
    forSelected << addButton(buttons, "edit", Tr::tr("Edit…"),
                             [this] { (new RecipientDialog(m_desk, selected(), this))->open(); })
                << addButton(buttons, "remove", Tr::tr("Remove"), [this] { remove(selected()); })
                << addButton(buttons, "test", Tr::tr("Send a test"), [this] { test(selected()); });
    m_form->addRow(buttons);
    auto *heartbeat = new QHBoxLayout;
    heartbeat->addWidget(m_heartbeat, 1);
    addButton(heartbeat, "heartbeat", Tr::tr("Heartbeat") + "…", [this] { editHeartbeat(); });
    m_form->addRow(heartbeat);

    const auto refresh = [this, forSelected] {
        showRecipients();
        for (QPushButton *button : forSelected)
            setObjection(button, selected().isEmpty() ? Tr::tr("The list is empty.") : QString());
    };
    connect(&desk, &Desk::reconfigured, this, refresh);
    refresh();
}

void MessagesDialog::showRecipients()
{
    const MessageSettings &settings = m_desk.settings().messages;
    QList<QStringList> rows;
    for (const Recipient &recipient : settings.recipients)
        rows << QStringList{recipient.id, textOf(recipient.type),
                            recipient.scopeText(m_desk.settings())};
    const bool hasGrown = rows.size() == m_table->model()->rowCount() + 1;
    m_table->setRows(rows);
    m_table->selectRow(hasGrown ? int(rows.size()) - 1
                                : std::max(0, m_table->currentIndex().row()));
    m_heartbeat->setText(
        settings.heartbeat.url.isEmpty()
            ? Tr::tr("Nobody would notice if this station died.")
            : Tr::tr("A URL is called every %1.").arg(durationText(settings.heartbeat.interval)));
}

QString MessagesDialog::selected() const
{
    return m_desk.settings().messages.recipients.value(m_table->currentIndex().row()).id;
}

void MessagesDialog::remove(const QString &id)
{
    SiteSettings site = m_desk.settings();
    site.messages.recipients.removeIf(
        [&](const Recipient &recipient) { return recipient.id == id; });
    confirm(this, Tr::tr("Remove %1? It will no longer be told of alarms.").arg(id),
            Tr::tr("Remove"), [this, site] { m_desk.edit(site); });
}

void MessagesDialog::test(const QString &id)
{
    setMessage(Tr::tr("Working…"));
    m_desk.sendTestMessage(id, [dialog = QPointer(this), id](const Delivery &delivery) {
        if (dialog)
            dialog->setMessage(id + "  ·  " + delivery.text());
    });
}

void MessagesDialog::editHeartbeat()
{
    const SiteSettings opened = m_desk.settings();
    auto *dialog = new FormDialog(Tr::tr("Heartbeat"), Tr::tr("Save"), this);
    dialog->setObjectName("heartbeatDialog");
    dialog->addText(Tr::tr("A station that has died sends no alarm. Give the URL of a monitoring "
                           "service that tells you when the calls stop."));
    auto *url = dialog->addField<SecretField>("url", Tr::tr("Address (URL)"));
    url->begin(opened.messages.heartbeat.url);
    auto *interval = dialog->addField<FigureBox>("interval", Tr::tr("Call it every"));
    interval->setMaximum(1440);
    interval->setSuffix(" min");
    interval->setSpecialValueText(Tr::tr("Never"));
    interval->setValue(toSeconds(opened.messages.heartbeat.interval) / 60);
    dialog->apply = [=, this] {
        SiteSettings site = opened;
        site.messages.heartbeat = {};
        if (const SecretPlace place = url->placeIn(site, "heartbeat");
            interval->value() > 0 && !place.isEmpty()) {
            url->checkUrl(MessageType::Webhook);
            site.messages.heartbeat = {place, fromSeconds(60 * interval->value())};
            url->store(m_desk, "heartbeat");
        }
        m_desk.edit(site);
    };
    dialog->open();
}
