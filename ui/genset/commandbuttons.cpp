#include "ui/genset/commandbuttons.h"

#include "support/enumkeys.h"
#include "support/language.h"
#include "ui/dialogs/prompts.h"
#include "ui/genset/consequence.h"
#include "ui/style/badge.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/liveview.h"

#include <QDialogButtonBox>
#include <QStyle>

CommandButtons::CommandButtons(Desk &desk, const Genset &genset, QWidget *page)
    : QObject(page)
    , m_genset(genset)
    , m_desk(desk)
    , m_page(page)
{
    connect(&desk, &Desk::commandStarted, this, &CommandButtons::refresh);
    connect(&desk, &Desk::commandFinished, this, &CommandButtons::refresh);
    followDesk(page, desk, {&genset}, [this] { refresh(); });
}

QPushButton *CommandButtons::create(Command command, const QString &text)
{
    if (!m_genset.profile().command(command))
        return nullptr;
    QPushButton *button = createButton("", text.isEmpty() ? textOf(command) : text);
    button->setObjectName("command." + keyOf(command));
    button->setAccessibleName(textOf(command));
    button->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    connect(button, &QPushButton::clicked, this, [this, command] { ask(command); });
    m_buttons[command] = button;
    refresh();
    return button;
}

void CommandButtons::refresh()
{
    for (const auto &[command, button] : m_buttons.asKeyValueRange()) {
        const QString objection = m_desk.objection(m_genset, command).text();
        setObjection(button, objection);
        const QString remark = objection.isEmpty() && command == Command::Start
                                   ? latchedShutdownText(m_genset)
                                   : objection;
        button->setToolTip(remark.isEmpty()
                               ? QString()
                               : plainToolTip(Tr::tr("%1: %2").arg(textOf(command), remark)));
        const bool isCurrent = command != Command::Stop && keyOf(command) == keyOf(m_genset.mode());
        if (button->property("current").toBool() != isCurrent) {
            button->setProperty("current", isCurrent);
            button->style()->unpolish(button);
            button->style()->polish(button);
        }
    }
    if (m_question)
        updateQuestion();
}

QString CommandButtons::questionText() const
{
    const QString space = currentLanguage() == Language::Chinese ? "" : " ";
    QStringList sentences = consequencesOf(m_genset, m_asked);
    const Command closing = m_asked == Command::MainsOpen ? Command::GenClose : Command::MainsClose;
    if (const Refusal held = m_desk.objection(m_genset, closing);
        (m_asked == Command::MainsOpen || m_asked == Command::GenOpen)
        && held.code == Refusal::Code::ToggleHeld && interruptsLoad(m_genset, m_asked)) {
        sentences << Tr::tr("\"%1\" cannot be given for another %2 s.")
                         .arg(textOf(closing), held.arguments.value(0));
    }
    return (Tr::tr("Send \"%1\" to %2?").arg(textOf(m_asked), m_genset.name()) + "\n\n"
            + sentences.join(space))
        .trimmed();
}

void CommandButtons::updateQuestion()
{
    const bool isGrave = interruptsLoad(m_genset, m_asked);
    if (isGrave == m_question->iconPixmap().isNull())
        m_question->setIconPixmap(isGrave ? badgeIcon(Mark::Critical).pixmap(scaled(44))
                                          : QPixmap());
    if (m_question->text() != questionText())
        m_question->setText(questionText());
}

void CommandButtons::ask(Command command)
{
    const auto openQuestion = [this] {
        return m_page->findChild<QMessageBox *>("question", Qt::FindDirectChildrenOnly);
    };
    if (openQuestion())
        return;
    m_asked = command;
    confirmCommand(m_page, questionText(), textOf(command),
                   [this, command] { m_desk.give(m_genset, {command}, {}); });
    m_question = openQuestion();
    m_question->setStyleSheet(QString("#qt_msgbox_label { font-size: %1px; font-weight: bold; }")
                                  .arg(scaled(TypeSize::value)));
    // A least width for the label itself would keep it from wrapping, and beyond 1000 pixels the
    // box breaks words apart.
    m_question->findChild<QDialogButtonBox *>()->setMinimumWidth(std::min(scaled(420), 800));
    if (command == Command::Stop)
        m_question->setInformativeText(
            Tr::tr("This is a normal stop, with cooling. It is not an emergency stop."));
    if (command == Command::Start || command == Command::Auto || command == Command::Test)
        m_question->setInformativeText(
            Tr::tr("The engine may start. Make sure that nobody is working on it."));
    // Setting the text is what fits the box to it.
    m_question->setText(questionText());
    updateQuestion();
}
