#include "commandbar.h"

#include "dialogs/prompts.h"
#include "enumkeys.h"
#include "style/theme.h"
#include "timetext.h"
#include "widgets/controls.h"
#include "widgets/liveview.h"

#include <QBoxLayout>
#include <QStyle>

CommandBar::CommandBar(Station &station, Genset &genset)
    : m_genset(genset)
    , m_commander(station.commander(genset))
    , m_status(createLabel({}, "commandStatus"))
{
    auto *row = new QHBoxLayout;
    for (const CommandSpec &spec : genset.profile().commands) {
        const Command command = spec.command;
        if (command == Command::Auto || command == Command::GenClose)
            row->addSpacing(scaled(12));
        auto *button = new QPushButton(textOf(command));
        button->setObjectName("command." + keyOf(command));
        button->setMinimumSize(command <= Command::Stop ? scaled(72) : 0, scaled(36));
        connect(button, &QPushButton::clicked, this, [this, command] { ask(command); });
        row->addWidget(button);
        m_buttons[command] = button;
    }
    row->addStretch();
    m_status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(row);
    layout->addWidget(m_status);

    connect(&m_commander, &Commander::started, this, &CommandBar::refresh);
    connect(&m_commander, &Commander::finished, this, &CommandBar::refresh);
    followStation(this, station, {&genset}, [this] { refresh(); });
}

void CommandBar::refresh()
{
    for (auto entry = m_buttons.begin(); entry != m_buttons.end(); ++entry) {
        QPushButton *button = entry.value();
        setObjection(button, m_commander.objection(entry.key()));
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
        const QString time = timeText(result->time.toMSecsSinceEpoch());
        idle = QString("%1  %2: %3. %4")
                   .arg(time, textOf(result->command), textOf(result->outcome), result->reason);
    }
    m_status->setText(sending ? Tr::tr("Sending: %1…").arg(textOf(*sending)) : idle);
    m_status->setToolTip(plainToolTip(m_status->text()));
}

void CommandBar::ask(Command command)
{
    QString question = Tr::tr("Send \"%1\" to %2?").arg(textOf(command), m_genset.name());
    if (command == Command::Stop)
        question +=
            "\n\n" + Tr::tr("This is a normal stop, with cooling. It is not an emergency stop.");
    if (command <= Command::Test && command != Command::Auto && m_genset.mode() == Mode::Auto)
        question += "\n\n" + Tr::tr("Out of Auto mode, the genset will not start by itself.");
    if (command == Command::Start || command == Command::Auto || command == Command::Test)
        question +=
            "\n\n" + Tr::tr("The engine may start. Make sure that nobody is working on it.");

    confirm(this, question, textOf(command), [this, command] { m_commander.give(command); });
}
