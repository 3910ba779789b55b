#include "commission/supportbundle.h"

#include "genset/snapshot.h"
#include "history/eventwords.h"
#include "link/config/adapters.h"
#include "site/sitefile.h"
#include "support/logfile.h"
#include "support/timetext.h"

#include <QJsonArray>
#include <QSysInfo>

namespace {

constexpr int mostBundledEvents = 1000;
constexpr int mostBundledLogLines = 2000;

// Built up from what is harmless, so that a secret added to the format later is not in it.
QJsonObject harmlessSite(const SiteSettings &site)
{
    return SiteFile::toJson({.name = site.name, .links = site.links, .gensets = site.gensets});
}

QJsonValue recentEvents(const SiteSettings &site, const QString &historyPath)
{
    QJsonArray events;
    const QString problem = problemOf([&] {
        Database database(historyPath, Database::Access::Read);
        const EventWords words(site);
        for (const LoggedEvent &event : EventLog::page(database, {}, words, mostBundledEvents)) {
            QJsonObject json = words.jsonOf(event);
            json.remove("user");
            // People type these, or they name accounts or servers.
            if ((event.alarmClass && event.genset.isEmpty())
                || event.kind == EventKind::Configuration || event.kind == EventKind::Tagged
                || event.kind == EventKind::AlarmShelved || event.kind == EventKind::Outcome
                || event.kind == EventKind::Serviced || event.kind == EventKind::MessageSent
                || event.kind == EventKind::MessageFailed)
                json.remove("note");
            events << json;
        }
    });
    return problem.isEmpty() ? QJsonValue(events) : problem;
}

QJsonArray recentLog(const SiteSettings &site)
{
    const QString path = site.logPath();
    return QJsonArray::fromStringList(
        path.isEmpty() ? QStringList() : LogFile::lastLines(path, mostBundledLogLines));
}

QJsonObject countersJson(const Counters &counters)
{
    return {{"requests", counters.requests},
            {"timeouts", counters.timeouts},
            {"crc_errors", counters.crcErrors},
            {"bad_replies", counters.badReplies},
            {"exceptions", counters.exceptions},
            {"reply_ms", counters.replyMilliseconds ? *counters.replyMilliseconds : QJsonValue()},
            {"bus_load", counters.busLoad}};
}

} // namespace

SupportBundle::SupportBundle(Desk &desk)
    : m_desk(desk)
{
    for (const LinkSettings &settings : desk.settings().links) {
        if (OpenLink *link = desk.link(settings.id))
            m_logs[settings.id] = std::make_unique<TrafficLog>(*link, desk.settings());
    }
}

QJsonObject SupportBundle::toJson(const QString &historyPath) const
{
    const SiteSettings &site = m_desk.settings();
    QJsonArray ports;
    for (const Adapter &port : Adapters::serialPorts())
        ports << QJsonObject{{"port", port.place},
                             {"description", port.description},
                             {"serial_number", port.serialNumber}};
    QJsonArray links;
    for (const auto &[id, log] : m_logs) {
        if (const OpenLink *link = m_desk.link(id)) {
            links << QJsonObject{
                {"id", id},
                {"up", link->isUp()},
                {"problem", link->problem()},
                {"statistics", countersJson(link->statistics().total)},
                {"capture",
                 QJsonArray::fromStringList(
                     QString::fromUtf8(log->capture().toText()).split('\n', Qt::SkipEmptyParts))}};
        }
    }
    QJsonArray gensets;
    QJsonObject profiles;
    for (const Genset *genset : m_desk.gensets()) {
        QJsonObject snapshot = snapshotOf(*genset);
        snapshot["statistics"] = countersJson(m_desk.countersOf(*genset));
        gensets << snapshot;
        if (const ProfileFilePtr &file = genset->settings().userProfile)
            profiles[file->model] = file->json;
    }
    return {{"bundle_version", 1},
            {"time", utcText(m_desk.clock().utc())},
            {"program", QJsonObject{{"version", GENSETDESK_VERSION},
                                    {"qt", qVersion()},
                                    {"system", QSysInfo::prettyProductName()},
                                    {"kernel", QSysInfo::kernelVersion()},
                                    {"processor", QSysInfo::currentCpuArchitecture()}}},
            {"serial_ports", ports},
            {"can_plugins", QJsonArray::fromStringList(Adapters::canPlugins())},
            {"site", harmlessSite(site)},
            {"user_profiles", profiles},
            {"links", links},
            {"gensets", gensets},
            {"field_log", recentLog(site)},
            {"events", historyPath.isEmpty() ? QJsonArray() : recentEvents(site, historyPath)}};
}
