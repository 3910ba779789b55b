#include "commandbar.h"

#include "enumkeys.h"
#include "liveview.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QStyle>

CommandBar::CommandBar(Genset &genset, Commander &commander)
    : m_genset(genset)
    , m_commander(commander)
    , m_status(new QLabel)
{
    auto *row = new QHBoxLayout;
    for (const CommandSpec &spec : genset.profile().commands) {
        const Command command = spec.command;
        if (command == Command::Auto || command == Command::GenClose)
            row->addSpacing(14);
        auto *button = new QPushButton(textOf(command));
        button->setObjectName("command." + keyOf(command));
        button->setMinimumSize(command <= Command::Stop ? 72 : 0, 36);
        connect(button, &QPushButton::clicked, this, [this, command] { ask(command); });
        row->addWidget(button);
        m_buttons[command] = button;
    }
    row->addStretch();
    m_status->setObjectName("commandStatus");
    m_status->setTextFormat(Qt::PlainText);
    m_status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(row);
    layout->addWidget(m_status);

    connect(&commander, &Commander::started, this, &CommandBar::refresh);
    connect(&commander, &Commander::finished, this, &CommandBar::refresh);
    followGensets(this, {&genset}, [this] { refresh(); });
}

void CommandBar::refresh()
{
    for (auto entry = m_buttons.begin(); entry != m_buttons.end(); ++entry) {
        QPushButton *button = entry.value();
        const QString objection = m_commander.objection(entry.key());
        button->setEnabled(objection.isEmpty());
        button->setToolTip(objection);
        button->setAccessibleDescription(objection);
        const bool isCurrent =
            entry.key() != Command::Stop && keyOf(entry.key()) == keyOf(m_genset.mode());
        if (button->property("current") != isCurrent) {
            button->setProperty("current", isCurrent);
            button->setText((isCurrent ? "● " : "") + textOf(entry.key()));
            style()->unpolish(button);
            style()->polish(button);
        }
    }
    const std::optional<Command> sending = m_commander.inProgress();
    QString idle = m_commander.objection(Command::Start);
    // From the commander, so that an outcome that came while another page was open is not missed.
    if (const std::optional<CommandResult> &result = m_commander.lastResult()) {
        const QString time = result->time.toLocalTime().toString("yyyy-MM-dd HH:mm:ss");
        idle = QString("%1  %2: %3. %4")
                   .arg(time, textOf(result->command), textOf(result->outcome), result->reason);
    }
    m_status->setText(sending ? Tr::tr("Sending: %1…").arg(textOf(*sending)) : idle);
    m_status->setToolTip(m_status->text().toHtmlEscaped());
}

void CommandBar::ask(Command command)
{
    if (findChild<QMessageBox *>())
        return;
    QString question = Tr::tr("Send \"%1\" to %2?").arg(textOf(command), m_genset.name());
    if (command == Command::Stop)
        question +=
            "\n\n" + Tr::tr("This is a normal stop, with cooling. It is not an emergency stop.");
    if (command <= Command::Test && command != Command::Auto && m_genset.mode() == Mode::Auto)
        question += "\n\n" + Tr::tr("Out of Auto mode, the genset will not start by itself.");
    if (command == Command::Start || command == Command::Auto || command == Command::Test)
        question +=
            "\n\n" + Tr::tr("The engine may start. Make sure that nobody is working on it.");

    auto *box =
        new QMessageBox(QMessageBox::NoIcon, m_genset.name(), question, QMessageBox::Cancel, this);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    QPushButton *send = box->addButton(textOf(command), QMessageBox::AcceptRole);
    send->setObjectName("send");
    box->setDefaultButton(QMessageBox::Cancel);
    connect(
        send, &QPushButton::clicked, this, [this, command] { m_commander.give(command); },
        Qt::SingleShotConnection);
    // A question left open must not be answered by whoever comes by later.
    QTimer::singleShot(1min, box, &QMessageBox::reject);
    box->open();
}
