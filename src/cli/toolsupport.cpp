#include "cli/toolsupport.h"

#include "cli/actionlog.h"
#include "cli/console.h"
#include "cli/login.h"
#include "cli/selection.h"
#include "site/sitelock.h"

ToolLink::ToolLink(const SiteSettings &site)
    : m_station(site, {Polling::OnDemand, true})
    , m_prober(m_station.linkForTools(site.links.first().id).probePort(), [](double share,
                                                                             const QString &doing) {
        Console::showProgress(QString("%1 %  %2").arg(qRound(100 * share), 3).arg(doing));
        return !Console::isStopRequested();
    })
{
    Console::catchStopSignals(true);
}

ToolLink::~ToolLink()
{
    Console::showProgress({});
}

ExitStatus changeSite(const Arguments &arguments, const std::function<void(SiteSettings &)> &change)
{
    Station station(Selection::wholeSite(arguments), {Polling::Never});
    // A running station would go on with the old settings.
    const SiteLock lock(station.settings().path);
    SiteEditor editor(station);
    const auto log = logActions(station);
    QString objection = Login::perform(arguments, station);
    if (objection.isEmpty())
        objection = editor.objection().text();
    if (!objection.isEmpty()) {
        Console::printError(objection);
        return ExitStatus::Refused;
    }
    SiteSettings site = editor.settings();
    change(site);
    editor.change(site);
    return ExitStatus::Done;
}
