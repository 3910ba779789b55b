#include "ui/wizard/controllersearch.h"

#include "commission/family.h"
#include "support/tr.h"

namespace {

// A gateway that takes one client has to notice that the last one has gone.
constexpr Millis pauseBetweenConnections = 300ms;

QString cutOffText(const LinkSettings &link)
{
    if (!link.isOnNetwork())
        return Tr::tr("Port %1 was lost. Check that the adapter is plugged in.").arg(link.place());
    return Tr::tr("%1 closes the connection. Check that no other program is connected to it, and "
                  "that this is its TCP port for Modbus.")
        .arg(link.place());
}

} // namespace

ControllerSearch::ControllerSearch(Desk &desk, const LinkSettings &link, QObject *parent)
    : QObject(parent)
    , m_desk(desk)
    , m_link(link)
    , m_models(Catalogue::files(desk.settings().folder))
    , m_port(desk)
    , m_run(new ToolRun(this))
{
    m_pause.setSingleShot(true);
    connect(&m_pause, &QTimer::timeout, this, &ControllerSearch::resume);
    connect(m_run, &ToolRun::finished, this, &ControllerSearch::onLegFinished);
}

std::optional<int> ControllerSearch::unclearAddress() const
{
    return m_unclear.empty() ? std::nullopt : std::optional(*m_unclear.begin());
}

void ControllerSearch::start(const QList<int> &addresses)
{
    suspend();
    const SiteSettings &site = m_desk.settings();
    // Its first genset gave the link its serial settings.
    if (!site.gensetsOn(m_link.id).isEmpty())
        m_link = *site.link(m_link.id);
    const LinkSettings link = site.effective(m_link);
    m_plan = SearchPlan(link, !m_desk.link(link.id), addresses);
    for (const GensetSettings &genset : site.gensetsOn(link.id))
        m_plan.settleOn(
            {link.type, SerialFormat::of(link), link.type == LinkType::Can ? 0 : genset.address});
    m_unclear.clear();
    m_hasJustFailed = false;
    resume();
}

void ControllerSearch::suspend()
{
    const QSignalBlocker blocker(m_run);
    m_run->cancel();
    m_pause.stop();
    m_port.close();
}

std::shared_ptr<ProbePort> ControllerSearch::openAs(LinkType type)
{
    LinkSettings link = m_link;
    link.type = type;
    return m_port.open(m_desk.settings().effective(link));
}

void ControllerSearch::resume()
{
    m_problem.clear();
    if (const QList<SearchStep> leg = m_plan.nextLeg(); !leg.isEmpty()) {
        m_run->start(openAs(leg.first().type),
                     [this, leg, models = m_models](Prober &prober, const ToolRun::Post &post) {
                         for (const SearchStep &step : leg) {
                             const Heard heard =
                                 askAddress(prober, step.address, step.format, models);
                             if (heard.wasCutOff)
                                 throw InputError(cutOffText(prober.link()));
                             post([this, step, heard] { note(step, heard); });
                             // A find changes the order of what is left.
                             if (heard.found)
                                 return;
                         }
                     });
    }
    emit changed();
}

void ControllerSearch::note(const SearchStep &step, const Heard &heard)
{
    m_hasJustFailed = false;
    m_plan.note(step, heard);
    // Frames of one protocol are noise to the other, which says nothing about the line.
    if (heard.isNoise && step.type == LinkType::Rtu)
        m_unclear.insert(step.address);
    if (heard.found) {
        m_link.type = step.type;
        m_unclear.erase(step.address);
        emit found(*heard.found);
    }
    emit changed();
}

void ControllerSearch::onLegFinished(const QString &problem)
{
    m_port.close();
    // A gateway may hang up on the protocol that it does not speak.
    if (!problem.isEmpty() && m_link.isOnNetwork() && !std::exchange(m_hasJustFailed, true))
        m_plan.postponeLeg();
    else
        m_problem = problem;
    if (m_problem.isEmpty() && !m_plan.remaining().isEmpty())
        m_pause.start(m_link.isOnNetwork() ? pauseBetweenConnections : 0ms);
    emit changed();
}

void ControllerSearch::checkModel(const Found &found, const ProfilePtr &profile,
                                  const std::function<void(const QString &)> &report)
{
    // The family settles it, unless the model may have a relative with a mains.
    if (const QString objection = objectionToModel(*profile, found.family);
        !found.family.isEmpty()
        && (!objection.isEmpty() || profile->can || profile->has("mains.normal"))) {
        report(objection);
        return;
    }
    suspend();
    m_run->start(openAs(m_link.type), [found, profile, report, models = m_models](
                                          Prober &prober, const ToolRun::Post &post) {
        prober.format = found.format;
        QString objection;
        // A link that fails contradicts nothing, and the search says why when it goes on.
        problemOf([&] {
            objection = questionAboutModel(*profile, found.family, prober, found.address, models);
        });
        post([report, objection] { report(objection); });
    });
}
