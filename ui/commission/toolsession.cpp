#include "ui/commission/toolsession.h"

#include "ui/commission/tooltab.h"

ToolSession::ToolSession()
    : m_run(new ToolRun(this))
{
    connect(m_run, &ToolRun::finished, this,
            [this](const QString &problem) { m_outcome = problem; });
}

void ToolSession::start(const std::shared_ptr<ProbePort> &port, const Work &work, Kind kind)
{
    m_port = port;
    m_kind = kind;
    m_steps.clear();
    m_outcome.reset();
    m_run->start(port, [this, work](Prober &prober, const ToolRun::Post &post) {
        work(prober, [&](const Step &step) { post([this, step] { take(step); }); });
    });
}

void ToolSession::take(const Step &step)
{
    if (m_kind == Kind::Repeating)
        m_steps.clear();
    m_steps << step;
    if (auto *tab = qobject_cast<ToolTab *>(m_tab))
        step(*tab);
    else if (m_kind == Kind::Repeating)
        m_run->cancel();
}

void ToolSession::attach(ToolTab &tab, const std::shared_ptr<ProbePort> &port)
{
    if (std::exchange(m_tab, &tab) == &tab)
        return;
    if (m_outcome && m_port.lock() != port) {
        m_steps.clear();
        // A run that the change cut short still says so.
        if (m_outcome->isEmpty())
            m_outcome.reset();
    }
    for (const Step &step : std::as_const(m_steps))
        step(tab);
    m_run->repeatProgress();
    if (m_outcome)
        emit m_run->finished(QString(*m_outcome));
}
