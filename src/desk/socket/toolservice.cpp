#include "desk/socket/toolservice.h"

#include "desk/socket/linkmessage.h"
#include "desk/socket/protocol.h"

#include <QCoreApplication>
#include <QFutureWatcher>
#include <QThreadPool>
#include <QtConcurrentRun>

namespace {

constexpr int mostProbesUnderWay = 16;
constexpr size_t mostLoans = 4;

// Not the global one, where probes that wait for the wire would hold up logins.
QThreadPool &probePool()
{
    static QThreadPool *const pool = [] {
        auto *created = new QThreadPool(QCoreApplication::instance());
        created->setMaxThreadCount(2 * mostProbesUnderWay);
        return created;
    }();
    return *pool;
}

} // namespace

ToolService::ToolService(Desk &desk)
    : m_desk(desk)
{
    connect(&desk, &Desk::reconfigured, this, &ToolService::followTraffic);
}

OpenLink &ToolService::siteLink(const JsonReader &request)
{
    const QString id = request.text("link");
    if (OpenLink *open = m_desk.link(id))
        return *open;
    if (!m_desk.settings().link(id))
        throw Refused({Refusal::Code::ChangedMeanwhile});
    if (m_desk.login().mayOnlyWatch)
        throw Refused({Refusal::Code::MayOnlyWatch});
    return m_desk.linkForTools(id);
}

// It opens a port or connects to a host in the station's name, as only an edit otherwise can.
OpenLink &ToolService::borrowedLink(const JsonReader &request)
{
    throwIfAny(m_desk.editObjection());
    const int loan = request.integer("loan", 1, INT_MAX);
    if (!m_loans.contains(loan)) {
        LinkSettings link = LinkSettings::read(request.object("settings"));
        link.canBitRate = request.integer("can_bit_rate", 1000, 10000000);
        if (m_loans.size() == mostLoans)
            throw Refused({Refusal::Code::LinkNotFree});
        m_loans.emplace(loan, m_desk.borrowLink(link));
    }
    return *m_loans.at(loan);
}

// On CAN a command is a frame like any read, and only its id tells them apart.
void ToolService::checkOnlyReads(const Request &request, const LinkSettings &link) const
{
    const bool isCan = link.type == LinkType::Can;
    bool isRead =
        request.kind == Request::Kind::Listen || isCan == (request.kind == Request::Kind::CanRead);
    if (request.kind == Request::Kind::CanRead) {
        QList<ProfilePtr> profiles;
        for (const QString &model : Catalogue::models())
            profiles << Catalogue::profile(model);
        for (const GensetSettings &genset : m_desk.settings().gensetsOn(link.id))
            profiles << genset.modelProfile();
        for (const ProfilePtr &profile : std::as_const(profiles)) {
            isRead = isRead
                     && (!profile->can
                         || std::ranges::count(profile->commands, request.canRequestId,
                                               &CommandSpec::canRequestId)
                                == 0);
        }
    }
    if (!isRead)
        Protocol::failMalformed(Tr::tr("A tool may only read."));
}

void ToolService::probe(const JsonReader &request, const std::function<void(const Reply &)> &done)
{
    const Request wanted = LinkMessage::requestFrom(request.object("request"));
    if (m_desk.login().mayOnlyWatch)
        throw Refused({Refusal::Code::MayOnlyWatch});
    if (m_probesUnderWay == mostProbesUnderWay)
        throw Refused({Refusal::Code::LinkNotFree});
    const OpenLink &link = request.has("loan") ? borrowedLink(request) : siteLink(request);
    checkOnlyReads(wanted, link.settings());

    ++m_probesUnderWay;
    auto *watcher = new QFutureWatcher<Reply>(this);
    connect(watcher, &QFutureWatcherBase::finished, this, [this, watcher, done] {
        --m_probesUnderWay;
        watcher->deleteLater();
        done(watcher->result());
    });
    watcher->setFuture(QtConcurrent::run(
        &probePool(), [port = link.probePort(), wanted] { return port->exchange(wanted); }));
}

void ToolService::release(const JsonReader &request)
{
    m_loans.erase(request.integer("loan", 1, INT_MAX));
}

void ToolService::monitor(const JsonReader &request)
{
    if (request.flag("on"))
        m_monitoredIds << siteLink(request).settings().id;
    else
        m_monitoredIds.remove(request.text("link"));
    followTraffic();
}

void ToolService::followTraffic()
{
    m_taps.clear();
    for (const QString &id : std::as_const(m_monitoredIds)) {
        OpenLink *link = m_desk.link(id);
        if (!link)
            continue;
        QObject *tap = m_taps.emplace_back(std::make_unique<QObject>()).get();
        link->addMonitors(1);
        connect(tap, &QObject::destroyed, link, [link] { link->addMonitors(-1); });
        connect(link, &OpenLink::traffic, tap, [this, id](const WireFrame &frame) {
            emit said({{"type", "frame"}, {"link", id}, {"frame", LinkMessage::frameJson(frame)}});
        });
    }
}
