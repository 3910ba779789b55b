#include "sim/wire.h"

using namespace std::chrono;

Wire::Wire()
{
    m_timer.setSingleShot(true);
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &Wire::run);
}

Wire::Micros Wire::now()
{
    return duration_cast<Micros>(steady_clock::now().time_since_epoch());
}

void Wire::at(Micros moment, std::function<void()> action)
{
    m_actions.emplace(moment, std::move(action));
    m_timer.start(0);
}

void Wire::run()
{
    while (!m_actions.empty() && m_actions.begin()->first <= time())
        m_actions.extract(m_actions.begin()).mapped()();
    if (!m_actions.empty())
        m_timer.start(std::max(0ms, ceil<milliseconds>(m_actions.begin()->first - time())));
}
