#include "cli/workplace.h"

#include "cli/console.h"
#include "desk/socket/remotedesk.h"

Workplace::Workplace(const Arguments &arguments, Interest interest)
    : m_sitePath(arguments.value("site"))
    , m_interest(interest)
{
    attachIfRunning();
}

void Workplace::attachIfRunning()
{
    if (m_attached || m_sitePath.isEmpty())
        return;
    auto desk = std::make_unique<RemoteDesk>(m_sitePath, false, m_interest == Interest::Readings);
    const Millis began = Clock::system().now();
    if (!desk->attach())
        return;
    throwIfAny(desk->loss());
    if (Clock::system().now() - began > Protocol::patience)
        throw Refused({Refusal::Code::HeldUp});
    m_attached = std::move(desk);
}

Desk &Workplace::desk(const SiteSettings &site, const StationOptions &options, Host::Duty duty)
{
    if (m_attached)
        return *m_attached;
    // First, since the next may want the same port.
    m_own.reset();
    m_own = std::make_unique<LocalDesk>(site, options, duty);
    if (const Recorder *recorder = m_own->host()->recorder())
        reportProblemsOf(*recorder);
    return *m_own;
}

void reportProblemsOf(const Recorder &recorder)
{
    const auto report = [](const QString &problem) {
        if (!problem.isEmpty())
            Console::printError(Tr::tr("%1: %2").arg(Tr::tr("History not recorded"), problem));
    };
    report(recorder.problem());
    QObject::connect(&recorder, &Recorder::problemChanged, &recorder, report);
}
