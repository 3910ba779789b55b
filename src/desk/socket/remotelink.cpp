#include "desk/socket/remotelink.h"

class RemoteLink::Port final : public ProbePort
{
public:
    /// `place` names the link in each request.
    Port(const LinkSettings &link, QJsonObject place, std::shared_ptr<StationConnection> connection)
        : ProbePort(link)
        , m_place(std::move(place))
        , m_connection(std::move(connection))
    {
    }

    Reply exchange(const Request &request) override
    {
        QJsonObject message = m_place;
        message["type"] = "probe";
        message["request"] = LinkMessage::requestJson(request);
        std::future<QJsonObject> asked;
        // Under the lock, so that no probe follows the link's release and opens it again.
        if (const QMutexLocker locker(&m_mutex); m_connection && !request.isCommand())
            asked = m_connection->ask(message);
        if (!asked.valid())
            return closedReply();
        const QJsonObject answer = asked.get();
        Reply reply{Reply::Status::NotSent};
        if (const QString problem = problemOf([&] {
                throwIfAny(Protocol::refusalFrom(answer["refusal"]));
                reply = LinkMessage::replyFrom(answer["answer"]);
            });
            !problem.isEmpty())
            reply.problem = problem;
        return reply;
    }

    void close()
    {
        const QMutexLocker locker(&m_mutex);
        m_connection.reset();
    }

private:
    const QJsonObject m_place;
    QMutex m_mutex;
    std::shared_ptr<StationConnection> m_connection;
};

RemoteLink::RemoteLink(const SiteSettings &site, const LinkSettings &link,
                       std::shared_ptr<StationConnection> connection)
    : OpenLink(site.effective(link))
    , m_connection(std::move(connection))
    , m_port(std::make_shared<Port>(m_settings, QJsonObject{{"link", link.id}}, m_connection))
    , m_gensets(site.gensetsOn(link.id))
    , m_isOpened(!m_gensets.isEmpty())
{
}

RemoteLink::RemoteLink(const LinkSettings &link, int loan,
                       std::shared_ptr<StationConnection> connection)
    : OpenLink(link)
    , m_connection(std::move(connection))
    , m_port(std::make_shared<Port>(link,
                                    QJsonObject{{"loan", loan},
                                                {"settings", link.toJson()},
                                                {"can_bit_rate", link.canBitRate}},
                                    m_connection))
    , m_loan(loan)
{
}

RemoteLink::~RemoteLink()
{
    m_port->close();
    if (m_loan != 0)
        m_connection->post({{"type", "release"}, {"loan", m_loan}});
    if (std::exchange(m_monitors, 0) > 0)
        tellMonitored();
}

bool RemoteLink::isKeptBy(const SiteSettings &site) const
{
    const LinkSettings *link = site.link(m_settings.id);
    return link && site.effective(*link) == m_settings
           && std::ranges::equal(site.gensetsOn(link->id), m_gensets, &GensetSettings::readsLike);
}

void RemoteLink::setState(const LinkMessage::State &state)
{
    m_isOpened = true;
    m_statistics = state.statistics;
    const bool hasChanged = m_isUp != state.status.isUp || m_problem != state.status.problem;
    m_isUp = state.status.isUp;
    m_problem = state.status.problem;
    if (hasChanged)
        emit stateChanged();
}

void RemoteLink::setLost(const QString &problem)
{
    // The counts still hold, but not the rates.
    const auto forgetRates = [](Counters &counters) {
        counters.replyMilliseconds.reset();
        counters.busLoad = 0;
    };
    forgetRates(m_statistics.total);
    std::ranges::for_each(m_statistics.controllers, forgetRates);
    if (m_isOpened)
        setState({{.problem = problem}, m_statistics});
}

void RemoteLink::resume()
{
    if (m_monitors > 0)
        tellMonitored();
}

Counters RemoteLink::countersOf(const Genset &genset) const
{
    return m_statistics.controllers.value(
        std::ranges::find(m_gensets, genset.id(), &GensetSettings::id) - m_gensets.begin());
}

std::shared_ptr<ProbePort> RemoteLink::probePort() const
{
    return m_port;
}

void RemoteLink::addMonitors(int count)
{
    m_monitors += count;
    tellMonitored();
}

void RemoteLink::tellMonitored()
{
    m_connection->post({{"type", "monitor"}, {"link", m_settings.id}, {"on", m_monitors > 0}});
}
