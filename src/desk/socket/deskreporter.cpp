#include "desk/socket/deskreporter.h"

#include "desk/socket/gensetmessage.h"
#include "desk/socket/linkmessage.h"
#include "desk/socket/protocol.h"
#include "desk/socket/sitemessage.h"

namespace {

// Each message wakes both programs, so values wait for company. Alarms do not.
constexpr Millis valueGatherTime = 150ms;

} // namespace

DeskReporter::DeskReporter(const Desk &desk, bool isLive)
    : m_desk(desk)
    , m_isLive(isLive)
{
    m_flushTimer.setSingleShot(true);
    connect(&m_flushTimer, &QTimer::timeout, this, &DeskReporter::flush);
    connect(&desk, &Desk::aboutToReconfigure, this, [this] {
        m_gensetConnections.reset();
        m_untold.clear();
    });
    connect(&desk, &Desk::reconfigured, this, &DeskReporter::flush);
    connect(&desk, &Desk::accessChanged, this, [this] {
        m_isAccessUntold = true;
        flushIn(0ms);
    });
    connect(&desk, &Desk::journalChanged, this, [this] {
        m_isJournalUntold = true;
        flushIn(0ms);
    });
    if (!isLive)
        return;
    connect(&desk, &Desk::commandStarted, this,
            [this](const QString &id) { tellCommands(id, false); });
    connect(&desk, &Desk::commandFinished, this,
            [this](const QString &id) { tellCommands(id, true); });
    connect(&desk.alarms(), &AlarmList::changed, this, [this] {
        m_areAlarmsUntold = true;
        flushIn(0ms);
    });
    connect(&m_linkTimer, &QTimer::timeout, this, &DeskReporter::tellLinks);
    m_linkTimer.start(1s);
}

void DeskReporter::flushIn(Millis time)
{
    if (!m_flushTimer.isActive() || m_flushTimer.remainingTimeAsDuration() > time)
        m_flushTimer.start(time);
}

void DeskReporter::followSite()
{
    m_gensetConnections = std::make_unique<QObject>();
    m_images.clear();
    m_links.clear();
    emit said(SiteMessage::of(m_desk.settings(), m_desk.facts()));
    if (!m_isLive)
        return;
    for (const Genset *genset : m_desk.gensets()) {
        const auto after = [this, genset](Millis time) {
            return [this, genset, time] {
                m_untold << genset;
                flushIn(time);
            };
        };
        connect(genset, &Genset::changed, m_gensetConnections.get(), after(valueGatherTime));
        connect(genset, &Genset::pointsRead, m_gensetConnections.get(), after(valueGatherTime));
        connect(genset, &Genset::alarmsChanged, m_gensetConnections.get(), after(0ms));
        tellGenset(*genset);
        if (const CommandStatus status = m_desk.commandsOf(*genset);
            status.inProgress || status.lastResult)
            tellCommands(genset->id(), false);
    }
    tellLinks();
}

void DeskReporter::flush()
{
    m_flushTimer.stop();
    if (!m_gensetConnections)
        followSite();
    if (std::exchange(m_isAccessUntold, false))
        emit said(Protocol::accessJson(m_desk.login(), m_desk.tags()));
    if (std::exchange(m_isJournalUntold, false))
        emit said(Protocol::journalJson(m_desk.journal()));
    for (const Genset *genset : std::exchange(m_untold, {}))
        tellGenset(*genset);
    if (m_isLive && std::exchange(m_areAlarmsUntold, false))
        tellAlarms();
}

void DeskReporter::tellGenset(const Genset &genset)
{
    const bool isWhole = !m_images.contains(&genset);
    const GensetImage now = genset.image();
    const GensetImage before = std::exchange(m_images[&genset], now);
    QJsonObject message =
        GensetMessage::between(isWhole ? GensetMessage::blank(genset.profile()) : before, now);
    if (isWhole)
        message["whole"] = true;
    if (message.isEmpty())
        return;
    message["type"] = "genset";
    message["genset"] = genset.id();
    emit said(message);
}

void DeskReporter::tellCommands(const QString &gensetId, bool hasFinished)
{
    const Genset &genset = *m_desk.genset(gensetId);
    // The state that an outcome speaks of has to be there first.
    if (m_untold.remove(&genset))
        tellGenset(genset);
    QJsonObject message = Protocol::commandsJson(m_desk.commandsOf(genset));
    message["type"] = "commands";
    message["genset"] = gensetId;
    message["finished"] = hasFinished;
    emit said(message);
}

void DeskReporter::tellAlarms()
{
    const bool isWhole = !m_alarms;
    QHash<AlarmKey, Alarm> before = std::exchange(m_alarms, {}).value_or(QHash<AlarmKey, Alarm>());
    m_alarms.emplace();
    QJsonArray rows;
    for (const Alarm &alarm : m_desk.alarms().alarms()) {
        m_alarms->insert(alarm.key, alarm);
        if (before.take(alarm.key) == alarm)
            continue;
        QJsonObject row = alarm.toJson(m_desk.clock());
        row["sounding"] = alarm.life.isSounding;
        rows << row;
    }
    emit said({{"type", "alarms"},
               {"whole", isWhole},
               {"rows", rows},
               {"gone", Protocol::alarmKeysJson(before.keys())}});
}

void DeskReporter::tellLinks()
{
    for (const LinkSettings &link : m_desk.settings().links) {
        const std::optional<LinkStatus> status = m_desk.statusOf(link.id);
        if (!status)
            continue;
        const QJsonObject state = LinkMessage::stateJson(*status, m_desk.link(link.id));
        if (std::exchange(m_links[link.id], state) != state)
            emit said({{"type", "link"}, {"link", link.id}, {"state", state}});
    }
}
