#include "desk/socket/remotedesk.h"

#include "desk/socket/sitemessage.h"
#include "site/sitefile.h"

namespace {

CommandResult lostResult(Command command)
{
    return {command, Outcome::Unconfirmed,
            Phrase::of(QT_TRANSLATE_NOOP("Tr", "The station was lost while it had this command, "
                                               "which it may have sent once. Check the genset."))};
}

} // namespace

RemoteDesk::RemoteDesk(const QString &sitePath, bool isViewOnly, bool isLive)
    : m_isViewOnly(isViewOnly)
    , m_connection(std::make_shared<StationConnection>(
          sitePath, QJsonObject{{"view_only", isViewOnly}, {"live", isLive}}, [this] {
              QMetaObject::invokeMethod(this, [this] { drain(true); }, Qt::QueuedConnection);
          }))
{
}

RemoteDesk::~RemoteDesk()
{
    m_links.clear();
    m_connection->close();
}

bool RemoteDesk::attach()
{
    const bool isThere = m_connection->open();
    drain(true);
    return isThere;
}

void RemoteDesk::assumeSite(const SiteSettings &site)
{
    setSite(site, {.isAttached = true,
                   .isViewOnly = m_isViewOnly,
                   .historyPath = site.history.isEnabled ? site.historyPath() : QString()});
    m_replica.cutOff(m_loss.text());
}

// A change of the site deletes widgets, which one that only waits for a reply does not expect.
void RemoteDesk::drain(bool evenSite)
{
    while (const std::optional<QJsonObject> message = m_connection->take(evenSite)) {
        Refusal refusal;
        try {
            if (m_isBroken && message->value("type") != "lost")
                continue;
            apply(*message);
        } catch (const Refused &error) {
            refusal = error.refusal();
        } catch (const InputError &error) {
            refusal = {Refusal::Code::Malformed, {error.message()}};
        }
        // What follows builds on it.
        if (!refusal.isEmpty()) {
            m_connection->drop(refusal);
            takeLoss({{"refusal", Protocol::refusalJson(refusal)}});
            m_isBroken = true;
        }
    }
}

void RemoteDesk::apply(const QJsonObject &message)
{
    const QString type = message["type"].toString();
    if (type == "genset") {
        m_replica.apply(message);
    } else if (type == "alarms") {
        m_alarms.apply(message);
    } else if (type == "link" || type == "frame") {
        takeLink(message);
    } else if (type == "commands") {
        takeCommands(message);
    } else if (type == "access") {
        std::tie(m_login, m_tags) = Protocol::accessFrom(message);
        emit accessChanged();
    } else if (type == "journal") {
        m_journal = Protocol::journalFrom(message);
        emit journalChanged();
    } else if (type == "site") {
        takeSite(message);
    } else if (type == "welcome") {
        takeWelcome();
    } else if (type == "lost") {
        takeLoss(message);
    } else if (type != "reply") {
        Protocol::failMalformed(type.left(40));
    } else if (auto listener = m_listeners.extract(message["id"].toInteger())) {
        listener.mapped()(message);
    }
}

// A station that comes back with the same site leaves the screen, and what is being typed, alone.
void RemoteDesk::takeSite(const QJsonObject &message)
{
    QJsonObject contents = message;
    m_stationsRevision = contents.take("revision").toInteger();
    if (contents == m_siteMessage && !m_loss.isEmpty())
        return;
    const auto [site, facts] = SiteMessage::read(message);
    m_siteMessage = contents;
    m_connection->setSitePath(site.path);
    setSite(site, facts);
}

void RemoteDesk::setSite(const SiteSettings &site, const DeskFacts &facts)
{
    emit aboutToReconfigure();
    m_settings = site;
    m_facts = facts;
    m_feeds.clear();
    std::erase_if(m_links, [&](const auto &entry) { return !entry.second->isKeptBy(site); });
    for (const LinkSettings &link : site.links) {
        if (link.type != LinkType::Mqtt && !m_links.contains(link.id))
            m_links.emplace(link.id, std::make_unique<RemoteLink>(site, link, m_connection));
    }
    m_replica.follow(site.gensets);
    m_alarms.setGensets(m_replica.gensets());
    emit reconfigured();
}

void RemoteDesk::takeCommands(const QJsonObject &message)
{
    const QString id = message["genset"].toString();
    CommandStatus *status = m_replica.commandsToChange(id);
    if (!status)
        return;
    CommandStatus told = Protocol::commandsFrom(message);
    const bool hasFinished = message["finished"].toBool() && told.lastResult;
    // The station knows nothing of a command that never reached it.
    if (!hasFinished && status->lastResult
        && (!told.lastResult || told.lastResult->time < status->lastResult->time))
        told.lastResult = status->lastResult;
    *status = told;
    if (hasFinished)
        emit commandFinished(id, *told.lastResult);
    else
        emit commandStarted(id);
}

void RemoteDesk::takeLink(const QJsonObject &message)
{
    const QString id = message["link"].toString();
    RemoteLink *line = remoteLink(id);
    if (!message.contains("state")) {
        if (line)
            emit line->traffic(LinkMessage::frameFrom(message["frame"].toObject()));
    } else if (const LinkMessage::State state = LinkMessage::stateFrom(message["state"]); line) {
        line->setState(state);
    } else {
        m_feeds[id] = state.status;
    }
}

void RemoteDesk::takeWelcome()
{
    m_loss = {};
    m_alarms.setLoss({});
    // Or the row would stay for good at a desk where nobody may acknowledge it.
    if (m_login.mayOnlyWatch)
        m_alarms.own().acknowledge({{{}, OwnAlarm::stationLost}}, {});
    for (const auto &[id, line] : m_links)
        line->resume();
    if (!m_focus.isEmpty())
        setFocus(genset(m_focus));
    emit accessChanged();
}

void RemoteDesk::takeLoss(const QJsonObject &message)
{
    m_isBroken = false;
    m_loss = Protocol::refusalFrom(message["refusal"]);
    // That the desk was dropped for being held up is no advice to its user.
    if (m_loss.isEmpty() || m_loss.code == Refusal::Code::HeldUp)
        m_loss = {Refusal::Code::StationLost};
    const QString problem = m_loss.text();
    m_login = {.mayOnlyWatch = m_login.mayOnlyWatch};
    m_replica.cutOff(problem);
    for (const auto &[id, line] : m_links)
        line->setLost(problem);
    for (LinkStatus &status : m_feeds)
        status = {false, problem, status.counters, problem};
    m_alarms.setLoss(problem);
    emit accessChanged();

    while (!m_listeners.empty() && m_listeners.begin()->first <= message["id"].toInteger())
        m_listeners.extract(m_listeners.begin()).mapped()(std::nullopt);
    // Those of other desks.
    for (const Genset *genset : gensets()) {
        if (const std::optional<Command> command = commandsOf(*genset).inProgress)
            finishHere(genset->id(), lostResult(*command));
    }
}

bool RemoteDesk::request(const QJsonObject &message, const Listener &listener)
{
    const qint64 id = m_connection->post(message);
    if (id != 0)
        m_listeners.emplace(id, listener);
    return id != 0;
}

void RemoteDesk::call(const QJsonObject &message)
{
    const Refusal refusal =
        Protocol::refusalFrom(m_connection->ask(message).get().value("refusal"));
    drain(refusal.isEmpty() && message["type"] == "edit");
    throwIfAny(refusal);
}

DeskFacts RemoteDesk::facts() const
{
    return m_facts;
}

void RemoteDesk::setFocus(const Genset *genset)
{
    m_focus = genset ? genset->id() : QString();
    m_connection->post({{"type", "focus"}, {"genset", m_focus}});
}

void RemoteDesk::refresh(const Genset &genset, bool everyPoint,
                         const std::function<void(bool)> &done)
{
    if (!request({{"type", "refresh"}, {"genset", genset.id()}, {"every_point", everyPoint}},
                 [done](const std::optional<QJsonObject> &reply) {
                     done(reply && reply->value("complete").toBool());
                 }))
        QTimer::singleShot(0, this, [done] { done(false); });
}

void RemoteDesk::logIn(const QString &name, const QString &password)
{
    const auto finish = [this](const std::optional<QJsonObject> &reply) {
        emit loginFinished(reply ? Protocol::refusalFrom(reply->value("refusal"))
                                 : Refusal{Refusal::Code::StationLost});
    };
    if (!request({{"type", "login"}, {"name", name}, {"password", password}}, finish))
        QTimer::singleShot(0, this, [finish] { finish(std::nullopt); });
}

void RemoteDesk::logOut()
{
    m_connection->post({{"type", "logout"}});
}

void RemoteDesk::touch()
{
    const Millis now = clock().now();
    if (m_login.user.isEmpty() || now - m_touchedAt < 1s)
        return;
    m_touchedAt = now;
    m_connection->post({{"type", "touch"}});
}

CommandStatus RemoteDesk::commandsOf(const Genset &genset) const
{
    return m_replica.commandsOf(genset.id());
}

void RemoteDesk::give(const Genset &genset, const Order &order,
                      const std::function<void(const CommandResult &)> &hear)
{
    const auto listener = [this, hear, id = genset.id(),
                           command = order.command](const std::optional<QJsonObject> &reply) {
        CommandResult result = lostResult(command);
        const bool isStations = reply && reply->contains("result");
        if (isStations)
            result = Protocol::resultFrom(reply->value("result"));
        else if (reply)
            result = {
                command, Outcome::Refused, {}, Protocol::refusalFrom(reply->value("refusal"))};
        if (!isStations)
            finishHere(id, result);
        if (hear)
            hear(result);
    };
    const QJsonObject message{{"type", "command"},
                              {"genset", genset.id()},
                              {"controller", Protocol::controllerOf(m_settings, genset.settings())},
                              {"command", keyOf(order.command)},
                              {"force", order.options.force},
                              {"confirm_ms", Protocol::timeJson(order.options.confirmTimeout)},
                              {"address", order.address},
                              {"value", order.value}};
    if (!m_loss.isEmpty() || !request(message, listener))
        listener(QJsonObject{
            {"refusal", Protocol::refusalJson({Refusal::Code::StationLost, {}, true})}});
}

void RemoteDesk::finishHere(const QString &gensetId, const CommandResult &result)
{
    if (CommandStatus *status = m_replica.commandsToChange(gensetId)) {
        status->lastResult = result;
        if (result.outcome == Outcome::Unconfirmed) {
            status->inProgress.reset();
            status->lastBreakerCommand.reset();
        }
    }
    emit commandFinished(gensetId, result);
}

void RemoteDesk::silence()
{
    const QList<AlarmKey> keys = m_alarms.silence();
    if (!keys.isEmpty() && !m_login.mayOnlyWatch)
        m_connection->post({{"type", "silence"}, {"alarms", Protocol::alarmKeysJson(keys)}});
}

void RemoteDesk::setHornProblem(const QString &problem)
{
    m_alarms.own().setStationAlarm(OwnAlarm::deskHorn, problem);
    if (problem.isEmpty() && m_login.mayOnlyWatch && m_alarms.find({{}, OwnAlarm::deskHorn}))
        m_alarms.own().acknowledge({{{}, OwnAlarm::deskHorn}}, {});
}

// The station is asked even for the desk's own rows, since it judges the role.
void RemoteDesk::acknowledge(const QList<AlarmKey> &keys)
{
    call({{"type", "acknowledge"}, {"alarms", Protocol::alarmKeysJson(keys)}});
    m_alarms.own().acknowledge(keys, m_login.user);
}

void RemoteDesk::shelve(const AlarmKey &key, const QString &reason, Millis time)
{
    if (key.id == OwnAlarm::stationLost)
        throw InputError(Tr::tr("This alarm cannot be shelved."));
    if (RemoteAlarms::isOwn(key)) {
        throwIfAny(alarmObjection());
        m_alarms.own().shelve(key, reason, time, m_login.user);
        return;
    }
    call({{"type", "shelve"},
          {"alarms", Protocol::alarmKeysJson({key})},
          {"reason", reason},
          {"time_ms", Protocol::timeJson(time)}});
}

void RemoteDesk::unshelve(const AlarmKey &key)
{
    call({{"type", "unshelve"}, {"alarms", Protocol::alarmKeysJson({key})}});
    m_alarms.own().unshelve(key, m_login.user);
}

void RemoteDesk::placeTag(const QString &gensetId, const QString &text)
{
    call({{"type", "tag"}, {"genset", gensetId}, {"note", text}});
}

void RemoteDesk::removeTag(const QString &gensetId)
{
    call({{"type", "untag"}, {"genset", gensetId}});
}

void RemoteDesk::recordService(const ServiceEntry &entry)
{
    call({{"type", "service"}, {"entry", entry.toJson()}});
}

void RemoteDesk::sendTestMessage(const QString &recipientId,
                                 const std::function<void(const Delivery &)> &done)
{
    const auto finish = [done](const std::optional<QJsonObject> &reply) {
        const QJsonValue answer = reply.value_or(QJsonObject());
        if (answer["result"].isDouble())
            done({Protocol::enumFrom(answer["result"], Delivery::Result::Rejected),
                  answer["words"].toString()});
        else
            done({Delivery::Result::Unreached, (reply ? Protocol::refusalFrom(answer["refusal"])
                                                      : Refusal{Refusal::Code::StationLost})
                                                   .text()});
    };
    if (!request({{"type", "test_message"}, {"recipient", recipientId}}, finish))
        QTimer::singleShot(0, this, [finish] { finish(std::nullopt); });
}

void RemoteDesk::storeSecret(const QString &name, const QString &text)
{
    call({{"type", "secret"}, {"name", name}, {"text", text}});
}

void RemoteDesk::edit(const SiteSettings &settings)
{
    throwIfAny(editObjection());
    // Here first, so that what was typed wrong is named in this desk's language.
    QHash<QString, ProfileFilePtr> models;
    for (const GensetSettings &genset : settings.gensets) {
        if (genset.userProfile && !genset.isDiscovered)
            models[genset.model] = genset.userProfile;
    }
    const QJsonObject json = SiteFile::toJson(settings);
    SiteFile::fromJson({json, {}}, settings.folder, models);
    const qint64 revision =
        settings.revision == m_settings.revision ? m_stationsRevision : settings.revision;
    call({{"type", "edit"}, {"revision", revision}, {"site", json}});
}

void RemoteDesk::saveAs(const QString &)
{
    throw Refused({Refusal::Code::OnlyAtStation});
}

RemoteLink *RemoteDesk::remoteLink(const QString &id) const
{
    const auto found = m_links.find(id);
    return found == m_links.end() ? nullptr : found->second.get();
}

std::optional<LinkStatus> RemoteDesk::statusOf(const QString &linkId) const
{
    if (const OpenLink *line = link(linkId))
        return line->status();
    return m_feeds.contains(linkId) ? std::optional(m_feeds[linkId]) : std::nullopt;
}

OpenLink *RemoteDesk::link(const QString &id) const
{
    RemoteLink *line = remoteLink(id);
    return line && line->isOpened() ? line : nullptr;
}

OpenLink &RemoteDesk::linkForTools(const QString &id)
{
    RemoteLink *line = remoteLink(id);
    if (!line)
        throw Refused({Refusal::Code::Followed});
    return *line;
}

std::unique_ptr<OpenLink> RemoteDesk::borrowLink(const LinkSettings &link)
{
    return std::make_unique<RemoteLink>(link, ++m_lastLoan, m_connection);
}

void RemoteDesk::checkHistory()
{
    m_connection->post({{"type", "check_history"}});
}
