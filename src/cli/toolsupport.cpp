#include "cli/toolsupport.h"

#include "cli/console.h"
#include "cli/login.h"
#include "cli/selection.h"
#include "site/sitelock.h"

ToolLink::ToolLink(Workplace &workplace, const SiteSettings &site)
    : m_prober(workplace.desk(site, {Polling::OnDemand, true})
                   .linkForTools(site.links.first().id)
                   .probePort(),
               [](double share, const QString &doing) {
                   Console::showProgress(
                       QString("%1 %  %2").arg(qRound(100 * share), 3).arg(doing));
                   return !Console::isStopRequested();
               })
{
    if (workplace.running() && workplace.running()->login().mayOnlyWatch)
        throw Refused({Refusal::Code::MayOnlyWatch});
    Console::catchStopSignals(true);
}

ToolLink::~ToolLink()
{
    Console::showProgress({});
}

ExitStatus changeSite(const Arguments &arguments, Workplace &workplace,
                      const std::function<void(SiteSettings &)> &change)
{
    SiteSettings site = Selection::wholeSite(arguments, workplace.running());
    // A station that takes no desks would go on with the old settings.
    const auto lock = workplace.running() ? nullptr : std::make_unique<SiteLock>(site.path);
    Desk &desk = workplace.desk(site, {Polling::Never}, Host::Duty::Errand);
    if (!LoggingIn::isAllowed(arguments, desk, [&] { return desk.editObjection(); }))
        return ExitStatus::Refused;
    change(site);
    desk.edit(site);
    return ExitStatus::Done;
}
