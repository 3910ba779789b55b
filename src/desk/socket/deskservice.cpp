#include "desk/socket/deskservice.h"

#include "desk/socket/linkmessage.h"
#include "desk/socket/sitemessage.h"
#include "support/logging.h"

#include <QDir>

namespace {

bool isOverdue(const QJsonObject &request)
{
    return Clock::system().now() > Protocol::timeFrom(request["deadline"]);
}

AlarmKey alarmOf(const JsonReader &request)
{
    return Protocol::alarmKeysFrom(request.json()["alarms"]).value(0);
}

// Every desk is sent it, and the history keeps it.
QString noteOf(const JsonReader &request, const QString &key)
{
    constexpr int longestNote = 4000;
    QString note = request.text(key, {});
    if (note.size() > longestNote)
        throw Refused({Refusal::Code::Oversized, {QString::number(longestNote)}});
    return note;
}

} // namespace

const QHash<QString, DeskService::Handler> &DeskService::handlers()
{
    using Self = DeskService;
    static const QHash<QString, Handler> table{{"ping", {&Self::onPing, false, true}},
                                               {"touch", {&Self::onTouch, true}},
                                               {"login", {&Self::onLogIn, true, true}},
                                               {"logout", {&Self::onLogOut}},
                                               {"focus", {&Self::onFocus}},
                                               {"refresh", {&Self::onRefresh, false, true}},
                                               {"command", {&Self::onCommand, true, true}},
                                               {"silence", {&Self::onSilence, true}},
                                               {"acknowledge", {&Self::onAcknowledge, true, true}},
                                               {"shelve", {&Self::onShelve, true}},
                                               {"unshelve", {&Self::onUnshelve, true}},
                                               {"tag", {&Self::onTag, true}},
                                               {"untag", {&Self::onUntag, true}},
                                               {"service", {&Self::onService, true}},
                                               {"test_message", {&Self::onTestMessage, true, true}},
                                               {"secret", {&Self::onSecret, true}},
                                               {"edit", {&Self::onEdit, true}},
                                               {"probe", {&Self::onProbe, false, true}},
                                               {"release", {&Self::onRelease}},
                                               {"monitor", {&Self::onMonitor}},
                                               {"check_history", {&Self::onCheckHistory}}};
    return table;
}

DeskService::DeskService(std::shared_ptr<Host> host, Rights rights)
    : m_host(std::move(host))
    , m_rights(std::move(rights))
{
}

DeskService::~DeskService()
{
    m_hasEnded = true;
    if (!m_desk)
        return;
    m_desk->logOut();
    qCInfo(Log::desk) << "left";
}

void DeskService::receive(const QByteArray &bytes)
{
    if (m_hasEnded)
        return;
    m_buffer.add(bytes);
    try {
        while (!m_hasEnded) {
            const bool mayEdit = m_desk && !m_desk->login().mayOnlyWatch;
            const std::optional<QJsonObject> message =
                m_buffer.take(mayEdit ? Protocol::longestEdit : Protocol::longestRequest);
            if (!message)
                break;
            if (m_desk)
                dispatch(*message);
            else
                greet(*message);
        }
    } catch (const Refused &error) {
        end(error.refusal());
    }
}

void DeskService::end(const Refusal &refusal)
{
    qCInfo(Log::desk).noquote() << "refused:" << keyOf(refusal.code);
    say(Protocol::farewell(refusal));
    if (!std::exchange(m_hasEnded, true))
        emit ended();
}

void DeskService::say(const QJsonObject &message)
{
    if (!m_hasEnded)
        emit said(Protocol::lineOf(message));
}

// After all that the request has changed, so that the desk sees it done when it hears so.
void DeskService::reply(qint64 id, QJsonObject fields)
{
    m_reporter->flush();
    fields["type"] = "reply";
    fields["id"] = id;
    say(fields);
}

void DeskService::greet(const QJsonObject &hello)
{
    if (hello["type"] != "hello")
        Protocol::failMalformed(Tr::tr("It has to begin with \"%1\".").arg("hello"));
    if (hello["protocol"] != Protocol::version || hello["version"] != GENSETDESK_VERSION)
        throw Refused({Refusal::Code::OtherVersion, {GENSETDESK_VERSION}});
    const System::FileRights rights = m_rights();
    if (rights == System::FileRights::None)
        throw Refused({Refusal::Code::NoAccess,
                       {QDir::toNativeSeparators(m_host->station().settings().path)}});
    if (isOverdue(hello))
        throw Refused({Refusal::Code::StationLost});

    m_desk = std::make_unique<LocalDesk>(m_host, hello["view_only"].toBool());
    m_desk->setMayOnlyWatch(rights != System::FileRights::Write);
    qCInfo(Log::desk) << (rights == System::FileRights::Write ? "attached" : "attached to watch");
    m_reporter = std::make_unique<DeskReporter>(*m_desk, hello["live"].toBool());
    m_tools = std::make_unique<ToolService>(*m_desk);
    connect(m_reporter.get(), &DeskReporter::said, this, &DeskService::say);
    connect(m_tools.get(), &ToolService::said, this, &DeskService::say);
    connect(m_desk.get(), &Desk::loginFinished, this, [this](const Refusal &refusal) {
        reply(std::exchange(m_loginId, {}).value_or(0),
              {{"refusal", Protocol::refusalJson(refusal)}});
    });
    m_reporter->flush();
    say({{"type", "welcome"}, {"now", Protocol::timeJson(Clock::system().now())}});
}

// What cannot be answered by its id ends the connection. Anything else is refused by itself.
void DeskService::dispatch(const QJsonObject &message)
{
    const QString type = message["type"].toString();
    const auto handler = handlers().constFind(type);
    if (handler == handlers().cend())
        Protocol::failMalformed(notAllowedText(type.left(40), handlers().keys()));
    const qint64 id = message["id"].toInteger();
    if (id <= std::exchange(m_lastId, id) || !message["deadline"].isDouble())
        Protocol::failMalformed(Tr::tr("It needs a deadline, and an id above the last one."));
    if (type != "ping")
        m_desk->setMayOnlyWatch(m_rights() != System::FileRights::Write);

    Refusal refusal;
    try {
        if (handler->isTimed && isOverdue(message))
            throw Refused({Refusal::Code::HeldUp, {}, type == "command"});
        (this->*handler->handle)({message, {}});
    } catch (const Refused &error) {
        refusal = error.refusal();
    } catch (const InputError &error) {
        refusal = {Refusal::Code::Failed, {error.message().left(2000)}};
    }
    if (refusal.code == Refusal::Code::HeldUp)
        qCInfo(Log::desk).noquote() << type << "came too late";
    if (!refusal.isEmpty())
        reply(id, {{"refusal", Protocol::refusalJson(refusal)}});
    else if (!handler->repliesLater)
        reply(id);
}

const Genset &DeskService::gensetOf(const JsonReader &request) const
{
    const Genset *genset = m_desk->genset(request.text("genset"));
    if (!genset)
        throw Refused({Refusal::Code::ChangedMeanwhile});
    return *genset;
}

void DeskService::onLogIn(const JsonReader &request)
{
    if (m_loginId)
        throw Refused({Refusal::Code::Busy});
    const QString name = noteOf(request, "name");
    m_loginId = m_lastId;
    m_desk->logIn(name, request.json()["password"].toString());
}

void DeskService::onFocus(const JsonReader &request)
{
    m_desk->setFocus(m_desk->genset(request.text("genset", {})));
}

// One at a time, so that the polls of the alarms get their turns between them.
void DeskService::onRefresh(const JsonReader &request)
{
    const Genset &genset = gensetOf(request);
    const bool everyPoint = request.flag("every_point");
    if (m_refreshesUnderWay > 0)
        throw Refused({Refusal::Code::LinkNotFree});
    ++m_refreshesUnderWay;
    m_desk->refresh(genset, everyPoint, [this, id = m_lastId](bool isComplete) {
        --m_refreshesUnderWay;
        // Queued, since an edit may be taking the gensets apart.
        QTimer::singleShot(0, this,
                           [this, id, isComplete] { reply(id, {{"complete", isComplete}}); });
    });
}

void DeskService::onCommand(const JsonReader &request)
{
    const Genset &genset = gensetOf(request);
    if (request.json()["controller"]
        != Protocol::controllerOf(m_desk->settings(), genset.settings()))
        throw Refused({Refusal::Code::ChangedMeanwhile, {}, true});
    const Order order{request.choice<Command>("command"),
                      {request.flag("force"), Millis(request.integer("confirm_ms", 0, 3600000))},
                      request.integer("address", 0, 0xFFFF),
                      quint16(request.integer("value", 0, 0xFFFF))};
    m_desk->give(genset, order, [this, id = m_lastId](const CommandResult &result) {
        reply(id, {{"result", Protocol::resultJson(result)}});
    });
}

// It stops the horn of every desk, which is more than a view may do.
void DeskService::onSilence(const JsonReader &request)
{
    if (m_desk->login().mayOnlyWatch)
        throw Refused({Refusal::Code::MayOnlyWatch});
    m_desk->station().alarmBook().silence(Protocol::alarmKeysFrom(request.json()["alarms"]));
}

void DeskService::onAcknowledge(const JsonReader &request)
{
    m_desk->acknowledge(Protocol::alarmKeysFrom(request.json()["alarms"]));
    // The list changes only once that is on record.
    m_host->station().whenRecorded()([service = QPointer(this), id = m_lastId] {
        if (service)
            service->reply(id);
    });
}

void DeskService::onShelve(const JsonReader &request)
{
    m_desk->shelve(alarmOf(request), noteOf(request, "reason"),
                   Protocol::timeFrom(request.json()["time_ms"]));
}

void DeskService::onUnshelve(const JsonReader &request)
{
    m_desk->unshelve(alarmOf(request));
}

void DeskService::onTag(const JsonReader &request)
{
    m_desk->placeTag(gensetOf(request).id(), noteOf(request, "note"));
}

void DeskService::onUntag(const JsonReader &request)
{
    m_desk->removeTag(gensetOf(request).id());
}

void DeskService::onService(const JsonReader &request)
{
    m_desk->recordService(ServiceEntry::read(request.object("entry")));
}

void DeskService::onTestMessage(const JsonReader &request)
{
    m_desk->sendTestMessage(
        request.text("recipient"), [this, id = m_lastId](const Delivery &delivery) {
            reply(id, {{"result", int(delivery.result)}, {"words", delivery.words}});
        });
}

void DeskService::onSecret(const JsonReader &request)
{
    m_desk->storeSecret(request.text("name"), noteOf(request, "text"));
}

void DeskService::onEdit(const JsonReader &request)
{
    throwIfAny(m_desk->editObjection());
    m_desk->edit(SiteMessage::readEdit(request, m_desk->settings()));
}

void DeskService::onProbe(const JsonReader &request)
{
    m_tools->probe(request, [this, id = m_lastId](const Reply &answer) {
        say({{"type", "reply"}, {"id", id}, {"answer", LinkMessage::replyJson(answer)}});
    });
}

void DeskService::onCheckHistory(const JsonReader &)
{
    if (!m_desk->login().mayOnlyWatch)
        m_desk->checkHistory();
}
