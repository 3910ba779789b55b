#include "ui/genset/outcomepanel.h"

#include "ui/genset/consequence.h"
#include "ui/genset/markedreading.h"
#include "ui/genset/symbols.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/liveview.h"

#include <QBoxLayout>

namespace {

QString outcomeHtml(const CommandResult &result)
{
    const QDateTime time = result.time.toLocalTime();
    const QString title = Tr::tr("%1: %2").arg(textOf(result.command), textOf(result.outcome));
    return "<b>" + title.toHtmlEscaped() + "</b> · "
           + time.toString(time.date() == QDate::currentDate() ? "HH:mm:ss"
                                                               : "yyyy-MM-dd HH:mm:ss");
}

} // namespace

OutcomePanel::OutcomePanel(Desk &desk, const Genset &genset)
    : m_genset(genset)
    , m_desk(desk)
    , m_text(createLabel({}, "commandStatus"))
{
    setObjectName("commandOutcome");
    setMinimumWidth(scaled(220));
    m_text->setTextFormat(Qt::RichText);
    m_text->setWordWrap(true);
    m_text->setStyleSheet(QString("font-size: %1px").arg(scaled(TypeSize::caption)));
    auto *layout = new QHBoxLayout(this);
    layout->addWidget(m_text);
    connect(&desk, &Desk::commandStarted, this, &OutcomePanel::refresh);
    connect(&desk, &Desk::commandFinished, this, &OutcomePanel::refresh);
    followDesk(this, desk, {&genset}, [this] { refresh(); });
}

// From the desk, so that an outcome that came while another page was open is not missed.
void OutcomePanel::refresh()
{
    const CommandStatus status = m_desk.commandsOf(m_genset);
    const std::optional<CommandResult> &result = status.lastResult;
    std::optional<Outcome> outcome;
    QString html;
    if (const std::optional<Command> sending = status.inProgress) {
        html = Tr::tr("Sending: %1…").arg(textOf(*sending)).toHtmlEscaped();
    } else {
        const bool canStart = m_genset.profile().command(Command::Start) != nullptr;
        QString obstacle = canStart ? latchedShutdownText(m_genset) : QString();
        if (!result && obstacle.isEmpty() && canStart)
            obstacle = m_desk.objection(m_genset, Command::Start).text();
        if (!obstacle.isEmpty())
            html = Tr::tr("%1: %2").arg(textOf(Command::Start), obstacle).toHtmlEscaped();
        if (result) {
            outcome = result->outcome;
            const QString detail =
                result->reason().isEmpty() ? html : result->reason().toHtmlEscaped();
            html = outcomeHtml(*result) + (detail.isEmpty() ? detail : " · " + detail);
        }
    }
    m_text->setText(html);
    layout()->setContentsMargins(scaled(outcome ? 36 : 8), 0, scaled(8), 0);
    if (std::exchange(m_outcome, outcome) != outcome)
        update();
}

void OutcomePanel::paintEvent(QPaintEvent *event)
{
    if (!m_outcome)
        return;
    Canvas canvas(this, event);
    const QRectF badge(9, canvas.height / 2 - 9, 18, 18);
    if (m_outcome != Outcome::Unconfirmed && m_outcome != Outcome::Refused) {
        canvas.card();
        // Only what the controller's state has shown gets a full tick.
        const bool isConfirmed = m_outcome == Outcome::Confirmed;
        canvas.box(badge, isConfirmed ? canvas.theme.accent : canvas.theme.card,
                   canvas.theme.accent, 9);
        drawSymbol(canvas, badge.adjusted(4, 4, -4, -4), Symbol::Tick,
                   isConfirmed ? canvas.theme.card : canvas.theme.accent);
        return;
    }
    const Mark mark = m_outcome == Outcome::Unconfirmed ? Mark::Blind : Mark::Warning;
    drawMarkedCard(canvas, std::optional(mark));
    drawBadge(canvas, badge, mark);
}
